import type { Resource } from "../../core/catalog/types.ts";
import type { AppData } from "../caller.ts";
import { entriesOf } from "../prisma/arguments.ts";
import type { PlainObject } from "../prisma/types.ts";

/** A query that needs only the first of its rows. */
export interface Page {
  /** How many, with those that it skips. */
  count: number;
  /** Its own order, with the key to settle ties. Without one, Prisma sorts a page by the key. */
  orderBy: unknown[] | undefined;
}

/** Nothing unless a `findMany` in the page's order gives this query's rows first. */
export function pageOf(
  { client }: AppData,
  resource: Resource,
  operation: string,
  { take, skip = 0, orderBy, cursor, distinct }: PlainObject,
): Page | undefined {
  if (!resource.asksDatabase || cursor !== undefined || distinct !== undefined) return undefined;
  const isPlain = (name: string): boolean => !client.isExtended(resource, name);
  const isFirst = operation.startsWith("findFirst") && isPlain(operation) && isPlain("findMany");
  if (operation !== "findMany" && !isFirst) return undefined;
  const taken = take ?? (isFirst ? 1 : 0);
  if (!isCount(taken) || !isCount(skip) || taken === 0) return undefined;

  const own = [orderBy ?? []].flat();
  const sorted = own.flatMap((it) => entriesOf(it).map(([field]) => field));
  // Prisma gives its own meaning to an item with no field, or with two.
  if (sorted.length !== own.length) return undefined;
  const rest = resource.key.filter((it) => !sorted.includes(it)).map((it) => ({ [it]: "asc" }));
  return { count: skip + taken, orderBy: own.length > 0 ? [...own, ...rest] : undefined };
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
