import {
  ANY,
  granteeKey,
  isRoleKey,
  isUserKey,
  unescapeName,
  userIdIn,
} from "../../core/catalog/keys.ts";
import { declaredRoles } from "../../core/catalog/define/role-sources.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { badRequest } from "../../core/errors.ts";
import { granteesIn, tenantColumnOf } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import type { Row } from "../../core/rules/types.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Draft } from "../drafts/draft.ts";
import type { Runtime } from "../runtime.ts";

const USERS_PER_QUERY = 1_000;

/** Those of the ids that belong to active users. */
export async function existingUsers(
  runtime: Runtime,
  ids: readonly string[],
  db: Queryable,
): Promise<Set<string>> {
  const found = new Set<string>();
  for (const batch of batchesOf(ids, USERS_PER_QUERY))
    for (const { id } of await runtime.usersIn(db)(batch)) found.add(id);
  return found;
}

/** The users and service accounts in these rows, or of these names, that the policy does not name yet. */
export async function newNamesIn(
  policy: Policy,
  rows: readonly Row[],
  more: readonly string[] = [],
): Promise<string[]> {
  const keys = new Set<string>();
  await forEachYielding(rows, ({ values }) => keys.add(values[0]!));
  for (const key of more) keys.add(key);
  await forEachYielding(
    keys,
    (key) => (userIdIn(key) === undefined || policy.names(key)) && keys.delete(key),
  );
  return [...keys];
}

/** The tenants of the rows that a draft adds. */
export async function tenantsAddedTo(draft: Draft): Promise<Set<string>> {
  const tenants = new Set<string>();
  await forEachYielding(draft.added, (row) => tenants.add(tenantColumnOf(row)));
  return tenants;
}

/** The users in these rows who are not active. One whom the policy names is known, if disabled. */
export async function unknownUsers(
  runtime: Runtime,
  policy: Policy,
  rows: readonly Row[],
  db: Queryable,
): Promise<Set<string>> {
  const ids = (await newNamesIn(policy, rows)).filter(isUserKey).map((key) => userIdIn(key)!);
  const found = await existingUsers(runtime, ids, db);
  return new Set(ids.filter((id) => !found.has(id)));
}

/** A grant to a mistyped user or tenant would wait for whoever gets that name, and a deny would miss. */
export async function assertNamesExist(
  runtime: Runtime,
  draft: Draft,
  db: Queryable,
): Promise<void> {
  const { added, policy } = draft;
  await assertNoLookalike(draft);
  const [missing] = await unknownUsers(runtime, policy, added, db);
  if (missing !== undefined) throw badRequest(`There is no active user ${quoted(missing)}.`);
  for (const key of await tenantsAddedTo(draft)) {
    const tenant = key === ANY ? undefined : unescapeName(key)!;
    if (tenant !== undefined && !(await runtime.hasTenant(tenant, db)))
      throw badRequest(`There is no tenant ${quoted(tenant)}.`);
  }
}

/** A rule for "Editor" would miss the members of "editor", and so would one in another Unicode form. */
async function assertNoLookalike(draft: Draft): Promise<void> {
  const rolesOf = (row: Row): string[] => granteesIn(row).filter(isRoleKey);
  const declared = declaredRoles(draft.policy.engine.schema).map((role) => granteeKey({ role }));
  const named = new Set<string>();
  await forEachYielding(draft.added, (row) => rolesOf(row).forEach((key) => named.add(key)));
  const fresh = [...named].filter((key) => !draft.policy.names(key) && !declared.includes(key));
  if (fresh.length === 0) return;
  const near = new Set(declared);
  const { after } = draft.delta();
  await forEachYielding(after.entries(), (entry) => {
    if ("problem" in entry) return;
    if (entry.tenant === ANY || draft.tenants.has(entry.tenant))
      for (const key of rolesOf(entry.row)) near.add(key);
  });
  const looksOf = (key: string): string => roleName(key).normalize("NFKC").toLowerCase().trim();
  const alike = groupBy(near, looksOf);
  for (const key of fresh) {
    const other = alike.get(looksOf(key))?.find((it) => it !== key);
    if (other === undefined) continue;
    throw badRequest(
      `The new role ${quoted(roleName(key))} differs from ${quoted(roleName(other))} only in case, spacing or how its accents are encoded.`,
    );
  }
}
