import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { isKeptInTenant, waysBack } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { badRequest } from "../../core/errors.ts";
import { isPlainObject, type PlainObject } from "../prisma/types.ts";
import { whereMatching } from "./where.ts";

/** Whose query is checked, and when. */
export interface Reader {
  permissions: Permissions;
  now: number;
  userResource: string | undefined;
  /** Throws for a path, such as `category.ownerId`, that is hidden from the reader. */
  refuse: (path: string) => never;
}

/** A model in a filter or a sort, and the relations that lead to it. */
export interface Place {
  resource: Resource;
  path: readonly string[];
  depth: number;
}

const MAX_DEPTH = 64;

const COMBINERS = ["AND", "OR", "NOT"];
const RELATION_FILTERS = ["is", "isNot", "some", "every", "none"];
export const AGGREGATES = ["_count", "_sum", "_avg", "_min", "_max"];

/** What Prisma would read of an object: inherited keys too, and none whose value is left out. */
export function entriesOf(value: unknown): [string, unknown][] {
  const entries: [string, unknown][] = [];
  if (typeof value !== "object") return entries;
  for (const key in value) entries.push([key, (value as PlainObject)[key]]);
  return entries.filter(([, inner]) => inner !== undefined);
}

export function assertSees(reader: Reader, { resource, path }: Place, name: unknown): void {
  const step = String(name);
  if (!alwaysSees(reader.permissions, resource, [step], reader.now))
    reader.refuse([...path, step].join("."));
}

function deeper(place: Place): Place {
  if (place.depth >= MAX_DEPTH) throw badRequest(`A filter can nest ${MAX_DEPTH} levels.`);
  return { ...place, depth: place.depth + 1 };
}

function across({ permissions }: Reader, place: Place, relation: string): Place {
  const resource = resourceNamed(permissions.schema, place.resource.relations.get(relation)!);
  return { ...deeper(place), resource, path: [...place.path, relation] };
}

/** A copy of a `where` or a `having`, whose relation filters reach only this tenant's records. */
export function checkedFilter(reader: Reader, place: Place, filter: unknown): unknown {
  if (Array.isArray(filter)) return filter.map((it) => checkedFilter(reader, deeper(place), it));
  if (entriesOf(filter).length === 0) return filter;
  const { fields, relations } = place.resource;
  const checked = entriesOf(filter).map(([key, inner]): [string, unknown] => {
    if (COMBINERS.includes(key) && !fields.includes(key))
      return [key, checkedFilter(reader, deeper(place), inner)];
    assertSees(reader, place, key);
    if (relations.has(key))
      return [key, checkedRelationFilter(reader, across(reader, place, key), inner)];
    for (const field of referencedFields(inner, place)) assertSees(reader, place, field);
    return [key, inner];
  });
  return Object.fromEntries(checked);
}

function checkedRelationFilter(reader: Reader, place: Place, filter: unknown): unknown {
  const { resource } = place;
  const entries = entriesOf(filter);
  if (entries.length === 0) return filter;
  const inTenant = resource.tenant
    ? whereMatching(reader.permissions.boundary(resource.read!, resource), resource)
    : undefined;
  const confined = (operator: string, inner: unknown): unknown => {
    const checked = checkedFilter(reader, deeper(place), inner);
    // A null asks only whether there is a key.
    if (!inTenant || !(isPlainObject(checked) || Array.isArray(checked))) return checked;
    const matching = { AND: [checked, inTenant] };
    return operator === "every" ? { OR: [matching, { NOT: inTenant }] } : matching;
  };
  const isOperator = (key: string): boolean =>
    RELATION_FILTERS.includes(key) && !resource.fields.includes(key);
  if (!entries.every(([key]) => isOperator(key))) return { is: confined("is", filter) };
  return Object.fromEntries(entries.map(([key, inner]) => [key, confined(key, inner)]));
}

/** A filter can compare with another column: `{ gt: db.post.fields.hit }`, or the same as JSON. */
function referencedFields(filter: unknown, place: Place): string[] {
  if (typeof filter !== "object" || filter === null || ArrayBuffer.isView(filter)) return [];
  const { modelName, name, _ref } = filter as PlainObject;
  if (_ref !== undefined || modelName !== undefined) return [String(_ref ?? name)];
  const inner = deeper(place);
  return entriesOf(filter).flatMap(([, child]) => referencedFields(child, inner));
}

/** Refuses an `orderBy` that would tell of something hidden. A sort cannot be narrowed. */
export function assertSortable(reader: Reader, place: Place, order: unknown): void {
  if (Array.isArray(order)) return order.forEach((it) => assertSortable(reader, deeper(place), it));
  const { resource } = place;
  for (const [key, inner] of entriesOf(order)) {
    if (AGGREGATES.includes(key)) {
      assertAggregable(reader, place, inner);
    } else if (key === "_relevance") {
      for (const field of [(inner as PlainObject | null)?.fields].flat())
        assertSees(reader, place, field);
    } else {
      assertSees(reader, place, key);
      if (!resource.relations.has(key)) continue;
      const next = across(reader, place, key);
      if (!staysInTenant(reader, resource, key, next.resource)) reader.refuse(next.path.join("."));
      assertSortable(reader, next, inner);
    }
  }
}

/** Whether checked writes keep both ends of a relation in one tenant, whichever end has the key. */
export function staysInTenant(
  { userResource }: Reader,
  resource: Resource,
  relation: string,
  target: Resource,
): boolean {
  if (!target.tenant) return true;
  if (isKeptInTenant(resource, relation, target, userResource)) return true;
  const back = waysBack(resource, relation, target);
  return back.length > 0 && back.every((it) => isKeptInTenant(target, it, resource, userResource));
}

/** Checks the fields under `_sum` and its like. */
export function assertAggregable(reader: Reader, place: Place, fields: unknown): void {
  for (const [field, wanted] of entriesOf(fields))
    if (field !== "_all" && wanted !== false) assertSees(reader, place, field);
}
