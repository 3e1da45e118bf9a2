import type { Resource } from "../../core/catalog/types.ts";
import type { Session } from "../caller.ts";
import type { Finder } from "../prisma/app-client.ts";
import { narrowed } from "../prisma/arguments.ts";
import { keyText, selecting, whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { ComingCheck } from "../sql/conditions/related-answers.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { applyMask } from "./mask.ts";
import type { Level } from "./read-plan.ts";
import { whereMatching } from "../prisma/conditions/where.ts";

/** The app's client, or a transaction of it, by resource. */
export type Models = (resource: Resource) => Finder;

export function modelsOn({ caller }: Session, db: Queryable): Models {
  return (resource) => caller.runtime.client.finding(db, resource);
}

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
  session: Session,
  db: Queryable,
  level: Level,
  rows: readonly PlainObject[],
): Promise<PlainObject[]> {
  await applyLaterFilters(modelsOn(session, db), level, rows);
  await session.caller.askDatabase(checksOfMasks(level, rows), { db });
  return rows.flatMap<PlainObject>((row) => applyMask(session.decide, level.mask, row) ?? []);
}

function checksOfMasks(
  { resource, decided, relations }: Level,
  rows: readonly PlainObject[],
): ComingCheck[] {
  const actions = resource.asksDatabase ? decided : [];
  return [
    ...actions.flatMap((action) => rows.map((row): ComingCheck => [action, resource.name, row])),
    ...[...relations].flatMap(([name, level]) => checksOfMasks(level, relatedOf(rows, name))),
  ];
}

function relatedOf(rows: readonly PlainObject[], relation: string): PlainObject[] {
  return rows.flatMap((row) => (row[relation] ?? []) as PlainObject[]);
}

async function applyLaterFilters(
  models: Models,
  { resource, mask, relations, laterFilter }: Level,
  rows: readonly PlainObject[],
): Promise<void> {
  if (laterFilter !== undefined && rows.length > 0) {
    const distinct = new Map(rows.map((row) => [keyText(resource, row), row]));
    const found = await models(resource).findEvery(
      {
        where: narrowed(laterFilter, whereAmong(resource.key, [...distinct.values()])),
        select: selecting(resource.key),
      },
      distinct.size,
    );
    const keys = new Set(found.map((row) => keyText(resource, row)));
    mask.matches = (row) => keys.has(keyText(resource, row));
  }
  for (const [name, level] of relations)
    await applyLaterFilters(models, level, relatedOf(rows, name));
}
