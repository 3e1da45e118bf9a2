import type { Delta } from "../../core/analysis/delta.ts";
import { ANY, isRoleKey, isUserKey, tenantName } from "../../core/catalog/keys.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import { anyoneAs } from "../../core/compile/principal.ts";
import { GrantlineError } from "../../core/errors.ts";
import { roleName } from "../../core/rules/describe.ts";
import type { CheckedEntry } from "../../core/rules/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { entriesOf, tenantWithOwnRole } from "../table-roles/role-names.ts";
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
  const granted = new Set<string>();
  await forEachYielding(added, (it) => grantsEverywhere(it) && granted.add(it.row.values[0]!));
  const fresh = [...granted].filter(
    (role) => isRoleKey(role) && !entriesOf(before, role).some(grantsEverywhere),
  );
  for (const role of fresh) {
    const tenant = await tenantWithOwnRole(runtime, before, role, db);
    if (tenant !== undefined) throw hasOwnRole(tenant, role);
  }
  const links = fresh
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
  if (early) throw hasOwnRole(tenantName(early.tenant)!, early.role);
}

function hasOwnRole(tenant: string, role: string): GrantlineError {
  return new GrantlineError(
    "CONFLICT",
    `The tenant ${quoted(tenant)} has its own role ${quoted(roleName(role))}, whose members would gain this. Choose another name, rename theirs, or publish from the console, whose review shows who gains.`,
  );
}

function grantsEverywhere(entry: CheckedEntry): boolean {
  return entry.tenant === ANY && ("member" in entry || !entry.deny);
}
