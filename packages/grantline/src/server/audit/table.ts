import { isBigint, type Queryable } from "../../data/sql/connection/database.ts";
import type { AuditEntry } from "./types.ts";

export interface StoredEntry extends AuditEntry {
  /** Sorts by time, and makes a second attempt at a write harmless. */
  id: string;
}

const MAX_TEXT = 200;
const PRUNED_AT_ONCE = 10_000;

/** One text that PostgreSQL refuses would hold up the whole batch for good. */
function storable(_: string, value: unknown): unknown {
  return typeof value === "string"
    ? value.slice(0, MAX_TEXT).toWellFormed().replaceAll("\0", "\uFFFD")
    : value;
}

const isInt32 = (id: number | null): boolean => id === null || id === (id | 0);

/** The second migration widens the column only if casbin_rule.id was a BIGINT by then. */
async function hasWideRuleColumn(db: Queryable): Promise<boolean> {
  const [found] = (await db.$queryRawUnsafe(
    `SELECT ${isBigint("grantline_decision", "rule")} AS wide`,
  )) as { wide: boolean }[];
  return found?.wide === true;
}

export async function insertEntries(db: Queryable, entries: readonly StoredEntry[]): Promise<void> {
  const isWide = entries.some(({ rule }) => !isInt32(rule)) && (await hasWideRuleColumn(db));
  const rows = entries.map(({ user, requestId, ...rest }) => ({
    ...rest,
    // An entry without its rule is better than a batch that can never be written.
    rule: (isWide ? Number.isSafeInteger(rest.rule) : isInt32(rest.rule)) ? rest.rule : null,
    user_id: user,
    request_id: requestId,
  }));
  await db.$queryRawUnsafe(
    `INSERT INTO grantline_decision
     SELECT * FROM json_populate_recordset(NULL::grantline_decision, $1::text::json)
     ON CONFLICT DO NOTHING`,
    JSON.stringify(rows, storable),
  );
}

/** Deletes some of the entries before a time, and says whether there may be more. */
export async function pruneEntries(db: Queryable, before: Date): Promise<boolean> {
  const [result] = (await db.$queryRawUnsafe(
    `WITH gone AS (
       DELETE FROM grantline_decision WHERE id IN (
         SELECT id FROM grantline_decision WHERE at < $1::text::timestamptz
         LIMIT ${PRUNED_AT_ONCE} FOR UPDATE SKIP LOCKED
       ) RETURNING id
     ) SELECT count(*)::int AS count FROM gone`,
    before.toISOString(),
  )) as { count: number }[];
  return result?.count === PRUNED_AT_ONCE;
}
