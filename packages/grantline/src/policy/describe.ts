import type { Schema } from "../catalog/types.ts";
import { ANY, granteeOf, unescapeName } from "./keys.ts";
import { and, choicesOf, deadlineOf, FIELD, partsOf, sameOperand } from "./logic.ts";
import { writtenCondition } from "./print-condition.ts";
import { scopeOf } from "./rule-scope.ts";
import type { CheckedLink, CheckedRule, Membership, Rule } from "./types.ts";

/** A rule in the policy, with the id of its row. */
export interface ListedRule extends Rule {
  id: number;
  fields?: string[];
  until?: string;
}

/** A membership in the policy, with the id of its row. */
export interface ListedMembership extends Membership {
  id: number;
  until?: string;
  /** The identity provider that granted it. */
  source?: string;
}

/** Turns a stored rule back into the form that people write. */
export function describeRule(schema: Schema, rule: CheckedRule): ListedRule {
  const { row, resource, action, record } = rule;
  const listed: ListedRule = {
    id: row.id,
    effect: rule.deny ? "deny" : "allow",
    to: granteeOf(rule.subject)!,
    resource,
    action,
    ...tenantOf(rule.tenant),
    ...(record !== undefined && { record }),
    ...(row.reason && { reason: row.reason }),
  };

  const rest = partsOf("and", rule.condition).filter((part) => {
    const choices = choicesOf(part);
    const deadline = deadlineOf(part);
    const isFields = choices && sameOperand(choices.variable, FIELD);
    if (!listed.fields && isFields && choices.values.includes(null) !== rule.deny) {
      listed.fields = choices.values.filter((value) => typeof value === "string");
    } else if (!listed.until && deadline !== undefined && deadline >= 0) {
      listed.until = new Date(deadline).toISOString();
    } else {
      return true;
    }
    return false;
  });
  const when = and(rest);
  if (when !== true) listed.when = writtenCondition(when, scopeOf(schema, resource, action));
  return listed;
}

export function describeLink({ row, member, role, tenant, until }: CheckedLink): ListedMembership {
  return {
    id: row.id,
    member: granteeOf(member)!,
    role: roleName(role),
    ...tenantOf(tenant),
    ...(until !== Infinity && { until: new Date(until).toISOString() }),
    ...(row.source && { source: row.source }),
  };
}

export function roleName(key: string): string {
  return unescapeName(key.slice("role:".length))!;
}

function tenantOf(key: string): { tenant?: string } {
  return key === ANY ? {} : { tenant: unescapeName(key) };
}
