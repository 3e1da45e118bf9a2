import { LRUCache } from "lru-cache";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import type { Principal } from "../../core/compile/principal.ts";
import { withTableRoles } from "../../core/compile/with-table-roles.ts";
import type { TableRole } from "../../core/rules/table-links.ts";
import { keyOfRoles } from "../roles/request-roles.ts";

type ByPrincipal = Map<string, Permissions>;

/** Keeps compiled permissions: at most `max` in all, and none longer than its policy is in use. */
export function permissionsCache(
  max: number,
): (policy: Policy, principal: Principal, tableRoles?: readonly TableRole[]) => Permissions {
  const byPolicy = new WeakMap<Policy, ByPrincipal>();
  // A strong reference here would keep the rows of every evicted tenant in memory.
  const recent = new LRUCache<string, WeakRef<ByPrincipal>>({
    max,
    dispose: (compiled, key) => compiled.deref()?.delete(key),
  });

  return (policy, principal, tableRoles = []) => {
    const compile = (): Permissions =>
      new Permissions(withTableRoles(policy, tableRoles), principal);
    // A token is one request's, and would push out those who come again. A flag has two values.
    for (const value of principal.context?.values() ?? [])
      if (typeof value !== "boolean") return compile();
    const key = keyOfCaller(principal) + keyOfRoles(tableRoles);
    let compiled = byPolicy.get(policy);
    if (!compiled) byPolicy.set(policy, (compiled = new Map<string, Permissions>()));
    if (recent.get(key)?.deref() !== compiled) {
      recent.set(key, new WeakRef(compiled));
      compiled.set(key, compile());
    }
    return compiled.get(key)!;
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
