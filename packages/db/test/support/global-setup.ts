import { mkdtemp, rm } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { startPostgres } from "@app/db/setup";
import { sql } from "./database.ts";

/** One throwaway PostgreSQL for the run. Each test file makes its own database in it. */
export default async function setup({ provide }) {
  const folder = await mkdtemp(path.join(os.tmpdir(), "grantline-test-"));
  const server = await startPostgres({
    folder: path.join(folder, "postgres"),
    password: crypto.randomUUID(),
    throwaway: true,
  });
  // Autovacuum would visit each of some 200 databases every minute, long after its tests had ended.
  if (!process.env.TEST_LONG) {
    await sql(server.url, "ALTER SYSTEM SET autovacuum = off");
    await sql(server.url, "SELECT pg_reload_conf()");
  }
  provide("postgresUrl", server.url);
  return async () => {
    await server.stop();
    await rm(folder, { recursive: true, force: true });
  };
}
