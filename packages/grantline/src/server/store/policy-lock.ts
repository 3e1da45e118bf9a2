import { sqlStateOf, type Queryable } from "../../data/sql/connection/database.ts";
import {
  areTenantsFree,
  GATE,
  LARGE_WRITER,
  lockBusy,
  tenantLock,
  tenantsBusy,
  WRITER,
  type Tenants,
} from "../../data/sql/connection/lock-queue.ts";
import { explainingAbsence, headItem, queryHead, type Head } from "./head.ts";

const LOCK_NOT_AVAILABLE = "55P03";

/** Long enough for an ordinary change to end. Behind a longer one, `transact` does the waiting. */
const WAIT_FOR_WRITER = `set_config('lock_timeout', '100ms', true)`;
const WAIT_FOR_HOLDERS = `set_config('lock_timeout', '2s', true)`;
/** NOWAIT does not cover a lock on the whole table, such as a migration takes. */
const DO_NOT_WAIT = `set_config('lock_timeout', '5ms', true)`;
const USUAL_WAIT = `current_setting('lock_timeout') AS usual`;
const RESTORE_WAIT = `set_config('lock_timeout', $1, true)`;

// A server that freezes while it holds the lock must not stop every other writer for good.
const LIMIT_HOLDING = `set_config('idle_in_transaction_session_timeout', '60s', true)`;

/** Even these short waits take a connection, so one transaction of this process makes them at a time. */
let isWaiting = false;

interface Attempt {
  usual: string;
  /** Null where a large change has one of the tenants. */
  taken: boolean | null;
}

function explainBusy(error: unknown): never {
  throw sqlStateOf(error) === LOCK_NOT_AVAILABLE ? lockBusy(error) : error;
}

/**
 * Keeps every other writer and holder out, or throws `lockBusy`. It is a write, so a transaction
 * with an older view must start again.
 */
export async function lockHead(tx: Queryable, tenants: Tenants = "all"): Promise<Head> {
  const [first] = (await explainingAbsence(
    tx,
    tx.$queryRawUnsafe(
      `SELECT ${USUAL_WAIT}, ${LIMIT_HOLDING},
         CASE WHEN ${areTenantsFree(tenants)} THEN
           CASE WHEN pg_try_advisory_xact_lock(${WRITER}) THEN pg_try_advisory_xact_lock(${GATE}) ELSE false END
         END AS taken,
         ${WAIT_FOR_WRITER} AS short`,
    ),
  )) as Attempt[];
  if (first!.taken === null) throw tenantsBusy(tenants);
  if (!first!.taken) await waitBriefly(tx).catch(explainBusy);
  // The second migration's triggers know Grantline's own writes by this `SET id = id`.
  const { head } = await queryHead(
    tx,
    `UPDATE grantline_head SET id = id RETURNING ${headItem()}, ${RESTORE_WAIT}`,
    first!.usual,
  ).catch(explainBusy);
  return head;
}

async function waitBriefly(tx: Queryable): Promise<void> {
  if (isWaiting) throw lockBusy();
  isWaiting = true;
  try {
    await tx.$queryRawUnsafe(`SELECT pg_advisory_xact_lock(${WRITER})::text, ${WAIT_FOR_HOLDERS}`);
    await tx.$queryRawUnsafe(`SELECT pg_advisory_xact_lock(${GATE})::text, ${WAIT_FOR_WRITER}`);
  } finally {
    isWaiting = false;
  }
}

/**
 * Keeps writers out, but not other holders, or throws `lockBusy`. A transaction with an older view
 * must start again, so waiting for a writer would gain nothing.
 */
export async function holdHead(tx: Queryable, tenants: Tenants = "all"): Promise<void> {
  const [gate] = (await explainingAbsence(
    tx,
    tx.$queryRawUnsafe(
      `SELECT ${USUAL_WAIT}, ${LIMIT_HOLDING},
         CASE WHEN ${areTenantsFree(tenants)} THEN pg_try_advisory_xact_lock_shared(${GATE}) END AS taken,
         ${DO_NOT_WAIT} AS short`,
    ),
  )) as Attempt[];
  if (gate!.taken === null) throw tenantsBusy(tenants);
  if (!gate!.taken) throw lockBusy();
  await queryHead(
    tx,
    `SELECT ${headItem()}, ${RESTORE_WAIT} FROM grantline_head FOR SHARE NOWAIT`,
    gate!.usual,
  ).catch(explainBusy);
}

/** Keeps out all that bears on one tenant or on every tenant, and other large changes. */
export async function lockTenant(tx: Queryable, tenant: string): Promise<void> {
  const [first] = (await tx.$queryRawUnsafe(
    `SELECT ${USUAL_WAIT}, ${LIMIT_HOLDING}, ${areTenantsFree("all")} AS taken, ${WAIT_FOR_HOLDERS} AS short`,
  )) as Attempt[];
  if (!first!.taken) throw tenantsBusy("all");
  await Promise.resolve(
    tx.$queryRawUnsafe(
      `SELECT pg_advisory_xact_lock(${LARGE_WRITER})::text AS every,
         pg_advisory_xact_lock(${tenantLock(tenant)})::text AS one, ${RESTORE_WAIT}`,
      first!.usual,
    ),
  ).catch(explainBusy);
}
