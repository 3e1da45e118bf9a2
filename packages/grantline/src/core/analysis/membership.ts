import { ANYONE, SIGNED_IN } from "../catalog/audiences.ts";
import { ANY, isRoleKey, tenantKey, tenantName, userKey } from "../catalog/keys.ts";
import { declaredRoles } from "../catalog/define/role-sources.ts";
import type { Policy } from "../compile/policy/policy.ts";
import type { Principal } from "../compile/principal.ts";
import { holdsIn } from "../compile/policy/role-graph.ts";
import { NOW, withValue } from "../conditions/logic.ts";
import { SUBJECT_COLUMN } from "../rules/columns.ts";
import { roleName } from "../rules/describe.ts";
import type { TableRole } from "../rules/table-links.ts";

type Asked = [policy: Policy, userId: string, now: number, tableRoles?: readonly TableRole[]];

function tenantKeysOf(...[policy, userId, now, tableRoles = []]: Asked): Set<string> {
  const member = userKey(userId);
  const links = policy.roles.linksOf(member).filter((link) => now < link.until);
  const rules = policy
    .rulesWith(SUBJECT_COLUMN, member)
    .filter((rule) => !rule.deny && withValue(rule.condition, NOW, now) !== false);
  const keys = new Set([...links, ...rules].map((entry) => entry.tenant));
  for (const { tenant } of tableRoles) keys.add(tenantKey(tenant));
  return keys;
}

function namesOf(keys: Set<string>): string[] {
  return [...keys].flatMap((key) => tenantName(key) ?? []).sort();
}

/** The tenants that a user belongs to, by a role or by a rule of their own, or by these table roles. */
export function tenantsOf(...asked: Asked): string[] | "all" {
  const keys = tenantKeysOf(...asked);
  return keys.has(ANY) ? "all" : namesOf(keys);
}

/** The same, leaving aside whatever they hold platform-wide. */
export function namedTenantsOf(...asked: Asked): string[] {
  return namesOf(tenantKeysOf(...asked));
}

/** Whether any rule lets in callers who are no members. */
export function hasPublicRules(policy: Policy): boolean {
  return [ANYONE, SIGNED_IN].some((key) =>
    policy.rulesWith(SUBJECT_COLUMN, key).some(({ deny }) => !deny),
  );
}

export function belongsTo(policy: Policy, { id, tenant }: Principal, now: number): boolean {
  const own = tenantsOf(policy, id, now);
  return tenant === null || own === "all" || own.includes(tenant);
}

/**
 * A user as a tenant's manager may know them. An outsider's attributes are left open: a manager can
 * write any rule about them, and its outcome would tell what they are.
 */
export function asKnownInTenant(policy: Policy, principal: Principal, now: number): Principal {
  if (belongsTo(policy, principal, now)) return principal;
  return { ...principal, attributes: new Map([["id", principal.id]]) };
}

/** The roles that a user holds in a tenant, inherited ones too. */
export function rolesOf(
  policy: Policy,
  userId: string,
  tenant: string | null,
  now: number,
): string[] {
  return [...policy.roles.rolesOf(userKey(userId), tenantKey(tenant))]
    .filter(([key, until]) => isRoleKey(key) && now < until)
    .map(([key]) => roleName(key))
    .sort();
}

/** Every role that a tenant can use. */
export function rolesIn(policy: Policy, tenant: string | null): string[] {
  const applies = (entry: { tenant: string }): boolean => holdsIn(entry, tenantKey(tenant));
  const keys = new Set([
    ...policy.rules.filter(applies).map((rule) => rule.subject),
    ...policy.roles.links.filter(applies).flatMap((link) => [link.member, link.role]),
  ]);
  const named = [...keys].filter(isRoleKey).map(roleName);
  return [...new Set([...named, ...declaredRoles(policy.engine.schema)])].sort();
}
