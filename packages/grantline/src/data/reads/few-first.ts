import type { Resource } from "../../core/catalog/types.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import type { Caller } from "../caller.ts";
import { hasNoTest, narrowed } from "../prisma/arguments.ts";
import { selecting, whereAmong } from "../prisma/key-filters.ts";
import { LaterFilter, withShortListsFound } from "../prisma/later-filter.ts";
import type { PlainObject } from "../prisma/types.ts";
import { ConditionSql } from "../sql/conditions/condition-sql.ts";
import { matchingKeys } from "../sql/conditions/matching-keys.ts";
import { allOf } from "../sql/conditions/comparisons.ts";
import { FEW } from "../sql/recursion/recursive-test.ts";
import type { Queryable } from "../sql/connection/database.ts";
import type { Page } from "./page.ts";
import { whereMatching } from "../prisma/conditions/where.ts";

/** The most rows that are checked one by one to fill a page. */
const MAX_CANDIDATES = 2_000;

/** The query's own filter. */
export interface Among {
  where: unknown;
  isUnique?: boolean;
  page?: Page | undefined;
}

/** The rows that a caller sees. */
interface Visible {
  condition: Condition;
  /** The condition as a filter, which has lists of keys. */
  filter: PlainObject;
  /** Its other tests. The query makes them itself, since a key is a moment old by then. */
  ownTests: PlainObject;
}

/** `filter`, or one that gives this query the same rows with no long list of keys. */
export function fewFirst(
  { runtime, permissions, now }: Caller,
  resource: Resource,
  { condition, filter, ownTests }: Visible,
  { where, isUnique, page }: Among,
): PlainObject {
  const seeing = { action: resource.read!, resource };
  const inTenant = whereMatching(permissions.boundary(seeing.action, resource), resource);
  const candidates = { where: narrowed(where, inTenant), select: selecting(resource.key) };

  async function seenOf(db: Queryable, rows: PlainObject[]): Promise<PlainObject[]> {
    if (rows.length === 0) return [];
    const builder = new ConditionSql(permissions, now, { isForFew: true });
    return matchingKeys(
      db,
      builder,
      resource,
      (record) => allOf([builder.where(condition, { record }), builder.readable(seeing, record)]),
      rows,
    );
  }

  /** The query can find few rows, so each is checked. */
  async function few(db: Queryable): Promise<PlainObject | undefined> {
    const model = runtime.client.finding(db, resource);
    const found = await (isUnique
      ? model.findUnique(candidates)
      : model.findEvery({ ...candidates, take: FEW + 1 }));
    const rows = [found ?? []].flat();
    return rows.length > FEW ? undefined : whereAmong(resource.key, await seenOf(db, rows));
  }

  /** The caller sees few. */
  const short = (db: Queryable): Promise<PlainObject | undefined> =>
    withShortListsFound(db, filter);

  /** The caller sees many, so the first rows in the page's order are likely to fill it. */
  async function first(db: Queryable): Promise<PlainObject | undefined> {
    if (!page) return undefined;
    const { count, orderBy } = page;
    const model = runtime.client.finding(db, resource);
    for (let take = count * 2 + 10; take <= MAX_CANDIDATES;) {
      const rows = await model.findMany({ ...candidates, ...(orderBy && { orderBy }), take });
      const seen = await seenOf(db, rows);
      if (seen.length >= count) return narrowed(ownTests, whereAmong(resource.key, seen));
      if (rows.length < take) break;
      take = Math.ceil((2 * take * count) / Math.max(seen.length, 0.5));
    }
    return undefined;
  }

  const ways = isUnique || !hasNoTest(where) ? [few, short, first] : [short, first, few];
  const later = new LaterFilter(Symbol(), async (db) => {
    for (const way of ways) {
      const found = await way(db);
      if (found) return found;
    }
    return filter;
  });
  return { AND: [later] };
}
