import pg from "pg";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { lacksPgBouncer, startPgBouncer } from "../../../../db/test/support/pgbouncer.ts";
import {
  accessOf,
  addOrder,
  addStore,
  allow,
  apply,
  connect,
  createInstance,
  db,
  grantline,
  refusal,
  url,
} from "../../fixture/shop/app.ts";

let ann, store;
const data = (title, customerId = "ann") => ({ title, customerId, storeId: store.id });
const titles = async () =>
  (await db.order.findMany({ orderBy: { title: "asc" } })).map(({ title }) => title);
const seenByBob = async () => (await accessOf("bob")).db.order.count();
const undo = new Error("undo");

beforeEach(async () => {
  store = await addStore("open");
  await apply(
    allow("ann", "show", "stores"),
    allow("ann", "show", "customers"),
    allow("ann", "show", "orders"),
    allow("ann", "*", "orders", { when: "record.customerId == user.id" }),
    allow("bob", "list", "orders"),
  );
  ann = await accessOf("ann");
});

test("a list of calls commits together or not at all", async () => {
  const { order } = ann.db;
  const refused = ann.db.$transaction([
    order.create({ data: data("a") }),
    order.create({ data: data("b", "bob") }),
  ]);
  await expect(refused).rejects.toMatchObject(refusal("FORBIDDEN"));
  const calls = [
    order.create({ data: data("c") }).store({ select: { name: true } }),
    order.count(),
  ];
  expect(await ann.db.$transaction(calls)).toEqual([{ name: "open" }, 1]);
  await expect(ann.db.$transaction([db.order.deleteMany()])).rejects.toThrow(
    "only calls of the enforcing client",
  );
  expect(await titles()).toEqual(["c"]);
});

test("a refusal that the app catches stores nothing, and writes may start together", async () => {
  await ann.db.$transaction(async (tx) => {
    const writes = [data("a"), data("b", "bob"), data("c")].map((it) =>
      tx.order.create({ data: it }),
    );
    const [, refused, , count] = await Promise.allSettled([...writes, tx.order.count()]);
    expect([refused.reason.code, count.value]).toEqual(["FORBIDDEN", 2]);
    await expect(
      tx.$transaction((inner) => inner.order.deleteMany().then(() => Promise.reject(undo))),
    ).rejects.toBe(undo);
  });
  expect(await titles()).toEqual(["a", "c"]);
});

async function createAndShare(access, titles) {
  for (const title of titles) {
    const { id } = await access.db.order.create({ data: data(title) });
    await access.share("orders", id, { action: "show", to: { user: "bob" } });
  }
}

test.each([
  ["the app's own", (work) => db.$transaction(work, { timeout: 60_000 })],
  ["an extension's", (work) => db.$extends({}).$transaction(work, { timeout: 60_000 })],
  ["the enforcing client's", (work) => ann.db.$transaction(work, { timeout: 60_000 })],
])("a record and a grant on it commit together in %s transaction", async (_, transact) => {
  const undone = transact(async (tx) => {
    await createAndShare(ann.within(tx), ["a", "b", "c"]);
    // Until the commit, no other request may have the grants.
    expect((await grantline.health()).revision).toBe(ann.revision);
    throw undo;
  });
  await expect(undone).rejects.toBe(undo);
  expect([await titles(), await grantline.revision()]).toEqual([[], ann.revision]);
  await transact((tx) => createAndShare(ann.within(tx), ["d", "e"]));
  expect([await seenByBob(), await grantline.revision()]).toEqual([2, ann.revision + 1]);
});

test("a server's memory never has a grant that is not committed", async () => {
  const app = createInstance();
  const [first, second] = [
    await addOrder(store, { customerId: "ann" }),
    await addOrder(store, { customerId: "ann" }),
  ];
  const sharer = await app.accessFor({ userId: "ann", tenant: "acme" });
  const undone = db.$transaction(
    async (tx) => {
      for (const { id } of [first, second])
        await sharer.within(tx).share("orders", id, { action: "show", to: { user: "bob" } });
      const bob = await app.accessFor({ userId: "bob", tenant: "acme" }, { maxStaleMs: 3_600_000 });
      expect(await bob.db.order.count()).toBe(0);
      throw undo;
    },
    { timeout: 60_000 },
  );
  await expect(undone).rejects.toBe(undo);
});

test("create, update and delete by id join too, and see the transaction's rows", async () => {
  const undone = db.$transaction(
    async (tx) => {
      const { id } = await tx.order.create({ data: { ...data("a"), orgId: "acme" } });
      await ann.within(tx).update("orders", id, { title: "b" });
      await ann.within(tx).create("orders", data("c"));
      await ann.within(tx).delete("orders", id);
      expect(await tx.order.findMany()).toMatchObject([{ title: "c" }]);
      throw undo;
    },
    { timeout: 60_000 },
  );
  await expect(undone).rejects.toBe(undo);
  expect(await titles()).toEqual([]);
  expect(() => ann.within(db)).toThrow("This is no transaction");
});

test.each([
  ["by itself", (work) => work(ann.db)],
  ["in the app's transaction", (work) => ann.db.$transaction(work, { timeout: 60_000 })],
])("a write %s loses no race with one that takes the record away", async (_, run) => {
  const { id } = await addOrder(store, { customerId: "ann" });
  const other = new pg.Client(url);
  await other.connect();
  onTestFinished(() => other.end());
  await other.query(`BEGIN; UPDATE orders SET customer_id = 'bob'`);
  const outcome = run((client) => client.order.delete({ where: { id } })).catch((error) => error);
  const waiting = () =>
    db.$queryRaw`SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()`;
  await expect.poll(waiting, { timeout: 60_000 }).toHaveLength(1);
  await other.query("COMMIT");
  expect(await outcome).toMatchObject(refusal("FORBIDDEN"));
  expect(await db.order.count()).toBe(1);
});

test.skipIf(lacksPgBouncer)("it all works behind a pooler in transaction mode", async () => {
  const pooler = await startPgBouncer(url);
  const client = connect({}, pooler.through(url));
  onTestFinished(() => client.$disconnect().then(pooler.stop));
  const access = await createInstance({ db: client, audit: false }).accessFor({
    userId: "ann",
    tenant: "acme",
  });
  await access.db.$transaction((tx) => createAndShare(access.within(tx), ["a", "b"]), {
    timeout: 60_000,
  });
  await access.db.order.deleteMany({ where: { title: "a" } });
  expect([await titles(), await seenByBob()]).toEqual([["b"], 1]);
});
