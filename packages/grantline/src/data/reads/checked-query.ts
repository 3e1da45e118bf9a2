import { alwaysSees } from "../../core/analysis/visibility.ts";
import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import { hideableKeysBack, isToOne } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { and, NOW, withValue } from "../../core/conditions/logic.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { PlainObject } from "../prisma/types.ts";
import {
  AGGREGATES,
  assertAggregable,
  assertSees,
  assertSortable,
  checkedFilter,
  entriesOf,
  staysInTenant,
  type Place,
  type Reader,
} from "./checked-filters.ts";
import { whereMatching } from "./where.ts";

const MAX_INCLUDE_DEPTH = 16;

/** Checks one argument's value, and gives what to pass to Prisma. */
type ArgumentCheck = (reader: Reader, place: Place, value: unknown) => unknown;

const asGiven: ArgumentCheck = (_, __, value) => value;

const asserting =
  (assert: (...args: Parameters<ArgumentCheck>) => void): ArgumentCheck =>
  (reader, place, value) => {
    assert(reader, place, value);
    return value;
  };

const fieldList = asserting((reader, place, value) => {
  if (typeof value !== "string" && !Array.isArray(value) && entriesOf(value).length === 0) return;
  for (const field of [value].flat()) assertSees(reader, place, field);
});

/** Every Prisma argument that `access.query` accepts. One that is not here is refused. */
const ARGUMENTS = new Map<string, ArgumentCheck>([
  ["where", checkedFilter],
  ["having", checkedFilter],
  ["orderBy", asserting(assertSortable)],
  ["distinct", fieldList],
  ["by", fieldList],
  ["include", checkedSelection],
  ["select", checkedSelection],
  ...AGGREGATES.map((name) => [name, asserting(assertAggregable)] as const),
  ...["take", "skip", "omit", "relationLoadStrategy", "cacheStrategy"].map(
    (name) => [name, asGiven] as const,
  ),
]);

/** With one of these, which related rows come back depends on others that may be hidden. */
const CHOOSING = ["where", "take", "skip", "distinct"];

/** A copy of a Prisma query that tells nothing of what is hidden, but for the rows that it returns. */
export function checkedQuery(reader: Reader, resource: Resource, query: unknown): PlainObject {
  const place = { resource, path: [], depth: 0 };
  const checked = checkedArguments(reader, place, query);
  if (!isMaskable(reader, resource, checked.select)) {
    for (const [key, wanted] of entriesOf(checked.select))
      if (wanted === true && key !== "_all" && key !== "_count") assertSees(reader, place, key);
  }
  return checked;
}

/** `mask` drops the hidden fields of rows. It cannot do that for what `count` makes of a `select`. */
function isMaskable({ permissions }: Reader, resource: Resource, select: unknown): boolean {
  const selected = entriesOf(select).map(([key]) => key);
  const { reads = [] } = permissions.rules(resource.read!, resource);
  // The caller may add a relation before the query runs, but `count` takes none.
  const needed = reads.map(([path]) => path).filter((path) => resource.fields.includes(path));
  return !selected.includes("_all") && needed.every((field) => selected.includes(field));
}

function checkedArguments(reader: Reader, place: Place, query: unknown): PlainObject {
  const checked = entriesOf(query).map(([name, value]) => {
    // Prisma looks up the cursor's row without the filter, and so shows where a hidden row sorts.
    if (name === "cursor")
      throw badRequest(
        "Prisma's cursor can reveal a hidden record. Page with skip, or with where.",
      );
    const check = ARGUMENTS.get(name);
    if (check) return [name, check(reader, place, value)] as const;
    throw badRequest(`A query cannot have ${quoted(name)}. ${suggest(name, ARGUMENTS.keys())}`);
  });
  return Object.fromEntries(checked);
}

function checkedSelection(reader: Reader, place: Place, selection: unknown): unknown {
  if (entriesOf(selection).length === 0) return selection;
  const checked = entriesOf(selection).map(([key, inner]) => {
    if (key === "_count") return [key, checkedCounts(reader, place, inner)];
    if (entriesOf(inner).length === 0) return [key, inner];
    // `mask` drops a relation that the catalog lacks, and all that is under it.
    if (!place.resource.relations.has(key)) return [key, inner];
    return [key, checkedRelation(reader, place, key, inner, false)];
  });
  return Object.fromEntries(checked) as PlainObject;
}

function checkedCounts(reader: Reader, place: Place, counts: unknown): unknown {
  const { resource } = place;
  if (counts === false) return counts;
  const select = (counts as PlainObject | null)?.select;
  if (entriesOf(select).length === 0) {
    // It counts every relation, and takes no filter.
    for (const [relation, name] of resource.relations) {
      if (isToOne(resource, relation)) continue;
      assertSees(reader, place, relation);
      const target = resourceNamed(reader.permissions.schema, name);
      if (!staysInTenant(reader, resource, relation, target)) reader.refuse(relation);
    }
    return counts;
  }
  const checked = entriesOf(select).map(([relation, inner]) => {
    if (inner === false) return [relation, inner];
    if (resource.relations.has(relation))
      return [relation, checkedRelation(reader, place, relation, inner, true)];
    return entriesOf(inner).length === 0 ? [relation, inner] : reader.refuse(relation);
  });
  return { select: Object.fromEntries(checked) as PlainObject };
}

function checkedRelation(
  reader: Reader,
  { resource, depth }: Place,
  relation: string,
  query: unknown,
  isCounted: boolean,
): PlainObject {
  const { permissions, now } = reader;
  if (depth >= MAX_INCLUDE_DEPTH)
    throw badRequest(`Includes can nest ${MAX_INCLUDE_DEPTH} levels.`);
  const target = resourceNamed(permissions.schema, resource.relations.get(relation)!);
  const checked = checkedArguments(reader, { resource: target, path: [], depth: depth + 1 }, query);
  if (!isCounted && !CHOOSING.some((name) => name in checked)) return checked;

  const key = resource.foreignKeys.get(relation);
  if (key !== undefined && !alwaysSees(permissions, resource, [key], now)) reader.refuse(relation);
  if (resource.attributes.has(relation) && isReadByRules(reader, resource, relation)) {
    throw badRequest(
      `The rules read ${quoted(relation)}, and would take one that a filter left out for none. Include it whole: mask drops it if it is hidden.`,
    );
  }
  const fields = [null, ...hideableKeysBack(resource, relation, target)];
  const seen = and([
    permissions.boundary(target.read!, target),
    ...fields.map((field) => permissions.grantedOn(target.read!, target, field)),
  ]);
  const visible = whereMatching(withValue(seen, NOW, now), target);
  return { ...checked, where: { AND: [visible, checked.where ?? {}] } };
}

function isReadByRules({ permissions }: Reader, resource: Resource, relation: string): boolean {
  return actionsOf(resource).some((action) =>
    permissions.rules(action, resource).reads?.some(([path]) => path.split(".")[0] === relation),
  );
}
