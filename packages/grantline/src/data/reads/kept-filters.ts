import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import type { PlainObject } from "../prisma/types.ts";

type Filter = { AND: PlainObject[] };

const kept = new WeakMap<Permissions, Map<string, { condition: Condition; filter: Filter }>>();

/** An action's filter, which is built again only if its condition is another. Each caller gets a copy to keep. */
export function keptFilter(
  permissions: Permissions,
  { action, resource, now }: { action: string; resource: Resource; now: number },
  build: () => Filter,
): Filter {
  // The rules behind a relation may read the time, which this condition does not show.
  if (resource.asksDatabase) return build();
  const [key, condition] = [
    `${resource.name}.${action}`,
    permissions.allowedAt(action, resource, now),
  ];
  if (!kept.has(permissions)) kept.set(permissions, new Map());
  const own = kept.get(permissions)!;
  if (own.get(key)?.condition !== condition) own.set(key, { condition, filter: build() });
  return copyOf(own.get(key)!.filter) as Filter;
}

function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date) return new Date(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy: PlainObject = { ...value };
  for (const name in copy) copy[name] = copyOf(copy[name]);
  return copy;
}
