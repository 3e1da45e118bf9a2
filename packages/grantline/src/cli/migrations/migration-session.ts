import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { withDeadline } from "../../core/utilities/deadline.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";

// Prisma's own lock number, so that `prisma migrate deploy` can share the database.
const PRISMA_LOCK = 72707369;
const DEFAULT_LOCK_WAIT_MS = 20_000;
const CONNECT_MS = 10_000;

/** How to reach the database that is to be migrated. */
export interface SessionOptions {
  url: string;
  lockWaitMs?: number | undefined;
  onWait?: ((message: string) => void) | undefined;
}

export function namespaceOf(url: string): string | null {
  return new URLSearchParams(url.split("?")[1]).get("schema");
}

export function isPostgresUrl(url: string): boolean {
  return /^postgres(ql)?:\/\//.test(url);
}

export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_MS });
  // The next statement reports a lost connection.
  client.on("error", () => undefined);
  await client.connect();
  return client;
}

/** For what is written against a Prisma client. */
export function queryable(client: pg.Client): Queryable {
  return {
    $queryRawUnsafe: async (sql, ...values) => (await client.query<object>(sql, values)).rows,
  };
}

/** A pooler greets its clients with a process id of its own. */
export async function isDirect(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
  return rows[0]!.pid === (client as pg.Client & { processID: number }).processID;
}

export async function withClient<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/**
 * A connection that keeps its lock and its settings inside transactions. Behind a transaction
 * pooler, anything else would stay on a server connection, which the app gets next.
 */
export class MigrationSession {
  readonly namespace: string | null;
  readonly #lockWaitMs: number;

  private constructor(
    readonly client: pg.Client,
    private readonly options: SessionOptions,
  ) {
    this.namespace = namespaceOf(options.url);
    this.#lockWaitMs = Math.ceil(options.lockWaitMs ?? DEFAULT_LOCK_WAIT_MS);
    if (!(this.#lockWaitMs > 0 && this.#lockWaitMs < 2 ** 31))
      throw new Error("The wait for a lock must be a positive time, and under 24 days.");
  }

  static run<T>(
    options: SessionOptions,
    work: (session: MigrationSession) => Promise<T>,
  ): Promise<T> {
    return withClient(options.url, (client) => work(new MigrationSession(client, options)));
  }

  /** Runs work in a transaction that holds Prisma's migration lock. */
  async locked<T>(work: () => Promise<T>): Promise<T> {
    const { client, namespace } = this;
    await this.#beginLocked();
    try {
      // While a statement waits for a table, the app's own queries wait behind it.
      await client.query(`SET LOCAL lock_timeout = ${this.#lockWaitMs};
        SET LOCAL idle_in_transaction_session_timeout = 0`);
      if (namespace)
        await client.query(`SET LOCAL search_path TO ${pg.escapeIdentifier(namespace)}`);
      const result = await work();
      // A migration may have used SET itself.
      await client.query("RESET ALL; RESET ROLE; COMMIT");
      return result;
    } catch (error) {
      await client.query("ROLLBACK").catch(() => undefined);
      throw error;
    }
  }

  /** It polls: a statement that waited would hold up the other's CREATE INDEX CONCURRENTLY. */
  async #beginLocked(): Promise<void> {
    const { client } = this;
    const deadline = performance.now() + this.#lockWaitMs;
    const seconds = this.#lockWaitMs / 1_000;
    for (let attempt = 0; ; attempt++) {
      await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
      const { rowCount } = await client.query(
        `SELECT WHERE pg_try_advisory_xact_lock(${PRISMA_LOCK})`,
      );
      if (rowCount === 1) return;
      await client.query("ROLLBACK");
      if (performance.now() >= deadline) break;
      if (attempt === 0) this.options.onWait?.(`Waiting up to ${seconds} s for another migration.`);
      await sleep(100);
    }
    const { rows } = await client.query<{ pid: number }>(
      `SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted AND objid = ${PRISMA_LOCK}
       AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    );
    const remedy = rows[0]
      ? ` If none is running, a pooler has kept the lock of an earlier one. End that session with: SELECT pg_terminate_backend(${rows[0].pid})`
      : "";
    throw new Error(`Gave up after ${seconds} s of waiting for another migration's lock.${remedy}`);
  }

  /** For what cannot run in a transaction: a second connection, while this one keeps the lock. */
  outsideTransaction<T>(
    name: string,
    setsSession: boolean,
    work: (client: pg.Client) => Promise<T>,
  ): Promise<T> {
    const refusal = (why: string, cause?: unknown): Error =>
      new Error(`Migration ${name} cannot run in a transaction, and ${why}. Use a direct URL.`, {
        cause,
      });
    return withClient(this.options.url, async (client) => {
      const asking = client.query<{ schema: string | null }>("SELECT current_schema() AS schema");
      const { rows } = await withDeadline(asking, this.#lockWaitMs).catch((cause: unknown) => {
        throw refusal("no second connection is free", cause);
      });
      const { namespace } = this;
      if (await isDirect(client)) {
        if (namespace) await client.query(`SET search_path TO ${pg.escapeIdentifier(namespace)}`);
      } else if (setsSession || (namespace && namespace !== rows[0]!.schema)) {
        throw refusal("needs a session setting, such as search_path, which a pooler would keep");
      }
      return work(client);
    });
  }
}
