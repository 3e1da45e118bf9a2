import { isRoleKey, splitDomain, userIdIn } from "../../../core/catalog/keys.ts";
import type { Policy } from "../../../core/compile/policy/policy.ts";
import { GrantlineError } from "../../../core/errors.ts";
import { roleName } from "../../../core/rules/describe.ts";
import { rowOfTableRole, tableBehind, tenantsToRead } from "../../../core/rules/table-links.ts";
import { groupBy } from "../../../core/utilities/group-by.ts";
import { quoted } from "../../../core/utilities/suggest.ts";
import type { Queryable } from "../../../data/sql/connection/database.ts";
import { readRoles } from "../../table-roles/table-roles.ts";
import type { Runtime } from "../../runtime.ts";
import { keyOfLine, type Line } from "../lines.ts";
import { finder } from "./calls.ts";

/** An enforcer also has lines that are no rows. To pass over one would look like a revocation. */
export async function assertRemovable(
  runtime: Runtime,
  policy: Policy,
  filters: readonly Line[],
  db: Queryable,
): Promise<void> {
  const keys = new Set(filters.map(keyOfLine));
  const standIn = policy.standIns.find(({ row }) => keys.has(keyOfLine(row)));
  if (standIn)
    throw new GrantlineError(
      "CONFLICT",
      `This deny stands in for row ${standIn.row.id} of casbin_rule, which is unreadable. Remove that row, as in the console's Health.`,
    );

  const links = filters.filter(({ ptype, values }) => ptype === "g" && !isRoleKey(values[0] ?? ""));
  if (links.length === 0) return;
  const named = (at: number): string[] | undefined =>
    links.every(({ values }) => values[at]) ? links.map(({ values }) => values[at]!) : undefined;
  const tenants = named(2)?.map((it) => splitDomain(it).tenant);
  const given = await readRoles(runtime, db, {
    users: named(0)?.flatMap((key) => userIdIn(key) ?? []),
    roles: named(1)?.map(roleName),
    tenants: tenants && tenantsToRead(tenants),
  });
  const rows = given.map(rowOfTableRole);
  const byMember = groupBy(rows, ({ values }) => values[0]);
  const [row] = links.flatMap(finder((member) => (member ? (byMember.get(member) ?? []) : rows)));
  if (!row) return;
  throw new GrantlineError(
    "CONFLICT",
    `A row of ${tableBehind(row)} gives ${quoted(row.values[0])} the role ${quoted(roleName(row.values[1]!))}, and would go on doing so. Change that row first.`,
  );
}
