import type { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { tableBehind } from "../../core/rules/table-links.ts";

/** Lays the roles that `from` holds by the app's tables over another revision. */
export function withTableRolesOf(policy: Policy, from: Permissions): Policy {
  const links = from.policy.roles.linksOf(from.principal.key);
  const rows = links.map(({ row }) => row).filter((row) => tableBehind(row) !== undefined);
  return rows.length === 0 ? policy : policy.after([], rows);
}
