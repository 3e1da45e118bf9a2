// A table holds a role's name outside the policy, where no change of the policy can follow it.
import type { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { ANY, granteeKey, isRoleKey, tenantKey } from "../../core/catalog/keys.ts";
import { declaredRoles, rolesDeclaredBy } from "../../core/catalog/define/role-sources.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { holdsIn } from "../../core/compile/policy/role-graph.ts";
import { badRequest, GrantlineError } from "../../core/errors.ts";
import { granteesIn, SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import { tenantsToRead, type TableRole } from "../../core/rules/table-links.ts";
import type { CheckedEntry } from "../../core/rules/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Draft } from "../drafts/draft.ts";
import type { Runtime } from "../runtime.ts";

export function entriesOf(policy: Policy, role: string): CheckedEntry[] {
  return [...policy.storedRulesWith(SUBJECT_COLUMN, role), ...policy.roles.linksOf(role)];
}

/** Whether the catalog, the platform or this tenant has said what a role is. */
function isDefined(policy: Policy, role: string, tenant: string): boolean {
  return (
    declaredRoles(policy.engine.schema).includes(roleName(role)) ||
    entriesOf(policy, role).some((it) => holdsIn(it, tenant))
  );
}

/** A role that nothing defines passes every safeguard, and its members would wait for its first grant. */
export function assertRolesDefined(policy: Policy, given: readonly TableRole[]): void {
  const distinct = new Map(given.map((it) => [JSON.stringify([it.role, it.tenant]), it]));
  for (const { role, tenant } of distinct.values())
    if (!isDefined(policy, granteeKey({ role }), tenantKey(tenant)))
      throw badRequest(`There is no role ${quoted(role)}.`);
}

/** Someone who has a role by a table in one of these tenants, or with `*` anywhere. */
async function anyHolder(
  runtime: Runtime,
  db: Queryable,
  role: string,
  keys: readonly string[],
  chains?: "all",
): Promise<TableRole | undefined> {
  const { store, client } = runtime;
  const tenants = tenantsToRead(keys);
  const sources = store.engine.schema.roleSources.filter((it) => !tenants || it.tenant);
  if (sources.length === 0 || keys.length === 0) return undefined;
  const read = { roles: [roleName(role)], tenants, chains, isSample: true };
  return (await client.read(db, (on) => store.tables.readTableRoles(on, sources, read)))[0];
}

/** Refuses to rename or remove a role whose members would stay behind, or to merge one with theirs. */
export async function assertLeavesTableRoles(
  runtime: Runtime,
  draft: Draft,
  db: Queryable,
): Promise<void> {
  const { schema } = runtime.store.engine;
  if (schema.roleSources.length === 0) return;
  const removed = draft.removedGrantees.filter(({ key }) => isRoleKey(key));
  for (const { key, tenant } of [...removed, ...draft.renamedRoles]) {
    const holder = await anyHolder(runtime, db, key, [tenant]);
    if (!holder) continue;
    throw conflict(
      `Rows of ${holder.from} give the role ${quoted(holder.role)}, and would go on doing so. Change those first.`,
    );
  }
  for (const { key } of draft.renamedRoles) {
    const name = roleName(key);
    const source = schema.roleSources.find((it) => rolesDeclaredBy(it)?.includes(name));
    if (!source) continue;
    throw conflict(
      `The catalog names the role ${quoted(name)} for rows of ${source.from}. Copy the role, and change the catalog.`,
    );
  }
  for (const { key, tenant } of draft.newRoles) {
    const holder = await anyHolder(runtime, db, key, [tenant]);
    if (holder)
      throw badRequest(
        `The role ${quoted(holder.role)} exists already, in rows of ${holder.from}.`,
      );
  }
}

/** A tenant's manager must not leave people in a role that nothing defines any more. */
export async function assertNoUndefinedRoles(
  runtime: Runtime,
  draft: Draft,
  authority: Authority,
  db: Queryable,
): Promise<void> {
  if (draft.policy.engine.schema.roleSources.every(rolesDeclaredBy) || authority.manages(ANY))
    return;
  // First, since the outcome tells what a tenant's rows hold.
  for (const tenant of draft.tenants) authority.assertManages(tenant);
  const { after, removed } = draft.delta();
  const places = removed.flatMap(({ row, tenant }) =>
    granteesIn(row).flatMap((role) => (isRoleKey(role) ? `${role} ${tenant}` : [])),
  );
  for (const place of new Set(places)) {
    const [role, tenant] = place.split(" ") as [string, string];
    if (isDefined(after, role, tenant)) continue;
    const holder = await anyHolder(runtime, db, role, [tenant], "all");
    if (!holder) continue;
    throw conflict(
      `Rows of ${holder.from} still give the role ${quoted(holder.role)}. Change those before you remove its last rule.`,
    );
  }
}

/** A tenant that has defined this role itself, and in which a table gives it. */
export async function tenantWithOwnRole(
  runtime: Runtime,
  policy: Policy,
  role: string,
  db: Queryable,
): Promise<string | undefined> {
  if (declaredRoles(policy.engine.schema).includes(roleName(role))) return undefined;
  const tenants = entriesOf(policy, role).flatMap(({ tenant }) => (tenant === ANY ? [] : tenant));
  return (await anyHolder(runtime, db, role, tenants, "all"))?.tenant ?? undefined;
}

function conflict(message: string): GrantlineError {
  return new GrantlineError("CONFLICT", message);
}
