import { isKeptInTenant, waysBack } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { entriesOf } from "../prisma/arguments.ts";
import type { PlainObject } from "../prisma/types.ts";
import { assertInCatalog } from "./checked-filters.ts";
import { deeper, type Place, type Reader } from "./reader.ts";

export const AGGREGATES = ["_count", "_sum", "_avg", "_min", "_max"];

/**
 * Refuses an `orderBy` on a hidden field. It gives the paths on which the sort would meet hidden
 * records, since Prisma takes no filter there.
 */
export function hiddenPathsInOrder(reader: Reader, place: Place, order: unknown): string[] {
  if (Array.isArray(order))
    return order.flatMap((it) => hiddenPathsInOrder(reader, deeper(place), it));
  const { resource } = place;
  return entriesOf(order).flatMap(([key, inner]) => {
    if (resource.relations.has(key)) {
      const next = reader.across(place, key);
      const isWhole = reader.alwaysSees(resource, key) && staysInTenant(reader, resource, key);
      return [
        ...(isWhole ? [] : [next.path.join(".")]),
        ...hiddenPathsInOrder(reader, next, inner),
      ];
    }
    assertInCatalog(reader, resource, key);
    if (AGGREGATES.includes(key)) assertAggregable(reader, place, inner);
    else {
      const fields = key === "_relevance" ? [(inner as PlainObject | null)?.fields].flat() : [key];
      for (const field of fields) reader.assertSees(place, field);
    }
    return [];
  });
}

/** Whether checked writes keep both ends of a relation in one tenant, whichever end has the key. */
export function staysInTenant(reader: Reader, resource: Resource, relation: string): boolean {
  const { userResource } = reader.caller.runtime;
  const target = reader.targetOf(resource, relation);
  if (!target.tenant) return true;
  // Only the enforcing client can leave out a row that other code has tied across tenants.
  if (reader.crossesHidden && !sharesTenantKey(resource, relation, target)) return false;
  if (isKeptInTenant(resource, relation, target, userResource)) return true;
  const back = waysBack(resource, relation, target);
  return back.length > 0 && back.every((it) => isKeptInTenant(target, it, resource, userResource));
}

/** Whether the foreign key itself ties the two tenant columns. */
function sharesTenantKey(resource: Resource, relation: string, target: Resource): boolean {
  const ties = (holder: Resource, name: string | undefined, other: Resource): boolean => {
    const { from = [], to = [] } = holder.links.get(name ?? "") ?? {};
    if (holder.tenant === `${name}.${other.tenant}`) return true;
    return from.some((field, at) => field === holder.tenant && to[at] === other.tenant);
  };
  return (
    ties(resource, relation, target) || ties(target, resource.links.get(relation)!.back, resource)
  );
}

/** Checks the fields under `_sum` and its like. */
export function assertAggregable(reader: Reader, place: Place, fields: unknown): void {
  for (const [field, wanted] of entriesOf(fields))
    if (field !== "_all" && wanted !== false) reader.assertSees(place, field);
}
