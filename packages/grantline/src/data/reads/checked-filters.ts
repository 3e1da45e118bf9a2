import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, forbidden } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { COMBINERS, entriesOf, hasNoTest, narrowed } from "../prisma/arguments.ts";
import { isPlainObject, type PlainObject } from "../prisma/types.ts";
import { deeper, type Place, type Reader } from "./reader.ts";
import { whereMatching } from "../prisma/conditions/where.ts";

const RELATION_FILTERS = ["is", "isNot", "some", "every", "none"];
const ENDINGS = ["endsWith", "string_ends_with"];
const WHOLES = ["equals", "not"];

/** A copy of a `where`, whose relation filters reach only what the caller sees. */
export function checkedFilter(reader: Reader, place: Place, filter: unknown): unknown {
  const checked = checkedPart(reader, place, filter);
  // On top, an `OR` with no test matches nothing. Under the `AND` that we add, it would match all.
  if (!isPlainObject(checked) || !Array.isArray(checked.OR) || !hasNoTest(checked.OR))
    return checked;
  return { ...checked, OR: [whereMatching(false, place.resource)] };
}

/** A `having` gets no filter of ours, and may name only what is grouped or summed. */
export function checkedHaving(reader: Reader, place: Place, having: unknown): unknown {
  return checkedPart(reader, place, having);
}

function checkedPart(reader: Reader, place: Place, filter: unknown): unknown {
  if (Array.isArray(filter)) return filter.map((it) => checkedPart(reader, deeper(place), it));
  if (typeof filter !== "object" || filter === null) return filter;
  const { fields, relations, model } = place.resource;
  const checked = entriesOf(filter).map(([key, inner]): [string, unknown] => {
    if (COMBINERS.includes(key) && !fields.includes(key))
      return [key, checkedPart(reader, deeper(place, key === "NOT"), inner)];
    if (relations.has(key)) return [key, checkedRelationFilter(reader, place, key, inner)];
    assertInCatalog(reader, place.resource, key);
    const isCompound = model !== undefined && Object.hasOwn(model.compoundKeys, key);
    const named = isCompound ? model.compoundKeys[key]! : [key];
    for (const field of [...named, ...referencedFields(inner, place)])
      reader.assertSees(place, field);
    if (hasOpenEscape(inner))
      throw badRequest(`The text to match in ${quoted(key)} cannot end in a single backslash.`);
    return [key, inner];
  });
  return Object.fromEntries(checked);
}

/** Says so if a name is a relation to a model that the catalog lacks. */
export function assertInCatalog(reader: Reader, resource: Resource, name: string): void {
  const model =
    reader.crossesHidden && resource.links.has(name) && resource.model?.relations[name]?.model;
  if (!model || resource.relations.has(name)) return;
  throw badRequest(`${quoted(name)} is out of reach: ${model} is not in the catalog.`);
}

function checkedRelationFilter(
  reader: Reader,
  from: Place,
  relation: string,
  filter: unknown,
): unknown {
  const place = reader.across(from, relation);
  const visible = reader.visibleAcross(from.resource, relation);
  if (typeof filter !== "object") return filter;
  const isOperator = (key: string): boolean =>
    RELATION_FILTERS.includes(key) && !place.resource.fields.includes(key);
  const given = entriesOf(filter);
  const isSpelledOut = filter !== null && given.every(([key]) => isOperator(key));

  const tests = new Map<string, PlainObject[]>();
  const checked: PlainObject = {};
  for (const [operator, inner] of isSpelledOut ? given : [["is", filter] as const]) {
    const within = deeper(place, inner === null || (operator !== "is" && operator !== "some"));
    // Under a negation Prisma turns its test of a Json value's type round, and ours would let a hidden row in.
    if (within.isNegated && reader.readsJson(place.resource))
      throw forbidden(
        `You can filter by ${quoted(relation)} only with "is" or "some", and not under NOT.`,
      );
    const own = checkedFilter(reader, within, inner);
    const add = (to: string, test: PlainObject): void =>
      void tests.set(to, [...(tests.get(to) ?? []), test]);
    // For `query`, a null asks only whether there is a key.
    if (!visible || (own === null && !reader.crossesHidden)) checked[operator] = own;
    // A hidden record counts as none.
    else if (own === null && operator.startsWith("is"))
      add(operator === "is" ? "isNot" : "is", visible);
    else if (!isPlainObject(own))
      throw badRequest(`The filter on ${quoted(relation)} must be an object.`);
    else if (operator === "every")
      checked.every = { OR: [narrowed(own, visible), { NOT: visible }] };
    else add(operator, narrowed(own, visible));
  }
  for (const [operator, [first, second]] of tests)
    checked[operator] = second ? { [operator === "is" ? "AND" : "OR"]: [first, second] } : first;
  return filter === null && checked.is === null ? null : checked;
}

/** A filter can compare with another column: `{ gt: db.post.fields.hit }`, or the same as JSON. */
function referencedFields(filter: unknown, place: Place): string[] {
  if (typeof filter !== "object" || filter === null || ArrayBuffer.isView(filter)) return [];
  const { modelName, name, _ref } = filter as PlainObject;
  // A plain object with a `modelName` is a Json value.
  if (_ref !== undefined || (modelName !== undefined && !isPlainObject(filter)))
    return [String(_ref ?? name)];
  const inner = deeper(place);
  return entriesOf(filter).flatMap(([, child]) => referencedFields(child, inner));
}

/**
 * Whether a filter becomes a LIKE pattern that ends in its escape character. PostgreSQL fails on
 * that only at a row that matches so far, and that row may be hidden.
 */
function hasOpenEscape(filter: unknown, ignoresCase = false): boolean {
  if (typeof filter !== "object" || filter === null || ArrayBuffer.isView(filter)) return false;
  const isLike = ignoresCase || (filter as PlainObject).mode === "insensitive";
  return entriesOf(filter).some(([operator, value]) => {
    if (typeof value !== "string") return hasOpenEscape(value, isLike);
    const endsPattern = ENDINGS.includes(operator) || (isLike && WHOLES.includes(operator));
    let backslashes = 0;
    while (endsPattern && value.at(-1 - backslashes) === "\\") backslashes++;
    return backslashes % 2 === 1;
  });
}
