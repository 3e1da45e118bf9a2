import type { Resource } from "../../core/catalog/types.ts";
import type { Delegate } from "../prisma/app-client.ts";
import { narrowed } from "../prisma/arguments.ts";
import { keyText, selecting, whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import { applyMask, type Decide } from "./mask.ts";
import type { Level } from "./read-plan.ts";
import { whereMatching } from "./where.ts";

/** The app's client, or a transaction of it, by resource. */
export type Models = (resource: Resource) => Delegate;

/**
 * Prisma finds a cursor's row whatever the filter says, which would show where a hidden row sorts.
 * So each is looked up first, and a hidden one gives the empty page that an absent one does.
 */
export async function settleCursors(
  models: Models,
  {
    resource,
    args,
    visible,
    relations,
  }: Pick<Level, "resource" | "args" | "visible" | "relations">,
): Promise<void> {
  if (args.cursor !== undefined && visible) {
    const where = narrowed(args.cursor, visible);
    if (!(await models(resource).findUnique({ where, select: selecting(resource.key) }))) {
      delete args.cursor;
      args.where = whereMatching(false, resource);
    }
  }
  for (const level of relations.values()) await settleCursors(models, level);
}

/** Masks the rows that a plan's query gave. */
export async function maskedRows(
  models: Models,
  decide: Decide,
  level: Level,
  rows: readonly PlainObject[],
): Promise<PlainObject[]> {
  await applyLaterFilters(models, level, rows);
  return rows.flatMap<PlainObject>((row) => applyMask(decide, level.mask, row) ?? []);
}

async function applyLaterFilters(
  models: Models,
  { resource, mask, relations, laterFilter }: Level,
  rows: readonly PlainObject[],
): Promise<void> {
  if (laterFilter !== undefined && rows.length > 0) {
    const distinct = new Map(rows.map((row) => [keyText(resource, row), row]));
    const found = await models(resource).findMany({
      where: narrowed(laterFilter, whereAmong(resource.key, [...distinct.values()])),
      select: selecting(resource.key),
    });
    const keys = new Set(found.map((row) => keyText(resource, row)));
    mask.matches = (row) => keys.has(keyText(resource, row));
  }
  for (const [name, level] of relations) {
    const related = rows.flatMap((row) => (row[name] ?? []) as PlainObject[]);
    await applyLaterFilters(models, level, related);
  }
}
