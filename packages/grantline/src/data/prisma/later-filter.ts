import type { Resource } from "../../core/catalog/types.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { isPlainObject, type PlainObject } from "./types.ts";

export const NEEDS_SQL =
  "These rules need SQL, which a Prisma filter cannot hold. Use access.db, or access.sql.";

// A bundler may load this module twice, which would defeat `instanceof`.
const BRAND = Symbol.for("grantline.later-filter");

/** A part of a filter that takes a statement of its own. It is replaced just before the query runs. */
export class LaterFilter {
  readonly [BRAND] = true;

  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }

  constructor(
    /** Equal for two that give the same. */
    readonly name: string | symbol,
    readonly find: (db: Queryable) => Promise<PlainObject>,
    /** The same if it is a short list, and otherwise nothing, for little work either way. */
    readonly findIfShort?: (db: Queryable) => Promise<PlainObject | undefined>,
  ) {}

  /** Prisma calls this, so a query that still holds one fails. */
  toJSON(): never {
    throw new Error(NEEDS_SQL);
  }
}

export function laterFiltersIn(value: unknown, found: LaterFilter[] = []): LaterFilter[] {
  if (value instanceof LaterFilter) found.push(value);
  else if (Array.isArray(value)) for (const inner of value) laterFiltersIn(inner, found);
  else if (isPlainObject(value)) for (const key in value) laterFiltersIn(value[key], found);
  return found;
}

/** A query's arguments, with each such part found on this connection. */
export async function withFiltersFound<Args>(db: Queryable, args: Args): Promise<Args> {
  const found = new Map<LaterFilter["name"], PlainObject>();
  for (const { name, find } of laterFiltersIn(args))
    if (!found.has(name)) found.set(name, await withFiltersFound(db, await find(db)));
  return withFilters(args, found);
}

/** The same, or nothing unless each part is a short list. */
export async function withShortListsFound<Args>(
  db: Queryable,
  args: Args,
): Promise<Args | undefined> {
  const found = new Map<LaterFilter["name"], PlainObject>();
  for (const { name, findIfShort } of laterFiltersIn(args)) {
    const list = found.get(name) ?? (await findIfShort?.(db));
    if (!list) return undefined;
    found.set(name, list);
  }
  return withFilters(args, found);
}

function withFilters<Args>(args: Args, found: Map<LaterFilter["name"], PlainObject>): Args {
  const replaced = (value: unknown): unknown => {
    if (value instanceof LaterFilter) return found.get(value.name);
    if (Array.isArray(value)) return value.map(replaced);
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, replaced(it)]));
  };
  return found.size === 0 ? args : (replaced(args) as Args);
}

/**
 * True for every row. Prisma splits a query with too many values and joins the parts' rows, which
 * repeats those that pass an `OR` in another way. With a `notIn`, it refuses instead.
 */
export function unsplittable({ key }: Resource): PlainObject {
  return { [key[0]!]: { notIn: [] } };
}

const TOO_MANY_VALUES = "P2029";

export function explainingLongLists(cause: unknown): never {
  if ((cause as { code?: unknown } | null)?.code !== TOO_MANY_VALUES) throw cause;
  const advice = "Wrap the Prisma client's adapter in withLongLists.";
  throw new Error(`The rules cover more records than Prisma takes in a filter. ${advice}`, {
    cause,
  });
}
