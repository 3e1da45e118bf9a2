import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";

// Prisma's own lock number and table, so that `prisma migrate deploy` can share the database.
const PRISMA_LOCK = 72707369;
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

interface Applied {
  migration_name: string;
  checksum: string;
  finished_at: Date | null;
}

/** What `applyMigrations` takes. */
export interface MigrationOptions {
  /** A direct `postgresql://` URL. Its `schema` parameter counts, as for Prisma. */
  url: string;
  /** Prisma's migrations folder. */
  folder: string;
  /** Says which migrations to apply. Default: all. */
  only?: (name: string) => boolean;
}

/**
 * Does what `prisma migrate deploy` does, with no download of Prisma's schema engine. Each pending
 * migration is one transaction. It gives their names.
 */
export async function applyMigrations({
  url,
  folder,
  only = () => true,
}: MigrationOptions): Promise<string[]> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    const namespace = namespaceOf(url);
    if (namespace) await client.query(`SET search_path TO ${pg.escapeIdentifier(namespace)}`);
    await client.query("SELECT pg_advisory_lock($1)", [PRISMA_LOCK]);
    await client.query(CREATE_HISTORY);
    const history = await client.query<Applied>(
      `SELECT * FROM "_prisma_migrations" WHERE "rolled_back_at" IS NULL`,
    );
    const applied: string[] = [];
    let needed: string | undefined;
    for (const name of await migrationNames(folder)) {
      const sql = await readFile(path.join(folder, name, "migration.sql"), "utf8");
      const earlier = history.rows.find((row) => row.migration_name === name);
      if (!only(name)) {
        if (!earlier && sql.includes("casbin_rule")) needed ??= name;
      } else if (earlier) {
        assertIntact(earlier, sql);
      } else {
        if (needed) await assertRuleTable(client, needed);
        await apply(client, name, sql);
        applied.push(name);
      }
    }
    return applied;
  } finally {
    // Closing releases the lock and rolls back a migration that failed.
    await client.end();
  }
}

export function namespaceOf(url: string): string | null {
  return new URLSearchParams(url.split("?")[1]).get("schema");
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

function assertIntact({ migration_name: name, checksum, finished_at }: Applied, sql: string): void {
  if (!finished_at) {
    throw new Error(`Migration ${name} did not finish. Mend it with "prisma migrate resolve".`);
  }
  // Git may have changed the line endings since.
  const forms = [sql.replace(/\r\n/g, "\n"), sql.replace(/\r?\n/g, "\r\n")];
  if (!forms.some((form) => checksumOf(form) === checksum)) {
    throw new Error(`Migration ${name} was edited after it was applied. Add a new one instead.`);
  }
}

async function apply(client: pg.Client, name: string, sql: string): Promise<void> {
  await client.query("BEGIN");
  await client.query(sql).catch((cause: Error) => {
    throw new Error(`Migration ${name} failed and was undone: ${cause.message}`, { cause });
  });
  await client.query(
    `INSERT INTO "_prisma_migrations" (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(sql), name],
  );
  await client.query("COMMIT");
}
