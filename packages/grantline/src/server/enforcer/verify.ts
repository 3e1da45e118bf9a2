import type { Enforcer } from "casbin";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { requestValues, type CasbinCheck } from "./casbin-request.ts";
import { RelationNotGiven } from "./related-rows.ts";

/** Throws if stock Casbin decides otherwise. It has no say where it would need related rows. */
export function assertCasbinAgrees(
  enforcer: Enforcer,
  permissions: Permissions,
  check: Omit<CasbinCheck, "user">,
  { allowed }: Decision,
): void {
  const { schema, principal } = permissions;
  const { action, resource } = check;
  if (!permissions.knows(action, resource)) return;
  const about = schema.resources.get(resource)!;
  if (permissions.isBlocked(action, about)) return;
  // Casbin knows nothing of these limits, which only take away.
  const { tenant, confinedTo = tenant } = principal;
  if (!allowed && (action === about.move || confinedTo !== tenant)) return;
  try {
    const request = requestValues(schema, principal, check, { trustsRelatedRows: false });
    if (enforcer.enforceSync(...request) === allowed) return;
  } catch (error) {
    if (error instanceof RelationNotGiven) return;
    throw error;
  }
  const answers = allowed ? "allows what Casbin denies" : "denies what Casbin allows";
  throw new Error(`verify: Grantline ${answers}: ${action} on ${resource} by ${principal.id}.`);
}
