import { setTimeout as sleep } from "node:timers/promises";
import { GrantlineError } from "../../../core/errors.ts";
import { isLockBusy, MAX_LOCK_WAIT_MS, whenLockIsFree } from "./lock-queue.ts";

/** What Grantline needs of a Prisma client or transaction. It fits any output path. */
export interface Queryable {
  $queryRawUnsafe(query: string, ...values: unknown[]): PromiseLike<unknown>;
}

/** A Prisma client. */
export interface Database extends Queryable {
  $transaction: unknown;
}

/** A Prisma client inside an interactive transaction. */
export type Transaction<Db> = Omit<
  Db,
  "$connect" | "$disconnect" | "$on" | "$extends" | "$transaction" | "$use"
>;

export type Isolation = "ReadCommitted" | "RepeatableRead";

type Transact = <T>(work: (tx: Queryable) => Promise<T>, options: object) => Promise<T>;

const MAX_ATTEMPTS = 12;

/**
 * Runs work in a transaction, and again from the start if a concurrent write got in its way. If the
 * policy is locked, it gives its connection back and waits, for no longer than `timeout`.
 */
export async function transact<T>(
  db: Database,
  isolationLevel: Isolation,
  work: (tx: Queryable) => Promise<T>,
  timeout = 60_000,
): Promise<T> {
  const options = { isolationLevel, maxWait: 15_000, timeout };
  const run = (): Promise<T> => (db as { $transaction: Transact }).$transaction(work, options);
  const deadline = performance.now() + Math.min(timeout, MAX_LOCK_WAIT_MS);
  let busy: unknown;
  for (let conflicts = 0, waits = 0; ;) {
    try {
      return await (busy ? whenLockIsFree(db, busy, deadline, run) : run());
    } catch (cause) {
      if (isLockBusy(cause) && performance.now() < deadline) {
        busy = cause;
        await sleep(Math.min(25 * waits++, 1_000));
        continue;
      }
      if (!isWriteConflict(cause)) throw cause;
      if (++conflicts === MAX_ATTEMPTS) {
        throw new GrantlineError("CONFLICT", "Others keep changing this. Try again.", { cause });
      }
      await sleep(Math.random() * 15 * conflicts);
    }
  }
}

/** SQL that says whether a column of one of our tables is a BIGINT. */
export function isBigint(table: string, column: string): string {
  return `EXISTS (SELECT FROM pg_catalog.pg_attribute
    WHERE attrelid = '${table}'::regclass AND attname = '${column}' AND atttypid = 'bigint'::regtype)`;
}

/** PostgreSQL's code for the error of a raw statement. */
export function sqlStateOf(error: unknown): string | undefined {
  const { meta } = (error ?? {}) as {
    meta?: { driverAdapterError?: { cause?: { originalCode?: string } } };
  };
  return meta?.driverAdapterError?.cause?.originalCode;
}

/** Prisma reports a serialization failure or a deadlock in one way for models, another for SQL. */
function isWriteConflict(error: unknown): boolean {
  const { code } = (error ?? {}) as { code?: string };
  return code === "P2034" || ["40001", "40P01"].includes(sqlStateOf(error) ?? "");
}
