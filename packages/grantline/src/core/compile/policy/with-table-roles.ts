import { rowOfTableRole, type TableRole } from "../../rules/table-links.ts";
import type { Policy } from "./policy.ts";

/** The policy with these roles as memberships, so that they count as any other does. */
export function withTableRoles(policy: Policy, roles: readonly TableRole[]): Policy {
  return roles.length === 0 ? policy : policy.after([], roles.map(rowOfTableRole));
}
