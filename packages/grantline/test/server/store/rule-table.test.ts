import { describe, expect, test } from "vitest";
import { emptyDatabase, sql } from "../../../../db/test/support/database.ts";
import { adminOf, publish, stage } from "../../fixture/admin.ts";
import { allow, createInstance, deny, errors, refusal, removal } from "../../fixture/app.ts";
import {
  APP_TABLES,
  causeOf,
  clientOf,
  databaseAfter,
  FIRST,
  lists,
  PEOPLE,
  SECOND,
} from "../../fixture/databases.ts";

const grant = allow("ann", "list", "docs", { tenant: "acme" });

describe("ids past 2^31", () => {
  const widened = (next) => `ALTER TABLE casbin_rule ALTER id TYPE BIGINT;
    ALTER SEQUENCE casbin_rule_id_seq AS BIGINT RESTART ${next}`;

  test.each([2 ** 31, 2 ** 40, 2 ** 52 + 1_000])(
    "a rule with the id %d can be revoked",
    async (id) => {
      const { server, change } = await databaseAfter(FIRST, widened(id), SECOND);
      await change(grant);
      expect(await change({ type: "removeRow", id })).toMatchObject({ removed: 1 });
      await change(grant);
      expect(await change(removal(grant))).toMatchObject({ removed: 1 });
      expect(await lists(server)).toBe(false);
    },
  );

  test("an id that a number cannot hold is refused, and no neighbour is removed", async () => {
    const { change, db } = await databaseAfter(FIRST, widened(2 ** 53), SECOND);
    await change(deny("bob", "list", "docs"), grant);
    await expect(change(removal(grant))).rejects.toMatchObject(refusal("BAD_REQUEST", "2^53"));
    expect(await db.casbinRule.count()).toBe(2);
  });

  test("the console tells a stored row from one in a draft of release 0.1 with its id", async () => {
    const { server, change, run } = await databaseAfter(FIRST, widened(2 ** 31), SECOND);
    await change(grant, allow("bob", "*", "*"));
    const added = [
      [2 ** 31, 1, "p", null, null, "user:ann", "acme", "docs", "show", "true", "allow"],
    ];
    await run("INSERT INTO grantline_draft VALUES ('user:bob', 'acme', gen_random_uuid(), $1)", [
      JSON.stringify({ added, removed: [], retired: [], notices: [], nextId: 2 ** 31 + 1 }),
    ]);
    const { admin } = adminOf(server)("bob");
    await stage(admin, { type: "removeRow", id: 2 ** 31 });
    const { items } = await admin.draft({});
    expect(items.map(({ added, isDraft, rule }) => [added, isDraft, rule.action])).toEqual([
      [false, false, "list"],
      [true, true, "show"],
    ]);
    await publish(admin);
    expect(await run("SELECT v3 FROM casbin_rule WHERE v0 = 'user:ann'")).toEqual([{ v3: "show" }]);
  });

  test.each([
    ["names the rule", [FIRST, widened(2 ** 31), SECOND], 2 ** 31],
    ["with a narrow column keeps the entry", [FIRST, SECOND, widened(2 ** 31)], null],
  ])("the audit log %s", async (_, scripts, rule) => {
    const { db, change } = await databaseAfter(...scripts);
    await change(allow("ann", "*", "*"));
    const server = createInstance({ db });
    await (await server.accessFor({ userId: "ann", tenant: "acme" })).create("docs", {});
    await server.audit.written();
    const { items } = await adminOf(server)("ann").admin.decisions({ action: "create" });
    expect([items.map((it) => it.rule), errors]).toEqual([[rule], []]);
    await server.close();
  });
});

test.each([
  ["DELETE", "OLD", [removal(grant), allow("bob", "show", "docs")]],
  ["INSERT", "NEW", [deny("ann", "list", "docs"), allow("bob", "show", "docs")]],
])("a change fails whole if its %s skips a row", async (operation, row, changes) => {
  const { change, run, db } = await databaseAfter(FIRST, SECOND);
  await change(grant);
  await run(`CREATE FUNCTION skip() RETURNS TRIGGER LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
    CREATE TRIGGER skip BEFORE ${operation} ON casbin_rule FOR EACH ROW
    WHEN (${row}.v0 = 'user:ann') EXECUTE FUNCTION skip()`);
  await expect(change(...changes)).rejects.toThrow("so the change was undone");
  expect(await db.casbinRule.count()).toBe(1);
});

describe("adapter-pg's schema option", () => {
  async function shopWith(...schemas) {
    const url = await emptyDatabase();
    await sql(
      url,
      `CREATE SCHEMA "My Shop"; SET search_path = "My Shop"; ${APP_TABLES}; ${PEOPLE}`,
    );
    for (const schema of schemas)
      await sql(url, `SET search_path = ${schema}; ${FIRST}; ${SECOND}`);
    const serverAt = (at) =>
      createInstance({ db: clientOf(at, { schema: "My Shop" }).$extends({}) });
    return { url, serverAt };
  }
  const granting = (server) => server.change([grant], { author: "test" });

  test.each([[['"My Shop"']], [['"My Shop"', "public"]]])(
    "is refused with advice that works, when the tables are in %j",
    async (schemas) => {
      const { url, serverAt } = await shopWith(...schemas);
      const server = serverAt(url);
      await expect(granting(server)).rejects.toThrow("search_path");
      const [, advice] = /search_path[^]*Add (\S+) to/.exec(await causeOf(lists(server)));

      const mended = serverAt(`${url}?${advice}`);
      await granting(mended);
      expect(await lists(mended)).toBe(true);
      expect(await sql(url, `SELECT v0 FROM "My Shop".casbin_rule`)).toEqual([{ v0: "user:ann" }]);
    },
  );

  test("is no obstacle when only the app's tables are there", async () => {
    const { url, serverAt } = await shopWith("public");
    const server = serverAt(url);
    await granting(server);
    expect(await lists(server)).toBe(true);
  });
});
