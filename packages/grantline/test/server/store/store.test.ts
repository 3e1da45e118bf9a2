import { PrismaPg } from "@prisma/adapter-pg";
import { rolesFromClaims } from "grantline/server";
import { describe, expect, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  deny,
  errors,
  grantline,
  insertRow,
  member,
  model,
  refusal,
  removal,
  url,
} from "../../fixture/app.ts";
import { PrismaClient } from "../../fixture/generated/client.ts";

const lists = async (id, tenant, instance = grantline) =>
  (await instance.accessFor({ userId: id, tenant: tenant ?? "acme" })).can("list", "docs");

describe("revisions", () => {
  test("a change commits with its number, author, note and diff", async () => {
    const { revision: first } = await apply(allow("ann", "list", "docs"));
    const committed = await grantline.change(
      [removal(allow("ann", "list", "docs")), member("bob", "staff")],
      { author: "ops", note: "Why" },
    );
    expect(committed).toEqual({ revision: first + 1, added: 1, removed: 1 });
    expect(
      await db.$queryRaw`SELECT author, note, added, rule->>'v0' AS who FROM grantline_revision JOIN grantline_change USING (revision) WHERE revision = ${first + 1} ORDER BY id`,
    ).toEqual([
      { author: "ops", note: "Why", added: false, who: "user:ann" },
      { author: "ops", note: "Why", added: true, who: "user:bob" },
    ]);
  });

  test("one bad change undoes the whole list, and a change with no effect makes no revision", async () => {
    const { revision } = await apply(allow("ann", "list", "docs"));
    await expect(apply(member("bob", "staff"), allow("bob", "fly", "docs"))).rejects.toMatchObject(
      refusal("BAD_REQUEST", "Change 2:"),
    );
    await expect(apply(removal(member("bob", "staff")))).rejects.toMatchObject(
      refusal("CONFLICT", "no such membership"),
    );
    expect(await apply(allow("ann", "list", "docs"))).toEqual({ revision, added: 0, removed: 0 });
    expect(await db.casbinRule.count()).toBe(1);
  });

  test("changes made at once all land, under consecutive numbers", async () => {
    const start = await grantline.revision();
    const done = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        createInstance().change([member("ann", `role ${index}`)], { author: "test" }),
      ),
    );
    expect(done.map((it) => it.revision - start).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 20 }, (_, index) => index + 1),
    );
    expect((await accessOf("ann")).roles()).toHaveLength(20);
  });

  test("another instance follows each change from its next request, and plain SQL too", async () => {
    const other = createInstance();
    for (let round = 0; round < 10; round++) {
      await apply(allow("ann", "list", "docs"));
      expect(await lists("ann", "acme", other)).toBe(true);
      await db.$executeRawUnsafe(round % 2 ? "TRUNCATE casbin_rule" : "DELETE FROM casbin_rule");
      expect(await lists("ann", "acme", other)).toBe(false);
    }
  });

  test("removing a rule removes its duplicates", async () => {
    const [row] = [
      await insertRow("p", "user:ann", "*", "docs", "list", "true", "allow"),
      await insertRow("p", "user:ann", "*", "docs", "list", "(true)", "allow"),
    ];
    await apply({ type: "removeRow", id: row.id });
    expect(await lists("ann")).toBe(false);
  });

  test("a database that cannot be read is an outage, not a decision", async () => {
    const missing = new PrismaClient({
      adapter: new PrismaPg({ connectionString: `${url}_missing` }),
    });
    await expect(lists("ann", "acme", createInstance({ db: missing }))).rejects.toMatchObject(
      refusal("SERVICE_UNAVAILABLE"),
    );
  });
});

describe("rows written from outside", () => {
  test.each([
    ["no effect", ["p", "user:bob", "*", "docs", "list", "true"]],
    ["another letter case", ["p", "user:bob", "*", "docs", "list", "true", "Allow"]],
    ["a broken condition", ["p", "user:bob", "*", "docs", "list", "(true", "allow"]],
    ["a loose comparison", ["p", "user:bob", "*", "docs", "list", "r.sub.level < 5", "allow"]],
    ["everyone as the subject", ["p", "*", "*", "docs", "list", "true", "allow"]],
    ["three columns", ["p", "bob", "docs", "list"]],
    ["an unknown type", ["p2", "user:bob", "*", "docs", "list", "true", "allow"]],
    ["a user as a role", ["g", "user:bob", "user:ann", "*"]],
  ])("a row with %s is reported once, and grants nothing", async (_, row) => {
    await apply(allow("ann", "list", "docs"));
    const { id } = await insertRow(...row);
    expect([await lists("bob"), await lists("ann")]).toEqual([false, true]);
    await apply(member("cy", "staff"));
    expect((await grantline.listPolicy()).unreadable).toMatchObject([{ id }]);
    expect(errors).toEqual([expect.stringContaining(`Row ${id} of casbin_rule is unreadable`)]);
  });

  test.each([
    ["a broken condition", ["p", "role:staff", "acme", "docs", "list", "r.sub.nope == (", "deny"]],
    ["another letter case", ["p", "role:staff", "acme", "Docs", "list", "true", "Deny"]],
    ["a comment", ["p", "role:staff", "acme", "docs", "list", "true", "deny # note"]],
    ["no prefix", ["p", "staff", "acme", "docs", "list", "true", "deny"]],
    ["a pattern", ["p", "role:staff", "acme", "docs/*", "(list)|(show)", "true", "deny"]],
    ["a bad end on a membership", ["g", "user:ann", "role:banned", "acme~soon"]],
  ])("a possible deny with %s denies what it could cover, in its own tenant", async (_, row) => {
    await apply(
      allow("role:staff", "list", "docs"),
      member("ann", "staff"),
      allow("bob", "list", "docs"),
      deny("role:banned", "list", "docs"),
    );
    const { id } = await insertRow(...row);
    expect([await lists("ann"), await lists("ann", "globex"), await lists("bob")]).toEqual([
      false,
      true,
      true,
    ]);
    await apply({ type: "removeRow", id });
    expect(await lists("ann")).toBe(true);
  });

  test("an unreadable membership denies only in the tenants where its role leads to a deny", async () => {
    await apply(
      allow("ann", "list", "docs"),
      member("role:temp", "banned", { tenant: "acme" }),
      deny("role:banned", "list", "docs"),
    );
    await insertRow("g", "user:ann", "role:temp", "*~soon");
    const whole = createInstance({ model: model.replace("p.dom == r.dom", "p.dom == r.dom + ''") });
    expect([await lists("ann", "acme", whole), await lists("ann", "globex", whole)]).toEqual([
      false,
      true,
    ]);
  });

  test("a well-formed row from another Casbin service counts", async () => {
    const doc = await addDoc({ ownerId: "ann" });
    await insertRow(
      "p",
      "user:ann",
      "acme",
      "docs",
      "edit",
      "r.obj.attrs.ownerId == r.sub.id",
      "allow",
    );
    expect((await accessOf("ann")).can("edit", "docs", doc)).toBe(true);
  });
});

describe("roles from an identity provider", () => {
  const mappings = [
    { claim: "groups", value: "writers", role: "writer", tenant: "acme" },
    { claim: "groups", value: "staff", role: "staff" },
  ];
  const signIn = async (claims) => {
    await grantline.syncRoles("ann", "idp", rolesFromClaims(claims, mappings));
    return (await accessOf("ann")).roles();
  };

  test("they come and go with the claim, and the ones that a person gave stay", async () => {
    await apply(member("ann", "staff"));
    expect(await signIn({ groups: ["writers", "staff"] })).toEqual(["staff", "writer"]);
    expect(await signIn({ groups: "senior-writers" })).toEqual(["staff"]);
    expect(await signIn({ groups: "writers" })).toEqual(["staff", "writer"]);
    expect(await signIn({})).toEqual(["staff"]);
  });

  test("a role goes with its claim even from the last manager", async () => {
    await apply(allow("role:staff", "*", "*"));
    await signIn({ groups: "staff" });
    expect(await signIn({})).toEqual([]);
  });
});
