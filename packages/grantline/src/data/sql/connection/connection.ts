import { setTimeout as sleep } from "node:timers/promises";
import { asTransactionOf } from "../../prisma/extensions.ts";
import { transact, type Database, type Isolation, type Queryable } from "./database.ts";
import { isLockBusy, MAX_LOCK_WAIT_MS } from "./lock-queue.ts";

type Work<T> = (db: Queryable) => Promise<T>;

/** Where a request's statements go: to the pool, or into a transaction that the app began. */
export interface Connection {
  db: Queryable;
  isJoined: boolean;
  read<T>(work: Work<T>): Promise<T>;
  /** All or nothing. The work may run again, so it must have no other effect. */
  write<T>(isolation: Isolation, timeoutMs: number | undefined, work: Work<T>): Promise<T>;
}

export function poolConnection(db: Database): Connection {
  return {
    db,
    isJoined: false,
    read: (work) => work(db),
    write: (isolation, timeoutMs, work) => transact(db, isolation, work, timeoutMs),
  };
}

const lastTurns = new WeakMap<Queryable, Promise<unknown>>();

export function joinedConnection(client: Database, given: Queryable): Connection {
  if (typeof given?.$queryRawUnsafe !== "function" || "$connect" in given)
    throw new Error("This is no transaction. Pass what $transaction gives to its callback.");
  const tx = asTransactionOf(client, given);
  if (!tx)
    throw new Error("The transaction must be of the Prisma client that Grantline was given.");

  // Savepoints cannot interleave, and a read must not see a write that may yet be refused.
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = (lastTurns.get(given) ?? Promise.resolve()).then(work);
    lastTurns.set(given, Promise.allSettled([result]));
    return result;
  }
  return {
    db: tx,
    isJoined: true,
    read: (work) => inTurn(() => work(tx)),
    write: (_, __, work) => inTurn(() => inSavepoint(tx, work)),
  };
}

/** Undoes work that fails, since the transaction may go on, and tries again while the policy is locked. */
export async function inSavepoint<T>(
  tx: Queryable,
  work: Work<T>,
  waitMs = MAX_LOCK_WAIT_MS,
): Promise<T> {
  const deadline = performance.now() + waitMs;
  for (let waits = 1; ; waits++) {
    await tx.$queryRawUnsafe("SAVEPOINT grantline_write");
    try {
      const result = await work(tx);
      await tx.$queryRawUnsafe("RELEASE grantline_write");
      return result;
    } catch (error) {
      try {
        await tx.$queryRawUnsafe("ROLLBACK TO grantline_write");
        await tx.$queryRawUnsafe("RELEASE grantline_write");
      } catch {
        // The transaction is lost, and with it the write. The first error says why.
        throw error;
      }
      if (!isLockBusy(error) || performance.now() >= deadline) throw error;
      await sleep(Math.min(25 * waits, 250));
    }
  }
}
