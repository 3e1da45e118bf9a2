import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import type { PlainObject } from "../prisma/types.ts";
import { checkedFilter, checkedHaving } from "./checked-filters.ts";
import { AGGREGATES, assertAggregable, hiddenPathsInOrder } from "./checked-order.ts";
import { placeOf, type Reader } from "./reader.ts";

const MAX_INCLUDE_DEPTH = 16;

// Every Prisma argument that a read accepts is in one of these.
export const SELECTING = ["select", "include", "omit"];
export const PAGING = ["where", "orderBy", "cursor", "take", "skip"];
export const LISTING = [...PAGING, "distinct"];
export const STRATEGIES = ["relationLoadStrategy", "cacheStrategy"];
export const GROUPING = ["by", "having"];

export function assertIncludeDepth(depth: number): void {
  if (depth >= MAX_INCLUDE_DEPTH)
    throw badRequest(`Includes can nest ${MAX_INCLUDE_DEPTH} levels.`);
}

/**
 * A copy of one level of a query, in which no filter, sort or sum tells of anything hidden. It
 * leaves the selection, and the rows themselves, to its caller.
 */
export function checkedArguments(
  reader: Reader,
  resource: Resource,
  args: PlainObject,
  onHiddenOrder: (path: string) => void = (path) => reader.refuse(path),
): PlainObject {
  const place = placeOf(resource);
  const checked = { ...args };
  for (const name of ["where", "cursor"])
    if (name in args) checked[name] = checkedFilter(reader, place, args[name]);
  if ("having" in args) checked.having = checkedHaving(reader, place, args.having);
  for (const path of hiddenPathsInOrder(reader, place, args.orderBy)) onHiddenOrder(path);
  for (const field of [args.distinct ?? [], args.by ?? []].flat()) reader.assertSees(place, field);
  for (const name of AGGREGATES) assertAggregable(reader, place, args[name]);
  return checked;
}
