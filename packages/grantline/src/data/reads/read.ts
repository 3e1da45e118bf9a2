import type { Resource } from "../../core/catalog/types.ts";
import { notFound } from "../../core/errors.ts";
import type { Session } from "../caller.ts";
import { entriesOf, knownArguments, narrowed } from "../prisma/arguments.ts";
import { keyText, whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Queryable } from "../sql/database.ts";
import {
  checkedArguments,
  GROUPING,
  LISTING,
  PAGING,
  SELECTING,
  STRATEGIES,
} from "./checked-arguments.ts";
import { AGGREGATES, assertAggregable } from "./checked-order.ts";
import { planSelection, type Level } from "./read-plan.ts";
import { placeOf, Reader } from "./reader.ts";
import { maskedRows, settleCursors, type Models } from "./run-plan.ts";
import { sortedPage } from "./sort-visible.ts";

const UNIQUE = ["where", ...SELECTING, ...STRATEGIES];
const MANY = [...LISTING, ...SELECTING, ...STRATEGIES];

/** Each read, with the arguments that it accepts. */
export const READS = {
  findMany: MANY,
  findFirst: MANY,
  findFirstOrThrow: MANY,
  findUnique: UNIQUE,
  findUniqueOrThrow: UNIQUE,
  count: [...PAGING, "select", "cacheStrategy"],
  aggregate: [...PAGING, ...AGGREGATES, "cacheStrategy"],
  groupBy: ["where", "orderBy", "take", "skip", ...GROUPING, ...AGGREGATES, "cacheStrategy"],
};

export type Read = keyof typeof READS;

export function modelsOn({ caller }: Session, db: Queryable): Models {
  return (resource) => caller.runtime.client.delegate(db, resource);
}

/** Runs one of Prisma's reads as if the rows that the caller may not see did not exist. */
export async function read(
  session: Session,
  resource: Resource,
  operation: Read,
  given: unknown,
): Promise<unknown> {
  const { caller, connection } = session;
  const reader = new Reader(caller, resource, true);
  const own = knownArguments(operation, given, READS[operation]);
  const isFind = operation.startsWith("find");
  let sortsHere = false;
  const args = checkedArguments(
    reader,
    resource,
    own,
    isFind ? () => (sortsHere = true) : undefined,
  );
  const visible = reader.visible(resource);
  args.where = narrowed(args.where, visible);
  caller.consult(resource.read!, resource.name);

  if (!isFind) {
    assertAggregable(reader, placeOf(resource), args.select);
    return connection.read(async (db) => {
      const models = modelsOn(session, db);
      await settleCursors(models, { resource, args, visible, relations: new Map() });
      return models(resource)[operation](args);
    });
  }

  const level = { ...planSelection(reader, resource, args), visible };
  const rows = await connection.read(async (db) => {
    const models = modelsOn(session, db);
    await settleCursors(models, level);
    const found = await (sortsHere
      ? findSorted(reader, models, level, operation)
      : find(models, level, operation));
    return maskedRows(models, session.decide, level, found);
  });
  if (operation === "findMany") return rows;
  if (!rows[0] && operation.endsWith("OrThrow")) throw notFound();
  return rows[0] ?? null;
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
  const rows = await models(resource).findMany({
    ...Object.fromEntries(entriesOf(args).filter(([name]) => !LISTING.includes(name))),
    where: narrowed(args.where, whereAmong(resource.key, page)),
  });
  const byKey = new Map(rows.map((row) => [keyText(resource, row), row]));
  return page.flatMap<PlainObject>((row) => byKey.get(keyText(resource, row)) ?? []);
}
