import type { Resource } from "../../core/catalog/types.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import type { Caller } from "../caller.ts";
import { narrowed } from "../prisma/arguments.ts";
import { selecting, whereAmong } from "../prisma/key-filters.ts";
import { LaterFilter } from "../prisma/later-filter.ts";
import type { PlainObject } from "../prisma/types.ts";
import { ConditionSql } from "../relations/condition-sql.ts";
import { matchingKeys } from "../relations/matching-keys.ts";
import { allOf } from "../relations/plain-tests.ts";
import { FEW } from "../relations/recursion.ts";
import { whereMatching } from "./where.ts";

/** The query's own filter. */
export interface Among {
  where: unknown;
  isUnique?: boolean;
}

/** `filter`, or if the query can find few rows, those of them that meet the condition behind it. */
export function fewFirst(
  { runtime, permissions, now }: Caller,
  resource: Resource,
  { condition, filter }: { condition: Condition; filter: PlainObject },
  { where, isUnique }: Among,
): PlainObject {
  const seeing = { action: resource.read!, resource };
  const later = new LaterFilter(Symbol(), async (db) => {
    const model = runtime.client.finding(db, resource);
    const inTenant = whereMatching(permissions.boundary(seeing.action, resource), resource);
    const args = { where: narrowed(where, inTenant), select: selecting(resource.key) };
    const found = await (isUnique
      ? model.findUnique(args)
      : model.findMany({ ...args, take: FEW + 1 }));
    const rows = [found ?? []].flat();
    if (rows.length > FEW) return filter;
    if (rows.length === 0) return whereAmong(resource.key, []);
    const builder = new ConditionSql(permissions, now, { isForFew: true });
    const keys = await matchingKeys(
      db,
      builder,
      resource,
      (record) => allOf([builder.where(condition, { record }), builder.readable(seeing, record)]),
      rows,
    );
    return whereAmong(resource.key, keys);
  });
  return { AND: [later] };
}
