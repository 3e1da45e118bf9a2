import { ANYONE, MEMBERS, SIGNED_IN } from "../../catalog/audiences.ts";
import { isUserKey, overlapOf } from "../../catalog/keys.ts";
import type { Policy } from "../../compile/policy/policy.ts";
import { holdsIn, makesMember } from "../../compile/policy/role-graph.ts";
import { SUBJECT_COLUMN } from "../../rules/columns.ts";
import type { CheckedLink, CheckedRule } from "../../rules/types.ts";

/** Access that someone may gain: what a rule covers, in one tenant or all, until a time. */
export interface Gain {
  rule: CheckedRule;
  tenant: string;
  until: number;
  /** The denies that come with it. */
  unless: readonly CheckedRule[];
  /** The membership that leads to it, if one does. */
  link?: CheckedLink;
}

export function asGain(rule: CheckedRule): Gain {
  return { rule, tenant: rule.tenant, until: Infinity, unless: [] };
}

export function grantsOf(policy: Policy, user: string): Gain[] {
  const own = [user, ANYONE, ...(isUserKey(user) ? [SIGNED_IN] : [])]
    .flatMap((key) => policy.rulesWith(SUBJECT_COLUMN, key))
    .filter((rule) => !rule.deny);
  return [
    ...own.map(asGain),
    ...policy.roles.linksOf(user).flatMap((link) => gainsBehind(policy, link, "allow")),
  ];
}

/** Whether one of these can bear on the same action, resource and tenant as another. */
export function anyOverlaps(gains: readonly Gain[], { rule, tenant }: Gain): boolean {
  return gains.some(
    (it) =>
      overlapOf(it.tenant, tenant) &&
      overlapOf(it.rule.resource, rule.resource) &&
      overlapOf(it.rule.action, rule.action),
  );
}

/** The allow rules, or the deny rules, that a membership leads to. */
export function gainsBehind(policy: Policy, link: CheckedLink, effect: "allow" | "deny"): Gain[] {
  const deny = effect === "deny";
  const gains: Gain[] = [];
  const visited = new Set<string>();
  const visit = (role: string, tenant: string): void => {
    if (visited.has(`${role} ${tenant}`)) return;
    visited.add(`${role} ${tenant}`);
    // Whoever has this role's allows by this link has these denies too, for at least as long.
    const denies = deny
      ? []
      : [...new Set([role, link.role])]
          .flatMap((it) => policy.rulesWith(SUBJECT_COLUMN, it))
          .filter((it) => it.deny);
    for (const rule of policy.rulesWith(SUBJECT_COLUMN, role)) {
      const where = overlapOf(tenant, rule.tenant);
      if (!where || rule.deny !== deny) continue;
      gains.push({
        rule,
        tenant: where,
        until: link.until,
        link,
        unless: denies.filter((it) => holdsIn(it, where)),
      });
    }
    for (const next of policy.roles.linksOf(role)) {
      const where = overlapOf(tenant, next.tenant);
      if (where) visit(next.role, where);
    }
  };
  visit(link.role, link.tenant);
  if (makesMember(link)) visit(MEMBERS, link.tenant);
  return gains;
}
