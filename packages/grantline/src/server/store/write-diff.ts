import { badRequest } from "../../core/errors.ts";
import type { Row } from "../../core/rules/types.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { loopCollector } from "../../core/utilities/garbage.ts";
import { NO_REPORT, type ReportProgress } from "../../core/utilities/progress.ts";
import { sqlStateOf, type Queryable } from "../../data/sql/connection/database.ts";
import { NOT_RECORDED, readHead } from "./head.ts";

export interface Diff {
  removed: readonly number[];
  added: readonly Row[];
  report?: ReportProgress;
}

const ROWS_PER_STATEMENT = 500;

/** Other Casbin adapters create the table with columns of 100 or 255 characters. */
function explainNarrowColumn(error: unknown): never {
  if (sqlStateOf(error) !== "22001") throw error;
  throw badRequest(
    "A rule is too long for the columns of casbin_rule. Change the type of v0 to v5 to TEXT.",
  );
}

/** A write that was skipped in silence would pass for a revocation, or for a new deny. */
async function writeExactly(
  tx: Queryable,
  expected: number,
  sql: string,
  value: unknown,
): Promise<void> {
  const [found] = (await tx.$queryRawUnsafe(
    `WITH written AS (${sql} RETURNING 1) SELECT count(*)::int AS count FROM written`,
    value,
  )) as { count: number }[];
  if (found?.count === expected) return;
  throw new Error(
    `A write to casbin_rule touched ${found?.count} rows in place of ${expected}, so the change was undone. Look for a trigger or a row security policy on that table, and for rows written with its triggers off.`,
  );
}

/** Writes a diff and signs its revision, which the table's triggers open, or else `makeRevision`. */
export async function writeDiff(
  tx: Queryable,
  { removed, added, report = NO_REPORT }: Diff,
  signature: { author: string; note?: string | undefined },
  makeRevision?: () => Promise<void>,
): Promise<number> {
  // Such an id was rounded when it was read, and may now be another row's.
  if (!removed.every(Number.isSafeInteger))
    throw badRequest("A row whose id is 2^53 or more cannot be removed. Give it a smaller id.");
  const before = await readHead(tx);
  const collect = loopCollector();
  let done = 0;
  const beforeBatch = ({ length }: readonly unknown[]): void => {
    report("Writing the rows", done / (removed.length + added.length));
    collect();
    done += length;
  };
  for (const batch of batchesOf(removed, ROWS_PER_STATEMENT)) {
    beforeBatch(batch);
    await writeExactly(
      tx,
      batch.length,
      `DELETE FROM casbin_rule WHERE id = ANY($1::text::bigint[])`,
      `{${batch.join()}}`,
    );
  }
  for (const batch of batchesOf(added, ROWS_PER_STATEMENT)) {
    beforeBatch(batch);
    const tuples = batch.map((row) => [
      row.ptype,
      row.reason,
      row.source,
      ...row.values.map((it) => it || null),
    ]);
    await writeExactly(
      tx,
      batch.length,
      `INSERT INTO casbin_rule (ptype, reason, source, v0, v1, v2, v3, v4, v5)
       SELECT r->>0, r->>1, r->>2, r->>3, r->>4, r->>5, r->>6, r->>7, r->>8
       FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY AS added(r, place) ORDER BY place`,
      JSON.stringify(tuples),
    ).catch(explainNarrowColumn);
  }
  report("Recording the revision");
  await makeRevision?.();
  const after = await readHead(tx);
  if (after.stamp === before.stamp && !before.isUncommitted) throw new Error(NOT_RECORDED);
  // All the changes of one transaction are one revision, which keeps the note of each.
  await tx.$queryRawUnsafe(
    `UPDATE grantline_revision SET author = $1,
       note = CASE WHEN strpos(note, $2::text) > 0 THEN note ELSE coalesce(note || '. ' || $2::text, $2::text, note) END
     WHERE revision = $3`,
    signature.author,
    signature.note ?? null,
    after.revision,
  );
  return after.revision;
}
