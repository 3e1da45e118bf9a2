// The app's extensions keep working through access.db, or are refused with the cause.
import { beforeEach, describe, expect, test } from "vitest";
import {
  addOrder,
  addStore,
  allow,
  apply,
  connect,
  createInstance,
  db,
  deny,
  refusal,
} from "../../fixture/shop/app.ts";

let store, order;
const annOn = (client) =>
  createInstance({ db: client }).accessFor({ userId: "ann", tenant: "acme" });
const trashed = async () => (await db.order.findMany()).map((it) => it.trashed);

beforeEach(async () => {
  store = await addStore("open");
  order = await addOrder(store, { title: "a", margin: 2, rank: 1, token: "t" });
  await apply(
    allow("ann", "*", "*"),
    deny("ann", "show", "orders", { fields: ["margin"], when: "record.rank == 2" }),
  );
});

test("a computed field is there if all that it needs is seen", async () => {
  const from = (field) => ({ needs: { [field]: true }, compute: (row) => `${row[field]}!` });
  const ann = await annOn(
    db.$extends({
      result: { order: { loud: from("title"), gain: from("margin"), link: from("token") } },
    }),
  );
  await addOrder(store, { title: "b", margin: 3, rank: 2 });
  const select = { loud: true, gain: true, link: true };
  const wanted = [{ loud: "a!", gain: "2!" }, { loud: "b!" }];
  expect(await ann.db.order.findMany({ select, orderBy: { title: "asc" } })).toEqual(wanted);
  const { orders } = await ann.db.store.findFirst({
    include: { orders: { orderBy: { title: "asc" } } },
  });
  expect(orders.map(({ loud, gain, link }) => ({ loud, gain, link }))).toEqual(wanted);
  const written = await ann.db.order.update({ where: { id: order.id }, data: { rank: 2 } });
  expect([written.loud, written.gain, written.link]).toEqual(["a!", undefined, undefined]);
});

test("the client's omit holds, though the rules read the field", async () => {
  const ann = await annOn(connect({ omit: { order: { rank: true } } }));
  const where = { id: order.id };
  for (const row of [
    await ann.db.order.findUnique({ where }),
    await ann.db.order.update({ where, data: { title: "b" } }),
  ])
    expect([row.margin, "rank" in row]).toEqual([2, false]);
  expect(await ann.db.order.findUnique({ where, omit: { rank: false } })).toMatchObject({
    rank: 1,
  });
});

test("a hook sees the operation that the app called", async () => {
  const heard = new Set();
  const $allOperations = ({ model, operation, args, query }) => (
    heard.add(`${model}.${operation}`),
    query(args)
  );
  const ann = await annOn(db.$extends({ query: { $allModels: { $allOperations } } }));
  await ann.db.order.findFirst();
  await ann.db.order.update({
    where: { id: order.id },
    data: { lines: { createMany: { data: [{ position: 1 }] } } },
  });
  await ann.db.order.delete({ where: { id: order.id } });
  expect([...heard]).toEqual(
    expect.arrayContaining(["Order.findFirst", "Order.delete", "Line.createManyAndReturn"]),
  );
});

test("a cap on take does not shorten a write", async () => {
  const findMany = ({ args, query }) => query({ ...args, take: 2 });
  const ann = await annOn(db.$extends({ query: { order: { findMany } } }));
  for (const title of "bcde") await addOrder(store, { title });
  const data = { trashed: true };
  const rows = await ann.db.order.updateManyAndReturn({ data, include: { store: true } });
  expect([rows.length, await trashed()]).toEqual([5, Array(5).fill(true)]);
  await ann.update(
    "orders",
    rows.map(({ id }) => id),
    { trashed: false },
  );
  expect(await trashed()).toEqual(Array(5).fill(false));
  expect(await ann.db.order.deleteMany({ limit: 3 })).toEqual({ count: 3 });
});

describe("soft deletes", () => {
  const hide = ({ args, query }) => query({ ...args, where: { ...args.where, trashed: false } });
  const hiding = () => db.$extends({ query: { order: { findMany: hide, findUnique: hide } } });
  const soft = () =>
    hiding().$extends({
      model: {
        order: {
          delete({ where }) {
            return this.update({ where, data: { trashed: true } });
          },
        },
      },
    });

  test.each([
    [
      "an update, on a client that hides the row",
      hiding,
      (ann, id) =>
        ann.db.order.update({ where: { id }, data: { trashed: true }, action: "delete" }),
    ],
    [
      "the same by id",
      hiding,
      (ann, id) => ann.update("orders", id, { trashed: true }, { action: "delete" }),
    ],
    ["a client whose delete is soft", soft, (ann, id) => ann.db.order.delete({ where: { id } })],
    ["the same by id", soft, (ann, id) => ann.delete("orders", id)],
  ])("%s", async (_, client, trash) => {
    const ann = await annOn(client());
    await trash(ann, order.id);
    expect([await trashed(), await ann.db.order.findMany()]).toEqual([[true], []]);
    await expect(trash(ann, order.id)).rejects.toMatchObject(refusal("NOT_FOUND"));
  });
});

test.each([
  ["create", (it) => it.create({ data: { storeId: store.id } })],
  ["createManyAndReturn", (it) => it.createManyAndReturn({ data: [{ storeId: store.id }] })],
  ["findUnique", (it) => it.update({ where: { id: order.id }, data: { trashed: true } })],
  ["update", (it) => it.update({ where: { id: order.id }, data: { trashed: true } })],
  ["updateMany", (it) => it.updateMany({ data: { trashed: true } })],
  ["updateManyAndReturn", (it) => it.updateManyAndReturn({ data: { trashed: true } })],
  ["delete", (it) => it.delete({ where: { id: order.id } })],
  ["deleteMany", (it) => it.deleteMany()],
])("a hook that runs %s outside the transaction is refused", async (operation, write) => {
  const ann = await annOn(
    db.$extends({ query: { order: { [operation]: ({ args }) => db.order[operation](args) } } }),
  );
  await expect(write(ann.db.order)).rejects.toThrow(
    `orders.${operation} outside Grantline's transaction`,
  );
  expect(await trashed()).toEqual([false]);
});

test("a hook that the checks would pass by is refused, and so is a method of the app's own", async () => {
  const client = db.$extends({
    query: { order: { createMany: ({ args, query }) => query(args) } },
    model: { order: { purge: () => db.order.deleteMany() } },
    client: { purge: () => db.order.deleteMany() },
  });
  const ann = await annOn(client);
  await expect(ann.db.order.createMany({ data: [{ storeId: store.id }] })).rejects.toThrow(
    "Extend createManyAndReturn too",
  );
  expect(() => ann.db.order.purge).toThrow("out of reach");
  expect(() => ann.db.purge).toThrow("out of reach");
});
