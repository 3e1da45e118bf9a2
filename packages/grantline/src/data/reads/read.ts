import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, notFound } from "../../core/errors.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { Session } from "../caller.ts";
import { entriesOf, knownArguments, narrowed } from "../prisma/arguments.ts";
import { keyText, whereAmong } from "../prisma/key-filters.ts";
import { laterFiltersIn } from "../prisma/later-filter.ts";
import type { PlainObject } from "../prisma/types.ts";
import {
  checkedArguments,
  GROUPING,
  LISTING,
  PAGING,
  SELECTING,
  STRATEGIES,
} from "./checked-arguments.ts";
import { AGGREGATES, assertAggregable } from "./checked-order.ts";
import { pageOf } from "./page.ts";
import { planSelection, type Level } from "./read-plan.ts";
import { placeOf, Reader } from "./reader.ts";
import { maskedRows, modelsOn, settleCursors, type Models } from "./run-plan.ts";
import { sortedPage } from "./sort-visible.ts";

const OURS = ["action", "answers"];
const UNIQUE = ["where", ...SELECTING, ...STRATEGIES, ...OURS];
const MANY = [...LISTING, ...SELECTING, ...STRATEGIES, ...OURS];

/** Each read, with the arguments that it accepts. */
export const READS = {
  findMany: MANY,
  findFirst: MANY,
  findFirstOrThrow: MANY,
  findUnique: UNIQUE,
  findUniqueOrThrow: UNIQUE,
  count: [...PAGING, "select", "cacheStrategy", "action"],
  aggregate: [...PAGING, ...AGGREGATES, "cacheStrategy", "action"],
  groupBy: [
    "where",
    "orderBy",
    "take",
    "skip",
    ...GROUPING,
    ...AGGREGATES,
    "cacheStrategy",
    "action",
  ],
};

export type Read = keyof typeof READS;

/** Runs one of Prisma's reads as if the rows that the caller may not see did not exist. */
export async function read(
  session: Session,
  resource: Resource,
  operation: Read,
  given: unknown,
): Promise<unknown> {
  const { caller, connection } = session;
  const reader = new Reader(caller, resource, true);
  const { action, answers, ...own } = knownArguments(operation, given, READS[operation]);
  const isFind = operation.startsWith("find");
  let sortsHere = false;
  const args = checkedArguments(
    reader,
    resource,
    own,
    isFind ? () => (sortsHere = true) : undefined,
  );
  const visible =
    args.cursor === undefined
      ? undefined
      : reader.visibleAmong(resource, { where: args.cursor, isUnique: true });
  // An action, or a sort that is made here, would pick other rows than the first visible ones.
  const page =
    action === undefined && !sortsHere
      ? pageOf(caller.runtime, resource, operation, args)
      : undefined;
  const among = { where: args.where, isUnique: operation.startsWith("findUnique"), page };
  const filter = reader.visibleAmong(resource, among);
  if (page?.orderBy && laterFiltersIn(filter).length > 0) args.orderBy = page.orderBy;
  args.where = narrowed(args.where, filter);
  if (action !== undefined) args.where = narrowed(args.where, allowing(reader, resource, action));
  caller.consult(resource.read!, resource.name);

  if (!isFind) {
    assertAggregable(reader, placeOf(resource), args.select);
    return connection.read(async (db) => {
      const models = modelsOn(session, db);
      await settleCursors(models, { resource, args, visible, relations: new Map() });
      return models(resource)[operation](args);
    });
  }

  if (answers !== undefined && typeof answers !== "boolean")
    throw badRequest("answers takes true or false.");
  reader.carriesAnswers = answers === true;
  const level = { ...planSelection(reader, resource, args), visible };
  const rows = await connection.read(async (db) => {
    const models = modelsOn(session, db);
    await settleCursors(models, level);
    const found = await (sortsHere
      ? findSorted(reader, models, level, operation)
      : find(models, level, operation));
    return maskedRows(session, db, level, found);
  });
  if (operation === "findMany") return rows;
  if (!rows[0] && operation.endsWith("OrThrow")) throw notFound();
  return rows[0] ?? null;
}

export function allowing(
  { caller, filters }: Reader,
  resource: Resource,
  action: unknown,
): PlainObject {
  const { name, actions } = resource;
  if (typeof action !== "string" || !actions.includes(action))
    throw badRequest(
      `${quoted(action)} is not an action on the records of ${name}. ${suggest(String(action), actions)}`,
    );
  if (caller.runtime.deciders.has(`${name}.${action}`))
    throw new Error(`${quoted(action)} has a decider, which a query cannot ask.`);
  return filters.allowing(action, resource);
}

async function find(
  models: Models,
  { resource, args }: Level,
  operation: Read,
): Promise<PlainObject[]> {
  try {
    return [(await models(resource)[operation](args)) ?? []].flat() as PlainObject[];
  } catch (error) {
    if ((error as { code?: unknown } | null)?.code === "P2025") return [];
    throw error;
  }
}

async function findSorted(
  reader: Reader,
  models: Models,
  { resource, args }: Level,
  operation: Read,
): Promise<PlainObject[]> {
  const one = { take: Number(args.take) < 0 ? -1 : 1 };
  const page = await sortedPage(
    reader,
    models,
    resource,
    operation === "findMany" ? args : { ...args, ...one },
  );
  if (page.length === 0) return [];
  const rowsOf = (keys: PlainObject[]): Promise<PlainObject[]> =>
    models(resource).findMany({
      ...Object.fromEntries(entriesOf(args).filter(([name]) => !LISTING.includes(name))),
      where: narrowed(args.where, whereAmong(resource.key, keys)),
      take: keys.length,
    });
  let rows = await rowsOf(page);
  // An extension that caps `take` must cut off the page's end, and not whatever rows come last here.
  if (rows.length < page.length && reader.caller.runtime.client.isExtended(resource, "findMany"))
    rows = await rowsOf(page.slice(0, rows.length));
  const byKey = new Map(rows.map((row) => [keyText(resource, row), row]));
  return page.flatMap<PlainObject>((row) => byKey.get(keyText(resource, row)) ?? []);
}
