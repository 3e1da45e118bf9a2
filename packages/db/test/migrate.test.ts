import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import { createAppGrantline, createDb, migrate, seedDemo } from "@app/db/setup";
import { applyMigrations } from "grantline/cli";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { emptyDatabase, sql } from "./support/database.ts";

async function copyOfMigrations() {
  const folder = await mkdtemp(`${os.tmpdir()}/grantline-migrations-`);
  onTestFinished(() => rm(folder, { recursive: true }));
  await cp("prisma/migrations", folder, { recursive: true });
  return folder;
}

test("two servers that start at once apply each migration once", async () => {
  const url = await emptyDatabase();
  const applied = (await Promise.all([migrate(url), migrate(url)])).flat();
  const history = await sql(
    url,
    "SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1",
  );
  expect(history.map((row) => row.migration_name)).toEqual(applied);
  expect(applied).toContain("20261221000000_grantline");
});

test("a migration that fails leaves nothing, and one that was edited is refused", async () => {
  const [url, folder] = [await emptyDatabase(), await copyOfMigrations()];
  await mkdir(`${folder}/99_bad`);
  await writeFile(`${folder}/99_bad/migration.sql`, "CREATE TABLE half (id INT); SELECT nonsense;");
  await expect(migrate(url, folder)).rejects.toThrow("99_bad failed and was undone");
  expect(await sql(url, "SELECT to_regclass('half') AS half")).toEqual([{ half: null }]);

  await writeFile(`${folder}/20261221000100_app/migration.sql`, "-- other");
  await expect(migrate(url, folder)).rejects.toThrow("was edited after it was applied");
});

async function withMigration(text) {
  const [url, folder] = [await emptyDatabase(), await copyOfMigrations()];
  await mkdir(`${folder}/99_more`);
  await writeFile(`${folder}/99_more/migration.sql`, text);
  return { url, folder };
}

test("a schema that is missing is created, and an index is built concurrently in it", async () => {
  const { url, folder } = await withMigration(String.raw`
    -- One; two
    CREATE TABLE "a;b" (note TEXT DEFAULT 'it''s; fine', other TEXT DEFAULT E'\';'); /* ; /* ; */ ; */
    CREATE FUNCTION one() RETURNS INT LANGUAGE plpgsql AS $body$ BEGIN RETURN 1; END; $body$;
    CREATE RULE twice AS ON UPDATE TO "a;b" DO ALSO (NOTIFY a; NOTIFY b);
    CREATE INDEX CONCURRENTLY by_note ON "a;b" (note);
    CREATE INDEX CONCURRENTLY by_other ON "a;b" (other)`);
  const both = await Promise.all([1, 2].map(() => migrate(`${url}?schema=shop`, folder)));
  expect(both.flat().filter((name) => name === "99_more")).toHaveLength(1);
  expect(
    await sql(url, `SELECT indisvalid FROM pg_index WHERE indrelid = 'shop."a;b"'::regclass`),
  ).toEqual([{ indisvalid: true }, { indisvalid: true }]);
});

test("a migration with its own COMMIT stays in its schema, and if it fails, blocks the next run", async () => {
  const { url, folder } = await withMigration(
    "BEGIN; CREATE TABLE one (); COMMIT; CREATE TABLE two (); SELECT nonsense",
  );
  const run = () => migrate(`${url}?schema=shop`, folder);
  await expect(run()).rejects.toThrow("99_more failed, and may be partly applied");
  expect(await sql(url, "SELECT FROM shop.one, shop.two")).toEqual([]);
  await expect(run()).rejects.toThrow("99_more did not finish");
});

test("a wait for another migration, or for a table, has a limit and says so", async () => {
  const { url, folder } = await withMigration("ALTER TABLE busy ADD note TEXT");
  const other = new pg.Client(url);
  await other.connect();
  onTestFinished(() => other.end());
  await other.query("CREATE TABLE busy (); SELECT pg_advisory_lock(72707369)");
  // Time passes only when it is read, so a slow first attempt cannot use up the whole wait.
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
  onTestFinished(() => clock.mockRestore());
  const heard = [];
  const run = () =>
    applyMigrations({ url, folder, lockWaitMs: 500, onWait: (it) => heard.push(it) });
  await expect(run()).rejects.toThrow(`pg_terminate_backend(${other.processID})`);
  expect(heard).toEqual(["Waiting up to 0.5 s for another migration."]);

  await other.query("SELECT pg_advisory_unlock_all(); BEGIN; LOCK busy");
  await expect(run()).rejects.toThrow(/99_more failed and was undone.*lock timeout/);
});

test("an existing casbin_rule table keeps its rows", async () => {
  const url = await emptyDatabase();
  await sql(
    url,
    "CREATE TABLE casbin_rule (id SERIAL PRIMARY KEY, ptype TEXT NOT NULL, v0 TEXT, v1 TEXT, v2 TEXT, v3 TEXT, v4 TEXT, v5 TEXT); INSERT INTO casbin_rule (ptype, v0) VALUES ('g', 'kept')",
  );
  await migrate(url);
  expect(await sql(url, "SELECT v0 FROM casbin_rule")).toEqual([{ v0: "kept" }]);
});

test("seeding happens once, so what was removed stays removed", async () => {
  const url = await emptyDatabase();
  await migrate(url);
  const db = createDb(url);
  onTestFinished(() => db.$disconnect());
  await seedDemo(db, "password");
  await db.post.deleteMany();
  await createAppGrantline(db).change([{ type: "removeGrantee", grantee: { role: "editor" } }], {
    author: "test",
  });
  await seedDemo(db, "password");
  expect([
    await db.post.count(),
    await db.casbinRule.count({ where: { v0: "role:editor" } }),
  ]).toEqual([0, 0]);
});
