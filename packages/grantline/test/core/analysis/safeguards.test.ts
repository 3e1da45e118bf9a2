import { beforeEach, describe, expect, test } from "vitest";
import {
  accessOf,
  allow,
  apply,
  db,
  deny,
  grantline,
  member,
  refusal,
  removal,
  T0,
} from "../../fixture/app.ts";

const acme = { tenant: "acme" };
const ownDocs = { ...acme, when: "record.stage == 'draft'" };
const secretDeny = deny("role:lead", "show", "docs", { ...acme, when: "record.secret" });

// Ann leads acme. Cy is the platform's admin.
beforeEach(() =>
  apply(
    allow("role:root", "*", "*"),
    member("cy", "root"),
    allow("role:lead", "*", "policy"),
    allow("role:lead", "show", "docs"),
    allow("role:lead", "edit", "docs", { ...ownDocs, fields: ["title"] }),
    secretDeny,
    member("ann", "lead", acme),
    allow("role:remover", "delete", "docs"),
    allow("role:theirs", "list", "docs", { tenant: "globex" }),
  ),
);

const asAnn = async (...changes) => (await accessOf("ann")).change(changes);

describe("nobody grants what they do not hold", () => {
  test.each([
    ["an action", allow("bob", "delete", "docs", acme)],
    ["an action, to themselves", allow("ann", "delete", "docs", acme)],
    ["a wildcard", allow("bob", "*", "docs", acme)],
    ["a wider condition", allow("bob", "edit", "docs", { ...acme, fields: ["title"] })],
    ["more fields", allow("bob", "edit", "docs", ownDocs)],
    ["what a deny keeps from them", allow("bob", "show", "docs", acme)],
    ["a stronger role", member("bob", "remover", acme)],
    ["inheritance of a stronger role", member("role:lead", "root", acme)],
    ["the lifting of their own deny", removal(secretDeny)],
    ["a rule for every tenant", allow("bob", "view", "policy")],
    ["a rule in another tenant", allow("bob", "view", "policy", { tenant: "globex" })],
    [
      "a removal in another tenant",
      removal(allow("role:theirs", "list", "docs", { tenant: "globex" })),
    ],
    ["the removal of a platform role", { type: "removeGrantee", grantee: { role: "root" } }],
  ])("%s", async (_, change) => {
    const revision = await grantline.revision();
    await expect(asAnn(change)).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect(await grantline.revision()).toBe(revision);
  });

  test("their own role, to someone whom its deny does not bind alike", async () => {
    await apply(allow("role:reader", "show", "docs"));
    await expect(asAnn(member("bob", "reader", acme))).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("their own role goes with its deny, and can be taken back from one who has no other", async () => {
    await apply(allow("role:reader", "show", "docs"));
    await asAnn(member("bob", "lead", acme));
    await asAnn(removal(member("bob", "lead", acme)));
    await apply(member("bob", "lead", acme), member("bob", "reader", acme));
    await expect(asAnn(removal(member("bob", "lead", acme)))).rejects.toMatchObject(
      refusal("FORBIDDEN", "see docs"),
    );
  });

  test("a role's deny in another tenant does not narrow what it gives in this one", async () => {
    await apply(
      allow("role:reader", "show", "docs"),
      deny("role:reader", "show", "docs", { tenant: "globex" }),
    );
    await expect(asAnn(member("bob", "reader", acme))).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("more time than they have", async () => {
    await apply(allow("ann", "list", "docs", { until: new Date(T0 + 100) }));
    await expect(asAnn(allow("bob", "list", "docs", acme))).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
    expect(
      await asAnn(allow("bob", "list", "docs", { ...acme, until: new Date(T0 + 100) })),
    ).toMatchObject({ added: 1 });
  });

  test("what they do hold goes through, under their name", async () => {
    const { revision } = await asAnn(
      allow("bob", "edit", "docs", { ...ownDocs, fields: ["title"] }),
      allow("bob", "show", "docs", { ...acme, when: "not record.secret" }),
      deny("bob", "delete", "docs", acme),
    );
    expect(
      await db.$queryRaw`SELECT author FROM grantline_revision WHERE revision = ${revision}`,
    ).toEqual([{ author: "user:ann" }]);
  });

  test("a manager who was revoked since their request began is refused", async () => {
    const stale = await accessOf("ann");
    await apply(removal(member("ann", "lead", acme)));
    await expect(stale.change([deny("bob", "list", "docs", acme)])).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
  });

  test("outranks compares two users", async () => {
    expect([
      await (await accessOf("cy")).outranks("ann"),
      await (await accessOf("ann")).outranks("cy"),
    ]).toEqual([true, false]);
  });
});

test("a tenant's manager sees nothing of another tenant", async () => {
  await apply(member("bob", "theirs", { tenant: "globex" }));
  const access = await accessOf("ann");
  expect(JSON.stringify([access.listPolicy(), access.knownRoles()])).not.toMatch(/globex|theirs/);
});

describe("the last manager stays", () => {
  test.each([
    ["removing the membership", removal(member("cy", "root"))],
    ["giving it an end", member("cy", "root", { until: "2040-01-01" })],
    ["removing the rule", removal(allow("role:root", "*", "*"))],
    ["a deny", deny("role:root", "manage", "policy")],
    ["removing the role", { type: "removeGrantee", grantee: { role: "root" } }],
  ])("%s is refused", async (_, change) => {
    await expect((await accessOf("cy")).change([change])).rejects.toMatchObject(
      refusal("CONFLICT", "nobody who can manage"),
    );
  });

  test("so is disabling or deleting them, until there is another", async () => {
    const cy = await accessOf("cy");
    await expect(cy.update("people", "cy", { active: false })).rejects.toMatchObject(
      refusal("CONFLICT"),
    );
    await expect(cy.delete("people", "cy")).rejects.toMatchObject(refusal("CONFLICT"));
    await apply(member("bob", "root"));
    await cy.delete("people", "cy");
    expect(await accessOf("cy")).toBeNull();
  });

  test("two managers cannot both step down at once", async () => {
    await apply(member("bob", "root"));
    const both = await Promise.all(["bob", "cy"].map((id) => accessOf(id)));
    const outcomes = await Promise.allSettled(
      both.map((access) => access.update("people", access.user.id, { active: false })),
    );
    expect(outcomes.map((it) => it.status).sort()).toEqual(["fulfilled", "rejected"]);
  });
});

describe("inheritance", () => {
  const chain = (steps) =>
    Array.from({ length: steps }, (_, index) => member(`role:r${index}`, `r${index + 1}`));

  test("a cycle is refused", async () => {
    await expect(apply(chain(2), member("role:r2", "r0", acme))).rejects.toMatchObject(
      refusal("BAD_REQUEST", "cycle"),
    );
  });

  test("the longest chain that Casbin follows works, and a longer one is refused", async () => {
    await apply(chain(9), member("bob", "r0"), allow("role:r9", "list", "docs"));
    expect((await accessOf("bob")).can("list", "docs")).toBe(true);
    await expect(apply(chain(10))).rejects.toMatchObject(refusal("BAD_REQUEST", "9 steps"));
  });
});
