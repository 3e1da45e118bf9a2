// The safeguards, where a row's source, a later step or another tenant comes into it.
import { describe, expect, test } from "vitest";
import { adminOf, consoleOf, publish, stage } from "../../fixture/admin.ts";
import {
  accessOf,
  allow,
  apply,
  createInstance,
  db,
  deny,
  grantline,
  member,
  refusal,
  removal,
  T0,
} from "../../fixture/app.ts";

const acme = { tenant: "acme" };
const DAY = 86_400_000;
const annManages = allow("ann", "*", "policy", acme);
const asAnn = async (...changes) => (await accessOf("ann")).change(changes);
const expectRefused = (change, code = "FORBIDDEN", text = "") =>
  expect(change).rejects.toMatchObject(refusal(code, text));

describe("a grant is judged with all that it leads to", () => {
  test("what its role inherits", async () => {
    await apply(annManages, allow("role:root", "*", "*"), member("role:deputy", "root"));
    await expectRefused(asAnn(member("ann", "deputy", acme)));
  });

  test.each([
    ["a deny of their own", [deny("ann", "delete", "docs", { tenant: "globex" })]],
    [
      "a role's deny",
      [deny("role:bound", "delete", "docs"), member("ann", "bound", { tenant: "globex" })],
    ],
    [
      "an inherited deny",
      [
        deny("role:bound", "delete", "docs"),
        member("ann", "staff"),
        member("role:staff", "bound", { tenant: "globex" }),
      ],
    ],
  ])("the one tenant where %s binds its giver", async (_, binding) => {
    await apply(allow("ann", "*", "*"), binding);
    await expectRefused(asAnn(allow("bob", "delete", "docs")));
    expect(await asAnn(allow("bob", "delete", "docs", acme))).toMatchObject({ added: 1 });
  });

  test("the longest of several memberships", async () => {
    const briefly = { ...acme, until: new Date(T0 + 100) };
    await apply(annManages, allow("role:temp", "list", "docs"), member("ann", "temp", briefly));
    await expectRefused(asAnn(member("bob", "temp", briefly), member("cy", "temp", acme)));
    await expectRefused(asAnn(member("cy", "temp", acme), member("bob", "temp", briefly)));
    expect(await asAnn(member("bob", "temp", briefly))).toMatchObject({ added: 1 });
  });
});

describe("a provider's role", () => {
  const signIn = (user, ...roles) =>
    grantline.syncRoles(
      user,
      "oidc",
      roles.map((role) => ({ role, ...acme })),
    );
  const setUp = () =>
    apply(
      annManages,
      allow("role:reader", "show", "docs"),
      deny("role:bound", "show", "docs", { when: "record.secret" }),
    );

  test("is not made permanent by one who does not hold it", async () => {
    await setUp();
    await signIn("bob", "reader");
    await expectRefused(asAnn(member("bob", "reader", acme)));
    await signIn("bob");
    expect((await accessOf("bob")).roles()).toEqual([]);
  });

  test.each(["ann", "bob"])(
    "is not dropped for a while, to take %s out of a role that binds",
    async (user) => {
      await setUp();
      await apply(member(user, "bound", acme));
      await signIn(user, "reader");
      const [unbind, drop] = ["bound", "reader"].map((role) => removal(member(user, role, acme)));
      await expectRefused(asAnn(unbind, drop));
      await expectRefused(asAnn(drop), "FORBIDDEN", "identity provider");
    },
  );

  test("can be taken from someone whom nothing binds, or who stays bound, and with its own denies", async () => {
    await setUp();
    await apply(
      deny("role:reader", "show", "docs", { fields: ["pages"] }),
      member("cy", "bound", acme),
      allow("cy", "show", "docs", acme),
    );
    await signIn("bob", "reader");
    expect(await asAnn(removal(member("bob", "reader", acme)))).toMatchObject({ removed: 1 });
    await apply(allow("role:plain", "show", "docs"));
    await signIn("cy", "plain");
    expect(await asAnn(removal(member("cy", "plain", acme)))).toMatchObject({ removed: 1 });
  });

  test("nobody unbinds themselves ahead of one, though they may unbind someone who holds nothing", async () => {
    await setUp();
    await apply(member("ann", "bound", acme), member("bob", "bound", acme));
    await expectRefused(asAnn(removal(member("ann", "bound", acme))));
    expect(await asAnn(removal(member("bob", "bound", acme)))).toMatchObject({ removed: 1 });
  });

  test("is no share, whatever the provider is called", async () => {
    await setUp();
    await grantline.syncRoles("bob", "share:x", [{ role: "reader", ...acme }]);
    await apply(member("bob", "reader", acme));
    const rows = await db.$queryRaw`SELECT v1, source FROM casbin_rule WHERE v0 = 'user:bob'`;
    expect(rows).toEqual([{ v1: "role:reader", source: null }]);
  });
});

describe("where every manager has an end date", () => {
  const boss = (user, days) => member(user, "boss", { ...acme, until: new Date(T0 + days * DAY) });
  const setUp = (...bosses) => apply(allow("role:boss", "*", "*"), bosses);

  test("the only one is not removed, cut short or deleted", async () => {
    await setUp(boss("ann", 3_000));
    await expectRefused(asAnn(removal(boss("ann", 3_000))), "CONFLICT");
    await expectRefused(asAnn(boss("ann", 29)), "CONFLICT");
    await expectRefused((await accessOf("ann")).delete("people", "ann"), "CONFLICT");
  });

  test("one may go if another stays for 30 days", async () => {
    await setUp(boss("ann", 3_000), boss("bob", 30), boss("cy", 1));
    expect(await asAnn(removal(boss("ann", 3_000)))).toMatchObject({ removed: 1 });
  });

  test("or for as long as anyone would have", async () => {
    await setUp(boss("ann", 2), boss("bob", 2));
    expect(await asAnn(removal(boss("ann", 2)))).toMatchObject({ removed: 1 });
  });

  test("one whose end has passed is no manager to protect", async () => {
    await setUp(boss("ann", 0));
    expect(await apply(removal(boss("ann", 0)))).toMatchObject({ removed: 1 });
  });
});

describe("a tenant's manager learns nothing of an outsider's attributes", () => {
  /** Whether the answer to a rule about Bob's level depends on that level. */
  async function tells(ask) {
    const answers = [];
    for (const level of [1, 99]) {
      await db.person.update({ where: { id: "bob" }, data: { level } });
      answers.push(JSON.stringify(await ask()));
    }
    return answers[0] !== answers[1];
  }
  const senior = { ...acme, when: "user.level >= 50" };
  const setUp = () =>
    apply(
      annManages,
      allow("ann", "show", "docs", acme),
      member("bob", "staff", { tenant: "globex" }),
    );

  test("from a review, though they do of a member's", async () => {
    await setUp();
    await stage(consoleOf("ann"), allow("bob", "show", "docs", senior));
    const review = async () => (await consoleOf("ann").review()).impact;
    expect(await tells(review)).toBe(false);
    await apply(member("bob", "staff", acme));
    expect(await tells(review)).toBe(true);
  });

  test("from the refusal of a lock-out", async () => {
    await setUp();
    await stage(consoleOf("ann"), allow("bob", "manage", "policy", senior), removal(annManages));
    expect(await tells(async () => (await consoleOf("ann").review()).refusal)).toBe(false);
  });

  test("from Why? or View as, which do tell a viewer of every tenant", async () => {
    await setUp();
    await apply(deny("bob", "list", "docs", senior), allow("cy", "view", "policy"));
    const why = (asker) => () =>
      consoleOf(asker).why({ user: "bob", action: "list", resource: "docs" });
    expect(await tells(why("ann"))).toBe(false);
    expect(await tells(() => consoleOf("ann").viewAs({ user: "bob" }))).toBe(false);
    expect(await tells(why("cy"))).toBe(true);
  });
});

describe("a role's first grant for every tenant", () => {
  const define = allow("role:auditor", "*", "docs");
  const setUp = () => apply(annManages, allow("cy", "*", "*"), allow("role:root", "*", "*"));

  test.each([
    ["a rule", define],
    ["inheritance", member("role:auditor", "root")],
  ])("as %s does not reach one who joined the name early", async (_, grant) => {
    await setUp();
    await asAnn(allow("role:auditor", "view", "policy", acme), member("ann", "auditor", acme));
    await apply(member("bob", "auditor"), deny("role:auditor", "delete", "people"));
    await expectRefused(apply(grant), "CONFLICT", '"acme" has its own role "auditor"');
    await expectRefused((await accessOf("cy")).change([grant]), "CONFLICT");
  });

  test("goes through after a review, which names them, and later grants need none", async () => {
    await setUp();
    await asAnn(member("ann", "auditor", acme));
    await stage(consoleOf("cy"), define);
    expect(JSON.stringify((await consoleOf("cy").review()).impact)).toContain("ANN");
    await publish(consoleOf("cy"));
    expect(await apply(allow("role:auditor", "show", "teams"))).toMatchObject({ added: 1 });
  });

  test("goes through for members whom the platform or a provider put there", async () => {
    await setUp();
    await apply(member("ann", "auditor", acme));
    await (await accessOf("cy")).change([member("bob", "auditor", acme)]);
    await grantline.syncRoles("cy", "oidc", [{ role: "auditor", ...acme }]);
    expect(await apply(define)).toMatchObject({ added: 1 });
  });
});

describe("a refused change loads no tenant that its author does not manage", () => {
  const madeUp = Array.from({ length: 17 }, (_, at) =>
    deny("ann", "list", "docs", { tenant: `made-up-${at}` }),
  );
  const crowd = Array.from({ length: 500 }, (_, at) =>
    allow(`role:r${at}`, "list", "docs", { tenant: "globex" }),
  );

  test.each([
    ["made-up tenants", madeUp, []],
    ["made-up tenants, with a role in all", madeUp, [member("ann", "staff")]],
    ["a real one", [deny("ann", "list", "docs", { tenant: "globex" })], []],
    ["every tenant", [deny("ann", "list", "docs")], []],
  ])("%s", async (_, changes, more) => {
    await apply(annManages, crowd, more);
    const server = createInstance();
    await expectRefused((await server.accessFor({ userId: "ann", ...acme })).change(changes));
    await expectRefused(adminOf(server)("ann").admin.stage({ changes }));
    expect((await server.health()).cachedRows).toBeLessThan(500);
  });

  test("while one who manages two tenants changes both at once", async () => {
    await apply(annManages, allow("ann", "*", "policy", { tenant: "globex" }));
    const both = ["acme", "globex"].map((tenant) => deny("bob", "list", "docs", { tenant }));
    expect(await asAnn(...both)).toMatchObject({ added: 2 });
  });
});
