import type { Audience } from "../catalog/audiences.ts";
import { ANY, granteeOf, unescapeName, type Grantee } from "../catalog/keys.ts";
import type { Schema } from "../catalog/types.ts";
import { and, choicesOf, deadlineOf, FIELD, partsOf, sameOperand } from "../conditions/logic.ts";
import { writtenCondition } from "../conditions/print-condition.ts";
import type { Condition } from "../snapshot/format.ts";
import { scopeOf } from "./rule-scope.ts";
import { splitTransition } from "./transition.ts";
import type { CheckedLink, CheckedRule, Membership, Rule } from "./types.ts";

/** Each kind has a `role` or a `user` too, for a program that knows only those two. */
export type ListedMember = Grantee | { service: string; user: "" };
export type ListedGrantee = ListedMember | { audience: Audience; role: "*" };

function listed(key: string): ListedGrantee {
  // A deny that stands in for an unreadable row can be for everyone.
  const grantee = granteeOf(key) ?? { role: ANY };
  if ("audience" in grantee) return { ...grantee, role: ANY };
  return "service" in grantee ? { ...grantee, user: "" } : grantee;
}

/** A rule in the policy, with the id of its row. */
export interface ListedRule extends Rule {
  id: number;
  to: ListedGrantee;
  fields?: string[];
  until?: string;
}

/** A membership in the policy, with the id of its row. */
export interface ListedMembership extends Membership {
  id: number;
  member: ListedMember;
  until?: string;
  /** The identity provider that granted it. */
  source?: string;
}

/** Splits a rule's condition into its fields, its end, what an update must lead to, and the rest. */
export function limitsOf({ condition, deny }: Pick<CheckedRule, "condition" | "deny">): {
  fields: string[] | undefined;
  until: number;
  when: Condition;
  after: Condition | undefined;
} {
  let fields: string[] | undefined;
  let until = Infinity;
  const rest = partsOf("and", condition).filter((part) => {
    const choices = choicesOf(part);
    const deadline = deadlineOf(part);
    const isFields = choices && sameOperand(choices.variable, FIELD);
    if (!fields && isFields && choices.values.includes(null) !== deny) {
      fields = choices.values.filter((value) => typeof value === "string");
    } else if (until === Infinity && deadline !== undefined && deadline >= 0) {
      until = deadline;
    } else {
      return true;
    }
    return false;
  });
  return { fields, until, ...splitTransition(and(rest), deny) };
}

/** Turns a stored rule back into the form that people write. */
export function describeRule(schema: Schema, rule: CheckedRule): ListedRule {
  const { row, resource, action, record } = rule;
  const { fields, until, when, after } = limitsOf(rule);
  const written = (condition: Condition): string =>
    writtenCondition(condition, scopeOf(schema, resource, action));
  return {
    id: row.id,
    effect: rule.deny ? "deny" : "allow",
    to: listed(rule.subject),
    resource,
    action,
    ...tenantOf(rule.tenant),
    ...(record !== undefined && { record }),
    ...(row.reason && { reason: row.reason }),
    ...(fields && { fields }),
    ...(until !== Infinity && { until: new Date(until).toISOString() }),
    ...(when !== true && { when: written(when) }),
    ...(after !== undefined && { after: after === true || written(after) }),
  };
}

export function describeLink({ row, member, role, tenant, until }: CheckedLink): ListedMembership {
  return {
    id: row.id,
    member: listed(member),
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
