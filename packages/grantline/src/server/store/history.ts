import { ANY } from "../../core/catalog/keys.ts";
import { contentKey, type Row } from "../../core/rules/types.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Item } from "./head.ts";
import { ROW, rowOf, ROWS_PER_PAGE, type Tuple } from "./read-rows.ts";

export interface Revision {
  revision: number;
  /** In milliseconds since 1970. */
  at: number;
  /** Null for a write from outside. */
  author: string | null;
  note: string | null;
  added: number;
  removed: number;
  /** Whether it also changed rows outside the tenant that was asked for. */
  reachesFurther: boolean;
}

export interface PastChange {
  revision: number;
  added: boolean;
  row: Row;
}

/** `$1` is a tenant in its stored form, or `*` for the rows of all. */
const inTenant = (tenant: string): string =>
  tenant === ANY ? `$1 = '*'` : `grantline_tenant(c.rule) = $1`;

/** The revisions before one that changed a tenant's rows, the newest first. */
export async function readRevisions(
  db: Queryable,
  tenant: string,
  before: number,
  limit: number,
): Promise<Revision[]> {
  const own = inTenant(tenant);
  const numbers =
    tenant === ANY
      ? `SELECT revision FROM grantline_revision WHERE revision < $2::int`
      : `SELECT DISTINCT revision FROM grantline_change c WHERE ${own} AND revision < $2::int`;
  return (await db.$queryRawUnsafe(
    `SELECT v.revision, (extract(epoch FROM v.created_at) * 1000)::float8 AS at, v.author, v.note, counts.*
     FROM (${numbers} ORDER BY revision DESC LIMIT $3::int) page
     JOIN grantline_revision v USING (revision),
     LATERAL (
       SELECT count(*) FILTER (WHERE ${own} AND c.added)::int AS added,
         count(*) FILTER (WHERE ${own} AND NOT c.added)::int AS removed,
         count(*) FILTER (WHERE (${own}) IS NOT TRUE) > 0 AS "reachesFurther"
       FROM grantline_change c WHERE c.revision = v.revision
     ) counts ORDER BY v.revision DESC`,
    tenant,
    before,
    limit,
  )) as Revision[];
}

export interface ChangeFilter {
  tenant: string;
  from: number;
  through: number;
  /** Only the rows that name one of these users or roles. */
  naming?: readonly string[];
  offset?: number;
  limit: number;
}

type ChangeTuple = [id: string, revision: number, added: boolean, ...Tuple];

/** What some revisions did, in order. A revision never changes, so the pages fit together. */
export async function readPastChanges(db: Queryable, filter: ChangeFilter): Promise<PastChange[]> {
  const { tenant, through, naming, limit } = filter;
  const changes: PastChange[] = [];
  let after = { revision: filter.from, id: "-1" };
  while (changes.length < limit) {
    const size = Math.min(ROWS_PER_PAGE, limit - changes.length);
    const page = (await db.$queryRawUnsafe(
      `SELECT json_build_array(c.id::text, c.revision, c.added, ${ROW})::text AS item
       FROM (
         SELECT * FROM grantline_change c
         WHERE ${inTenant(tenant)} AND revision BETWEEN $2::int AND $3::int
           AND (revision > $2::int OR id > $7::text::bigint) AND ($4::text = 'null'
           OR rule->>'v0' IN (SELECT json_array_elements_text(nullif($4, 'null')::json))
           OR rule->>'v1' IN (SELECT json_array_elements_text(nullif($4, 'null')::json)))
         ORDER BY revision, id OFFSET $5::int LIMIT $6::int
       ) c, jsonb_populate_record(NULL::casbin_rule, c.rule) r ORDER BY c.revision, c.id`,
      tenant,
      after.revision,
      through,
      JSON.stringify(naming ?? null),
      changes.length === 0 ? (filter.offset ?? 0) : 0,
      size,
      after.id,
    )) as Item[];
    for (const { item } of page) {
      const [id, revision, added, ...row] = JSON.parse(item) as ChangeTuple;
      changes.push({ revision, added, row: rowOf(row) });
      after = { revision, id };
    }
    if (page.length < size) break;
  }
  return changes;
}

/** Whether the history still holds every revision of a range. */
export async function holdsRevisions(
  db: Queryable,
  from: number,
  through: number,
): Promise<boolean> {
  const [found] = (await db.$queryRawUnsafe(
    // A revision stands for the numbers that it skipped, too. Format 1 lacks that column.
    `SELECT sum(least(revision, $2::int) - greatest(earliest, $1::int) + 1)::int AS count
     FROM grantline_revision v,
       LATERAL (SELECT revision - coalesce((to_jsonb(v)->>'skipped')::int, 0) AS earliest) numbers
     WHERE revision >= $1::int AND earliest <= $2::int
       AND revision <= (SELECT min(revision) FROM grantline_revision WHERE revision >= $2::int)`,
    from,
    through,
  )) as { count: number }[];
  return found?.count === through - from + 1;
}

/** Leaves out each change that a later one undid. */
export function netChanges(changes: readonly PastChange[]): PastChange[] {
  const open = new Map<string, PastChange[]>();
  for (const change of changes) {
    const key = contentKey(change.row);
    const stack = open.get(key) ?? [];
    if (stack.at(-1)?.added === !change.added) stack.pop();
    else stack.push(change);
    open.set(key, stack);
  }
  return [...open.values()].flat();
}
