import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { GrantlineError } from "../../../core/errors.ts";
import { withDeadline } from "../../../core/utilities/deadline.ts";
import type { Queryable } from "./database.ts";

/** The longest wait for the policy's lock. It outlasts the 60 s for which a frozen server keeps it. */
export const MAX_LOCK_WAIT_MS = 90_000;

const MAX_PROBE_PAUSE_MS = 200;
/** Between busy writers a probe may never find the lock free, though a short wait would get it. */
const TRY_ANYWAY_MS = 2_000;

// A bundler may load this module twice, which would defeat `instanceof`.
const BUSY = Symbol.for("grantline.lockBusy");

/**
 * Two advisory locks stand before the head's row lock. Writers take `WRITER`, so that only one waits
 * for the holders. That one then takes `GATE`, which holders share: unlike a row lock it has a fair
 * queue, so no new holder gets in while the writer waits.
 */
export const WRITER = `1735552865, 'grantline_head'::regclass::oid::int`;
export const GATE = `1735552866, 'grantline_head'::regclass::oid::int`;

/** A large change in one tenant has this, and that tenant's lock. Others share the ones that bear on them. */
export const LARGE_WRITER = `1735552867, 'grantline_head'::regclass::oid::int`;

export function tenantLock(tenant: string): string {
  const hash = createHash("sha256").update(tenant).digest().readInt32BE();
  return `1735552868, 'grantline_head'::regclass::oid::int # (${hash})::int`;
}

/** In their stored form. */
export type Tenants = readonly string[] | "all";

/** Each lock takes a place in a table that the whole database shares. */
const MAX_TENANT_LOCKS = 16;

/** SQL that says that no large change has these tenants, and keeps one out until the transaction ends. */
export function areTenantsFree(tenants: Tenants): string {
  const isWide = tenants === "all" || tenants.length > MAX_TENANT_LOCKS;
  const locks = isWide ? [LARGE_WRITER] : tenants.map(tenantLock);
  return locks.map((it) => `pg_try_advisory_xact_lock_shared(${it})`).join(" AND ") || "true";
}

/** Says that another transaction has the policy's lock. `transact` waits, and starts again. */
export function lockBusy(cause?: unknown): GrantlineError {
  const message =
    "Another change, such as an import, has the policy locked. Nothing was changed. Try again later.";
  return Object.assign(new GrantlineError("SERVICE_UNAVAILABLE", message, { cause }), {
    [BUSY]: [],
  });
}

/** The same for a large change that has one of these tenants. */
export function tenantsBusy(tenants: Tenants): GrantlineError {
  return Object.assign(lockBusy(), { [BUSY]: tenants });
}

export function isLockBusy(error: unknown): boolean {
  return typeof error === "object" && error !== null && BUSY in error;
}

/** Runs tasks one at a time, in order. One whose turn has not come by its deadline is refused. */
export class LockQueue {
  #last: Promise<unknown> = Promise.resolve();

  /** `deadline` is on the clock of `performance.now()`. */
  run<T>(deadline: number, task: () => Promise<T>): Promise<T> {
    const earlier = this.#last;
    const result = withDeadline(earlier, Math.max(0, deadline - performance.now())).then(
      task,
      () => {
        throw lockBusy();
      },
    );
    this.#last = Promise.allSettled([earlier, result]).then(() => undefined);
    return result;
  }
}

/** A queue for each set of tenants, so that those who wait for one hold up no other. */
export class TenantQueues {
  readonly #busy = new Map<string, { queue: LockQueue; tasks: number }>();

  run<T>(tenants: Tenants, deadline: number, task: () => Promise<T>): Promise<T> {
    const key = JSON.stringify(tenants);
    const entry = this.#busy.get(key) ?? { queue: new LockQueue(), tasks: 0 };
    this.#busy.set(key, entry);
    entry.tasks++;
    return entry.queue.run(deadline, task).finally(() => {
      if (--entry.tasks === 0) this.#busy.delete(key);
    });
  }
}

const queues = new WeakMap<Queryable, TenantQueues>();

/** Waits with no connection until the lock that `busy` met looks free. Only the first of its waiters probes. */
export function whenLockIsFree<T>(
  db: Queryable,
  busy: unknown,
  deadline: number,
  attempt: () => Promise<T>,
): Promise<T> {
  if (!queues.has(db)) queues.set(db, new TenantQueues());
  const tenants = (busy as { [BUSY]: Tenants })[BUSY];
  return queues.get(db)!.run(tenants, deadline, async () => {
    const until = Math.min(deadline, performance.now() + TRY_ANYWAY_MS);
    for (let pause = 5; !(await looksFree(db, tenants)) && performance.now() < until; pause *= 2)
      await sleep(Math.min(pause, MAX_PROBE_PAUSE_MS));
    return attempt();
  });
}

async function looksFree(db: Queryable, tenants: Tenants): Promise<boolean> {
  const holds = async (test: string): Promise<boolean> =>
    ((await db.$queryRawUnsafe(`SELECT ${test} AS holds`)) as { holds: boolean }[])[0]!.holds;
  if (tenants.length > 0) return holds(areTenantsFree(tenants));
  // The second statement would wait for a lock on the whole table.
  const isOpen = await holds(`pg_try_advisory_xact_lock_shared(${WRITER}) AND NOT EXISTS (
    SELECT FROM pg_catalog.pg_locks WHERE locktype = 'relation' AND mode = 'ExclusiveLock'
      AND relation = 'grantline_head'::regclass
      AND database = (SELECT oid FROM pg_catalog.pg_database WHERE datname = current_database())
  )`);
  return isOpen && holds(`EXISTS (SELECT FROM grantline_head FOR SHARE SKIP LOCKED)`);
}
