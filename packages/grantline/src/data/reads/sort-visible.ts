// Prisma cannot leave hidden records out of a sort through a relation. So the database orders the
// visible values of each term, and the rows are put in order here, by their ranks.
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { entriesOf, narrowed } from "../prisma/arguments.ts";
import { keyText, selecting, whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Reader } from "./reader.ts";
import type { Models } from "./run-plan.ts";

const MAX_SORTED = 10_000;

/** How to read one term of an `orderBy`. */
interface Term {
  /** The rows on which every record on the way is visible. */
  reachable: PlainObject;
  select: PlainObject;
  path: string[];
  isCount: boolean;
  isDescending: boolean;
  nullsFirst: boolean;
}

function readTerm(reader: Reader, resource: Resource, order: unknown): Term {
  const entries = entriesOf(order);
  const [name = "", inner] = entries[0] ?? [];
  const link = resource.relations.has(name) ? resource.links.get(name) : undefined;
  const visible = link && reader.visibleAcross(resource, name);
  if (entries.length === 1 && link && !link.list) {
    const rest = readTerm(reader, reader.targetOf(resource, name), inner);
    return {
      ...rest,
      reachable: { [name]: { is: narrowed(rest.reachable, visible) } },
      select: { [name]: { select: rest.select } },
      path: [name, ...rest.path],
    };
  }
  const given = (typeof inner === "string" ? { sort: inner } : inner) as PlainObject | null;
  const direction = link ? given?._count : given?.sort;
  if (
    entries.length !== 1 ||
    name === "_relevance" ||
    (direction !== "asc" && direction !== "desc")
  )
    throw badRequest('Each part of this orderBy must name one field, with "asc" or "desc".');
  const isDescending = direction === "desc";
  return {
    reachable: {},
    select: link ? { _count: { select: { [name]: { where: visible ?? {} } } } } : { [name]: true },
    path: link ? ["_count", name] : [name],
    isCount: link !== undefined,
    isDescending,
    nullsFirst: given?.nulls === undefined ? isDescending : given.nulls === "first",
  };
}

/** Each row's place under one term, by its key. The default is for a row with no value. */
async function ranksOf(
  models: Models,
  resource: Resource,
  among: PlainObject,
  order: unknown,
  { reachable, select, path, isCount, isDescending, nullsFirst }: Term,
): Promise<(key: string) => number> {
  const rows = await models(resource).findEvery({
    where: narrowed(reachable, among),
    select: { ...selecting(resource.key), ...select },
    ...(!isCount && { orderBy: order }),
  });
  const ranks = new Map<string, number>();
  let [rank, last] = [0, ""];
  for (const row of rows) {
    const value =
      path.reduce<unknown>((at, step) => (at as PlainObject | null)?.[step], row) ?? null;
    if (value === null) continue;
    const text = keyText(resource, { value }, ["value"]);
    if (isCount) rank = isDescending ? -Number(value) : Number(value);
    else if (text !== last) [rank, last] = [rank + 1, text];
    ranks.set(keyText(resource, row), rank);
  }
  const absent = isCount ? 0 : nullsFirst ? -1 : Number.MAX_SAFE_INTEGER;
  return (key) => ranks.get(key) ?? absent;
}

/** The keys of one page, in order. `args` are checked, and their `where` leaves out hidden rows. */
export async function sortedPage(
  reader: Reader,
  models: Models,
  resource: Resource,
  args: PlainObject,
): Promise<PlainObject[]> {
  const {
    where,
    cursor,
    skip = 0,
    take = MAX_SORTED,
  } = args as PlainObject & { skip?: number; take?: number };
  if (!Number.isInteger(take) || !Number.isInteger(skip) || skip < 0)
    throw badRequest("take and skip must be whole numbers, and skip cannot be negative.");
  const orders = [args.orderBy].flat().filter((order) => entriesOf(order).length > 0);
  const terms = orders.map((order) => readTerm(reader, resource, order));
  const distinct = [args.distinct ?? []].flat() as string[];
  const select = selecting([...resource.key, ...distinct]);
  const model = models(resource);
  const orderBy = resource.key.map((field) => ({ [field]: "asc" }));
  const rows = await model.findEvery({ where, select, orderBy, take: MAX_SORTED + 1 });
  if (rows.length > MAX_SORTED) {
    throw badRequest(
      `A sort through a relation that can be hidden takes ${MAX_SORTED} records. Narrow the filter.`,
    );
  }
  const start =
    cursor === undefined ? undefined : await model.findUnique({ where: cursor, select });
  if (start === null || rows.length === 0) return [];
  // With `distinct`, Prisma looks for the cursor's row among those that meet the filter.
  if (start && distinct.length > 0) {
    const key = keyText(resource, start);
    if (!rows.some((row) => keyText(resource, row) === key)) return [];
  }

  const among = whereAmong(resource.key, start ? [...rows, start] : rows);
  const rankers: ((key: string) => number)[] = [];
  for (const [at, term] of terms.entries())
    rankers.push(await ranksOf(models, resource, among, orders[at], term));
  const ranked = (row: PlainObject): { row: PlainObject; ranks: number[] } => {
    const key = keyText(resource, row);
    return { row, ranks: rankers.map((rankOf) => rankOf(key)) };
  };
  const sign = take < 0 ? -1 : 1;
  const compare = (a: { ranks: number[] }, b: { ranks: number[] }): number =>
    sign * (a.ranks.map((rank, at) => rank - b.ranks[at]!).find((it) => it !== 0) ?? 0);

  const from = start && ranked(start);
  const seen = new Set<string>();
  const isFirstOfKind = ({ row }: { row: PlainObject }): boolean =>
    distinct.length === 0 || seen.size < seen.add(keyText(resource, row, distinct)).size;
  const page = rows
    .map(ranked)
    .sort(compare)
    .filter((it) => !from || compare(it, from) >= 0)
    .filter(isFirstOfKind)
    .slice(skip, skip + Math.abs(take))
    .map(({ row }) => row);
  return sign < 0 ? page.reverse() : page;
}
