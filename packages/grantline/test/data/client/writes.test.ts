// Writes through access.db: each row is checked, and a refused write stores nothing.
import { beforeEach, describe, expect, test } from "vitest";
import {
  accessOf,
  addOrder,
  addStore,
  allow,
  apply,
  connect,
  createInstance,
  db,
  deny,
  grantline,
  refusal,
} from "../../fixture/shop/app.ts";

let ann, open, closed, mine, theirs, hidden;
const orgId = "acme";
const own = { when: "record.customerId == user.id" };
const again = async (...changes) => {
  await apply(...changes);
  ann = (await accessOf("ann")).db;
};
const everything = async () =>
  JSON.stringify(
    await db.$queryRawUnsafe(
      ["stores", "orders", "lines", "tags", "profiles", '"_OrderToTag"', "casbin_rule"]
        .map((table) => `SELECT t::text AS row FROM ${table} t`)
        .join(" UNION ALL ") + " ORDER BY 1",
    ),
  );
async function expectRefused(write, code, message = "") {
  const before = await everything();
  await expect(write).rejects.toMatchObject(refusal(code, message));
  expect(await everything()).toBe(before);
}
const updateMine = (data, rest = {}) => ann.order.update({ where: { id: mine.id }, data, ...rest });
const linesOf = async ({ id }) =>
  (await db.line.findMany({ where: { orderId: id }, orderBy: { position: "asc" } })).map((it) => [
    it.position,
    it.quantity,
  ]);

// Ann sees open stores and orders that are not trashed, and writes her own orders and small lines.
beforeEach(async () => {
  open = await addStore("open");
  closed = await addStore("closed", { open: false });
  mine = await addOrder(open, { customerId: "ann", margin: 5 });
  theirs = await addOrder(open, { customerId: "bob" });
  hidden = await addOrder(open, { customerId: "ann", trashed: true });
  await again(
    allow("ann", "show", "stores", { when: "record.open" }),
    allow("ann", "show", "orders", { when: "not record.trashed" }),
    ["create", "edit", "delete"].map((action) => allow("ann", action, "orders", own)),
    allow("ann", "show", "lines", { when: "record.quantity != 7" }),
    ["create", "edit", "delete"].map((action) =>
      allow("ann", action, "lines", { when: "record.quantity < 10" }),
    ),
    allow("ann", "show", "tags", { when: "record.shown" }),
  );
});

describe("create", () => {
  const order = () => ({ storeId: open.id, customerId: "ann" });

  test("goes into the request's tenant, and comes back masked", async () => {
    const made = await ann.order.create({
      data: { ...order(), token: "t" },
      include: { store: { select: { name: true } } },
    });
    expect(made).toMatchObject({ orgId, store: { name: "open" } });
    expect(made).not.toHaveProperty("token");
    await expectRefused(
      ann.order.create({ data: { ...order(), orgId: "globex" } }),
      "FORBIDDEN",
      "tenant",
    );
    await expectRefused(ann.order.create({ data: { storeId: open.id } }), "FORBIDDEN");
  });

  test("a key to a hidden parent reads as one to an absent parent", async () => {
    const foreign = await addStore("foreign", { orgId: "globex" });
    for (const id of [closed.id, foreign.id, crypto.randomUUID()]) {
      for (const key of [{ storeId: id }, { store: { connect: { id } } }]) {
        await expectRefused(
          ann.order.create({ data: { customerId: "ann", ...key } }),
          "BAD_REQUEST",
          "The store does not exist.",
        );
        await expectRefused(updateMine(key), "BAD_REQUEST", "The store does not exist.");
      }
    }
  });

  test("a key may stay on a hidden parent, and a uuid may be in capitals", async () => {
    await db.order.update({ where: { id: mine.id }, data: { storeId: closed.id } });
    expect(await updateMine({ storeId: closed.id, title: "x" })).toMatchObject({ title: "x" });
    expect(await updateMine({ storeId: open.id.toUpperCase() })).toMatchObject({
      storeId: open.id,
    });
  });

  test("a result that the caller may not read undoes the write, unless only its key is selected", async () => {
    const data = { ...order(), trashed: true };
    await expectRefused(ann.order.create({ data }), "FORBIDDEN", "it was not made");
    await expectRefused(
      ann.order.create({ data, include: { store: true } }),
      "FORBIDDEN",
      "it was not made",
    );
    await expectRefused(updateMine({ trashed: true }), "FORBIDDEN", "it was not made");
    expect(await ann.order.create({ data, select: { id: true } })).toEqual({
      id: expect.any(Number),
    });
  });

  test("connects to a model outside the catalog by its key alone", async () => {
    await again(allow("ann", "create", "stores"));
    expect(
      await ann.store.create({ data: { name: "new", org: { connect: { id: orgId } } } }),
    ).toMatchObject({ orgId });
    await expectRefused(
      ann.store.create({ data: { name: "x", org: { create: { id: "x" } } } }),
      "BAD_REQUEST",
      "out of reach",
    );
  });

  test("many are all or nothing, in as many statements as two", async () => {
    const client = connect({ log: [{ emit: "event", level: "query" }] });
    const access = await createInstance({ db: client, audit: false }).accessFor({
      userId: "ann",
      tenant: orgId,
    });
    let statements = 0;
    client.$on("query", () => statements++);
    const counts = [];
    for (const [from, length] of [
      [0, 2],
      [2, 50],
    ]) {
      statements = 0;
      const data = Array.from({ length }, (_, at) => ({ orderId: mine.id, position: from + at }));
      expect(await access.db.line.createMany({ data })).toEqual({ count: length });
      counts.push(statements);
    }
    expect(counts[0]).toBeGreaterThan(0);
    expect(counts[1]).toBe(counts[0]);
    await expectRefused(
      ann.order.createMany({ data: [order(), { storeId: open.id }] }),
      "FORBIDDEN",
    );
    expect(
      await ann.order.createManyAndReturn({
        data: [order()],
        select: { state: true, token: true },
      }),
    ).toEqual([{ state: "draft" }]);
  });

  test("a new record does not inherit the shares of an earlier one with its number", async () => {
    await apply(allow("ann", "share", "orders"));
    await (await accessOf("ann")).share("orders", mine.id, { action: "show", to: { user: "bob" } });
    await db.order.deleteMany();
    await db.$executeRaw`SELECT setval('orders_id_seq', ${mine.id}, false)`;
    expect(await ann.order.create({ data: order() })).toMatchObject({ id: mine.id });
    expect(await (await accessOf("bob")).db.order.count()).toBe(0);
  });

  test("rows of one createMany may refer to each other, but not through a skipped duplicate", async () => {
    await again(allow("ann", "create", "stores"));
    const pair = (id) => [
      { id, name: "a" },
      { name: "b", parentId: id },
    ];
    await expectRefused(
      ann.store.createMany({ data: pair(closed.id), skipDuplicates: true }),
      "BAD_REQUEST",
    );
    expect(await ann.store.createMany({ data: pair(crypto.randomUUID()) })).toEqual({ count: 2 });
  });
});

describe("update and delete", () => {
  test("a hidden record is an absent one, and a visible one is refused with the reason", async () => {
    for (const write of [
      (id) => ann.order.update({ where: { id }, data: { title: "x" } }),
      (id) => ann.order.delete({ where: { id } }),
    ]) {
      await expectRefused(write(hidden.id), "NOT_FOUND");
      await expectRefused(write(-1), "NOT_FOUND");
      await expectRefused(write(theirs.id), "FORBIDDEN", "You do not have permission");
      await expectRefused(write(undefined), "BAD_REQUEST", "name one record");
    }
  });

  test("a record is not given away, moved to another tenant, or given another key", async () => {
    await expectRefused(updateMine({ customerId: null }), "FORBIDDEN", "out of your reach");
    await expectRefused(updateMine({ orgId: "globex" }), "FORBIDDEN");
    await expectRefused(updateMine({ id: 999 }), "BAD_REQUEST", "cannot be changed");
    expect(await updateMine({ id: mine.id, orgId, rank: { set: 1 } })).toMatchObject({ rank: 1 });
  });

  test("field rules hold, but for what the server sets", async () => {
    await again(deny("ann", "edit", "orders", { fields: ["rank", "storeId"] }));
    await expectRefused(updateMine({ rank: 1 }), "FORBIDDEN", '"rank"');
    await expectRefused(
      updateMine({ store: { connect: { id: open.id } } }),
      "FORBIDDEN",
      '"storeId"',
    );
    expect(await updateMine({ rank: 1 }, { unchecked: ["rank"] })).toMatchObject({ rank: 1 });
  });

  test("nothing is computed from a hidden field", async () => {
    expect(await updateMine({ margin: { increment: 1 } })).toMatchObject({ margin: 6 });
    await again(deny("ann", "show", "orders", { fields: ["margin"] }));
    await expectRefused(updateMine({ margin: { increment: 1 } }), "FORBIDDEN", "hidden from you");
  });

  test("a write can name its action", async () => {
    await expectRefused(updateMine({ state: "paid" }, { action: "pay" }), "FORBIDDEN", "pay");
    await expectRefused(
      updateMine({ lines: { deleteMany: {} } }, { action: "pay" }),
      "FORBIDDEN",
      "pay",
    );
    for (const action of ["list", "show"])
      await expectRefused(updateMine({ rank: 1 }, { action }), "BAD_REQUEST", action);
    await again(allow("ann", "pay", "orders", { fields: ["state"] }));
    expect(
      await ann.order.update({ where: { id: theirs.id }, data: { state: "paid" }, action: "pay" }),
    ).toMatchObject({ state: "paid" });
  });

  test("an update under delete is a soft delete, which stays in the tenant", async () => {
    await again(deny("ann", "*", "orders", { when: "record.trashed" }), allow("ann", "*", "tags"));
    await db.tag.create({ data: { slug: "t", orgId } });
    await expectRefused(
      ann.tag.update({ where: { slug: "t" }, data: { orgId: "globex" }, action: "delete" }),
      "FORBIDDEN",
    );
    expect(await updateMine({ trashed: true }, { action: "delete" })).toMatchObject({
      trashed: false,
    });
    expect(await db.order.findUnique({ where: { id: mine.id } })).toMatchObject({ trashed: true });
  });

  test("an update under delete that leaves the record in sight is checked afterwards too", async () => {
    await expectRefused(
      updateMine({ customerId: null }, { action: "delete" }),
      "FORBIDDEN",
      "out of your reach",
    );
  });

  test("a number that its column cannot hold is a bad request", async () => {
    await expectRefused(updateMine({ rank: 2 ** 40 }), "BAD_REQUEST", "does not fit");
  });

  test("the Many forms skip hidden rows, and refuse all if a visible one is not allowed", async () => {
    await expectRefused(ann.order.updateMany({ data: { rank: 1 } }), "FORBIDDEN");
    await expectRefused(ann.order.deleteMany(), "FORBIDDEN");
    const where = { customerId: "ann" };
    expect(await ann.order.deleteMany({ where: { OR: [] } })).toEqual({ count: 0 });
    expect(
      await ann.order.updateManyAndReturn({ where, data: { rank: 1 }, select: { rank: true } }),
    ).toEqual([{ rank: 1 }]);
    expect(await ann.order.deleteMany({ where })).toEqual({ count: 1 });
    expect(await db.order.findMany({ where })).toMatchObject([{ id: hidden.id, rank: null }]);
  });

  test("upsert updates or creates, and on a hidden row clashes as any create would", async () => {
    const upsert = (id) =>
      ann.order.upsert({
        where: { id },
        create: { id, storeId: open.id, customerId: "ann", title: "made" },
        update: { title: "changed" },
      });
    expect([await upsert(mine.id), await upsert(9_999)]).toMatchObject([
      { title: "changed" },
      { title: "made" },
    ]);
    await expectRefused(upsert(hidden.id), "CONFLICT", "must be unique");
  });

  test("upserts of one new record that start together all succeed", async () => {
    const create = { id: 9_999, storeId: open.id, customerId: "ann", rank: 1 };
    const upsert = () =>
      ann.order.upsert({ where: { id: 9_999 }, create, update: { rank: { increment: 1 } } });
    const ranks = (await Promise.all([upsert(), upsert(), upsert()])).map(({ rank }) => rank);
    expect(ranks.sort()).toEqual([1, 2, 3]);
  });

  test("a rule with an after holds for each row of a write, and for a soft delete", async () => {
    const change = { when: "record.state == 'draft'", after: "record.state == 'review'" };
    await again(
      allow("ann", "pay", "orders", change),
      deny("ann", "delete", "orders", { after: "record.rank != before.rank" }),
    );
    const move = (state) => ann.order.updateMany({ data: { state }, action: "pay" });
    await expectRefused(move("paid"), "FORBIDDEN");
    expect(await move("review")).toEqual({ count: 2 });
    await expectRefused(move("review"), "FORBIDDEN");
    await expectRefused(updateMine({ trashed: true, rank: 1 }, { action: "delete" }), "FORBIDDEN");
    expect(await updateMine({ trashed: true }, { action: "delete" })).toMatchObject({
      id: mine.id,
    });
  });

  test("a constraint's error does not quote the row", async () => {
    const error = await updateMine({ rank: -5_000 }).catch((it) => it);
    expect(error).toMatchObject({
      code: "BAD_REQUEST",
      message: "The database does not accept these values.",
    });
  });

  test("a delete gives the record, and its cascade takes hidden rows and their rules along", async () => {
    await db.line.create({ data: { orgId, orderId: mine.id, position: 1, quantity: 7 } });
    await apply(allow("bob", "show", "lines", { record: `${mine.id}:1`, tenant: orgId }));
    expect(
      await ann.order.delete({ where: { id: mine.id }, select: { margin: true, lines: true } }),
    ).toEqual({ margin: 5, lines: [] });
    expect(await db.line.count()).toBe(0);
    expect((await grantline.listPolicy()).rules.filter(({ record }) => record)).toEqual([]);
  });
});

describe("nested writes", () => {
  const line = (position, quantity = 1) => ({ orgId, position, quantity });
  const at = (position, { id } = mine) => ({ orderId_position: { orderId: id, position } });
  const addLines = (order, ...lines) =>
    db.line.createMany({ data: lines.map((it) => ({ ...it, orderId: order.id })) });

  test("each new row is checked under its own rules", async () => {
    const create = (lines) =>
      ann.order.create({
        data: { storeId: open.id, customerId: "ann", lines },
        include: { lines: true },
      });
    for (const wrap of [(rows) => ({ create: rows }), (data) => ({ createMany: { data } })]) {
      await expectRefused(create(wrap([line(1), line(2, 10)])), "FORBIDDEN");
      const made = await create(wrap([line(1), line(2, 7)]));
      expect([made.lines.length, await linesOf(made)]).toEqual([
        1,
        [
          [1, 1],
          [2, 7],
        ],
      ]);
    }
    await expectRefused(
      updateMine({ store: { create: { orgId, name: "new" } } }),
      "FORBIDDEN",
      "stores",
    );
  });

  test("update, upsert and delete reach only visible rows of this parent", async () => {
    await addLines(mine, line(1), line(2, 7), line(3, 20));
    await addLines(theirs, line(1));
    for (const [where, code] of [
      [at(2), "NOT_FOUND"],
      [at(1, theirs), "NOT_FOUND"],
      [at(3), "FORBIDDEN"],
    ]) {
      await expectRefused(
        updateMine({ title: "x", lines: { update: { where, data: { quantity: 2 } } } }),
        code,
      );
      await expectRefused(updateMine({ title: "x", lines: { delete: where } }), code);
    }
    await expectRefused(updateMine({ lines: { deleteMany: {} } }), "FORBIDDEN");
    const upsert = [1, 4].map((position) => ({
      where: at(position),
      create: line(position, 4),
      update: { quantity: 5 },
    }));
    await updateMine({
      lines: {
        upsert,
        updateMany: { where: { position: { not: 3 } }, data: { quantity: { increment: 1 } } },
      },
    });
    expect(await linesOf(mine)).toEqual([
      [1, 6],
      [2, 7],
      [3, 20],
      [4, 5],
    ]);
    await updateMine({ lines: { deleteMany: { quantity: { lt: 10 } } } });
    expect([await linesOf(mine), await linesOf(theirs)]).toEqual([
      [
        [2, 7],
        [3, 20],
      ],
      [[1, 1]],
    ]);
  });

  test("a to-one parent is written under its own rules", async () => {
    await expectRefused(updateMine({ store: { update: { name: "x" } } }), "FORBIDDEN");
    await again(allow("ann", "edit", "stores"), allow("ann", "create", "stores"));
    await updateMine({ store: { update: { data: { name: "x" } } } });
    const store = {
      connectOrCreate: {
        where: { orgId_name: { orgId, name: "y" } },
        create: { orgId, name: "y" },
      },
    };
    await updateMine({ store });
    await updateMine({ store });
    expect((await db.store.findMany({ orderBy: { name: "asc" } })).map(({ name }) => name)).toEqual(
      ["closed", "x", "y"],
    );
    await db.order.update({ where: { id: mine.id }, data: { storeId: closed.id } });
    await expectRefused(updateMine({ store: { update: { name: "z" } } }), "NOT_FOUND");
  });

  test("connect, disconnect and set change the key of the other row, so they need edit on it", async () => {
    const [first, second] = [
      await addStore("first", { parentId: open.id }),
      await addStore("second"),
    ];
    await db.store.update({ where: { id: closed.id }, data: { parentId: open.id } });
    const write = (branches) => ann.store.update({ where: { id: open.id }, data: { branches } });
    for (const branches of [
      { connect: { id: second.id } },
      { disconnect: { id: first.id } },
      { set: [] },
    ])
      await expectRefused(write(branches), "FORBIDDEN");
    await again(allow("ann", "edit", "stores", { fields: ["parentId"] }));
    await write({ disconnect: { id: closed.id }, set: [{ id: second.id }] });
    const branches = await db.store
      .findUnique({ where: { id: open.id } })
      .branches({ orderBy: { name: "asc" } });
    expect(branches.map(({ name }) => name)).toEqual(["closed", "second"]);
  });

  test("a join table counts as a field of the record, and keeps its hidden rows", async () => {
    await db.tag.createMany({
      data: ["a", "b", "off"].map((slug) => ({ slug, orgId, shown: slug !== "off" })),
    });
    const tags = (...slugs) => slugs.map((slug) => ({ slug }));
    await expectRefused(
      updateMine({ tags: { connect: tags("off") } }),
      "BAD_REQUEST",
      "does not exist",
    );
    await expectRefused(
      ann.order.update({ where: { id: theirs.id }, data: { tags: { connect: tags("a") } } }),
      "FORBIDDEN",
    );
    await db.order.update({
      where: { id: mine.id },
      data: { tags: { connect: tags("a", "off") } },
    });
    await updateMine({ tags: { set: tags("b") } });
    const stored = await db.order
      .findUnique({ where: { id: mine.id } })
      .tags({ orderBy: { slug: "asc" } });
    expect(stored).toMatchObject(tags("b", "off"));
    await again(allow("ann", "edit", "orders", { fields: ["title"] }));
    await expectRefused(
      ann.order.update({ where: { id: theirs.id }, data: { tags: { connect: tags("a") } } }),
      "FORBIDDEN",
      '"tags"',
    );
  });

  test("a one-to-one whose key is at the other end", async () => {
    await again(
      allow("ann", "show", "customers"),
      allow("ann", "*", "profiles", { when: "record.customerId == user.id" }),
    );
    const profile = { upsert: { create: { bio: "made" }, update: { bio: "changed" } } };
    const write = (id) => ann.customer.update({ where: { id }, data: { profile } }).profile();
    expect([await write("ann"), await write("ann")]).toMatchObject([
      { bio: "made" },
      { bio: "changed" },
    ]);
    await expectRefused(write("bob"), "FORBIDDEN");
  });

  test("two deletes in one call take the rules of both, and a later refusal brings both back", async () => {
    await addLines(mine, line(1), line(2), line(3, 20));
    await apply(
      [1, 2].map((position) =>
        allow("bob", "show", "lines", { record: `${mine.id}:${position}`, tenant: orgId }),
      ),
    );
    await expectRefused(updateMine({ lines: { delete: [at(1), at(2), at(3)] } }), "FORBIDDEN");
    expect(await (await accessOf("bob")).db.line.count()).toBe(2);
    await updateMine({ lines: { delete: [at(1), at(2)] } });
    expect((await grantline.listPolicy()).rules.filter(({ record }) => record)).toEqual([]);
  });

  test("what it does not know, and what is past its limits, is refused", async () => {
    const nest = (levels) => (levels === 0 ? {} : { parent: { update: nest(levels - 1) } });
    for (const [data, message] of [
      [{ lines: { merge: {} } }, 'cannot have "merge"'],
      [{ store: { update: nest(8) } }, "8 levels"],
      [{ lines: { delete: Array(1_001).fill(at(1)) } }, "1000 nested writes"],
      [{ lines: { createMany: { data: Array(10_000).fill(line(1)) } } }, "10000 records"],
    ])
      await expectRefused(updateMine(data), "BAD_REQUEST", message);
    await expectRefused(
      ann.order.updateMany({ data: { lines: { deleteMany: {} } }, unchecked: ["lines"] }),
      "BAD_REQUEST",
    );
  });
});
