import { initTRPC } from "@trpc/server";
import { defineCatalog } from "grantline";
import { createAdminRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import {
  accessOf,
  addOrder,
  addStore,
  allow,
  apply,
  catalog,
  connect,
  createInstance,
  db,
  deny,
  grantline,
  refusal,
} from "../../fixture/shop/app.ts";

const { definition } = catalog;

describe("a catalog on a schema refuses", () => {
  const changed = (name, change) => () =>
    defineCatalog({
      ...definition,
      resources: { ...definition.resources, [name]: { ...definition.resources[name], ...change } },
    });

  test.each([
    ["tags", { model: "Tagg" }, 'there is no model "Tagg". Did you mean "Tag"?'],
    ["tags", { model: "constructor" }, 'there is no model "constructor"'],
    ["tags", { model: "Product" }, "products and tags name the same model"],
    ["tags", { record: z.object({ id: z.string() }) }, "the schema has its `record`"],
    ["tags", { relations: { orders: "orders" } }, "the schema has its `relations`"],
    ["tags", { tenant: undefined }, "name its tenant field"],
    ["orders", { tenant: "org" }, 'needs "org", as String, Int or BigInt'],
    ["orders", { tenant: "stor.orgId" }, 'Did you mean "store"?'],
    ["orders", { tenant: "store.org" }, 'needs "store.org"'],
    ["orders", { follows: ["stor"] }, 'Did you mean "store"?'],
    ["orders", { follows: ["lines.product"] }, "Put the rest in the `follows` of lines"],
    ["orders", { follows: ["store.lines"] }, '"lines" is no relation of Store'],
    ["orders", { follows: ["store.org"] }, "Org must be a resource too"],
    ["stores", { follows: [Array(9).fill("parent").join(".")] }, "follows more than"],
    ["orders", { hideable: ["id"] }, '"id" cannot be hidden'],
    ["lines", { hideable: ["position"] }, '"position" cannot be hidden'],
    ["orders", { secret: ["tokn"] }, '"tokn" cannot be hidden. Did you mean "token"?'],
    ["orders", { secret: ["orgId"] }, '"orgId" cannot be hidden'],
    ["orders", { secret: ["store"] }, '"store" cannot be hidden'],
    ["orders", { secret: ["margin"] }, '"margin" is secret, so it is not hideable'],
    ["orders", { secret: ["storeId"] }, "its relation would give it away"],
  ])("%s with %j", (name, change, message) => {
    expect(changed(name, change)).toThrow(message);
  });

  test.each([
    [{ schema: undefined }, "needs the generated `schema`"],
    [{ schema: { ...definition.schema, format: 2 } }, "Run: prisma generate"],
    [{ subject: { model: "User" } }, 'there is no model "User"'],
    [{ subject: { model: "Customer", attributes: ["regio"] } }, 'Did you mean "region"?'],
    [{ subject: { model: "Customer", attributes: ["orders"] } }, 'cannot read "orders"'],
    [{ subject: { model: "Customer", attributes: ["passwordHash"] } }, "would reach the browser"],
  ])("a wrong schema or subject: %#", (change, message) => {
    expect(() => defineCatalog({ ...definition, ...change })).toThrow(message);
  });

  test("a model whose key or optionality has changed since it was generated", () => {
    const client = connect();
    const { inlineSchema } = client._engineConfig;
    const startOn = (text) => {
      client._engineConfig.inlineSchema = text;
      return () => createInstance({ db: client });
    };
    startOn(inlineSchema.replace(/rank +Int\?/, "rank Int? // A comment"))();
    expect(startOn(inlineSchema.replace(/rank +Int\?/, "rank Int"))).toThrow(
      "Order is out of date",
    );
  });

  test("a secret that another model's key refers to", () => {
    const schema = structuredClone(definition.schema);
    schema.models.Order.relations.customer.to = ["passwordHash"];
    expect(() => defineCatalog({ ...definition, schema })).toThrow(
      '"passwordHash" cannot be hidden',
    );
  });
});

describe("a secret field", () => {
  const TOKEN = "open-sesame";
  const WITH_TOKEN = { when: `record.token == '${TOKEN}'`, reason: `It must be ${TOKEN}.` };
  let order;

  const t = initTRPC.create();
  const people = {
    search: async () => [],
    byIds: async (ids) => ids.map((id) => ({ id, name: id })),
  };
  const router = createAdminRouter(
    createGuards(grantline, (ctx) => ctx.identity),
    { people },
  );
  const admin = t.createCallerFactory(router)({ identity: { userId: "ann", tenant: "acme" } });

  beforeEach(async () => {
    await apply(allow("ann", "*", "*"));
    await db.customer.update({ where: { id: "cy" }, data: { passwordHash: TOKEN } });
    order = await addOrder(await addStore("Main"), { token: TOKEN, customerId: "cy" });
  });

  test("can be read by a rule, in a check and in a list", async () => {
    const other = await addOrder({ orgId: "acme", id: order.storeId }, { token: "other" });
    await apply(allow("bob", "show", "orders", WITH_TOKEN));
    const bob = await accessOf("bob");
    expect([order, other].map((it) => bob.can("show", "orders", it))).toEqual([true, false]);
    expect(await db.order.findMany({ where: bob.where("show", "orders") })).toEqual([order]);
  });

  test("is in no mask, at any depth, for one who may do anything", async () => {
    const store = await db.store.findFirst({
      include: { orders: { include: { customer: true } } },
    });
    const masked = (await accessOf("ann")).mask("stores", store);
    expect(masked.orders[0].customer.name).toBe("cy");
    expect(JSON.stringify(masked)).not.toMatch(/token|passwordHash|sesame/);
  });

  test("cannot be shown by a rule", async () => {
    await expect(
      apply(allow("bob", "show", "orders", { fields: ["token"] })),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "not hideable"));
  });

  test("is in no snapshot, also behind a relation or in `after`", async () => {
    await apply(
      allow("bob", "show", "*"),
      allow("bob", "edit", "orders", WITH_TOKEN),
      allow("bob", "pay", "orders", { after: WITH_TOKEN.when, reason: WITH_TOKEN.reason }),
      allow("bob", "edit", "lines"),
      deny("bob", "edit", "lines", { when: `record.order.token == '${TOKEN}'` }),
    );
    const snapshot = (await accessOf("bob")).snapshot();
    expect(snapshot.actions["orders.edit"].rules).toContainEqual({ when: ["ask"] });
    expect(JSON.stringify(snapshot)).not.toMatch(/token|sesame/);
  });

  test.each([
    ["orders", { where: { token: TOKEN } }],
    ["orders", { where: { NOT: [{ token: { startsWith: "o" } }] } }],
    ["orders", { where: { title: { equals: db.order.fields.token } } }],
    ["orders", { where: { customer: { passwordHash: TOKEN } } }],
    ["orders", { orderBy: { token: "asc" } }],
    ["orders", { cursor: { token: TOKEN } }],
    ["orders", { distinct: ["token"] }],
    ["stores", { where: { orders: { some: { token: TOKEN } } } }],
    ["stores", { include: { orders: { where: { token: TOKEN } } } }],
  ])("cannot be asked about in a query of %s: %#", async (resource, query) => {
    const ann = await accessOf("ann");
    expect(() => ann.query(resource, query)).toThrow(/token|passwordHash|cursor|distinct/);
  });

  test("is in no answer to Why?", async () => {
    await apply(allow("bob", "show", "orders", { when: "record.token != null" }));
    const why = await admin.why({
      user: "bob",
      action: "show",
      resource: "orders",
      record: String(order.id),
    });
    expect(why.rules).toMatchObject([{ applies: null, parts: [{ holds: null, found: [] }] }]);
    expect(JSON.stringify(why)).not.toContain(TOKEN);
  });

  test.each([
    ["record.title == ''", 1],
    [WITH_TOKEN.when, null],
  ])("cannot be guessed from a review, which for %s counts %s", async (when, count) => {
    await admin.stage({ changes: [allow("bob", "show", "orders", { when, tenant: "acme" })] });
    expect((await admin.review()).impact.groups[0].effects[0].records).toBe(count);
  });
});
