// Each step of the safeguards' reasoning, from both sides: what it refuses, and what it lets through.
import { defineCatalog } from "grantline";
import { beforeEach, describe, expect, test } from "vitest";
import { assertSafe } from "../../../dist/server/changes/commit.js";
import {
  accessOf,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  grantline,
  insertRow,
  member,
  refusal,
  removal,
  T0,
} from "../../fixture/app.ts";

const acme = { tenant: "acme" };
const globex = { tenant: "globex" };
const annManages = allow("ann", "*", "policy", acme);
const until = (after) => ({ ...acme, until: new Date(T0 + after) });

const outcomeOf = (change) =>
  change.then(
    () => "ok",
    ({ code }) => code,
  );
const asAnn = async (...changes) => (await accessOf("ann")).change(changes);
const tries = (...changes) => outcomeOf(asAnn(...changes));

describe("a manager of one tenant", () => {
  beforeEach(() => apply(annManages, allow("role:reader", "show", "docs")));

  test("is told where they may not manage", async () => {
    const messageOf = (change) => asAnn(change).catch(({ message }) => message);
    const start = "You do not have permission to manage the policy";
    expect(await messageOf(deny("bob", "list", "docs"))).toBe(`${start} for every tenant.`);
    expect(await messageOf(deny("bob", "list", "docs", globex))).toBe(`${start} of this tenant.`);
  });

  test("may take away or reword what they do not hold", async () => {
    const rule = allow("bob", "delete", "docs", acme);
    await apply(rule);
    expect(await asAnn(allow("bob", "delete", "docs", { ...acme, reason: "Why" }))).toMatchObject({
      added: 1,
      removed: 1,
    });
    expect((await grantline.listPolicy()).rules.at(-1).reason).toBe("Why");
    expect(await tries(removal(rule))).toBe("ok");
  });

  test("may reword a rule that they do not hold, whatever its source", async () => {
    await apply(allow("bob", "delete", "docs", acme));
    await db.$executeRaw`UPDATE casbin_rule SET source = 'seed' WHERE v0 = 'user:bob'`;
    expect(await tries(allow("bob", "delete", "docs", { ...acme, reason: "Why" }))).toBe("ok");
  });

  test("cannot turn an unreadable allow into one that grants what they do not hold", async () => {
    const { id } = await insertRow("p2", "user:bob", "acme", "docs", "delete", "true", "allow");
    const drop = { type: "removeRow", id };
    expect(await tries(drop, allow("bob", "delete", "docs", acme))).toBe("FORBIDDEN");
    expect(await tries(drop)).toBe("ok");
  });

  test("may drop one of two equal memberships that bind, but not the last", async () => {
    await apply(deny("role:bound", "show", "docs"), member("bob", "reader", acme));
    const bind = () => insertRow("g", "user:bob", "role:bound", "acme");
    const drop = ({ id }) => tries({ type: "removeRow", id, keepDuplicates: true });
    const [first, second] = [await bind(), await bind()];
    expect([await drop(first), await drop(second)]).toEqual(["ok", "FORBIDDEN"]);
  });

  test("gives by a condition on the id only the record that they hold", async () => {
    await apply(allow("ann", "show", "docs", { record: 1 }));
    const give = (id) =>
      tries(allow("bob", "show", "docs", { ...acme, when: `record.id == ${id}` }));
    expect([await give(1), await give(2)]).toEqual(["ok", "FORBIDDEN"]);
  });

  test("may shorten a membership that they do not hold, but not lengthen it or bring it here", async () => {
    await apply(
      member("bob", "reader", until(100)),
      member("cy", "reader", { until: new Date(T0 + 100) }),
    );
    expect(await tries(member("bob", "reader", until(101)))).toBe("FORBIDDEN");
    expect(await tries(member("bob", "reader", until(99)))).toBe("ok");
    expect(await tries(member("cy", "reader", until(99)))).toBe("FORBIDDEN");
  });

  test("is not stopped by an unreadable deny, which they cannot lift", async () => {
    const { id } = await insertRow("p", "user:bob", "acme", "docs", "list", "(", "deny");
    expect(await tries(deny("cy", "list", "docs", acme))).toBe("ok");
    expect(await tries({ type: "removeRow", id })).toBe("FORBIDDEN");
  });

  test("may take a bound person out of roles that a person gave, at once or in turn", async () => {
    const rolesOf = (user) => [member(user, "reader", acme), member(user, "bound", acme)];
    await apply(
      deny("role:bound", "show", "docs", { when: "record.secret" }),
      rolesOf("bob"),
      rolesOf("cy"),
    );
    const [cyReads, cyIsBound] = rolesOf("cy").map(removal);
    expect(await tries(...rolesOf("bob").map(removal), cyIsBound)).toBe("FORBIDDEN");
    expect(await tries(...rolesOf("bob").map(removal))).toBe("ok");
    expect([await tries(cyReads), await tries(cyIsBound)]).toEqual(["ok", "ok"]);
  });

  test.each([
    ["one record", { record: 1 }, { record: 2 }],
    ["a condition", { when: "record.secret" }, { when: "record.pages == 1" }],
  ])(
    "gives every action on %s without holding those that need no record",
    async (_, held, other) => {
      await apply(
        ["create", "show", "edit", "delete", "share"].map((it) => allow("ann", it, "docs", held)),
      );
      expect(await tries(allow("bob", "*", "docs", { ...acme, ...held }))).toBe("ok");
      expect(await tries(allow("bob", "*", "docs", { ...acme, ...other }))).toBe("FORBIDDEN");
    },
  );

  test.each([
    ["the same action", "list", deny("role:r", "list", "docs"), "ok"],
    ["every action", "list", deny("role:r", "*", "docs"), "ok"],
    ["the same records", "show", deny("role:r", "show", "docs"), "ok"],
    ["another action", "show", deny("role:r", "edit", "docs"), "FORBIDDEN"],
    ["another resource", "show", deny("role:r", "show", "teams"), "FORBIDDEN"],
    ["one record", "show", deny("role:r", "show", "docs", { record: 1 }), "FORBIDDEN"],
    [
      "records, where none is asked about",
      "list",
      deny("role:r", "*", "docs", { when: "record.id == 1 or record.id != 1" }),
      "FORBIDDEN",
    ],
  ])(
    "gives a role whose deny is of %s only if that takes back what they lack",
    async (_, action, denial, outcome) => {
      await apply(allow("role:r", action, "docs"), denial);
      if (action === "list") await apply(allow("ann", "list", "docs", { when: "user.level == 5" }));
      expect(await tries(member("bob", "r", acme))).toBe(outcome);
    },
  );

  test("cannot count on a deny about records to end an action that needs none", async () => {
    const when = "not (now < date('2031-01-01')) or record.secret";
    await apply(allow("role:r", "list", "docs"), deny("role:r", "*", "docs", { when }));
    await apply(allow("ann", "list", "docs", { until: "2031-01-01" }));
    expect(await tries(member("bob", "r", acme))).toBe("FORBIDDEN");
  });

  test("is not stuck on a cycle of roles that was written from outside", async () => {
    await insertRow("g", "role:a", "role:b", "*");
    await insertRow("g", "role:b", "role:a", "*");
    expect(await tries(member("bob", "a", acme))).toBe("ok");
  });

  test("outranks someone only by holding all of their allows", async () => {
    await apply(allow("bob", "view", "policy", acme), deny("bob", "delete", "docs"));
    await apply(allow("cy", "view", "policy", acme), allow("cy", "list", "docs", acme));
    const ann = await accessOf("ann");
    expect([await ann.outranks("bob"), await ann.outranks("cy")]).toEqual([true, false]);
  });

  test("cannot sign a change with an overlong note, and makes no revision by an empty one", async () => {
    const ann = await accessOf("ann");
    const note = "x".repeat(2_001);
    await expect(ann.change([deny("bob", "list", "docs", acme)], { note })).rejects.toMatchObject(
      refusal("BAD_REQUEST", "note"),
    );
    expect(await asAnn(annManages)).toEqual({ revision: ann.revision, added: 0, removed: 0 });
  });
});

test("a role's deny in one tenant excuses nothing in another, though both are loaded", async () => {
  await apply(
    allow("ann", "*", "policy"),
    allow("role:r", "show", "docs"),
    deny("role:r", "show", "docs", globex),
  );
  expect(await tries(member("bob", "r", globex))).toBe("ok");
  expect(await tries(member("bob", "r", acme), member("cy", "r", globex))).toBe("FORBIDDEN");
});

test("a manager who was revoked since their request began is told of no tenant where there are none", async () => {
  const { subject } = catalog.definition;
  const app = createInstance({
    catalog: defineCatalog({ subject, resources: { docs: { collection: ["list"] } } }),
    models: {},
  });
  await apply(allow("ann", "manage", "policy"), allow("cy", "manage", "policy"));
  const ann = await app.accessFor({ userId: "ann" });
  await apply(removal(allow("ann", "manage", "policy")));
  await expect(ann.change([deny("bob", "list", "docs")])).rejects.toMatchObject({
    message: "You do not have permission to manage the policy.",
  });
});

describe("a draft for which only some tenants were loaded", () => {
  // No public call makes one that reaches further, so this one is made by hand.
  const check = (tenants, added = [{}]) =>
    assertSafe(
      {
        view: { scope: ["*", "acme"] },
        tenants: new Set(tenants),
        added,
        removed: [],
        delta: () => ({ added: [], removed: [] }),
        report() {},
      },
      {},
    );

  test.each(["globex", "*"])("is refused if it also changes %s", async (other) => {
    await expect(check(["acme", other])).rejects.toThrow("beyond the tenants that were loaded");
  });

  test("passes if it stays within them, or changes nothing", async () => {
    await expect(check(["acme"])).resolves.toBeUndefined();
    await expect(check(["globex"], [])).resolves.toBeUndefined();
  });
});

test("a giver who is denied in two tenants is bound in each", async () => {
  await apply(
    allow("ann", "*", "*"),
    [acme, globex].map((it) => deny("ann", "delete", "docs", it)),
  );
  expect(await tries(allow("bob", "delete", "docs"))).toBe("FORBIDDEN");
});

describe("inheritance", () => {
  const chain = (from, to, rest = {}) =>
    Array.from({ length: to - from }, (_, at) =>
      member(`role:r${from + at}`, `r${from + at + 1}`, rest),
    );

  test("a cycle is found among other changes, and in one tenant from a link for all", async () => {
    await apply(chain(0, 1, acme));
    expect(await outcomeOf(apply(allow("bob", "list", "docs"), member("role:r1", "r0")))).toBe(
      "BAD_REQUEST",
    );
  });

  test("one tenant's cycle from outside does not stop another's links", async () => {
    await insertRow("g", "role:r0", "role:r1", "acme");
    await insertRow("g", "role:r1", "role:r0", "*");
    await insertRow("g", "role:r2", "role:r0", "acme");
    expect(
      await outcomeOf(apply(member("role:r0", "r2", globex), allow("bob", "list", "docs"))),
    ).toBe("ok");
  });

  test("two chains are not joined into one that is too long", async () => {
    await apply(chain(0, 4), chain(5, 10));
    expect(await outcomeOf(apply(chain(4, 5)))).toBe("BAD_REQUEST");
  });

  test("a link onto a cycle from outside is refused, and ends", async () => {
    await insertRow("g", "role:a", "role:b", "*");
    await insertRow("g", "role:b", "role:a", "*");
    expect(await outcomeOf(apply(member("role:c", "a")))).toBe("BAD_REQUEST");
  });
});

describe("the last manager", () => {
  const manages = allow("role:boss", "manage", "policy");

  test("of one tenant is kept by a change for every tenant, among other changes", async () => {
    await apply(
      manages,
      member("ann", "boss", acme),
      allow("bob", "*", "policy", globex),
      allow("cy", "list", "docs"),
    );
    await expect(
      apply(removal(manages), removal(allow("cy", "list", "docs")), allow("bob", "list", "docs")),
    ).rejects.toMatchObject(refusal("CONFLICT", 'policy of "acme"'));
  });

  test("is looked for in each tenant, though one manages all others", async () => {
    await apply(
      manages,
      member("cy", "boss"),
      member("ann", "boss", acme),
      deny("cy", "manage", "policy", acme),
    );
    await expect(
      apply(removal(member("ann", "boss", acme)), member("bob", "staff")),
    ).rejects.toMatchObject(refusal("CONFLICT", '"acme"'));
    await expect(apply(removal(member("cy", "boss")))).rejects.toMatchObject(
      refusal("CONFLICT", "for every tenant"),
    );
  });

  test("may be any holder of the role, not just the first", async () => {
    await apply(
      manages,
      ["ann", "bob", "cy"].map((user) => member(user, "boss", acme)),
    );
    expect(
      await outcomeOf(
        apply(deny("ann", "manage", "policy", acme), deny("cy", "manage", "policy", acme)),
      ),
    ).toBe("ok");
  });

  test("can still be revoked by their identity provider", async () => {
    await apply(manages);
    await grantline.syncRoles("ann", "oidc", [{ role: "boss" }]);
    expect(await grantline.syncRoles("ann", "oidc", [])).toMatchObject({ removed: 1 });
  });
});

test("a role that the platform defines already takes more grants, whoever its members are", async () => {
  await apply(
    annManages,
    allow("role:staff", "view", "policy"),
    deny("role:staff", "list", "docs"),
  );
  await asAnn(member("bob", "staff", acme));
  expect(await outcomeOf(apply(allow("role:staff", "show", "docs")))).toBe("ok");
});

test("a former platform manager's members for every tenant are no tenant's own", async () => {
  await apply(allow("ann", "*", "*"), allow("cy", "*", "*"));
  await asAnn(member("bob", "staff"));
  await apply(removal(allow("ann", "*", "*")));
  expect(await outcomeOf(apply(allow("role:staff", "show", "docs")))).toBe("ok");
});
