// An app's Prisma client comes with options and extensions of its own.
import { PrismaPg } from "@prisma/adapter-pg";
import { readReplicas } from "@prisma/extension-read-replicas";
import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { emptyDatabase, sql } from "../../../../db/test/support/database.ts";
import {
  addDoc,
  allow,
  apply,
  clock,
  createInstance,
  db,
  deny,
  insertRow,
  refusal,
  T0,
  url,
} from "../../fixture/app.ts";
import { PrismaClient } from "../../fixture/generated/client.ts";

const own = { when: "record.ownerId == user.id" };
const annOn = (client, options = {}) =>
  createInstance({ db: client, ...options }).accessFor({ userId: "ann", tenant: "acme" });
const owners = async () => (await db.doc.findMany()).map(({ ownerId }) => ownerId);

function connect(connectionString, options = {}) {
  const client = new PrismaClient({ adapter: new PrismaPg({ connectionString }), ...options });
  onTestFinished(() => client.$disconnect());
  return client;
}

const inOwnBatch = async ({ args, query }) =>
  (
    await db.$transaction([db.$executeRaw`SELECT set_config('app.org', 'acme', true)`, query(args)])
  )[1];
const onOtherClient = ({ operation, args }) => db.doc[operation](args);

describe.each([
  ["a batch of its own", inOwnBatch],
  ["another client", onOtherClient],
])("an extension that sends a query to %s", (_, hook) => {
  test.each([
    ["$allOperations", (ann) => ann.create("docs", { ownerId: "bob" })],
    ["create", (ann) => ann.create("docs", { ownerId: "bob" })],
    ["$allOperations", (ann, id) => ann.update("docs", id, { ownerId: "bob" })],
    ["updateMany", (ann, id) => ann.update("docs", id, { ownerId: "bob" })],
    ["findMany", (ann, id) => ann.update("docs", id, { ownerId: "bob" })],
    ["findMany", (ann, id) => ann.delete("docs", id)],
  ])("on %s is refused before anything is stored", async (operation, write) => {
    await apply(allow("ann", "*", "docs", own));
    const { id } = await addDoc({ ownerId: "ann" });
    const ann = await annOn(db.$extends({ query: { doc: { [operation]: hook } } }));
    await expect(write(ann, id)).rejects.toThrow("outside Grantline's transaction");
    expect(await owners()).toEqual(["ann"]);
  });
});

test("a user is not deleted outside the transaction that protects the last manager", async () => {
  await apply(allow("ann", "*", "*"));
  const ann = await annOn(db.$extends({ query: { person: { deleteMany: inOwnBatch } } }));
  await expect(ann.delete("people", "ann")).rejects.toThrow("outside Grantline's transaction");
  expect(await db.person.count()).toBe(3);
});

test("an extension that stays in the transaction works, and a refusal undoes its write", async () => {
  await apply(allow("ann", "*", "docs", own));
  const stamp = ({ args, query }) =>
    query({ ...args, data: { ...args.data, internal: "stamped" } });
  const ann = await annOn(db.$extends({ query: { doc: { create: stamp, updateMany: stamp } } }));
  const { id } = await ann.create("docs", { ownerId: "ann" });
  await expect(ann.update("docs", id, { ownerId: "bob" })).rejects.toMatchObject(
    refusal("FORBIDDEN"),
  );
  await expect(ann.create("docs", { ownerId: "bob" })).rejects.toMatchObject(refusal("FORBIDDEN"));
  expect(await db.doc.findMany()).toMatchObject([{ ownerId: "ann", internal: "stamped" }]);
  await ann.delete("docs", id);
  expect(await owners()).toEqual([]);
});

test("with read replicas, users, tenants and records are read on the primary", async () => {
  const lagging = await emptyDatabase();
  await sql(lagging, readFileSync("packages/grantline/test/fixture/tables.sql", "utf8"));
  await sql(
    lagging,
    `INSERT INTO "Person" (id, teams) VALUES ('ann', '{}'), ('bob', '{}');
    INSERT INTO "Team" VALUES ('t', 'closed', NULL, 1);
    INSERT INTO "Doc" (id, tenant, "ownerId") VALUES (1, 'acme', 'ann')`,
  );
  await addDoc({ id: 1, ownerId: "cy" });
  await db.team.create({ data: { id: "t", tenant: "acme", size: 1 } });
  await db.person.update({ where: { id: "bob" }, data: { active: false } });
  await apply(allow("ann", "*", "docs", own));

  const client = connect(url).$extends(readReplicas({ replicas: [connect(lagging)] }));
  expect(await client.doc.findFirst()).toMatchObject({ ownerId: "ann" });
  const hasTenant = async (tenant, tx) => (await tx.team.count({ where: { tenant } })) > 0;
  const app = createInstance({ db: client, hasTenant });
  expect(await app.accessFor({ userId: "bob" })).toBeNull();
  expect((await app.accessFor({ userId: "ann", tenant: "closed" })).isMember).toBe(false);
  const ann = await app.accessFor({ userId: "ann", tenant: "acme" });
  expect(await ann.answer([{ action: "edit", resource: "docs", id: 1 }])).toMatchObject([
    { allowed: false },
  ]);
  await expect(ann.shares("docs", 1)).rejects.toMatchObject(refusal("NOT_FOUND"));
  expect(await ann.create("docs", { id: 2, ownerId: "ann" })).toEqual({ id: 2 });
});

test("a client's omit hides nothing from the rules, in a relation either", async () => {
  await db.folder.create({ data: { id: "f", tenant: "acme", locked: true } });
  await apply(
    allow("ann", "*", "docs", own),
    deny("ann", "edit", "docs", { when: "record.folder.locked" }),
  );
  const ann = await annOn(
    connect(url, { omit: { doc: { ownerId: true }, folder: { locked: true } } }),
  );
  const { id } = await ann.create("docs", { ownerId: "ann" });
  await ann.update("docs", id, { title: "mine" });
  await expect(ann.update("docs", id, { folderId: "f" })).rejects.toMatchObject({
    name: "GrantlineError",
  });
  expect(await db.doc.findMany()).toMatchObject([{ title: "mine", folderId: null }]);
});

describe("a result extension", () => {
  const replacing = (field) =>
    db.$extends({
      result: { doc: { [field]: { needs: { [field]: true }, compute: () => "ann" } } },
    });

  test.each(["id", "tenant"])("that replaces the %s is refused at once", (field) => {
    expect(() => createInstance({ db: replacing(field) })).toThrow(`"docs.${field}"`);
  });

  test("that replaces a column is refused only with a rule that reads it", async () => {
    const app = createInstance({ db: replacing("ownerId") });
    await app.change([allow("ann", "list", "docs")], { author: "test" });
    expect((await app.accessFor({ userId: "ann" })).can("list", "docs")).toBe(true);
    await expect(
      app.change([allow("ann", "edit", "docs", own)], { author: "test" }),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "result extension"));
    await apply(allow("ann", "edit", "docs", own));
    await expect(app.accessFor({ userId: "ann" })).rejects.toThrow("result extension");
  });
});

describe("a connection's time zone", () => {
  const inZone = (zone) =>
    connect(`${url}${url.includes("?") ? "&" : "?"}options=-cTimeZone%3D${zone}`);
  const beforeDue = "(r.obj.attrs.due != null && r.ctx.now < r.obj.attrs.due)";

  test.each(["Europe/London", "America/Lima"])(
    "%s stops a rule that reads a timestamptz, with the cause",
    async (zone) => {
      await apply(allow("ann", "list", "docs"));
      expect((await annOn(inZone(zone))).can("list", "docs")).toBe(true);
      await insertRow("p", "user:ann", "*", "docs", "show", beforeDue, "allow");
      await expect(annOn(inZone(zone))).rejects.toThrow("TimeZone%3DUTC");
    },
  );

  test("UTC, as the error advises, ends such a rule on time", async () => {
    await insertRow("p", "user:ann", "*", "docs", "show", beforeDue, "allow");
    await db.$executeRawUnsafe(
      `INSERT INTO "Doc" (tenant, due) VALUES ('acme', '2030-01-01 01:00+01')`,
    );
    const client = inZone("UTC");
    const doc = await client.doc.findFirst();
    const seesAt = async (now) => (
      (clock.now = now),
      (await annOn(client)).can("show", "docs", doc)
    );
    expect([await seesAt(T0 - 1), await seesAt(T0)]).toEqual([true, false]);
  });
});

test("transactionTimeoutMs bounds every transaction, for a host that refuses long ones", async () => {
  const asked = [];
  const $transaction = (work, options) => (
    asked.push(options.timeout),
    db.$transaction(work, options)
  );
  const client = new Proxy(db, {
    get: (_, key) => (key === "$transaction" ? $transaction : db[key]),
  });
  const app = createInstance({ db: client, transactionTimeoutMs: 15_000, timeoutMs: 14_000 });
  await app.change([allow("ann", "*", "docs")], { author: "test" });
  await (await app.accessFor({ userId: "ann", tenant: "acme" })).create("docs", {});
  // So many rows are loaded in pages, which takes a transaction.
  await db.$executeRaw`INSERT INTO casbin_rule (ptype, v0, v1, v2)
    SELECT 'g', 'user:u' || n, 'role:staff', 'big' FROM generate_series(1, 20001) n`;
  await app.accessFor({ userId: "ann", tenant: "big" });
  expect(Math.max(...asked)).toBe(15_000);
  expect(asked.filter((it) => it === 15_000)).toHaveLength(3);
});
