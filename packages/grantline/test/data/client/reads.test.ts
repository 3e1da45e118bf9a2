// Reads through access.db behave as if hidden rows did not exist.
import { beforeEach, describe, expect, test } from "vitest";
import {
  accessOf,
  addOrder,
  addStore,
  allow,
  apply,
  db,
  deny,
  errors,
  refusal,
} from "../../fixture/shop/app.ts";

let ann, open, closed, foreign;
const titles = (orders) => orders.map(({ title }) => title);
const names = (stores) => stores.map(({ name }) => name);
const byTitle = { orderBy: { title: "asc" } };
const byName = { orderBy: { name: "asc" } };
const idOf = async (title) => (await db.order.findFirstOrThrow({ where: { title } })).id;

// Ann sees open stores, orders that are not drafts, and the margin of her own orders alone.
beforeEach(async () => {
  open = await addStore("open");
  closed = await addStore("closed", { open: false });
  foreign = await addStore("foreign", { orgId: "globex" });
  await addStore("quiet", { parentId: closed.id });
  await addOrder(open, {
    title: "a",
    state: "paid",
    rank: 1,
    margin: 10,
    customerId: "ann",
    token: "t",
  });
  await addOrder(open, { title: "b", state: "draft", rank: 1, margin: 20 });
  await addOrder(open, { title: "c", state: "paid", rank: 2, margin: 30, customerId: "bob" });
  await addOrder(closed, { title: "d", state: "paid", rank: 2, margin: 40 });
  await addOrder(foreign, { title: "e", state: "paid", rank: 3, margin: 50 });
  await apply(
    allow("ann", "show", "stores", { when: "record.open" }),
    allow("ann", "show", "orders", { when: "record.state != 'draft'" }),
    deny("ann", "show", "orders", { fields: ["margin"], when: "record.customerId != user.id" }),
    allow("ann", "show", "customers", { when: "record.id == user.id" }),
  );
  ann = (await accessOf("ann")).db;
  return () => expect(errors).toEqual([]);
});

test("a list has the visible rows, without hidden and secret fields", async () => {
  const orders = await ann.order.findMany(byTitle);
  expect(orders.map(({ title, margin }) => [title, margin])).toEqual([
    ["a", 10],
    ["c", undefined],
    ["d", undefined],
  ]);
  expect(Object.keys(orders[1])).toEqual([
    "id",
    "orgId",
    "title",
    "state",
    "rank",
    "trashed",
    "storeId",
    "customerId",
  ]);
  expect(
    await ann.order.findMany({ ...byTitle, take: 1, select: { token: true, title: true } }),
  ).toEqual([{ title: "a" }]);
  expect(await ann.order.findFirst({ ...byTitle, omit: { token: false, rank: true } })).toEqual({
    ...orders[0],
    rank: undefined,
  });
});

test("a select need not have what the rules read, and does not gain it", async () => {
  expect(await ann.order.findMany({ ...byTitle, select: { margin: true } })).toEqual([
    { margin: 10 },
    {},
    {},
  ]);
});

test("a hidden record and an absent one give the same", async () => {
  for (const id of [await idOf("b"), await idOf("e"), -1]) {
    expect(await ann.order.findUnique({ where: { id } })).toBe(null);
    expect(await ann.order.findFirst({ where: { id } })).toBe(null);
    for (const find of [ann.order.findUniqueOrThrow, ann.order.findFirstOrThrow])
      await expect(find({ where: { id } })).rejects.toMatchObject(refusal("NOT_FOUND"));
  }
});

test("a compound unique key finds its record", async () => {
  const find = (name) => ann.store.findUnique({ where: { orgId_name: { orgId: "acme", name } } });
  expect([await find("open"), await find("closed")]).toMatchObject([{ name: "open" }, null]);
});

test("an OR with no test matches nothing, as in Prisma", async () => {
  for (const OR of [[], [{ title: { contains: undefined } }]]) {
    expect(await ann.order.count({ where: { OR } })).toBe(0);
    expect(await db.order.count((await accessOf("ann")).query("orders", { where: { OR } }))).toBe(
      0,
    );
    expect(names(await ann.store.findMany({ where: { orders: { every: { OR } } } }))).toEqual([
      "quiet",
    ]);
  }
});

test("a having with an empty OR matches no group, as in Prisma", async () => {
  expect(await ann.order.groupBy({ by: ["rank"], having: { OR: [] } })).toEqual([]);
});

test("a pattern that would fail only at a matching row is refused, whatever the rows", async () => {
  for (const text of ["clo\\", "xyz\\"]) {
    for (const name of [
      { endsWith: text },
      { not: { endsWith: text } },
      { equals: text, mode: "insensitive" },
      { not: { equals: text }, mode: "insensitive" },
    ]) {
      await expect(ann.store.count({ where: { OR: [{ name }] } })).rejects.toMatchObject(
        refusal("BAD_REQUEST", "backslash"),
      );
    }
  }
  await addStore("end\\");
  for (const name of [{ endsWith: "d\\\\" }, { equals: "end\\" }])
    expect(names(await ann.store.findMany({ where: { name } }))).toEqual(["end\\"]);
});

test("the error for a bad argument does not print the rules' filter", async () => {
  const where = { title: 5 };
  for (const call of [ann.order.findMany({ where }), ann.order.deleteMany({ where })]) {
    const error = await call.catch((it) => it);
    expect(error).toMatchObject(refusal("BAD_REQUEST", "Argument `title`"));
    expect(error.message).not.toContain("draft");
    expect(error.cause.message).toContain("draft");
  }
});

describe("includes", () => {
  test("a list and its count leave hidden rows out, before take", async () => {
    const store = await ann.store.findUnique({
      where: { id: open.id },
      include: { orders: { ...byTitle, take: 2 }, _count: true },
    });
    expect([titles(store.orders), store._count]).toEqual([
      ["a", "c"],
      { branches: 0, orders: 2, products: 0 },
    ]);
  });

  test("a required to-one that is hidden is null, and its row stays", async () => {
    expect(
      await ann.order.findMany({ ...byTitle, select: { store: { select: { name: true } } } }),
    ).toEqual([{ store: { name: "open" } }, { store: { name: "open" } }, { store: null }]);
  });

  test("a hidden foreign key hides its relation, from both ends", async () => {
    await apply(
      deny("ann", "show", "orders", { fields: ["customerId"], when: "record.rank == 1" }),
    );
    const { db: own } = await accessOf("ann");
    expect(await own.order.findFirst({ ...byTitle, select: { customer: true } })).toEqual({
      customer: null,
    });
    expect(await own.customer.findMany({ select: { orders: true, _count: true } })).toEqual([
      { orders: [], _count: { orders: 0 } },
    ]);
    await expect(own.order.count({ where: { customer: { id: "ann" } } })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
  });

  test("a filter on a to-one that a deny reads does not switch the deny off", async () => {
    await db.store.update({ where: { id: open.id }, data: { ownerId: "cy", parentId: closed.id } });
    await apply(
      allow("ann", "show", "stores"),
      deny("ann", "show", "stores", { fields: ["ownerId"], when: "record.parent.open == false" }),
    );
    const { db: own } = await accessOf("ann");
    const find = (name) =>
      own.store.findUnique({
        where: { id: open.id },
        select: { ownerId: true, parent: { where: { name }, select: { name: true } } },
      });
    expect([await find("other"), await find("closed")]).toEqual([
      { parent: null },
      { parent: { name: "closed" } },
    ]);
  });

  test("the fluent API follows the rules of the model that it reaches", async () => {
    const order = async (title) => ({ where: { id: await idOf(title) } });
    expect(await ann.order.findUnique(await order("d")).store()).toBe(null);
    expect(await ann.order.findUnique(await order("b")).store()).toBe(null);
    expect(
      await ann.order
        .findUnique(await order("a"))
        .customer({ select: { id: true, passwordHash: true } }),
    ).toEqual({ id: "ann" });
    expect(
      titles(
        await ann.order
          .findUnique(await order("a"))
          .store()
          .orders(byTitle),
      ),
    ).toEqual(["a", "c"]);
  });
});

describe("relation filters range over visible rows", () => {
  test.each([
    ["some", { orders: { some: { title: "b" } } }, []],
    ["none", { orders: { none: { title: "b" } } }, ["open", "quiet"]],
    ["every", { orders: { every: { state: "paid" } } }, ["open", "quiet"]],
    ["inside AND", { AND: [{ AND: { orders: { some: { state: "draft" } } } }] }, []],
    ["inside NOT", { NOT: { orders: { some: { state: "draft" } } } }, ["open", "quiet"]],
    ["a to-one", { parent: { name: "closed" } }, []],
    ["isNot", { parent: { isNot: { name: "closed" } } }, ["open", "quiet"]],
    ["null", { parent: null }, ["open", "quiet"]],
    ["isNot null", { parent: { isNot: null } }, []],
    ["is and isNot at once", { parent: { is: {}, isNot: null } }, []],
  ])("%s", async (_, where, wanted) => {
    expect(names(await ann.store.findMany({ where, ...byName }))).toEqual(wanted);
  });
});

test.each([
  [
    "a filter inside OR",
    (it) => it.order.findMany({ where: { OR: [{ title: "x" }, { margin: 30 }] } }),
  ],
  [
    "a filter through a relation",
    (it) => it.store.findMany({ where: { orders: { some: { margin: 30 } } } }),
  ],
  [
    "a filter in an include",
    (it) => it.store.findMany({ include: { orders: { where: { margin: 30 } } } }),
  ],
  [
    "a filter in a count",
    (it) =>
      it.store.findMany({ select: { _count: { select: { orders: { where: { margin: 30 } } } } } }),
  ],
  [
    "another column",
    (it) => it.order.findMany({ where: { rank: { lt: it.order.fields.margin } } }),
  ],
  ["a secret unique key", (it) => it.order.findUnique({ where: { token: "t" } })],
  ["a cursor", (it) => it.order.findMany({ cursor: { token: "t" } })],
  ["orderBy", (it) => it.order.findMany({ orderBy: { margin: "asc" } })],
  [
    "orderBy through a relation",
    (it) => it.line.findMany({ orderBy: { order: { margin: "asc" } } }),
  ],
  ["distinct", (it) => it.order.findMany({ distinct: "margin" })],
  ["count", (it) => it.order.count({ select: { token: true } })],
  ["aggregate", (it) => it.order.aggregate({ _max: { margin: true } })],
  ["groupBy", (it) => it.order.groupBy({ by: ["margin"] })],
  ["having", (it) => it.order.groupBy({ by: ["rank"], having: { margin: { _sum: { gt: 35 } } } })],
])("a hidden field cannot be learnt from %s", async (_, query) => {
  await expect(query(ann)).rejects.toMatchObject(refusal("FORBIDDEN", "hidden from you"));
});

test("counts, sums, groups and distinct values are of visible rows", async () => {
  expect(await ann.order.count()).toBe(3);
  expect(await ann.order.aggregate({ _sum: { rank: true } })).toEqual({ _sum: { rank: 5 } });
  expect(await ann.order.groupBy({ by: ["rank"], _count: true, orderBy: { rank: "asc" } })).toEqual(
    [
      { rank: 1, _count: 1 },
      { rank: 2, _count: 2 },
    ],
  );
  expect(
    titles(await ann.order.findMany({ distinct: ["rank"], orderBy: { title: "desc" } })),
  ).toEqual(["d", "a"]);
});

test("a cursor pages, and at a hidden row gives the empty page of an absent one", async () => {
  const after = async (title) => ({ ...byTitle, cursor: { id: await idOf(title) } });
  expect(titles(await ann.order.findMany({ ...(await after("a")), skip: 1, take: 1 }))).toEqual([
    "c",
  ]);
  expect(await ann.order.findMany(await after("b"))).toEqual([]);
  expect(await ann.order.count(await after("b"))).toBe(0);
  expect(await ann.store.findUnique({ where: { id: open.id } }).orders(await after("b"))).toEqual(
    [],
  );
});

test("a row whose Json the rules cannot read is hidden, and a negated filter cannot find it", async () => {
  const data = [1, "high"].map((level) => ({
    orgId: "acme",
    storeId: open.id,
    name: String(level),
    details: { level },
  }));
  await db.product.createMany({ data });
  await apply(allow("ann", "show", "products", { when: "not (record.details.level > 5)" }));
  const { db: own } = await accessOf("ann");
  expect([names(await own.product.findMany()), await own.product.count()]).toEqual([["1"], 1]);
  const products = { some: { name: "high" } };
  expect(await own.store.count({ where: { products } })).toBe(0);
  for (const where of [{ NOT: { products } }, { products: { every: { name: "1" } } }])
    await expect(own.store.count({ where })).rejects.toMatchObject(
      refusal("FORBIDDEN", "not under NOT"),
    );
});

describe("a sort through a relation", () => {
  test("takes a hidden record for none", async () => {
    const orderBy = [{ store: { name: "asc" } }, { title: "desc" }];
    expect(titles(await ann.order.findMany({ orderBy }))).toEqual(["c", "a", "d"]);
    expect(titles(await ann.order.findMany({ orderBy, take: -2 }))).toEqual(["a", "d"]);
    expect(
      titles(await ann.order.findMany({ orderBy, cursor: { id: await idOf("a") }, skip: 1 })),
    ).toEqual(["d"]);
    expect(await ann.order.findFirst({ orderBy, select: { title: true } })).toEqual({ title: "c" });
  });

  test("with distinct, gives nothing from a cursor that the filter leaves out, as in Prisma", async () => {
    const args = {
      where: { title: "c" },
      orderBy: [{ lines: { _count: "asc" } }, { id: "asc" }],
      cursor: { id: await idOf("a") },
    };
    for (const client of [db, ann]) {
      expect(titles(await client.order.findMany(args))).toEqual(["c"]);
      expect(await client.order.findMany({ ...args, distinct: "rank" })).toEqual([]);
    }
  });

  test("counts visible rows", async () => {
    const busy = await addStore("busy");
    for (const state of ["paid", "draft", "draft", "draft"]) await addOrder(busy, { state });
    const orderBy = { orders: { _count: "desc" } };
    expect(names(await ann.store.findMany({ orderBy }))).toEqual(["open", "busy", "quiet"]);
  });

  test("is refused inside an include", async () => {
    const include = { orders: { orderBy: { customer: { name: "asc" } } } };
    await expect(ann.store.findMany({ include })).rejects.toMatchObject(refusal("FORBIDDEN"));
  });
});

describe("what is out of reach", () => {
  test.each([
    "org",
    "$queryRaw",
    "$queryRawUnsafe",
    "$executeRaw",
    "$executeRawUnsafe",
    "$extends",
    "$parent",
  ])("%s", (name) => {
    expect(() => ann[name]).toThrow("out of reach");
  });

  test.each([
    [{ include: { org: true } }, "Org is not in the catalog"],
    [{ where: { org: { name: "" } } }, "Org is not in the catalog"],
    [{ orderBy: { org: { name: "asc" } } }, "Org is not in the catalog"],
    [{ newArgument: true }, 'cannot have "newArgument"'],
    [{ include: { orders: { newArgument: true } } }, 'cannot have "newArgument"'],
    [{ where: { nam: "" } }, 'Did you mean "name"'],
    [{ where: { id: "no uuid" } }, "does not fit"],
    [{ select: { nam: true } }, 'Did you mean "name"'],
  ])("%j", async (args, message) => {
    await expect(ann.store.findMany(args)).rejects.toMatchObject(refusal("BAD_REQUEST", message));
  });

  test("arguments past the limits of depth and size", async () => {
    const nest = (levels, wrap, inner = {}) =>
      levels === 0 ? inner : nest(levels - 1, wrap, wrap(inner));
    const cyclic = {};
    cyclic.NOT = cyclic;
    for (const [args, message] of [
      [nest(17, (parent) => ({ include: { parent } })), "16 levels"],
      [{ where: nest(70, (NOT) => ({ NOT })) }, "64 levels"],
      [{ where: cyclic }, "100 levels"],
      [{ where: { name: { in: Array(500_001).fill("x") } } }, "500000 values"],
    ])
      await expect(ann.store.findMany(args)).rejects.toMatchObject(refusal("BAD_REQUEST", message));
  });
});
