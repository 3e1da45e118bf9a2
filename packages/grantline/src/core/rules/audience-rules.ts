import { ANYONE, audienceIn, MEMBERS } from "../catalog/audiences.ts";
import { ANY } from "../catalog/keys.ts";
import type { Schema } from "../catalog/types.ts";
import { readsKind } from "../conditions/unknown-values.ts";
import { badRequest } from "../errors.ts";
import type { CheckedRule } from "./types.ts";

/** Refuses a rule that would have no meaning for some of its audience, or hand them the policy. */
export function assertFitsAudience(
  { hasTenants, resources }: Schema,
  rule: Pick<CheckedRule, "subject" | "deny" | "resource" | "action" | "condition">,
): void {
  const { subject, deny, resource, action, condition } = rule;
  if (!audienceIn(subject)) return;
  if (subject === MEMBERS && !hasTenants)
    throw badRequest("No resource has a tenant, so nobody is a member. Write this for signedIn.");
  if (subject === ANYONE && readsKind(condition, "user"))
    throw badRequest("A visitor is no user, so a rule for anyone cannot read one. Use signedIn.");
  const isOnPolicy =
    [ANY, "policy"].includes(resource) &&
    [ANY, ...resources.get("policy")!.collection].includes(action);
  if (!deny && isOnPolicy)
    throw badRequest("Only a role or a user can be allowed to view or manage the policy.");
}
