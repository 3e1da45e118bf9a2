import { defineCatalog, definePolicy, type Masked, type RecordOf } from "grantline";
import { expectTypeOf, test } from "vitest";
import { catalog } from "../../../grantline/test/fixture/shop/catalog.ts";
import { schema } from "../../../grantline/test/fixture/shop/generated/schema.ts";

const subject = { model: "Customer" } as const;
const orders = { model: "Order", tenant: "orgId", actions: ["show"] } as const;

test("a catalog names only what the schema has", () => {
  defineCatalog({ schema, subject, resources: { orders, reports: { collection: ["view"] } } });
  defineCatalog({ schema, subject, resources: { orders: { ...orders, follows: ["store.org"] } } });
  const lines = { model: "Line", tenant: null, actions: ["show"] } as const;
  defineCatalog({
    schema,
    subject,
    resources: { orders: { ...orders, follows: ["lines"] }, lines },
  });
  // @ts-expect-error -- no such model
  defineCatalog({ schema, subject, resources: { orders: { ...orders, model: "Ordr" } } });
  // @ts-expect-error -- no such tenant field
  defineCatalog({ schema, subject, resources: { orders: { ...orders, tenant: "org" } } });
  // @ts-expect-error -- a field of another model
  defineCatalog({ schema, subject, resources: { orders: { ...orders, hideable: ["email"] } } });
  // @ts-expect-error -- no such field
  defineCatalog({ schema, subject, resources: { orders: { ...orders, secret: ["tokn"] } } });
  // @ts-expect-error -- a misspelled option would leave the field in view
  defineCatalog({ schema, subject, resources: { orders: { ...orders, secrets: ["token"] } } });
  // @ts-expect-error -- no such relation
  defineCatalog({ schema, subject, resources: { orders: { ...orders, follows: ["stor"] } } });
  // @ts-expect-error -- no such relation at the second step
  defineCatalog({ schema, subject, resources: { orders: { ...orders, follows: ["store.x"] } } });
  // @ts-expect-error -- no such model
  defineCatalog({ schema, subject: { model: "User" }, resources: { orders } });
  // @ts-expect-error -- no such field
  defineCatalog({ schema, subject: { ...subject, attributes: ["x"] }, resources: { orders } });
});

test("a record has its columns' types, and a masked one has no secret", () => {
  type Line = RecordOf<typeof catalog, "lines">;
  expectTypeOf<Line["sku"]>().toEqualTypeOf<bigint | null>();
  expectTypeOf<Line["order"]["state"]>().toEqualTypeOf<"draft" | "review" | "paid">();
  expectTypeOf<Line["order"]["store"]["open"]>().toEqualTypeOf<boolean>();
  type Order = Masked<typeof catalog, "orders">;
  expectTypeOf<Order["margin"]>().toEqualTypeOf<number | null | undefined>();
  expectTypeOf<Order>().not.toHaveProperty("token");
});

test("a typed rule reads only what the catalog has", () => {
  definePolicy(catalog, ({ role }) => {
    const { allow } = role("clerk");
    allow("show", "lines", { when: ({ record, user }) => record.order.store.name.eq(user.region) });
    allow("show", "orders", { when: ({ record }) => record.token.ne(null), fields: ["margin"] });
    // @ts-expect-error -- no such field
    allow("show", "orders", { when: ({ record }) => record.status.eq("paid") });
    // @ts-expect-error -- no such value
    allow("show", "orders", { when: ({ record }) => record.state.eq("sent") });
    // @ts-expect-error -- a relation that the catalog does not follow
    allow("show", "orders", { when: ({ record }) => record.customer.name.eq("x") });
    // @ts-expect-error -- not one of the subject's attributes
    allow("show", "orders", { when: ({ user }) => user.email.eq("x") });
    // @ts-expect-error -- no such field
    allow("edit", "orders", { fields: ["titel"] });
    // @ts-expect-error -- its key is a number
    allow("edit", "orders", { record: "1" });
  });
});

test("only `after` has the old row", () => {
  definePolicy(catalog, ({ role }) => {
    const { allow } = role("clerk");
    allow("edit", "orders", { after: ({ record, before }) => record.state.eq(before.state) });
    allow("edit", "orders", { after: ({ record, before }) => record.rank.gte(before.rank) });
    allow("edit", "orders", { when: ({ record }) => record.trashed.eq(false), after: true });
    // @ts-expect-error -- no such field
    allow("edit", "orders", { after: ({ record, before }) => record.state.eq(before.status) });
    // @ts-expect-error -- text and a number
    allow("edit", "orders", { after: ({ record, before }) => record.state.eq(before.rank) });
    // @ts-expect-error -- `when` has one row
    allow("edit", "orders", { when: ({ before }) => before.state.eq("draft") });
  });
});
