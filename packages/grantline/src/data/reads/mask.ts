import { resourceNamed } from "../../core/catalog/lookup.ts";
import { hideableKeysBack } from "../../core/catalog/relations.ts";
import type { Resource, Schema } from "../../core/catalog/types.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import type { PlainObject } from "../prisma/types.ts";

export type Decide = (
  action: string,
  resource: string,
  record: unknown,
  field?: string,
) => Decision;

/**
 * A copy of a row with only what the user may see, or nothing if they may not see the row. Keys
 * that the catalog does not know are left out, so a new column is private until it is declared.
 */
export function maskRow(
  schema: Schema,
  decide: Decide,
  resource: Resource,
  row: PlainObject,
): PlainObject | undefined {
  const sees = (field?: string): boolean =>
    decide(resource.read!, resource.name, row, field).allowed;
  if (!sees()) return undefined;

  const masked: PlainObject = {};
  for (const field of resource.fields) {
    if (resource.secret.includes(field)) continue;
    if (field in row && (!resource.hideable.includes(field) || sees(field)))
      masked[field] = row[field];
  }
  for (const [relation, name] of resource.relations) {
    // A relation gives away its key, whichever end holds that.
    const key = resource.foreignKeys.get(relation);
    const value = row[relation];
    if (value === undefined || (key && resource.hideable.includes(key) && !sees(key))) continue;
    const target = resourceNamed(schema, name);
    const keysBack = hideableKeysBack(resource, relation, target);
    const mask = (related: unknown): PlainObject | undefined =>
      keysBack.every((it) => decide(target.read!, name, related, it).allowed)
        ? maskRow(schema, decide, target, related as PlainObject)
        : undefined;
    const visible = Array.isArray(value) ? value.map(mask).filter(Boolean) : value && mask(value);
    if (visible !== undefined) masked[relation] = visible;
  }
  return masked;
}
