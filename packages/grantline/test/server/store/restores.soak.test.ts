import { describe, expect, test } from "vitest";
import { longTest, soak } from "../../../../db/test/support/soak.ts";
import { readPastChanges } from "../../../src/server/store/history.ts";
import {
  ROWS_PER_FETCH,
  ROWS_PER_PAGE,
  UNPACKED_ROWS,
} from "../../../src/server/store/read-rows.ts";
import { postgresTables } from "../../../src/server/store/tables.ts";
import { allow, createInstance, deny, member, removal } from "../../fixture/app.ts";
import {
  causeOf,
  connectionTo,
  databaseAfter,
  FIRST,
  insertOf,
  lists,
  SECOND,
} from "../../fixture/databases.ts";

const grant = allow("ann", "list", "docs");
const GRANT = "p, user:ann, *, docs, list, true, allow";
const DENIAL = "p, user:ann, acme, docs, list, true, deny";
const TABLES = ["casbin_rule", "grantline_head", "grantline_revision", "grantline_change"];

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((it) =>
        ordersOf(items.filter((other) => other !== it)).map((rest) => [it, ...rest]),
      );

describe("after a test reset", () => {
  test.each([
    ["DELETE", (table) => `DELETE FROM ${table}`],
    ...soak([], [["TRUNCATE", (table) => `TRUNCATE ${table} RESTART IDENTITY CASCADE`]]),
  ])("by %s in any order, servers and outside writers go on", async (_, empty) => {
    const { url, server, change } = await databaseAfter(FIRST, SECOND);
    const outsider = await connectionTo(url);
    const run = (text) => outsider.query(text);
    for (const [index, order] of ordersOf(TABLES).entries()) {
      await change(grant);
      expect(await lists(server)).toBe(true);
      for (const table of order) await run(empty(table));
      if (index % 2) expect(await lists(server)).toBe(false);
      await run(insertOf(GRANT.replace("ann", "bob")));
      expect([await lists(server), await lists(server, "bob")]).toEqual([false, true]);
      await run("DELETE FROM casbin_rule");
    }
  });

  test("by one statement, twice, with a seed in the same transaction, the seed counts", async () => {
    const { server, change, run } = await databaseAfter(FIRST, SECOND);
    await change(grant);
    const reset = `TRUNCATE ${TABLES.join()} RESTART IDENTITY`;
    await run(reset);
    expect(await lists(server)).toBe(false);
    await run(`${reset}; ${reset}; ${insertOf(DENIAL)}; DELETE FROM casbin_rule;
      DELETE FROM grantline_revision; ${insertOf(GRANT)}`);
    expect(await lists(server)).toBe(true);
  });

  test("that is half done, a server does not keep the rules whose removal left the log", async () => {
    const { server, change, run } = await databaseAfter(FIRST, SECOND);
    await change(grant);
    expect(await lists(server)).toBe(true);
    await run("DELETE FROM casbin_rule; DELETE FROM grantline_change");
    expect(await lists(server)).toBe(false);
  });

  test("tables without triggers still get the advice to migrate", async () => {
    const pushed = FIRST.match(/^CREATE TABLE[^;]+;/gm).join("\n");
    const { server, run } = await databaseAfter(pushed);
    expect(await causeOf(lists(server))).toMatch(/not applied.*Run: grantline migrate/);
    for (const script of [FIRST, SECOND, insertOf(GRANT)]) await run(script);
    expect(await lists(server)).toBe(true);
  });
});

describe("a restore that loads the head before the rules", () => {
  const REPLICA = "SET session_replication_role = replica";
  const HEAD = `INSERT INTO grantline_head VALUES (1, 1, 7, gen_random_uuid(), '', gen_random_uuid())`;

  test("in replica mode is followed to its last row", async () => {
    const { server, change, run } = await databaseAfter(FIRST, SECOND);
    await run(`TRUNCATE ${TABLES.join()}`);
    // This makes a head, which must not stand in the way of the backup's.
    expect(await lists(server)).toBe(false);
    await run(`${REPLICA}; ${HEAD}`);
    expect(await lists(server)).toBe(false);
    await run(`${REPLICA}; ${insertOf(GRANT)}`);
    expect(await lists(server)).toBe(true);
    await run(`${REPLICA}; ${insertOf(DENIAL)}`);
    expect(await lists(server)).toBe(false);
    expect(await change(member("bob", "staff"))).toMatchObject({ revision: 8 });
  });

  test.each([
    ["both migrations", [FIRST, SECOND]],
    ["the first alone", [FIRST]],
  ])("with the triggers off is waited for, or noticed afterwards: %s", async (_, scripts) => {
    const { server, run } = await databaseAfter(...scripts);
    const [off, on] = ["DISABLE", "ENABLE"].map(
      (it) => `ALTER TABLE casbin_rule ${it} TRIGGER ALL`,
    );
    expect(await lists(server)).toBe(false);
    await run(`${off}; ${insertOf(GRANT)}`);
    expect(await causeOf(lists(server))).toContain("lost Grantline's triggers");
    await run(on);
    expect(await lists(server)).toBe(true);
    await run(`${off}; ${insertOf(DENIAL)}; ${on}`);
    expect(await lists(server)).toBe(false);
  });
});

describe("a policy of several pages", () => {
  const COUNT = 2 * ROWS_PER_PAGE + 5;
  const MANY = `INSERT INTO casbin_rule (ptype, v0, v1, v2)
    SELECT 'g', 'user:u' || n, 'role:r', 'acme' FROM generate_series(1, ${COUNT}) n`;

  test("is read at one revision, whatever commits between the pages", async () => {
    const { db, run } = await databaseAfter(FIRST, SECOND, insertOf(DENIAL), MANY);
    const sizes = [];
    let hasWritten = false;
    const watching =
      (client) =>
      async (text, ...values) => {
        const rows = await client.$queryRawUnsafe(text, ...values);
        sizes.push(rows.length);
        // The deny is in the page that has been read. Half of this would show as two rows, or none.
        if (text.startsWith("FETCH") && rows.length === ROWS_PER_FETCH && !hasWritten) {
          hasWritten = true;
          await run(`DELETE FROM casbin_rule WHERE v5 = 'deny'; ${insertOf(DENIAL)}`);
        }
        return rows;
      };
    const overrides = {
      $queryRawUnsafe: watching(db),
      $transaction: (work, options) =>
        db.$transaction((tx) => work({ $queryRawUnsafe: watching(tx) }), options),
    };
    const paged = new Proxy(db, { get: (_, key) => overrides[key] ?? db[key] });
    const server = createInstance({ db: paged, verify: false, timeoutMs: 120_000 });
    const first = await server.listPolicy();
    expect([first.revision, first.rules.map(({ id }) => id)]).toEqual([2, [1]]);
    expect(first.memberships).toHaveLength(COUNT);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(ROWS_PER_PAGE + 1);
    expect((await server.listPolicy()).rules.map(({ id }) => id)).toEqual([COUNT + 2]);
  });

  longTest("is read whole under the lock, and from the history", async () => {
    const { db } = await databaseAfter(FIRST, SECOND, MANY, insertOf(GRANT));
    const server = createInstance({ db, verify: false, timeoutMs: 120_000 });
    const { rows } = await db.$transaction(
      async (tx) => {
        const source = { db, tx, schema: server.catalog.schema };
        return postgresTables.readShard(source, "acme", await postgresTables.lockHead(tx));
      },
      { timeout: 120_000 },
    );
    expect(rows).toHaveLength(COUNT);

    await server.change([deny("bob", "list", "docs", { tenant: "globex" })], { author: "test" });
    const filter = { tenant: "*", from: 1, through: 3, offset: 2, limit: COUNT - 1 };
    expect((await readPastChanges(db, filter)).map(({ row }) => row.id)).toEqual(
      Array.from({ length: COUNT - 1 }, (_, index) => index + 3),
    );
  });
});

longTest(
  "a tenant so large that its rows are packed is decided and changed as any other",
  async () => {
    const FILLER = `INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5)
    SELECT 'p', 'role:r', 'acme', 'docs/' || n, 'show', 'true', 'allow' FROM generate_series(1, ${UNPACKED_ROWS}) n`;
    const rules = [
      "x, 9, deny",
      "x, 9, allow",
      "ann, 1, allow",
      "ann, 2, allow",
      "ann, 2, deny",
      "bob, 3, allow",
    ]
      .map((it) => it.split(", "))
      .map(([user, id, effect]) => `p, user:${user}, acme, docs/${id}, show, true, ${effect}`);
    const { db } = await databaseAfter(FIRST, SECOND, FILLER, insertOf(...rules));
    const server = createInstance({ db, verify: false, timeoutMs: 120_000 });
    const shown = async (userId) =>
      (await server.accessFor({ userId, tenant: "acme" })).where("show", "docs");
    const seenBy = async (userId) =>
      (await db.doc.findMany({ where: await shown(userId), orderBy: { id: "asc" } })).map(
        ({ id }) => id,
      );
    await db.doc.createMany({ data: [1, 2, 3].map((id) => ({ id, tenant: "acme", title: "" })) });
    expect([await seenBy("ann"), await seenBy("bob")]).toEqual([[1], [3]]);

    const lifted = deny("ann", "show", "docs", { tenant: "acme", record: 2 });
    await server.change([removal(lifted)], { author: "test" });
    expect(await seenBy("ann")).toEqual([1, 2]);
  },
);
