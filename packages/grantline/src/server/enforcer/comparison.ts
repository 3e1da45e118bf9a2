// Putting one of our decisions to stock Casbin, as `verify` and the second opinion both do.
import type { Enforcer } from "casbin";
import type { Permissions } from "../../core/compile/permissions.ts";
import { requestValues, type CasbinCheck } from "./casbin-request.ts";
import { RelationNotGiven } from "./related-rows.ts";

/** A check, and what the policy gave for it. */
export interface Decided extends Omit<CasbinCheck, "user"> {
  allowed: boolean;
  /** Whether the database had a say, about related rows. */
  askedDatabase?: boolean;
}

/** Why Casbin has no say in a decision. */
export type NoSay = "relatedRows" | "outsideRules";

/** Casbin's request for the same check. It keeps its values if the record changes later. */
export function questionFor(
  permissions: Permissions,
  decided: Decided,
): unknown[] | "outsideRules" {
  const { schema, principal } = permissions;
  const { action, resource, allowed } = decided;
  if (!permissions.knows(action, resource)) return "outsideRules";
  const about = schema.resources.get(resource)!;
  // Casbin knows nothing of these limits, which only take away.
  const { tenant, confinedTo = tenant } = principal;
  const isLimited =
    permissions.isBlocked(action, about) || action === about.move || confinedTo !== tenant;
  if (isLimited && !allowed) return "outsideRules";
  return requestValues(schema, principal, decided, { trustsRelatedRows: false });
}

/** What an error from `enforce` means. One that Casbin should not have met is thrown again. */
export function noSayAfter(error: unknown): "relatedRows" {
  if (error instanceof RelationNotGiven) return "relatedRows";
  throw error;
}

export function disagreementInWords(allowed: boolean): string {
  return `Grantline ${allowed ? "allows what Casbin denies" : "denies what Casbin allows"}`;
}

/** For `verify`: throws if stock Casbin decides otherwise. */
export function assertCasbinAgrees(
  enforcer: Enforcer,
  permissions: Permissions,
  decided: Decided,
): void {
  const { action, resource, allowed, askedDatabase } = decided;
  if (askedDatabase) return;
  const request = questionFor(permissions, decided);
  if (typeof request === "string") return;
  try {
    if (enforcer.enforceSync(...request) === allowed) return;
  } catch (error) {
    return void noSayAfter(error);
  }
  const check = `${action} on ${resource} by ${permissions.principal.id}`;
  throw new Error(`verify: ${disagreementInWords(allowed)}: ${check}.`);
}
