import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import os from "node:os";
import { createAppGrantline, createDb, migrate } from "@app/db/setup";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { sql } from "../../../db/test/support/database.ts";
import { lacksPgBouncer, startPgBouncer } from "../../../db/test/support/pgbouncer.ts";
import { longTest } from "../../../db/test/support/soak.ts";
import { db, outcomeOf, rule, startServer, startTraffic, url } from "./harness.ts";

const POOL_SIZE = 4;
const soon = (read) => expect.poll(read, { timeout: 90_000, interval: 25 });

describe.skipIf(lacksPgBouncer)("through PgBouncer in transaction mode", () => {
  let pooler, a, b;
  beforeAll(async () => {
    pooler = await startPgBouncer(url, POOL_SIZE);
    const through = pooler.through(url);
    [a, b] = await Promise.all([startServer({ through }), startServer({ through })]);
  });
  afterAll(() => pooler?.stop());

  /** What a client that comes next would find, on every one of the pool's connections. */
  async function leftBehind(at) {
    const clients = Array.from({ length: POOL_SIZE }, () => new pg.Client(pooler.through(at)));
    const found = [];
    for (const client of clients) {
      await client.connect();
      await client.query("BEGIN");
      const { rows } = await client.query(`
        SELECT name FROM pg_settings WHERE source = 'session'
          AND name NOT IN ('application_name', 'transaction_isolation')
        UNION ALL SELECT 'a lock' FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()
        UNION ALL SELECT 'a cursor' FROM pg_cursors WHERE name <> ''`);
      found.push(...rows.map(({ name }) => name));
    }
    await Promise.all(clients.map((client) => client.query("COMMIT").then(() => client.end())));
    return found;
  }

  async function withMigration(text) {
    const folder = await mkdtemp(`${os.tmpdir()}/grantline-migrations-`);
    onTestFinished(() => rm(folder, { recursive: true }));
    await cp("prisma/migrations", folder, { recursive: true });
    await mkdir(`${folder}/99_more`);
    await writeFile(`${folder}/99_more/migration.sql`, text);
    const name = `pooled_${crypto.randomUUID().slice(0, 8)}`;
    await sql(url, `CREATE DATABASE ${name}`);
    return { folder, at: url.replace(/postgres$/, name) };
  }

  test("migrate leaves no lock and no setting, and two at once apply each migration once", async () => {
    const { folder, at } = await withMigration("SET statement_timeout = '1h'");
    const pooled = `${pooler.through(at)}?schema=shop`;
    const applied = await Promise.all([migrate(pooled, folder), migrate(pooled, folder)]);
    expect(applied.flat().sort()).toEqual([...new Set(applied.flat())].sort());
    expect(await leftBehind(at)).toEqual([]);
    expect(await migrate(`${at}?schema=shop`, folder)).toEqual([]);
    expect(await sql(at, "SELECT revision FROM shop.grantline_head")).toEqual([{ revision: 0 }]);
  });

  test("migrate builds an index concurrently, unless that needs a session's search_path", async () => {
    const { folder, at } = await withMigration(`CREATE INDEX CONCURRENTLY ON "Post" (title)`);
    expect(await migrate(pooler.through(at), folder)).toContain("99_more");
    await expect(migrate(`${pooler.through(at)}?schema=shop`, folder)).rejects.toThrow(
      /search_path.*Use a direct URL/,
    );
    expect(await leftBehind(at)).toEqual([]);
  });

  longTest("changes are whole, and hold at once on the other server", async () => {
    const traffic = await startTraffic([a, b], a);
    onTestFinished(traffic.stop);
    await soon(() => traffic.acknowledged.length).toBeGreaterThan(30);
    await traffic.stop();
    expect([traffic.faults, traffic.unavailable]).toEqual([[], 0]);
    expect(await leftBehind(url)).toEqual([]);
  });

  test("a share holds on the other server, and goes with its record", async () => {
    const { id } = await db.post.findFirstOrThrow({
      where: { status: "draft", workspaceId: "acme" },
    });
    const shows = () => outcomeOf(b.as("viewer").app.posts.show.query({ id }));
    expect(await shows()).toBe("NOT_FOUND");
    await a.as("admin").app.shares.add.mutate({ postId: id, to: { email: "viewer@example.com" } });
    expect(await shows()).toBe("OK");
    expect(await outcomeOf(b.as("viewer").app.posts.delete.mutate({ id }))).toBe("FORBIDDEN");
    await b.as("admin").app.posts.delete.mutate({ id });
    expect(await db.casbinRule.count({ where: { v2: `posts/${id}` } })).toBe(0);
  });

  test("writes that wait for an import leave the pooler's connections to reads", async () => {
    const importer = new pg.Client(url);
    await importer.connect();
    onTestFinished(() => importer.end());
    await importer.query("BEGIN; DELETE FROM casbin_rule WHERE FALSE");
    const posts = await db.post.findMany({ where: { workspaceId: "acme" }, take: 10 });
    const waiting = [
      ...posts.map(({ id }, at) => [a, b][at % 2].as("admin").app.posts.delete.mutate({ id })),
      a.change(rule("addRule", { user: "editor" }, "list", "users")),
    ].map(outcomeOf);
    for (let read = 0; read < 50; read++)
      expect(await outcomeOf(b.as("viewer").app.posts.list.query())).toBe("OK");
    await importer.query("COMMIT");
    expect(await Promise.all(waiting)).toEqual(Array(11).fill("OK"));
  });

  test("listening is true with a direct listenUrl, and with the pooler's a warning says why not", async () => {
    const client = createDb(pooler.through(url));
    const warnings = [];
    const logger = {
      debug() {},
      info() {},
      error() {},
      warn: ({ err }) => warnings.push(err.message),
    };
    const [direct, pooled] = [url, pooler.through(url)].map((listenUrl) =>
      createAppGrantline(client, { listenUrl, logger }),
    );
    onTestFinished(() => Promise.all([direct.close(), pooled.close(), client.$disconnect()]));
    await pooled.health();
    await soon(direct.health).toMatchObject({ listening: true });
    await soon(() => warnings).toEqual([expect.stringContaining("not a transaction pooler")]);
    expect(await pooled.health()).toMatchObject({ ready: true, listening: false });
  });
});
