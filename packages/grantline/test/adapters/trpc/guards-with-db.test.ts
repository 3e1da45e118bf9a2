import { initTRPC } from "@trpc/server";
import { callerAs, inMemoryGrantline } from "grantline/testing";
import { createGuards } from "grantline/trpc";
import { beforeEach, expect, test } from "vitest";
import * as docs from "../../fixture/app.ts";
import {
  addOrder,
  addStore,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  grantline,
  refusal,
  removal,
} from "../../fixture/shop/app.ts";

const t = initTRPC.create();
const identify = () => ({ userId: "ann", tenant: "acme" });
const { guard } = createGuards(grantline, identify, { db: true });
const withId = t.procedure.input((id) => id);
const id = ({ input }) => input;

const router = t.router({
  list: t.procedure
    .use(guard("list", "orders"))
    .query(({ ctx }) => ctx.db.order.findMany({ select: { title: true } })),
  own: t.procedure
    .use(createGuards(grantline, identify).guard("list", "orders"))
    .query(({ ctx }) => ctx.db),
  edit: withId.use(guard("edit", "orders", { id })).query(({ ctx: { access, record } }) => ({
    record,
    canPay: access.can("pay", "orders", record),
  })),
  create: withId
    .use(guard.some("create", "orders"))
    .mutation(({ ctx, input }) => ctx.db.order.create({ data: { storeId: input } })),
  feed: t.procedure.use(guard("list", "orders")).query(async function* ({ ctx: { db } }) {
    yield* await db.order.findMany({ select: { title: true } });
  }),
  poll: t.procedure.use(guard("list", "orders")).query(async function* ({ ctx: { db } }) {
    yield "ready";
    yield await db.tag.count();
  }),
});
const caller = router.createCaller({ db: "the app's own" });

let store, order;
const sees = allow("ann", "show", "orders", { when: "not record.trashed" });

beforeEach(async () => {
  store = await addStore("open");
  order = await addOrder(store, { title: "a", margin: 5, token: "t" });
  await addOrder(store, { title: "hidden", trashed: true });
  await apply(sees, allow("ann", "list", "orders"), allow("ann", "edit", "orders"));
});

test("ctx.db enforces the policy, and is left alone unless the app asks for it", async () => {
  expect([await caller.list(), await caller.own()]).toEqual([[{ title: "a" }], "the app's own"]);
});

test("a record loaded by id is masked, and checks still read all of it", async () => {
  await apply(
    deny("ann", "show", "orders", { fields: ["margin"] }),
    allow("ann", "pay", "orders", {
      when: "record.margin == 5 and record.token == 't' and record.store.open",
    }),
  );
  const { record, canPay } = await caller.edit(order.id);
  expect([record.title, canPay]).toEqual(["a", true]);
  for (const name of ["margin", "token", "store"]) expect(record).not.toHaveProperty(name);
});

test("an id that is hidden, absent or malformed is not found, and a refusal says why", async () => {
  for (const given of [order.id + 1, -1, 2 ** 40, "1", undefined, { gt: 0 }])
    await expect(caller.edit(given)).rejects.toMatchObject(refusal("NOT_FOUND"));
  await apply(deny("ann", "edit", "orders", { reason: "Closed." }));
  await expect(caller.edit(order.id)).rejects.toMatchObject(refusal("FORBIDDEN", "Closed."));
});

test("an attempt on a hidden record is logged under the action that was tried", async () => {
  const denied = [];
  const app = createInstance({ onDeny: (entry) => denied.push(entry) });
  const edit = withId
    .use(createGuards(app, identify).guard("edit", "orders", { id }))
    .query(() => null);
  await expect(
    t
      .router({ edit })
      .createCaller({})
      .edit(order.id + 1),
  ).rejects.toMatchObject(refusal("NOT_FOUND"));
  await expect.poll(() => denied).toMatchObject([{ action: "edit", record: String(order.id + 1) }]);
});

test("a write through ctx.db is what guard.some asks for", async () => {
  await apply(allow("ann", "create", "orders"), allow("ann", "show", "stores"));
  expect(await caller.create(store.id)).toMatchObject({ orgId: "acme" });
});

test("a stream ends when rows that it read through ctx.db are hidden", async () => {
  await addOrder(store, { title: "b" });
  const items = (await caller.feed())[Symbol.asyncIterator]();
  await items.next();
  await apply(removal(sees));
  await expect(items.next()).rejects.toMatchObject(refusal("SERVICE_UNAVAILABLE"));
});

test("in a stream, a ctx.db that was kept reads under the latest policy", async () => {
  await db.tag.create({ data: { slug: "t", orgId: "acme" } });
  await apply(allow("ann", "show", "tags"));
  const items = (await caller.poll())[Symbol.asyncIterator]();
  await apply(removal(allow("ann", "show", "tags")));
  expect([(await items.next()).value, (await items.next()).value]).toEqual(["ready", 0]);
});

test("an in-memory policy governs ctx.db on real records", async () => {
  const policy = [
    allow("bob", "*", "orders", { when: "record.trashed" }),
    allow("bob", "list", "orders"),
  ];
  const inMemory = await inMemoryGrantline({
    catalog,
    db,
    policy,
    users: [{ id: "bob", region: null }],
  });
  const bob = { grantline: inMemory, userId: "bob", tenant: "acme" };
  expect(await callerAs(router, bob, {}).list()).toEqual([{ title: "hidden" }]);
  expect(await (await inMemory.accessFor(bob)).db.order.deleteMany()).toEqual({ count: 1 });
});

test("with a zod catalog, access.db keeps unlisted columns hidden, and mask names a column that it lacks", async () => {
  await docs.db.folder.create({ data: { id: "f", tenant: "acme", locked: false } });
  await docs.apply(
    allow("ann", "*", "docs", { when: "record.ownerId == user.id" }),
    allow("ann", "show", "folders"),
  );
  await docs.addDoc({ ownerId: "bob", folderId: "f" });
  const ann = await docs.accessOf("ann");
  const made = await ann.db.doc.create({
    data: { ownerId: "ann", folder: { connect: { id: "f" } } },
  });
  expect(made).not.toHaveProperty("internal");
  expect(await ann.db.folder.findMany({ select: { docs: { select: { id: true } } } })).toEqual([
    { docs: [{ id: made.id }] },
  ]);
  await expect(
    ann.db.folder.update({ where: { id: "f" }, data: { docs: { create: {} } } }),
  ).rejects.toMatchObject(refusal("BAD_REQUEST", "generated schema"));
  expect(() => ann.mask("docs", { id: made.id, tenant: "acme" })).toThrow('"ownerId" is missing');
});
