import type { Delta } from "../../core/analysis/delta.ts";
import { ANY, isRoleKey, isUserKey, tenantName } from "../../core/catalog/keys.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { anyoneAs } from "../../core/compile/request.ts";
import { GrantlineError } from "../../core/errors.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import type { CheckedEntry } from "../../core/rules/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Queryable } from "../../data/sql/database.ts";
import type { Runtime } from "../runtime.ts";

/**
 * Refuses to give a role its first grant for every tenant while a tenant's manager has put someone
 * in it. The name gave nothing then, so no safeguard stood in their way.
 */
export async function assertNoEarlyMembers(
  runtime: Runtime,
  { before, after, added }: Delta,
  db: Queryable,
): Promise<void> {
  const granted = new Set(added.filter(grantsEverywhere).map(({ row }) => row.values[0]!));
  const links = [...granted]
    .filter((role) => isRoleKey(role) && !entriesOf(before, role).some(grantsEverywhere))
    .flatMap((role) => after.roles.linksTo(role))
    .filter(({ row, tenant }) => tenant !== ANY && before.withId(row.id));
  const origins = await runtime.store.tables.readOrigins(db, {
    ids: links.map(({ row }) => row.id),
    tenants: links.map(({ tenant }) => tenant),
    added: true,
  });
  const managesAll = (user: string): boolean =>
    new Permissions(before, anyoneAs(user, null)).evaluate(
      "manage",
      "policy",
      undefined,
      undefined,
      runtime.now(),
    ).allowed;
  const early = links.find(({ row }) => {
    const author = origins.get(row.id)?.author;
    return author && isUserKey(author) && !managesAll(author);
  });
  if (!early) return;
  throw new GrantlineError(
    "CONFLICT",
    `The tenant ${quoted(tenantName(early.tenant))} has its own role ${quoted(roleName(early.role))}, whose members would gain this. Choose another name, rename theirs, or publish from the console, whose review shows who gains.`,
  );
}

function entriesOf(policy: Policy, role: string): CheckedEntry[] {
  return [...policy.storedRulesWith(SUBJECT_COLUMN, role), ...policy.roles.linksOf(role)];
}

function grantsEverywhere(entry: CheckedEntry): boolean {
  return entry.tenant === ANY && ("member" in entry || !entry.deny);
}
