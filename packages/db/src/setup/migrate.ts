import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";

const MIGRATIONS_FOLDER = path.resolve(import.meta.dirname, "../../../../prisma/migrations");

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

/** Applies the pending migrations, each in a transaction, and returns their names. */
export async function migrate(url: string, folder = MIGRATIONS_FOLDER): Promise<string[]> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    await client.query("SELECT pg_advisory_lock($1)", [PRISMA_LOCK]);
    await client.query(CREATE_HISTORY);
    const history = await client.query<Applied>(
      `SELECT * FROM "_prisma_migrations" WHERE "rolled_back_at" IS NULL`,
    );
    const applied: string[] = [];
    for (const name of await migrationNames(folder)) {
      const sql = await readFile(path.join(folder, name, "migration.sql"), "utf8");
      const earlier = history.rows.find((row) => row.migration_name === name);
      if (earlier) {
        assertIntact(earlier, sql);
      } else {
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
