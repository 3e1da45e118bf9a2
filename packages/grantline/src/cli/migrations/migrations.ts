import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { MigrationSession, queryable } from "./migration-session.ts";
import { splitSql } from "./split-sql.ts";

// Prisma's own table, so that `prisma migrate deploy` can share the database.
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" VARCHAR(36) PRIMARY KEY NOT NULL,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0
)`;

/** PostgreSQL's codes for a statement that needs no transaction, and for an uncommitted enum value. */
const NEEDS_NO_TRANSACTION = ["25001", "55P04"];
const CONTROLS_TRANSACTION = /^(BEGIN|START|COMMIT|END|ABORT|ROLLBACK(?!\s+TO))\b/i;
const SETS_SESSION = /^SET\s+(?!LOCAL|TRANSACTION|CONSTRAINTS)|^SELECT\s[^]*set_config\s*\(/i;

interface Applied {
  migration_name: string;
  checksum: string;
  finished_at: Date | null;
}

/** What `applyMigrations` takes. */
export interface MigrationOptions {
  /** A `postgresql://` URL. Its `schema` parameter counts, as for Prisma. */
  url: string;
  /** Prisma's migrations folder. */
  folder: string;
  /** Says which migrations to apply. Default: all. */
  only?: (name: string) => boolean;
  /** How long to wait for another migration, or for a table that is in use. Default: 20,000. */
  lockWaitMs?: number | undefined;
  /** Hears that it has begun to wait for another migration. */
  onWait?: (message: string) => void;
}

/**
 * Does what `prisma migrate deploy` does, with no download of Prisma's schema engine. Each pending
 * migration is one transaction, unless it cannot be. It gives their names.
 */
export async function applyMigrations(options: MigrationOptions): Promise<string[]> {
  const { folder, only = () => true } = options;
  return MigrationSession.run(options, async (session) => {
    const { client } = session;
    const table = await session.locked(() => createHistory(session));
    const readHistory = (): Promise<Applied[]> => historyIn(queryable(client), table);
    const history = await readHistory();
    const applied: string[] = [];
    let needed: string | undefined;
    for (const name of await migrationNames(folder)) {
      const sql = await sqlOf(folder, name);
      const isThis = (row: Applied): boolean => row.migration_name === name;
      const known = history.find(isThis);
      if (!only(name)) {
        if (!known && sql.includes("casbin_rule")) needed ??= name;
      } else if (known?.finished_at) {
        assertIntact(known, sql);
      } else {
        await session.locked(async () => {
          // Another process may have applied it since.
          const earlier = (await readHistory()).find(isThis);
          if (earlier) return assertIntact(earlier, sql);
          if (needed) await assertRuleTable(client, needed);
          await apply(session, { table, name, sql });
          applied.push(name);
        });
      }
    }
    return applied;
  });
}

function historyIn(db: Queryable, table: string): Promise<Applied[]> {
  return db.$queryRawUnsafe(
    `SELECT migration_name, checksum, finished_at FROM ${table} WHERE "rolled_back_at" IS NULL`,
  ) as Promise<Applied[]>;
}

export type MigrationState = "applied" | "pending" | "unfinished" | "edited";

/** How each migration in a folder stands. It writes nothing, and takes no lock. */
export async function migrationStates(
  db: Queryable,
  folder: string,
  namespace: string | null,
): Promise<Map<string, MigrationState>> {
  const table = `${namespace ? `${pg.escapeIdentifier(namespace)}.` : ""}"_prisma_migrations"`;
  const [{ exists }] = (await db.$queryRawUnsafe(
    "SELECT to_regclass($1::text) IS NOT NULL AS exists",
    table,
  )) as [{ exists: boolean }];
  const history = exists ? await historyIn(db, table) : [];
  const states = new Map<string, MigrationState>();
  for (const name of await migrationNames(folder)) {
    const known = history.find((row) => row.migration_name === name);
    states.set(name, known ? stateOf(known, await sqlOf(folder, name)) : "pending");
  }
  return states;
}

function sqlOf(folder: string, name: string): Promise<string> {
  return readFile(path.join(folder, name, "migration.sql"), "utf8");
}

/** Gives the table's full name, since a migration may change the search_path. */
async function createHistory({ client, namespace }: MigrationSession): Promise<string> {
  const current = async (): Promise<string | null> =>
    (await client.query<{ name: string | null }>("SELECT current_schema() AS name")).rows[0]!.name;
  // Even with IF NOT EXISTS, this needs a right on the database that few roles have.
  if ((await current()) === null)
    await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(namespace ?? "public")}`);
  await client.query(CREATE_HISTORY);
  return `${pg.escapeIdentifier((await current())!)}."_prisma_migrations"`;
}

/** A pending migration that creates the table would fail if a later one had done so first. */
async function assertRuleTable(client: pg.Client, needed: string): Promise<void> {
  const { rowCount } = await client.query("SELECT WHERE to_regclass('casbin_rule') IS NOT NULL");
  if (rowCount === 0) throw new Error(`Apply ${needed} first, with "prisma migrate deploy".`);
}

async function migrationNames(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

function checksumOf(sql: string): string {
  return createHash("sha256").update(sql).digest("hex");
}

function stateOf({ checksum, finished_at }: Applied, sql: string): MigrationState {
  if (!finished_at) return "unfinished";
  // Git may have changed the line endings since.
  const forms = [sql.replace(/\r\n/g, "\n"), sql.replace(/\r?\n/g, "\r\n")];
  return forms.some((form) => checksumOf(form) === checksum) ? "applied" : "edited";
}

function assertIntact(row: Applied, sql: string): void {
  const [name, state] = [row.migration_name, stateOf(row, sql)];
  if (state === "unfinished")
    throw new Error(`Migration ${name} did not finish. Mend it with "prisma migrate resolve".`);
  if (state === "edited")
    throw new Error(`Migration ${name} was edited after it was applied. Add a new one instead.`);
}

interface Migration {
  /** The table in which to record it. */
  table: string;
  name: string;
  sql: string;
}

async function apply(session: MigrationSession, migration: Migration): Promise<void> {
  const { client } = session;
  const { name, sql } = migration;
  const statements = splitSql(sql);
  // Its own COMMIT would end the transaction that holds the lock.
  if (!statements.some((it) => CONTROLS_TRANSACTION.test(it))) {
    await client.query("SAVEPOINT migration");
    try {
      await client.query(sql);
      return await finish(client, migration, await start(client, migration));
    } catch (cause) {
      const { code = "", message } = cause as pg.DatabaseError;
      if (!NEEDS_NO_TRANSACTION.includes(code))
        throw new Error(`Migration ${name} failed and was undone: ${message}`, { cause });
      await client.query("ROLLBACK TO migration");
    }
  }
  const setsSession = statements.some((it) => SETS_SESSION.test(it));
  await session.outsideTransaction(name, setsSession, (second) =>
    applyInSteps(second, migration, statements),
  );
}

/** As under Prisma, a failure leaves the earlier statements, and a record that did not finish. */
async function applyInSteps(
  client: pg.Client,
  migration: Migration,
  statements: string[],
): Promise<void> {
  const id = await start(client, migration);
  try {
    for (const statement of statements) await client.query(statement);
    // The script may have left a transaction open.
    await client.query("COMMIT");
  } catch (cause) {
    const { message } = cause as Error;
    await client.query("ROLLBACK");
    await client.query(`UPDATE ${migration.table} SET logs = $2 WHERE id = $1`, [id, message]);
    throw new Error(
      `Migration ${migration.name} failed, and may be partly applied: ${message}. Mend it with "prisma migrate resolve".`,
      { cause },
    );
  }
  await finish(client, migration, id);
}

async function start(client: pg.Client, { table, name, sql }: Migration): Promise<string> {
  const id = randomUUID();
  await client.query(`INSERT INTO ${table} (id, checksum, migration_name) VALUES ($1, $2, $3)`, [
    id,
    checksumOf(sql),
    name,
  ]);
  return id;
}

async function finish(client: pg.Client, { table }: Migration, id: string): Promise<void> {
  await client.query(
    `UPDATE ${table} SET finished_at = clock_timestamp(), applied_steps_count = 1 WHERE id = $1`,
    [id],
  );
}
