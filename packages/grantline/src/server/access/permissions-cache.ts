import { LRUCache } from "lru-cache";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import type { Principal } from "../../core/compile/request.ts";

type Shelf = Map<string, Permissions>;

/** Keeps compiled permissions: at most `max` in all, and none longer than its policy is in use. */
export function permissionsCache(
  max: number,
): (policy: Policy, principal: Principal) => Permissions {
  const shelves = new WeakMap<Policy, Shelf>();
  // A strong reference here would keep the rows of every evicted tenant in memory.
  const recent = new LRUCache<string, WeakRef<Shelf>>({
    max,
    dispose: (shelf, key) => shelf.deref()?.delete(key),
  });

  return (policy, principal) => {
    // JSON would give Infinity the same key as null.
    const key = JSON.stringify(
      [principal.tenant, ...principal.attributes.values()],
      (_, value: unknown) => (typeof value === "number" ? { number: String(value) } : value),
    );
    let shelf = shelves.get(policy);
    if (!shelf) shelves.set(policy, (shelf = new Map<string, Permissions>()));
    if (recent.get(key)?.deref() !== shelf) {
      recent.set(key, new WeakRef(shelf));
      shelf.set(key, new Permissions(policy, principal));
    }
    return shelf.get(key)!;
  };
}
