import { isExact, type Attribute } from "../../../core/catalog/attributes.ts";
import { canonicalUuid } from "../../../core/catalog/column-kinds.ts";
import { isStorable } from "../../../core/catalog/keys.ts";
import { fitsPrisma } from "../../../core/conditions/check/exact-operands.ts";
import { EARLIEST, isTime, LATEST } from "../../../core/conditions/time.ts";
import { isBelow, type Exact } from "../../../core/snapshot/exact-number.ts";
import type { Scalar } from "../../../core/snapshot/format.ts";
import { MAX_FLOAT } from "../../../core/snapshot/read-attribute.ts";
import type { PlainObject } from "../types.ts";

/** A filter, or a constant that no filter is needed for. */
export type Clause = PlainObject | boolean;

/** On which side of a bound a value must be. */
export interface Order {
  below: boolean;
  inclusive: boolean;
}

const DAY_MS = 86_400_000;

export function combine(kind: "AND" | "OR", clauses: Clause[]): Clause {
  const decisive = kind === "OR";
  if (clauses.includes(decisive)) return decisive;
  const open = clauses.filter((clause) => clause !== !decisive);
  return open.length > 1 ? { [kind]: open } : (open[0] ?? !decisive);
}

/** The values of a column that a check can read. PostgreSQL sorts NaN above all others. */
export function readableRange({ type, column, list }: Attribute): Clause {
  if (list) return true;
  if (type === "decimal" && column !== "foreign") return { gt: "-1e1000", lt: "1e1000" };
  if (type === "date" && column !== "foreign")
    return { gte: new Date(EARLIEST), lte: new Date(LATEST) };
  return column !== "float" || { gte: -MAX_FLOAT, lte: MAX_FLOAT };
}

export function membership(
  attribute: Attribute,
  values: readonly Scalar[],
  wanted: boolean,
): Clause {
  const possible = values.filter((value) => columnCanHold(attribute, value));
  if (possible.length === 0) return !wanted;
  if (attribute.type === "boolean") {
    return possible.length === 2 ? wanted : { equals: possible[0] === wanted };
  }
  const typed = possible.map((value) => asInColumn(attribute, value));
  return wanted && typed.length === 1 ? { equals: typed[0] } : { [wanted ? "in" : "notIn"]: typed };
}

/** Prisma reads a list column that is NULL as an empty list. */
export function listHolding(
  name: string,
  attribute: Attribute,
  item: Scalar,
  wanted: boolean,
): Clause {
  if (!columnCanHold(attribute, item)) return !wanted;
  const isNull = { [name]: { equals: null } };
  const holds = { [name]: { has: asInColumn(attribute, item) } };
  return wanted ? { AND: [{ NOT: isNull }, holds] } : { OR: [isNull, { NOT: holds }] };
}

export function ordering(attribute: Attribute, { below, inclusive }: Order, bound: Exact): Clause {
  const { type, column } = attribute;
  const range = rangeOf(attribute);
  if (range && isBelow(range[1], bound)) return below;
  if (range && isBelow(bound, range[0])) return !below;
  const filter = (isInclusive: boolean, value: Exact): Clause => ({
    [(below ? "lt" : "gt") + (isInclusive ? "e" : "")]: asInColumn(attribute, value),
  });
  if (type === "date") {
    const time = bound as number;
    // Such a row reads as the start of its day, and Prisma drops the bound's time.
    if (column === "day" && time % DAY_MS !== 0) return filter(below, time);
    // Such a row reads as the start of its millisecond.
    if (column === "micro" && below === inclusive && time < LATEST) return filter(!below, time + 1);
  }
  if (bitsOf(attribute) && !isWhole(bound)) return filter(below, floorOf(bound));
  return filter(inclusive, bound);
}

/** Prisma throws on a value outside the column's type, or takes it for one inside. */
export function columnCanHold(attribute: Attribute, value: Scalar): boolean {
  const { type, values, column, width } = attribute;
  if (value === null || typeof value === "boolean") return value !== null;
  if (column === "uuid") return typeof value === "string" && canonicalUuid(value) === value;
  if (typeof value === "string" && !isExact(attribute)) {
    // PostgreSQL would find "a " by "a", which a check tells apart.
    if (width !== undefined && [...value].length !== width) return false;
    return isStorable(value) && (values?.includes(value) ?? true);
  }
  if (type === "date") return isTime(+value) && (column !== "day" || +value % DAY_MS === 0);
  const range = rangeOf(attribute);
  if (range && (isBelow(value, range[0]) || isBelow(range[1], value))) return false;
  return !bitsOf(attribute) || isWhole(value);
}

function asInColumn({ type }: Attribute, value: Scalar): unknown {
  if (type === "date") return new Date(value as number);
  if (type === "decimal") return String(value);
  if (type === "bigint") return BigInt(value as Exact);
  // Prisma rounds a number to 16 digits, but not one that arrives as a Decimal does.
  const isRounded = typeof value === "number" && !fitsPrisma(value);
  return isRounded ? { toJSON: () => ({ $type: "Decimal", value: String(value) }) } : value;
}

/** The size of a column of whole numbers. */
function bitsOf({ type, column }: Attribute): 16 | 32 | 64 | undefined {
  if (column === "small") return 16;
  if (type === "integer" || column === "whole") return 32;
  return type === "bigint" ? 64 : undefined;
}

function rangeOf(attribute: Attribute): [least: Exact, most: Exact] | undefined {
  const bits = bitsOf(attribute);
  if (bits === 64) return ["-9223372036854775808", "9223372036854775807"];
  if (bits) return [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  return attribute.type === "number" ? [-MAX_FLOAT, MAX_FLOAT] : undefined;
}

function isWhole(value: Exact): boolean {
  return typeof value === "number" ? Number.isInteger(value) : !value.includes(".");
}

/** Of a number that is not whole. */
function floorOf(value: Exact): Exact {
  if (typeof value === "number") return Math.floor(value);
  return String(BigInt(value.split(".")[0]!) - (value.startsWith("-") ? 1n : 0n));
}
