import { randomUUID } from "node:crypto";
import { knownActions } from "../../core/catalog/lookup.ts";
import type { Schema } from "../../core/catalog/types.ts";
import type { RowChange } from "../../core/compile/row-set.ts";
import type { Row } from "../../core/rules/types.ts";
import { transact, type Database, type Queryable } from "../../data/sql/database.ts";
import { headItem, isHeadItem, parseHead, queryHead, type Head, type Item } from "./head.ts";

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

/** A cursor sees the database as it was when it was opened, whatever commits between its pages. */
async function readInPages(
  tx: Queryable,
  sql: string,
  values: unknown[],
): Promise<Progress & { rows: Row[] }> {
  const cursor = `"grantline_${randomUUID()}"`;
  await tx.$queryRawUnsafe(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${sql}`, ...values);
  let progress: Progress | undefined;
  const rows: Row[] = [];
  let page: Item[];
  do {
    page = (await tx.$queryRawUnsafe(`FETCH ${ROWS_PER_PAGE} FROM ${cursor}`)) as Item[];
    for (const item of page) {
      if (isHeadItem(item)) progress = parseHead(item);
      else rows.push(parseRow(item));
    }
  } while (page.length === ROWS_PER_PAGE);
  await tx.$queryRawUnsafe(`CLOSE ${cursor}`);
  if (!progress) throw new Error("grantline_head was emptied while the policy was read.");
  return { ...progress, rows };
}

/** Every change after a known head, in order. With too many, `continues` is false. */
export async function readChanges(
  { db, tx, schema }: Source,
  known: Head,
): Promise<Progress & { changes: LoggedChange[] }> {
  const found = await queryHead(
    tx ?? db,
    `${HEAD_SINCE} UNION ALL
     SELECT json_build_array(c.id, c.revision, c.added,
       CASE WHEN ${isStrayDeny("$3")} THEN '${COMMON_SHARD}' ELSE ${NAMED_SHARD} END, ${ROW})::text
     FROM (SELECT * FROM grantline_change WHERE revision > $1::int ORDER BY revision LIMIT ${MAX_DELTA + 1}) c,
       jsonb_populate_record(NULL::casbin_rule, c.rule) r`,
    known.revision,
    known.stamp,
    strayNames(schema),
  );
  const changes = found.others
    .map(({ item }) => JSON.parse(item) as [number, number, boolean, string, ...Tuple])
    .sort((a, b) => a[1] - b[1] || a[0] - b[0])
    .map(([, revision, added, shard, ...row]) => ({ revision, added, shard, row: rowOf(row) }));
  const { head, continues } = progressSince(known, found);
  // A reset that is half done has revisions whose changes are gone.
  const isWhole = new Set(changes.map((it) => it.revision)).size === head.revision - known.revision;
  return { head, changes, continues: continues && isWhole && changes.length <= MAX_DELTA };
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
