// @vitest-environment jsdom
import { render, screen, cleanup } from "@testing-library/react";
import { initTRPC } from "@trpc/server";
import { definePolicy } from "grantline";
import { useCan } from "grantline/react";
import { callerAs, inMemoryGrantline } from "grantline/testing";
import { wrapperAs } from "grantline/testing/react";
import { createAuthzRouter, createGuards } from "grantline/trpc";
import { afterEach, describe, expect, test } from "vitest";
import {
  addDoc,
  allow,
  apply,
  catalog,
  db,
  grantline as stored,
  member,
  refusal,
  removal,
} from "../fixture/app.ts";

afterEach(cleanup);

const policy = definePolicy(catalog, ({ role, user }) => {
  role("author")
    .allow("list", "docs")
    .allow(["show", "edit", "delete", "share"], "docs", {
      when: ({ record, user }) => record.ownerId.eq(user.id),
    });
  user("ann").is("author", { tenant: "acme" });
});

const inMemory = async (options = {}) =>
  inMemoryGrantline({ catalog, policy, users: await db.person.findMany(), ...options });

const guards = createGuards(stored, () => ({ userId: "cy", tenant: "acme" }));
const { router, procedure } = initTRPC.create();
const appRouter = router({
  authz: createAuthzRouter(guards),
  who: procedure
    .use(({ next }) => next({ ctx: { earlier: true } }))
    .use(guards.guard("list", "docs"))
    .query(({ ctx }) => [ctx.access.user.id, ctx.access.tenant, ctx.given]),
});

describe("an in-memory policy", () => {
  test("takes the app's default tenant", async () => {
    const mayList = async (options) =>
      (await (await inMemory(options)).accessFor({ userId: "ann" })).can("list", "docs");
    expect([await mayList({}), await mayList({ defaultTenant: () => "acme" })]).toEqual([
      false,
      true,
    ]);
  });

  test("decides by record and tenant, follows a change, and stores nothing", async () => {
    const grantline = await inMemory();
    const [own, other] = [await addDoc({ ownerId: "ann" }), await addDoc({ ownerId: "bob" })];
    const answers = async (tenant) => {
      const access = await grantline.accessFor({ userId: "ann", tenant });
      return [own, other].map((doc) => access.can("edit", "docs", doc));
    };
    expect([await answers("acme"), await answers("globex")]).toEqual([
      [true, false],
      [false, false],
    ]);
    await grantline.change([removal(member("ann", "author", { tenant: "acme" }))], {
      author: "test",
    });
    expect(await answers("acme")).toEqual([false, false]);
    expect(await grantline.accessFor({ userId: "nobody" })).toBeNull();
    expect(await db.casbinRule.count()).toBe(0);
  });

  test("with a client it checks writes, and a deleted record takes its shares along", async () => {
    const grantline = await inMemory({ db, models: { docs: "doc" } });
    const [own, other] = [await addDoc({ ownerId: "ann" }), await addDoc({ ownerId: "bob" })];
    const access = await grantline.accessFor({ userId: "ann", tenant: "acme" });
    await expect(access.delete("docs", other.id)).rejects.toMatchObject(refusal("NOT_FOUND"));
    await access.share("docs", own.id, { action: "show", to: { user: "bob" } });
    const shares = async () =>
      (await grantline.listPolicy()).rules.filter(({ to }) => to.user === "bob");
    expect(await shares()).toHaveLength(1);
    await access.delete("docs", own.id);
    expect([await shares(), await db.doc.count(), await db.casbinRule.count()]).toEqual([[], 1, 0]);
  });

  test("refuses a rule that the catalog does not allow", async () => {
    await expect(inMemory({ policy: [allow("ann", "edti", "docs")] })).rejects.toThrow(
      'Did you mean "edit"',
    );
  });
});

describe("callerAs", () => {
  test("acts as one user under the given policy, and keeps the rest of the context", async () => {
    const grantline = await inMemory();
    const as = (userId) => callerAs(appRouter, { grantline, userId, tenant: "acme" }, { given: 1 });
    expect(await as("ann").who()).toEqual(["ann", "acme", 1]);
    expect((await as("ann").authz.snapshot()).user).toBe("ann");
    await expect(as("bob").who()).rejects.toMatchObject({ code: "FORBIDDEN" });
    await expect(as(null).who()).rejects.toMatchObject({ code: "UNAUTHORIZED" });
  });

  test("uses the app's own policy if given none, and leaves other callers alone", async () => {
    await apply(allow("bob", "list", "docs", { tenant: "acme" }));
    expect((await callerAs(appRouter, { userId: "bob", tenant: "acme" }).who())[0]).toBe("bob");
    const forged = JSON.parse('{ "grantline.actor": { "userId": "bob", "tenant": "acme" } }');
    await expect(appRouter.createCaller(forged).who()).rejects.toMatchObject({ code: "FORBIDDEN" });
  });
});

describe("wrapperAs", () => {
  const List = () => <p>{useCan("list", "docs") ? "yes" : "no"}</p>;

  test.each([
    ["ann", "yes"],
    ["bob", "no"],
    [null, "no"],
  ])("for %s the hook says %s", async (userId, answer) => {
    const wrapper = await wrapperAs({ grantline: await inMemory(), userId, tenant: "acme" });
    render(<List />, { wrapper });
    expect(screen.getByRole("paragraph").textContent).toBe(answer);
  });

  test("a mistyped user is an error, not a denial", async () => {
    await expect(wrapperAs({ grantline: await inMemory(), userId: "anne" })).rejects.toThrow(
      'no user "anne"',
    );
  });
});
