import type { AttributeType } from "../../../core/catalog/attributes.ts";
import type { Exact } from "../../../core/snapshot/exact-number.ts";
import type { Scalar } from "../../../core/snapshot/format.ts";
import type { PlainObject } from "../types.ts";
import {
  columnCanHold,
  combine,
  ordering,
  readableRange,
  type Clause,
  type Order,
} from "./column-filters.ts";

/** A value inside a Json column, and the type that the catalog declares for it. */
export interface JsonPath {
  column: string;
  path: string[];
  type: AttributeType;
}

/** `Prisma.AnyNull` as the client sends it. The original is in the app's client, out of our reach. */
const ANY_NULL = { toJSON: () => ({ $type: "Enum", value: "AnyNull" }) };

/** Prisma may take text that equals one of these for the null of that name. */
const NULL_NAMES: readonly Scalar[] = ["AnyNull", "DbNull", "JsonNull"];

function filterAt({ column, path }: JsonPath, filter: PlainObject): PlainObject {
  return { [column]: { path, ...filter } };
}

/** The column is NULL, or lacks the path, or has JSON's null there. */
export function jsonIsNull(json: JsonPath): PlainObject {
  return filterAt(json, { equals: ANY_NULL });
}

/** Prisma adds a test of the type to an ordering and to a test of text. It has no other. */
export function jsonIsOfType(json: JsonPath): Clause {
  const { type } = json;
  if (type === "boolean") return { OR: [true, false].map((equals) => filterAt(json, { equals })) };
  if (type === "string") return filterAt(json, { string_starts_with: "" });
  return filterAt(json, readableRange({ type, nullable: true, column: "float" }) as PlainObject);
}

export function jsonMembership(json: JsonPath, values: readonly Scalar[], wanted: boolean): Clause {
  const matches = values
    .filter((value) => columnCanHold({ type: json.type, nullable: true }, value))
    .map((it) => filterAt(json, NULL_NAMES.includes(it) ? { gte: it, lte: it } : { equals: it }));
  if (wanted) return combine("OR", matches);
  return combine("AND", [jsonIsOfType(json), ...matches.map((match) => ({ NOT: match }))]);
}

export function jsonOrdering(json: JsonPath, order: Order, bound: Exact): Clause {
  const filter = ordering({ type: json.type, nullable: true }, order, bound);
  return typeof filter === "boolean" ? filter && jsonIsOfType(json) : filterAt(json, filter);
}
