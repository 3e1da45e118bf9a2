import { LRUCache } from "lru-cache";
import { likenessOf, SharedActions } from "../../core/compile/alike-callers.ts";
import { Permissions, type Shared } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import type { Principal } from "../../core/compile/principal.ts";
import { withTableRoles } from "../../core/compile/policy/with-table-roles.ts";
import type { TableRole } from "../../core/rules/table-links.ts";
import { keyOfRoles } from "../table-roles/request-roles.ts";

/** Keeps at most `max` values in all, and none longer than its policy is in use. */
function cacheByPolicy<T>(max: number): (policy: Policy, key: string, make: () => T) => T {
  const byPolicy = new WeakMap<Policy, Map<string, T>>();
  // A strong reference here would keep the rows of every evicted tenant in memory.
  const recent = new LRUCache<string, WeakRef<Map<string, T>>>({
    max,
    dispose: (values, key) => values.deref()?.delete(key),
  });

  return (policy, key, make) => {
    let values = byPolicy.get(policy);
    if (!values) byPolicy.set(policy, (values = new Map<string, T>()));
    if (recent.get(key)?.deref() !== values) {
      recent.set(key, new WeakRef(values));
      values.set(key, make());
    }
    return values.get(key)!;
  };
}

/** Keeps the compiled permissions of `max` callers, and what those with the same roles have in common. */
export function permissionsCache(
  max: number,
): (policy: Policy, principal: Principal, tableRoles?: readonly TableRole[]) => Permissions {
  const ofCaller = cacheByPolicy<Permissions>(max);
  const ofLikeness = cacheByPolicy<Shared>(max);

  return (stored, principal, tableRoles = []) => {
    // A token is one request's, and would push out those who come again. A flag has two values.
    for (const value of principal.context?.values() ?? [])
      if (typeof value !== "boolean")
        return new Permissions(withTableRoles(stored, tableRoles), principal);
    return ofCaller(stored, keyOfCaller(principal) + keyOfRoles(tableRoles), () => {
      const policy = withTableRoles(stored, tableRoles);
      const likeness = likenessOf(policy, { ...principal, scopes: undefined });
      const shared =
        likeness === undefined
          ? undefined
          : ofLikeness(stored, likeness, () => new SharedActions());
      return new Permissions(policy, principal, shared);
    });
  };
}

/** Equal for two callers whom the same rules and roles give the same. */
export function keyOfCaller(principal: Principal): string {
  const { tenant, attributes, context = [], facts, isOutsider, scopes, confinedTo } = principal;
  const values = [...attributes.values(), ...(facts?.values() ?? [])];
  // JSON would give Infinity the same key as null.
  return JSON.stringify(
    [tenant, isOutsider, principal.isTurnedAway, scopes, confinedTo, [...context], ...values],
    (_, value: unknown) => (typeof value === "number" ? { number: String(value) } : value),
  );
}
