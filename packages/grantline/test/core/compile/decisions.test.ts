import { casbinRequest } from "grantline/server";
import { expect, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  catalog,
  clock,
  createInstance,
  db,
  deny,
  errors,
  grantline,
  member,
  refusal,
  T0,
} from "../../fixture/app.ts";

test("nothing is allowed by default, and a deny beats any allow", async () => {
  const doc = await addDoc({ secret: true });
  await apply(member("ann", "staff"));
  expect((await accessOf("ann")).decide("show", "docs", doc)).toMatchObject({
    allowed: false,
    code: "no-rule",
  });

  await apply(
    allow("ann", "*", "*"),
    deny("role:staff", "show", "docs", { when: "record.secret", reason: "It is secret." }),
  );
  const access = await accessOf("ann");
  expect(access.decide("show", "docs", doc)).toMatchObject({
    allowed: false,
    code: "denied",
    reason: "It is secret.",
  });
  expect(access.can("show", "docs", { ...doc, secret: null })).toBe(true);
});

test("an allow rule's reason explains its failed condition", async () => {
  await apply(
    allow("ann", "edit", "docs", { when: "record.ownerId == user.id", reason: "Only your own." }),
  );
  expect((await accessOf("ann")).decide("edit", "docs", await addDoc()).reason).toBe(
    "Only your own.",
  );
});

test("some record is not this record", async () => {
  await apply(allow("ann", "edit", "docs", { when: "record.ownerId == user.id" }));
  const access = await accessOf("ann");
  expect([access.canSome("edit", "docs"), access.canSome("delete", "docs")]).toEqual([true, false]);
  expect(access.can("edit", "docs")).toBe(false);
});

test.each([{ secret: undefined }, { secret: "true" }])(
  "a missing or mistyped attribute denies, under a deny rule too: %j",
  async (damage) => {
    await apply(
      allow("ann", "show", "docs"),
      deny("ann", "show", "docs", { when: "record.secret" }),
    );
    const decision = (await accessOf("ann")).decide("show", "docs", {
      ...(await addDoc()),
      ...damage,
    });
    expect(decision).toMatchObject({
      allowed: false,
      code: "bad-record",
      reason: expect.stringContaining('"secret"'),
    });
    expect(errors).toEqual([expect.stringContaining('"secret"')]);
  },
);

test("a relation that was not loaded is missing, not absent", async () => {
  await apply(allow("ann", "show", "docs", { when: "not record.folder.locked" }));
  const { folder: _, ...bare } = await addDoc();
  expect((await accessOf("ann")).decide("show", "docs", bare).code).toBe("bad-record");
});

test("an action or a resource outside the catalog is denied, even under a wildcard", async () => {
  await apply(allow("ann", "*", "*"));
  const access = await accessOf("ann");
  expect([
    access.can("launch", "docs"),
    access.can("list", "__proto__"),
    access.can("*", "*"),
  ]).toEqual([false, false, false]);
});

test("users and roles have separate names, and `*` in a name is only text", async () => {
  await db.person.createMany({ data: ["*", "role:boss"].map((id) => ({ id, teams: [] })) });
  await apply(
    allow("role:ann", "list", "docs"),
    allow("role:boss", "list", "docs"),
    allow("*", "list", "docs"),
    allow("bob", "list", "docs", { tenant: "*" }),
  );
  const lists = async (id) => (await accessOf(id)).can("list", "docs");
  expect(await Promise.all(["ann", "role:boss", "bob", "*"].map(lists))).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test("a user has different roles in each tenant, and platform-wide ones in all", async () => {
  await apply(
    member("ann", "editor", { tenant: "acme" }),
    member("ann", "reader", { tenant: "globex" }),
    member("bob", "auditor"),
    member("role:editor", "reader"),
  );
  const roles = async (id, tenant) => (await accessOf(id, tenant)).roles();
  expect(await roles("ann", "acme")).toEqual(["editor", "reader"]);
  expect(await roles("ann", "globex")).toEqual(["reader"]);
  expect(await roles("bob", "anywhere")).toEqual(["auditor"]);
  expect(await accessOf("ann", "initech")).toMatchObject({ isMember: false, tenant: null });
  expect(await (await accessOf("ann")).tenants()).toEqual(["acme", "globex"]);
});

test("no rule reaches a record of another tenant, and neither does a request with no tenant", async () => {
  await apply(allow("ann", "*", "*"));
  const doc = await addDoc({ tenant: "globex" });
  for (const tenant of ["acme", null, "*"]) {
    const access = await accessOf("ann", tenant);
    expect(() => access.require("show", "docs", doc)).toThrow(
      expect.objectContaining(refusal("NOT_FOUND")),
    );
    expect(await db.doc.count({ where: access.where("show", "docs") })).toBe(0);
  }
});

test("rules and memberships end at their time, with no job and no new revision", async () => {
  const until = new Date(T0 + 10);
  const doc = await addDoc();
  const { revision } = await apply(
    allow("role:temp", "list", "docs"),
    member("ann", "temp", { until }),
    allow("ann", "show", "docs", { until }),
  );
  const answers = async (now) => {
    clock.now = now;
    const access = await accessOf("ann");
    return [
      access.can("list", "docs"),
      access.can("show", "docs", doc),
      access.isMember,
      access.revision,
    ];
  };
  expect(await answers(T0 + 9)).toEqual([true, true, true, revision]);
  expect(await answers(T0 + 10)).toEqual([false, false, false, revision]);
});

test("a change of the user's attributes holds from the next request", async () => {
  await apply(allow("ann", "list", "docs", { when: "user.level >= 2" }));
  expect((await accessOf("ann")).can("list", "docs")).toBe(false);
  await db.person.update({ where: { id: "ann" }, data: { level: 2 } });
  expect((await accessOf("ann")).can("list", "docs")).toBe(true);
  await db.person.update({ where: { id: "ann" }, data: { active: false } });
  expect(await accessOf("ann")).toBeNull();
});

test("verify raises when Casbin disagrees", async () => {
  await apply(allow("ann", "show", "docs", { when: "record.pages == 1" }));
  // A value that changes between the two readings makes the engines differ.
  const unstable = async () => {
    let readings = 0;
    return Object.defineProperty(await addDoc(), "pages", { get: () => ++readings });
  };
  const decide = async (verify) =>
    (await createInstance({ verify }).accessFor({ userId: "ann", tenant: "acme" })).can(
      "show",
      "docs",
      await unstable(),
    );
  await expect(decide(true)).rejects.toThrow("Grantline allows what Casbin denies");
  expect(await decide(false)).toBe(true);
});

test("the enforcer answers plain Casbin calls, and cannot write", async () => {
  await apply(allow("role:reader", "list", "docs"), member("ann", "reader"));
  const enforcer = await grantline.enforcer();
  const { user } = await accessOf("ann");
  expect(
    await enforcer.enforce(
      ...casbinRequest(catalog, { user, tenant: "acme", action: "list", resource: "docs" }),
    ),
  ).toBe(true);
  await expect(enforcer.addPolicy("user:bob", "*", "*", "*", "true", "allow")).rejects.toThrow(
    "read-only",
  );
  expect(await db.casbinRule.count()).toBe(2);
});
