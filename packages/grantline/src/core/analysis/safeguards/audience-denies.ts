import { ANYONE, audienceIn, MEMBERS, SIGNED_IN } from "../../catalog/audiences.ts";
import { isUserKey } from "../../catalog/keys.ts";
import type { Policy } from "../../compile/policy/policy.ts";
import { makesMember } from "../../compile/policy/role-graph.ts";
import { variablesOf } from "../../conditions/logic.ts";
import { hasCan } from "../../conditions/relations.ts";
import { SUBJECT_COLUMN } from "../../rules/columns.ts";
import type { CheckedRule } from "../../rules/types.ts";
import type { Gain } from "./gains.ts";

export function audienceDenies(policy: Policy): CheckedRule[] {
  return [MEMBERS, SIGNED_IN, ANYONE]
    .flatMap((key) => policy.rulesWith(SUBJECT_COLUMN, key))
    .filter(({ deny }) => deny);
}

/** Whether such a deny withholds from all who gain just what it withholds from the giver. */
export function bindsAlike(deny: CheckedRule, { rule, link }: Gain): boolean {
  const { subject, condition } = deny;
  if (!audienceIn(subject) || hasCan(condition)) return false;
  if (variablesOf(condition).some(([kind]) => kind === "user")) return false;
  // A role can be a service account's, which is not signed in.
  const gainer = link?.member ?? rule.subject;
  if (subject === ANYONE || subject === gainer) return true;
  if (subject === SIGNED_IN) return isUserKey(gainer) || gainer === MEMBERS;
  return link !== undefined && makesMember(link);
}
