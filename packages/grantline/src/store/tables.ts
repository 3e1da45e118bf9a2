import { batchesOf } from "../compile/batches.ts";
import type { RowChange } from "../compile/row-set.ts";
import { badRequest } from "../errors.ts";
import type { Row } from "../policy/types.ts";
import { sqlStateOf, type Queryable } from "./database.ts";
import { announceUsers } from "./listener.ts";
import { readOrigins, readRuledNames } from "./origins.ts";

/** The version of the stored format that this code reads and writes. */
const FORMAT = 1;

const UNDEFINED_TABLE = "42P01";
const NOT_MIGRATED =
  "Grantline's migration is not applied to this database. Run: grantline migrate";

export interface Head {
  revision: number;
  /** Differs between any two states of the rule table. */
  stamp: string;
  /** A secret of this database, which keys the digests in snapshots. */
  salt: string;
}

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

/** Past this many changes, loading afresh is the quicker way to catch up. */
const MAX_DELTA = 20_000;

const HEAD = `format, revision, stamp::text, salt::text`;
const CONTINUES = `(stamp = $2::uuid OR EXISTS (
  SELECT FROM grantline_revision known WHERE known.revision = $1::int AND known.stamp = $2::uuid
)) AS continues`;
export const ROW = `r.id, r.ptype, r.reason, r.source, r.v0, r.v1, r.v2, r.v3, r.v4, r.v5`;
const SHARD = `grantline_shard(r.ptype, r.v1, r.v2, r.v5)`;

export type Tuple = [number, ...(string | null)[]];

export function rowOf([id, ptype, reason = null, source = null, ...values]: Tuple): Row {
  return { id, ptype: ptype ?? "", values: values.map((value) => value ?? ""), reason, source };
}

async function queryHead<More>(
  db: Queryable,
  sql: string,
  ...values: unknown[]
): Promise<[Head, More]> {
  const rows = await db.$queryRawUnsafe(sql, ...values).then(undefined, (cause: unknown) => {
    throw sqlStateOf(cause) === UNDEFINED_TABLE ? new Error(NOT_MIGRATED, { cause }) : cause;
  });
  const [found] = rows as (Head & More & { format: number })[];
  // `prisma db push` makes the tables, but neither this row nor the triggers.
  if (!found) throw new Error(NOT_MIGRATED);
  const { format, revision, stamp, salt } = found;
  if (format !== FORMAT) {
    throw new Error(`The policy is stored in format ${format}. Upgrade Grantline to read it.`);
  }
  return [{ revision, stamp, salt }, found];
}

async function readHead(db: Queryable): Promise<Head> {
  return (await queryHead(db, `SELECT ${HEAD} FROM grantline_head`))[0];
}

// A server that freezes while it holds the lock must not stop every other writer for good.
const LIMIT_HOLDING = `set_config('idle_in_transaction_session_timeout', '60s', true)`;

/** Waits for other writers. It is a write, so a transaction with an older view must start again. */
async function lockHead(db: Queryable): Promise<Head> {
  return (
    await queryHead(db, `UPDATE grantline_head SET id = id RETURNING ${HEAD}, ${LIMIT_HOLDING}`)
  )[0];
}

/** Keeps writers out, but not other holders. A transaction with an older view must start again. */
async function holdHead(db: Queryable): Promise<void> {
  await queryHead(db, `SELECT ${HEAD}, ${LIMIT_HOLDING} FROM grantline_head FOR SHARE`);
}

/** Reads a shard with its revision in one statement, so that they belong together. */
async function readShard(
  db: Queryable,
  shard: string,
  known: Head,
): Promise<Progress & { rows: Row[] }> {
  const [head, { continues, rows }] = await queryHead<{ continues: boolean; rows: string | null }>(
    db,
    `SELECT ${HEAD}, ${CONTINUES}, (
       SELECT json_agg(json_build_array(${ROW})) FROM casbin_rule r
       WHERE ${shard === WHOLE_TABLE ? "''" : SHARD} = $3::text
     )::text AS rows FROM grantline_head`,
    known.revision,
    known.stamp,
    shard,
  );
  return { head, continues, rows: (JSON.parse(rows ?? "[]") as Tuple[]).map(rowOf) };
}

/** Every change after a known head, in order. With too many, `continues` is false. */
async function readChanges(
  db: Queryable,
  known: Head,
): Promise<Progress & { changes: LoggedChange[] }> {
  const [head, found] = await queryHead<{ continues: boolean; changes: string | null }>(
    db,
    `SELECT ${HEAD}, ${CONTINUES}, (
       SELECT json_agg(json_build_array(c.revision, c.added, ${SHARD}, ${ROW}) ORDER BY c.revision, c.id)
       FROM (SELECT * FROM grantline_change WHERE revision > $1::int ORDER BY revision LIMIT ${MAX_DELTA + 1}) c,
         jsonb_populate_record(NULL::casbin_rule, c.rule) r
     )::text AS changes FROM grantline_head`,
    known.revision,
    known.stamp,
  );
  const tuples = JSON.parse(found.changes ?? "[]") as [number, boolean, string, ...Tuple][];
  const changes = tuples.map(([revision, added, shard, ...row]) => ({
    revision,
    added,
    shard,
    row: rowOf(row),
  }));
  return { head, changes, continues: found.continues && changes.length <= MAX_DELTA };
}

/** The rows of every tenant that are for one of these subjects, or about one of these objects. */
async function readRowsNaming(
  db: Queryable,
  { subjects = [], objects = [] }: { subjects?: string[]; objects?: string[] },
): Promise<Row[]> {
  const found = await db.$queryRawUnsafe(
    `SELECT json_build_array(${ROW})::text AS tuple FROM casbin_rule r
     WHERE v0 = ANY($1::text[]) OR (ptype = 'p' AND v2 = ANY($2::text[]))`,
    subjects,
    objects,
  );
  return (found as { tuple: string }[]).map(({ tuple }) => rowOf(JSON.parse(tuple) as Tuple));
}

export interface Diff {
  removed: readonly number[];
  added: readonly Row[];
}

const ROWS_PER_INSERT = 20_000;

/** Other Casbin adapters create the table with columns of 100 or 255 characters. */
function explainNarrowColumn(error: unknown): never {
  if (sqlStateOf(error) !== "22001") throw error;
  throw badRequest(
    "A rule is too long for the columns of casbin_rule. Change the type of v0 to v5 to TEXT.",
  );
}

/** Writes a diff and signs the revision that the table's triggers open for it. */
async function writeDiff(
  tx: Queryable,
  { removed, added }: Diff,
  signature: { author: string; note?: string | undefined },
): Promise<number> {
  const before = await readHead(tx);
  await tx.$queryRawUnsafe(`DELETE FROM casbin_rule WHERE id = ANY($1::int[])`, removed);
  for (const batch of batchesOf(added, ROWS_PER_INSERT)) {
    const tuples = batch.map((row) => [
      row.ptype,
      row.reason,
      row.source,
      ...row.values.map((it) => it || null),
    ]);
    const inserting = tx.$queryRawUnsafe(
      `INSERT INTO casbin_rule (ptype, reason, source, v0, v1, v2, v3, v4, v5)
       SELECT r->>0, r->>1, r->>2, r->>3, r->>4, r->>5, r->>6, r->>7, r->>8
       FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY AS added(r, place) ORDER BY place`,
      JSON.stringify(tuples),
    );
    await inserting.then(undefined, explainNarrowColumn);
  }
  const after = await readHead(tx);
  if (after.stamp === before.stamp) {
    throw new Error(
      "The rule table has lost Grantline's triggers, so no server would see a change.",
    );
  }
  await tx.$queryRawUnsafe(
    `UPDATE grantline_revision SET author = $1, note = $2 WHERE revision = $3`,
    signature.author,
    signature.note ?? null,
    after.revision,
  );
  return after.revision;
}

/** Every statement that deciding and changing need. The test helpers keep the same in memory. */
export const postgresTables = {
  readHead,
  lockHead,
  holdHead,
  readShard,
  readChanges,
  readRowsNaming,
  readOrigins,
  readRuledNames,
  writeDiff,
  announceUsers,
};

export type Tables = typeof postgresTables;
