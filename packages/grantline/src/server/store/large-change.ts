// A large change in one tenant writes its rows first, and takes the head only to commit them.
// The log needs the revision's number from the start, so it reserves one some way ahead.
import { inSavepoint } from "../../data/sql/connection/connection.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { THIS_TRANSACTION, type Head } from "./head.ts";
import { lockHead } from "./policy-lock.ts";
import { COMMON_SHARD, readChanges, soleShardOf, type Source } from "./read-rows.ts";
import { writeDiff, type Diff } from "./write-diff.ts";

/** From this many rows on, a change would keep other tenants waiting for some tenths of a second. */
export const LARGE_CHANGE = 5_000;
/** Leaves room for the revisions that others make while these rows are written. */
const ROWS_PER_SKIPPED_NUMBER = 20;
/** The head's holder may itself be waiting for a row that this change has deleted. */
const HEAD_WAIT_MS = 5_000;
/** The triggers of the second migration pass over a number that has this advisory lock. */
const RESERVED = 1735552869;

/** A writer that takes no tenant's lock has changed rows that this change was checked against. */
export class ChangedFromOutside extends Error {}

/** The tenant whose lock the transaction has, and the head on which its change was checked. */
export interface Basis {
  source: Source & { tx: Queryable };
  tenant: string;
  head: Head;
}

export async function writeLargeChange(
  basis: Basis,
  diff: Diff,
  signature: Parameters<typeof writeDiff>[2],
): Promise<number> {
  const { tx } = basis.source;
  const size = diff.added.length + diff.removed.length;
  const reserved = size >= LARGE_CHANGE ? await reserveRevision(tx, size) : undefined;
  if (reserved === undefined) {
    await lockUnchanged(basis);
    return writeDiff(tx, diff, signature);
  }
  return writeDiff(tx, diff, signature, async () => {
    const shard = await soleShardOf(tx, reserved, size);
    await lockUnchanged(basis, reserved);
    await makeHead(tx, reserved, shard);
  });
}

/** Gives nothing if others have reached the number since it was chosen. */
async function reserveRevision(tx: Queryable, size: number): Promise<number | undefined> {
  const [found] = (await tx.$queryRawUnsafe(
    `INSERT INTO grantline_revision (revision, stamp, skipped)
     SELECT ahead, gen_random_uuid(), -1 FROM (
       SELECT greatest(revision, (SELECT max(revision) FROM grantline_revision)) + $1::int AS ahead
       FROM grantline_head
     ) chosen WHERE pg_try_advisory_xact_lock(${RESERVED}, ahead)
     ON CONFLICT DO NOTHING
     RETURNING revision, set_config('grantline.reserved_revision', revision::text, true) AS reserved,
       set_config('grantline.own_write', 'on', true) AS own`,
    Math.ceil(size / ROWS_PER_SKIPPED_NUMBER),
  )) as { revision: number }[];
  return found?.revision;
}

async function lockUnchanged({ source, tenant, head }: Basis, reserved?: number): Promise<void> {
  await inSavepoint(source.tx, (tx) => lockHead(tx, [tenant]), HEAD_WAIT_MS);
  const { continues, changes, reloads } = await readChanges(source, head, reserved);
  const isOurs = ({ shard }: { shard: string }): boolean =>
    shard === tenant || shard === COMMON_SHARD;
  if (!continues || changes.some(isOurs) || reloads.some(isOurs)) throw new ChangedFromOutside();
}

/** If others have passed the reserved number, the revision takes the next, and its log follows. */
async function makeHead(tx: Queryable, reserved: number, shard: string | null): Promise<void> {
  await tx.$queryRawUnsafe(
    `WITH made AS (
       UPDATE grantline_revision SET revision = greatest(revision, previous + 1),
         skipped = greatest(revision - previous - 1, 0), shard = $2::text,
         created_at = clock_timestamp()
       FROM (SELECT revision AS previous FROM grantline_head) head
       WHERE revision = $1::int RETURNING revision, stamp
     )
     UPDATE grantline_head SET revision = made.revision, stamp = made.stamp, xact = ${THIS_TRANSACTION}
     FROM made RETURNING pg_notify('grantline', made.revision::text)::text AS notified`,
    reserved,
    shard,
  );
}
