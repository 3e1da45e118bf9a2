import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import { createAppGrantline, createDb, migrate, seedDemo } from "@app/db/setup";
import { expect, onTestFinished, test } from "vitest";
import { emptyDatabase, sql } from "../../../testing/database.ts";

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
