// @vitest-environment jsdom
import { cleanup, render, screen } from "@testing-library/react";
import { AccessProvider, allTypes, useDecision } from "grantline/react";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { accessOf, addOrder, addStore, allow, apply, db, deny } from "../fixture/shop/app.ts";

afterEach(cleanup);

function Code({ check }) {
  return <p>{useDecision(...check).code}</p>;
}

async function show(check, types = undefined) {
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const access = await accessOf("ann");
  const { container } = render(
    <AccessProvider snapshot={access.snapshot()} now={access.now} ask={access.answer} types={types}>
      <Code check={check} />
    </AccessProvider>,
  );
  return container.textContent;
}

test("a record that lacks what a rule reads is denied until the server has answered", async () => {
  await apply(
    allow("ann", "show", "*"),
    allow("ann", "edit", "orders", { when: "record.store.open" }),
  );
  expect(await show(["edit", "orders", await addOrder(await addStore("open"))])).toBe("bad-record");
  await screen.findByText("allowed", {}, { timeout: 60_000 });
});

test("a Decimal and a key of another name need allTypes, and deny without", async () => {
  const data = ["5.10", "5.11", "1"].map((price) => ({ orgId: "acme", price }));
  const products = await db.product.createManyAndReturn({ data });
  await apply(
    allow("ann", "show", "products"),
    allow("ann", "edit", "products", { when: "record.price <= 5.1" }),
    deny("ann", "edit", "products", { record: String(products[2].sku) }),
  );
  const codes = [];
  for (const types of [allTypes, undefined])
    for (const product of products) codes.push(await show(["edit", "products", product], types));
  expect(codes).toEqual(["allowed", "no-rule", "denied", ...Array(3).fill("bad-record")]);
});
