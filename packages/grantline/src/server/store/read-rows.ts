import { knownActions } from "../../core/catalog/lookup.ts";
import type { Schema } from "../../core/catalog/types.ts";
import type { RowChange } from "../../core/compile/policy/row-set.ts";
import { PackedRow, rowPacker } from "../../core/rules/packed-rows.ts";
import type { Row } from "../../core/rules/types.ts";
import { textSharer } from "../../core/utilities/shared-text.ts";
import { pagesOf } from "../../data/sql/connection/cursor.ts";
import { transact, type Database, type Queryable } from "../../data/sql/connection/database.ts";
import {
  headItem,
  isHeadItem,
  NOT_RECORDED,
  parseHead,
  queryHead,
  type Head,
  type Item,
} from "./head.ts";

/** A head, and whether its history passes through the one that the reader knew. A restore breaks that. */
export interface Progress {
  head: Head;
  continues: boolean;
}

/** Rows are loaded in shards: one for each tenant, and this one for what bears on any tenant. */
export const COMMON_SHARD = "*";
/** In place of a shard's name: the whole table. */
export const WHOLE_TABLE = "";

export interface LoggedChange extends RowChange {
  revision: number;
  shard: string;
}

/** What lies between two heads. */
export interface Revisions {
  changes: LoggedChange[];
  /** The large revisions of one shard each. Loading it afresh is quicker than reading their changes. */
  reloads: Pick<LoggedChange, "revision" | "shard">[];
}

/** Where to read: inside `tx` if there is one, or else through the pool. */
export interface Source {
  db: Database;
  tx?: Queryable | undefined;
  schema: Schema;
  /** The most that the host lets a transaction last. */
  transactionTimeoutMs?: number | undefined;
}

export const LOAD_TIMEOUT_MS = 120_000;
/** Each rule is a row of its own in an answer, since a string has a greatest length. */
export const ROWS_PER_PAGE = 20_000;
/** Few enough that a page is collected while it is young, and does not pile up in the heap. */
export const ROWS_PER_FETCH = 2_000;
/** Packing halves a row's memory and slows its load, so only a very large shard gains by it. */
export const UNPACKED_ROWS = 100_000;
/** Past this many changes, loading afresh is the quicker way to catch up. */
const MAX_DELTA = 20_000;

export const ROW = `r.id, r.ptype, r.reason, r.source, r.v0, r.v1, r.v2, r.v3, r.v4, r.v5`;

export type Tuple = [number, ...(string | null)[]];

export function rowOf([id, ptype, reason = null, source = null, ...values]: Tuple): Row {
  return { id, ptype: ptype ?? "", values: values.map((value) => value ?? ""), reason, source };
}

const parseRow = ({ item }: Item): Row => rowOf(JSON.parse(item) as Tuple);

/** `$1` and `$2` are the revision and the stamp that the reader knows. */
const HEAD_SINCE = `SELECT ${headItem(`'continues', stamp = $2::uuid OR EXISTS (
  SELECT FROM grantline_revision known WHERE known.revision = $1::int AND known.stamp = $2::uuid
)`)} FROM grantline_head`;

const NAMED_SHARD = `grantline_shard(r.ptype, r.v1, r.v2, r.v5)`;

/**
 * A deny in another layout, as with a priority first or with no tenant, has something else in v1.
 * Any tenant could be meant. The second migration has an index on this very expression.
 */
const isStrayDeny = (names: string): string => `(r.ptype = 'p' AND r.v5 = 'deny' AND
  CASE WHEN r.v0 LIKE 'user:%' OR r.v0 LIKE 'role:%' OR r.v0 LIKE 'service:%' OR r.v0 LIKE '*:%'
    THEN lower(${NAMED_SHARD} COLLATE "C") ELSE '*' END = ANY(${names}::text[]))`;

/** The parameter of `isStrayDeny`. */
function strayNames(schema: Schema): string[] {
  const names = [...schema.resources.keys(), ...knownActions(schema, undefined)];
  return ["*", ...names.map((name) => name.toLowerCase())];
}

function progressSince(known: Head, { head, continues }: Progress): Progress {
  return { head, continues: continues && head.epoch === known.epoch };
}

/** Reads a shard with its revision in one statement, so that they belong together. */
export async function readShard(
  { db, tx, schema, transactionTimeoutMs = LOAD_TIMEOUT_MS }: Source,
  shard: string,
  known: Head,
): Promise<Progress & { rows: Row[] }> {
  const values: unknown[] = [known.revision, known.stamp, shard];
  let test = `$3::text = ''`;
  if (shard !== WHOLE_TABLE) {
    const stray = isStrayDeny(`$${values.push(strayNames(schema))}`);
    test = `${NAMED_SHARD} = $3::text ${shard === COMMON_SHARD ? `OR ${stray}` : `AND ${stray} IS NOT TRUE`}`;
  }
  const statement = (limit: number | "ALL"): string => `${HEAD_SINCE} UNION ALL
    (SELECT json_build_array(${ROW})::text FROM casbin_rule r WHERE ${test} LIMIT ${limit})`;

  // Most shards fit one page, and need no transaction.
  const first = await queryHead(tx ?? db, statement(ROWS_PER_PAGE), ...values);
  if (first.others.length < ROWS_PER_PAGE)
    return { ...progressSince(known, first), rows: first.others.map(parseRow) };

  const read = (client: Queryable): Promise<Progress & { rows: Row[] }> =>
    readInPages(client, statement("ALL"), values);
  const all = await (tx ? read(tx) : transact(db, "ReadCommitted", read, transactionTimeoutMs));
  return { ...progressSince(known, all), rows: all.rows };
}

async function readInPages(
  tx: Queryable,
  sql: string,
  values: unknown[],
): Promise<Progress & { rows: Row[] }> {
  let progress: Progress | undefined;
  const rows: Row[] = [];
  const share = textSharer();
  const pack = rowPacker(share);
  const kept = (row: Row): Row => {
    if (rows.length < UNPACKED_ROWS) return { ...row, values: row.values.map(share) };
    const content = pack(row);
    return "like" in content ? new PackedRow(row.id, content) : { id: row.id, ...content };
  };
  for await (const page of pagesOf<Item>(tx, ROWS_PER_FETCH, sql, ...values)) {
    for (const item of page) {
      if (isHeadItem(item)) progress = parseHead(item);
      else rows.push(kept(parseRow(item)));
    }
  }
  if (!progress) throw new Error("grantline_head was emptied while the policy was read.");
  return { ...progress, rows };
}

const shardOf = (strays: string): string =>
  `CASE WHEN ${isStrayDeny(strays)} THEN '${COMMON_SHARD}' ELSE ${NAMED_SHARD} END`;

type Mark = [revision: number, skipped: number, shard: string | null];
type ChangeTuple = [id: number, revision: number, added: boolean, shard: string, ...Tuple];

// Format 1 lacks `skipped` and `shard`. With `=` in place of BETWEEN, the planner would scan the
// whole log for each revision once a large one dominates it.
const CHANGES_SINCE = `WITH since AS (
    SELECT revision, coalesce((to_jsonb(v)->>'skipped')::int, 0) AS skipped, to_jsonb(v)->>'shard' AS shard
    FROM grantline_revision v WHERE revision > $1::int AND revision <> $4::int
    ORDER BY revision LIMIT ${MAX_DELTA + 1}
  )
  ${HEAD_SINCE} UNION ALL
  SELECT json_build_array(revision, skipped, shard)::text FROM since WHERE skipped > 0 OR shard IS NOT NULL
  UNION ALL
  SELECT json_build_array(c.id, c.revision, c.added, ${shardOf("$3")}, ${ROW})::text
  FROM (
    SELECT logged.* FROM since, LATERAL (
      SELECT * FROM grantline_change WHERE revision BETWEEN since.revision AND since.revision
      ORDER BY revision OFFSET 0
    ) logged WHERE since.shard IS NULL LIMIT ${MAX_DELTA + 1}
  ) c, jsonb_populate_record(NULL::casbin_rule, c.rule) r`;

/** Every change after a known head, in order, but those of `except`. With too many, `continues` is false. */
export async function readChanges(
  { db, tx, schema }: Source,
  known: Head,
  except = 0,
): Promise<Progress & Revisions> {
  const strays = strayNames(schema);
  const values = [known.revision, known.stamp, strays, except];
  const found = await queryHead(tx ?? db, CHANGES_SINCE, ...values);
  const items = found.others.map(({ item }) => JSON.parse(item) as Mark | ChangeTuple);
  const marks = items.filter((it): it is Mark => it.length === 3);
  const changes = items
    .filter((it): it is ChangeTuple => it.length > 3)
    .sort((a, b) => a[1] - b[1] || a[0] - b[0])
    .map(([, revision, added, shard, ...row]) => ({ revision, added, shard, row: rowOf(row) }));
  const reloads = marks.flatMap(([revision, , shard]) => (shard ? [{ revision, shard }] : []));
  const { head, continues } = progressSince(known, found);
  // A reset that is half done has revisions whose changes are gone.
  const seen = new Set([...changes, ...reloads].map((it) => it.revision)).size;
  const isWhole = marks.reduce((sum, it) => sum + it[1], seen) === head.revision - known.revision;
  const canApply =
    changes.length <= MAX_DELTA && !reloads.some((it) => strays.includes(it.shard.toLowerCase()));
  return { head, changes, reloads, continues: continues && isWhole && canApply };
}

/** The tenant's shard that has all the rows of a revision, if one does. `size` is how many it must have. */
export async function soleShardOf(
  tx: Queryable,
  revision: number,
  size: number,
): Promise<string | null> {
  const found = (await tx.$queryRawUnsafe(
    `SELECT ${shardOf(`'{*}'`)} AS shard, count(*)::int AS count
     FROM grantline_change c, jsonb_populate_record(NULL::casbin_rule, c.rule) r
     WHERE c.revision = $1::int GROUP BY 1`,
    revision,
  )) as { shard: string; count: number }[];
  if (found.reduce((sum, it) => sum + it.count, 0) < size) throw new Error(NOT_RECORDED);
  return found.length === 1 && found[0]!.shard !== COMMON_SHARD ? found[0]!.shard : null;
}

/** The rows of every tenant that are for one of these subjects, or about one of these objects. */
export async function readRowsNaming(
  db: Queryable,
  { subjects = [], objects = [] }: { subjects?: string[]; objects?: string[] },
): Promise<Row[]> {
  const found = await db.$queryRawUnsafe(
    `SELECT json_build_array(${ROW})::text AS item FROM casbin_rule r
     WHERE v0 = ANY($1::text[]) OR (ptype = 'p' AND v2 = ANY($2::text[]))`,
    subjects,
    objects,
  );
  return (found as Item[]).map(parseRow);
}
