import { initTRPC } from "@trpc/server";
import { definePolicy } from "grantline";
import { createAccessControlProvider } from "grantline/refine";
import { createAdminRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { createStore } from "../../../src/browser/react/store.ts";
import { allTypes } from "../../../src/core/snapshot/all-types.ts";
import { evaluatorOf } from "../../../src/core/snapshot/evaluator.ts";
import { publish, upload } from "../../fixture/admin.ts";
import { insertRow } from "../../fixture/app.ts";
import {
  accessOf,
  addOrder,
  addStore,
  allow,
  apply,
  catalog,
  db,
  deny,
  grantline,
  member,
  refusal,
} from "../../fixture/shop/app.ts";

const METER = "aaaaaaaa-0000-4000-8000-000000000001";
const OTHER_METER = "bbbbbbbb-0000-4000-8000-000000000002";
// A double takes these two for the same.
const [BIG, NEXT] = [9007199254740992n, 9007199254740993n];
const SITE = String(NEXT);

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_, it) => (typeof it === "bigint" ? String(it) : it)));

const reading = (label, serial, siteId = NEXT) => ({ meter: METER, label, serial, siteId });
const lines = (...keys) =>
  keys.map(([orderId, position]) => ({ orgId: "acme", orderId, position }));

/** Each has rows whose keys are easy to confuse. The rules are about the first. */
const KINDS = [
  {
    name: "text",
    resource: "tags",
    model: "tag",
    id: "a/b:c",
    stored: "tags/a%2Fb:c",
    rows: ["a/b:c", "a/b", "A/b:c"].map((slug) => ({ orgId: "acme", slug })),
  },
  {
    name: "a uuid",
    resource: "stores",
    model: "store",
    id: METER.toUpperCase(),
    stored: `stores/${METER}`,
    rows: [METER, OTHER_METER].map((id) => ({ orgId: "acme", id, name: id })),
  },
  {
    name: "a small BigInt",
    resource: "products",
    model: "product",
    id: 5n,
    stored: "products/5",
    rows: [5n, 50n].map((sku) => ({ orgId: "acme", sku })),
  },
  {
    name: "a large BigInt",
    resource: "products",
    model: "product",
    id: NEXT,
    stored: `products/${NEXT}`,
    rows: [NEXT, BIG].map((sku) => ({ orgId: "acme", sku })),
  },
  {
    name: "two Ints",
    resource: "lines",
    model: "line",
    id: { position: 2, orderId: 1 },
    stored: "lines/1:2",
    rows: lines([1, 2], [2, 1], [1, 1], [2, 2]),
  },
  {
    name: "a uuid, text and a BigInt",
    resource: "readings",
    model: "reading",
    tenant: SITE,
    id: { meter: METER.toUpperCase(), label: "a:%3A", serial: NEXT },
    stored: `readings/${METER}:a%253A%25253A:${NEXT}`,
    rows: [reading("a:%3A", NEXT), reading("a::", NEXT), reading("a:%3A", BIG)],
  },
];

beforeEach(async () => {
  const store = await addStore("main", { orgId: "globex" });
  for (const id of [1, 2]) await addOrder(store, { id, orgId: "acme" });
});

const storedObjects = async () =>
  (await db.$queryRawUnsafe(`SELECT v2 FROM casbin_rule WHERE v2 LIKE '%/%'`)).map(({ v2 }) => v2);

function consoleOf(userId, tenant) {
  const guards = createGuards(grantline, (ctx) => ctx.identity);
  const people = {
    search: async () => [],
    byIds: async (ids) => ids.map((id) => ({ id, name: id })),
  };
  const t = initTRPC.create();
  const router = t.router({ admin: createAdminRouter(guards, { people }) });
  return t.createCallerFactory(router)({ identity: { userId, tenant } }).admin;
}

describe.each(KINDS)(
  "a key of $name",
  ({ resource, model, id, stored, tenant = "acme", ...kind }) => {
    const text = decodeURIComponent(stored.slice(resource.length + 1));
    const onlyFirst = kind.rows.map((_, index) => index === 0);
    let rows;
    beforeEach(async () => {
      rows = [];
      for (const data of kind.rows) rows.push(await db[model].create({ data }));
      await apply(member("ann", "staff"), member("bob", "staff"));
    });

    /** Which rows the check allows. The list and the browser must say the same, and `verify` asks Casbin. */
    async function allowed(user, action) {
      const access = await accessOf(user, tenant);
      const checked = rows.map((row) => access.can(action, resource, row));
      const listed = await db[model].findMany({ where: access.where(action, resource) });
      expect(new Set(listed)).toEqual(new Set(rows.filter((_, index) => checked[index])));
      const inBrowser = evaluatorOf(asJson(access.snapshot()), allTypes);
      for (const copies of [rows, asJson(rows)])
        expect(copies.map((row) => inBrowser(action, resource, row, undefined, 0).allowed)).toEqual(
          checked,
        );
      return checked;
    }

    test("an allow and a deny bind that record alone", async () => {
      const changes = definePolicy(catalog, ({ user }) => {
        user("ann").allow("show", resource, { record: id });
        user("bob").allow("show", resource).deny("show", resource, { record: id });
      });
      await apply(JSON.parse(JSON.stringify(changes)));
      expect(await storedObjects()).toEqual([stored, stored]);
      expect(await allowed("ann", "show")).toEqual(onlyFirst);
      expect(await allowed("bob", "show")).toEqual(onlyFirst.map((it) => !it));
    });

    test("a share gives that record alone, and can be taken back", async () => {
      await apply(
        allow("ann", "share", resource),
        allow("ann", "show", resource, { record: text }),
      );
      await (
        await accessOf("ann", tenant)
      ).share(resource, id, { action: "show", to: { user: "bob" } });
      expect(await allowed("bob", "show")).toEqual(onlyFirst);
      const ann = await accessOf("ann", tenant);
      const [share] = await ann.shares(resource, id);
      await ann.unshare(resource, id, share.id);
      expect(await allowed("bob", "show")).not.toContain(true);
    });

    test("the browser asks about that record, and the server finds it", async () => {
      await apply(allow("ann", "show", resource), allow("ann", "edit", resource, { record: text }));
      const ann = await accessOf("ann", tenant);
      const snapshot = asJson(ann.snapshot());
      snapshot.actions[`${resource}.edit`].rules = [{ when: ["ask"] }];
      const ask = (questions) => ann.answer(JSON.parse(JSON.stringify(questions)));

      const store = createStore(snapshot, 0, () => 0, ask, allTypes);
      const codes = () => rows.map((row) => store.decide(["edit", resource, row]).code);
      await vi.waitUntil(() => !codes().includes("pending"), 60_000);
      expect(codes().map((code) => code === "allowed")).toEqual(onlyFirst);

      const authorizer = { grants: snapshot, status: "ready", subscribe: (tell) => tell() };
      const { can } = createAccessControlProvider({ authorizer, ask });
      const answers = await Promise.all(
        rows.map((record) => can({ resource, action: "edit", params: { record } })),
      );
      expect(answers.map((it) => it.can)).toEqual(onlyFirst);
    });

    test("the console and the audit log name it as rules do", async () => {
      await apply(allow("ann", "*", "*"), allow("bob", "edit", resource, { record: text }));
      const admin = consoleOf("ann", tenant);
      const question = { action: "edit", resource, record: text };
      expect((await admin.records({ resource, search: text }))[0].id).toBe(text);
      expect(await admin.why({ ...question, user: "bob" })).toMatchObject({
        allowed: true,
        rules: [{ applies: true }],
      });
      expect((await admin.whoCan(question)).items.map((it) => it.id)).toEqual(["ann", "bob"]);

      const bob = await accessOf("bob", tenant);
      expect(() => bob.require("delete", resource, rows[0])).toThrow();
      await grantline.audit.flush();
      const { items } = await admin.decisions({ user: "bob", action: "delete", resource });
      expect(items[0].record).toBe(text);
    });
  },
);

test("a BigInt tenant is told from its neighbour, and from other spellings", async () => {
  const data = [reading("a", 1n), reading("b", 1n, BIG)];
  await db.reading.createMany({ data });
  await apply(allow("ann", "show", "readings"));
  for (const [tenant, labels] of [
    [SITE, ["a"]],
    [String(BIG), ["b"]],
    [`0${SITE}`, []],
    ["9".repeat(19), []],
    ["acme", []],
  ]) {
    const ann = await accessOf("ann", tenant);
    const listed = await db.reading.findMany({ where: ann.where("show", "readings") });
    expect(listed.map((it) => it.label)).toEqual(labels);
    expect(data.filter((it) => ann.can("show", "readings", it)).map((it) => it.label)).toEqual(
      labels,
    );
  }
});

test.each([
  ["lines", "1"],
  ["lines", "1:2:3"],
  ["lines", "01:2"],
  ["lines", { orderId: 1 }],
  ["products", "9223372036854775808"],
  ["products", "5.0"],
  ["products", 2 ** 53],
  ["readings", `${METER}:a%b:1`],
  ["readings", "no-uuid:a:1"],
])("an id that none of the %s can have is refused: %j", async (resource, record) => {
  await expect(apply(deny("ann", "show", resource, { record }))).rejects.toMatchObject(
    refusal("BAD_REQUEST"),
  );
  await apply(allow("ann", "*", "*"));
  await expect((await accessOf("ann")).shares(resource, record)).rejects.toMatchObject(
    refusal("NOT_FOUND"),
  );
});

test("a deny written from outside in another spelling still denies", async () => {
  const row = await db.reading.create({ data: reading("a", 1n) });
  await apply(allow("ann", "show", "readings"));
  await insertRow(
    "p",
    "user:ann",
    "*",
    `readings/${METER.toUpperCase()}:a:1`,
    "show",
    "true",
    "deny",
  );
  expect((await accessOf("ann", SITE)).can("show", "readings", row)).toBe(false);
});

test("a record that lacks a part of its key is denied", async () => {
  await apply(allow("ann", "show", "lines"), deny("ann", "show", "lines", { record: "1:2" }));
  const decision = (await accessOf("ann")).decide("show", "lines", { orgId: "acme", orderId: 1 });
  expect(decision.code).toBe("bad-record");
});

test("a manager can grant only the record that they hold", async () => {
  await apply(
    allow("ann", "*", "policy"),
    allow("ann", "show", "lines", { record: "1:2" }),
    member("bob", "staff"),
  );
  const grant = async (record) =>
    (await accessOf("ann")).change([allow("bob", "show", "lines", { record, tenant: "acme" })]);
  await expect(grant("1:1")).rejects.toMatchObject(refusal("FORBIDDEN"));
  await grant("1:2");
});

test("a policy file keeps a compound key and an exact number", async () => {
  const rule = {
    record: `${METER}:a%3Ab,c:${NEXT}`,
    when: `record.serial >= ${NEXT} and 5 in record.counts`,
  };
  await apply(allow("ann", "*", "*"), allow("bob", "show", "readings", rule));
  const admin = consoleOf("ann", "acme");
  const { csv } = await admin.exportPolicy({ everywhere: true });
  await db.$executeRawUnsafe("DELETE FROM casbin_rule WHERE v0 = 'user:bob'");
  await upload(admin, csv, { everywhere: true });
  await publish(admin);
  expect((await grantline.listPolicy()).rules.at(-1)).toMatchObject(rule);
});

test("a cascade takes the rules about a compound key along", async () => {
  await db.line.createMany({ data: lines([1, 1], [2, 1]) });
  await apply(
    allow("ann", "*", "*"),
    ["1:1", "2:1"].map((record) => allow("bob", "show", "lines", { record, tenant: "acme" })),
  );
  await (await accessOf("ann")).delete("orders", 1);
  expect(await storedObjects()).toEqual(["lines/2:1"]);
});
