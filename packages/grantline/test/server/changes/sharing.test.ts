import { initTRPC } from "@trpc/server";
import { createGuards } from "grantline/trpc";
import pg from "pg";
import { beforeEach, describe, expect, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  clock,
  createInstance,
  db,
  deny,
  grantline,
  member,
  refusal,
  T0,
  url,
} from "../../fixture/app.ts";
import { gate } from "../../fixture/tap.ts";

let doc;
let ann;

beforeEach(async () => {
  doc = await addDoc({ ownerId: "ann", pages: 3 });
  await apply(
    ["show", "share", "delete"].map((action) =>
      allow("role:owner", action, "docs", { when: "record.ownerId == user.id" }),
    ),
    allow("role:owner", "edit", "docs", { when: "record.stage == 'draft'", fields: ["title"] }),
    deny("role:owner", "show", "docs", { fields: ["pages"] }),
    member("ann", "owner", { tenant: "acme" }),
  );
  ann = await accessOf("ann");
});

const toBob = (rest = {}) =>
  ann.share("docs", doc.id, { action: "show", to: { user: "bob" }, ...rest });

test("a share gives one action on one record, until its time", async () => {
  const other = await addDoc({ ownerId: "ann" });
  await toBob({ until: new Date(T0 + 10) });
  const bob = await accessOf("bob");
  expect([
    bob.can("show", "docs", doc),
    bob.can("edit", "docs", doc),
    bob.can("show", "docs", other),
  ]).toEqual([true, false, false]);
  expect(await db.doc.count({ where: bob.where("show", "docs") })).toBe(1);

  clock.now = T0 + 10;
  const later = await accessOf("bob");
  expect(later.can("show", "docs", doc)).toBe(false);
  expect(await db.doc.count({ where: later.where("show", "docs") })).toBe(0);
});

test("a share to a role reaches its members", async () => {
  await apply(member("cy", "reviewer", { tenant: "acme" }));
  await toBob({ to: { role: "reviewer" } });
  expect((await accessOf("cy")).can("show", "docs", doc)).toBe(true);
});

test("a share to the sharer's own role does not let them keep the record", async () => {
  await apply(
    member("ann", "staff", { tenant: "acme" }),
    member("cy", "staff", { tenant: "acme" }),
  );
  await toBob({ to: { role: "staff" } });
  await apply({ type: "removeGrantee", grantee: { role: "owner" } });
  const sees = async (id) => (await accessOf(id)).can("show", "docs", doc);
  expect([await sees("ann"), await sees("cy")]).toEqual([false, true]);
});

test("a share gives no more than the sharer has", async () => {
  await toBob({ action: ["show", "edit"] });
  const bob = await accessOf("bob");
  expect(bob.mask("docs", doc).pages).toBeUndefined();
  expect([bob.can("edit", "docs", doc, "title"), bob.can("edit", "docs", doc, "stage")]).toEqual([
    true,
    false,
  ]);
  expect(bob.can("edit", "docs", { ...doc, stage: "final" })).toBe(false);
});

test("a share ends when the sharer's membership would have", async () => {
  await apply(member("ann", "owner", { tenant: "acme", until: new Date(T0 + 5) }));
  await toBob();
  clock.now = T0 + 5;
  expect((await accessOf("bob")).can("show", "docs", doc)).toBe(false);
});

test("bad shares are refused whole", async () => {
  const { revision } = ann;
  await expect(toBob({ action: ["show", "create"] })).rejects.toMatchObject(refusal("FORBIDDEN"));
  await expect(toBob({ to: { user: "nobody" } })).rejects.toMatchObject(
    refusal("BAD_REQUEST", "no active user"),
  );
  await expect(toBob({ until: new Date(T0) })).rejects.toMatchObject(
    refusal("BAD_REQUEST", "future"),
  );
  await expect(toBob({ until: new Date(NaN) })).rejects.toMatchObject(
    refusal("BAD_REQUEST", "not a time"),
  );
  await expect(
    ann.share("docs", (await addDoc()).id, { action: "show", to: { user: "bob" } }),
  ).rejects.toMatchObject(refusal("NOT_FOUND"));
  expect(await grantline.revision()).toBe(revision);
});

test("one who was given a record cannot pass it on", async () => {
  await toBob();
  await expect(
    (await accessOf("bob")).share("docs", doc.id, { action: "show", to: { user: "cy" } }),
  ).rejects.toMatchObject(refusal("FORBIDDEN"));
});

test("sharing again replaces the share, and unsharing removes only shares of that record", async () => {
  await toBob();
  await toBob({ until: "2031-01-01" });
  const shares = await (await accessOf("ann")).shares("docs", doc.id);
  expect(shares).toMatchObject([
    { to: { user: "bob" }, action: "show", until: "2031-01-01T00:00:00.000Z" },
  ]);

  const aDeny = (await grantline.listPolicy()).rules.find((rule) => rule.effect === "deny");
  await expect(ann.unshare("docs", doc.id, aDeny.id)).rejects.toMatchObject(refusal("CONFLICT"));
  await ann.unshare("docs", doc.id, shares[0].id);
  expect((await accessOf("bob")).isMember).toBe(false);
});

test("a share that races a delete leaves no rule behind", async () => {
  // Holding the rule table stops the share after its check, just before its write.
  const blocker = new pg.Client(url);
  await blocker.connect();
  await blocker.query("BEGIN; LOCK casbin_rule IN SHARE MODE");
  const waiting = async () =>
    (
      await db.$queryRaw`SELECT 1 AS one FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`
    ).length;

  const sharing = toBob().catch((error) => error);
  await expect.poll(waiting, { timeout: 60_000 }).toBe(1);
  // The delete's first transaction ends, either by committing or by finding the policy locked.
  const tried = gate();
  const $transaction = (...args) => db.$transaction(...args).finally(() => void tried.wait());
  const watched = new Proxy(db, {
    get: (_, key) => (key === "$transaction" ? $transaction : db[key]),
  });
  const other = await createInstance({ db: watched }).accessFor({ userId: "ann", tenant: "acme" });
  const deleting = other.delete("docs", doc.id);
  await tried.reached;
  await blocker.end();
  await Promise.all([sharing, deleting]);

  expect((await grantline.listPolicy()).rules.filter((rule) => rule.record)).toEqual([]);
});

describe("several sharers", () => {
  const bobSees = async () => (await accessOf("bob")).can("show", "docs", doc);
  const idsOf = async (access) => (await access.shares("docs", doc.id)).map(({ id }) => id);
  const shareAs = async (user, rest = {}) =>
    (await accessOf(user)).share("docs", doc.id, { action: "show", to: { user: "bob" }, ...rest });

  beforeEach(() =>
    apply(["show", "share"].map((it) => allow("cy", it, "docs", { tenant: "acme" }))),
  );

  test("a second one does not cut down what the first gave", async () => {
    await toBob();
    await shareAs("cy", { until: new Date(T0 + 10) });
    clock.now = T0 + 10;
    expect(await bobSees()).toBe(true);
  });

  test("nor take over a rule of the policy that says the same", async () => {
    await apply(allow("bob", "show", "docs", { tenant: "acme", record: doc.id }));
    await shareAs("cy");
    await shareAs("cy", { until: new Date(T0 + 10) });
    clock.now = T0 + 10;
    expect(await bobSees()).toBe(true);
  });

  test("sharing again leaves the sharer's other actions and recipients", async () => {
    await toBob({ action: "edit" });
    await toBob({ to: { user: "cy" } });
    await toBob();
    expect(await idsOf(await accessOf("ann"))).toHaveLength(3);
  });

  test.each(["show", "*"])(
    "a rule of the policy for %s is removed only by a manager",
    async (action) => {
      await apply(allow("bob", action, "docs", { tenant: "acme", record: doc.id }));
      const cy = await accessOf("cy");
      const ids = await idsOf(cy);
      await expect(cy.unshare("docs", doc.id, ids)).rejects.toMatchObject(
        refusal("FORBIDDEN", "not a share"),
      );
      await apply(allow("cy", "manage", "policy", { tenant: "acme" }));
      expect(await cy.unshare("docs", doc.id, ids)).toMatchObject({ removed: 1 });
    },
  );

  test("another's share is taken back only by one who holds its action", async () => {
    await toBob({ action: ["show", "edit"] });
    const cy = await accessOf("cy");
    const [show, edit] = await idsOf(cy);
    await expect(cy.unshare("docs", doc.id, [show, edit])).rejects.toMatchObject(
      refusal("FORBIDDEN", "may not do yourself"),
    );
    expect(await cy.unshare("docs", doc.id, show)).toMatchObject({ removed: 1 });
  });

  test("its sharer and its recipient can end it, whatever they hold by then", async () => {
    await toBob({ action: "edit" });
    await toBob({ action: "edit", to: { user: "cy" } });
    await db.doc.updateMany({ data: { stage: "final" } });
    const [bobs, cys] = await idsOf(await accessOf("ann"));
    expect(await ann.unshare("docs", doc.id, bobs)).toMatchObject({ removed: 1 });
    expect(await (await accessOf("cy")).unshare("docs", doc.id, cys)).toMatchObject({ removed: 1 });
  });

  test("a share of format 1, which has no source, is still its sharer's", async () => {
    await shareAs("cy");
    await db.$executeRawUnsafe(`SET session_replication_role = replica;
      UPDATE casbin_rule SET source = NULL; UPDATE grantline_change SET rule = rule || '{"source": null}';
      RESET session_replication_role`);
    const upgraded = createInstance();
    const as = (userId) => upgraded.accessFor({ userId, tenant: "acme" });
    const again = { action: "show", to: { user: "bob" }, until: "2031-01-01" };
    expect(await (await as("ann")).share("docs", doc.id, again)).toMatchObject({ removed: 0 });
    expect(await (await as("cy")).share("docs", doc.id, again)).toMatchObject({
      added: 1,
      removed: 1,
    });
  });

  test("unsharing takes a share's exact copies too", async () => {
    await shareAs("cy");
    await db.$executeRaw`INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5, source)
      SELECT ptype, v0, v1, v2, v3, v4, v5, source FROM casbin_rule WHERE v0 = 'user:bob'`;
    const cy = await accessOf("cy");
    await cy.unshare("docs", doc.id, (await idsOf(cy))[0]);
    expect(await bobSees()).toBe(false);
  });
});

test.each([
  ["shares", (bob) => bob.shares("docs", doc.id)],
  [
    "unshare",
    async (bob) => bob.unshare("docs", doc.id, (await grantline.listPolicy()).rules.at(-1).id),
  ],
])("%s needs the action share", async (_, call) => {
  await toBob();
  await expect(call(await accessOf("bob"))).rejects.toMatchObject(refusal("FORBIDDEN", "to share"));
});

test("a deny on the record, and another tenant's rule for it, are no shares", async () => {
  const onDoc = { tenant: "acme", record: doc.id };
  await apply(
    deny("ann", "delete", "docs", onDoc),
    allow("bob", "show", "docs", { record: doc.id }),
    allow("ann", "manage", "policy"),
  );
  expect(await (await accessOf("ann")).shares("docs", doc.id)).toEqual([]);
  for (const { id } of (await grantline.listPolicy()).rules.filter(({ record }) => record))
    await expect(ann.unshare("docs", doc.id, id)).rejects.toMatchObject(refusal("CONFLICT"));
});

test("a recipient's snapshot holds none of the sharer's attributes", async () => {
  await db.person.update({ where: { id: "cy" }, data: { teams: ["ann", "layoffs"] } });
  await apply(
    ["show", "share"].map((it) =>
      allow("cy", it, "docs", { when: "record.ownerId in user.teams" }),
    ),
  );
  await (await accessOf("cy")).share("docs", doc.id, { action: "show", to: { user: "bob" } });
  const bob = await accessOf("bob");
  expect(JSON.stringify(bob.snapshot())).not.toContain("layoffs");
  expect(await bob.answer([{ action: "show", resource: "docs", id: doc.id }])).toMatchObject([
    { allowed: true },
  ]);
});

test.each([
  ["the sharer's end, if that comes first", [{ until: "2030-02-01" }], "2030-02-01T00:00:00.000Z"],
  [
    "the last of the sharer's ends",
    [{ until: "2030-02-01" }, { until: "2030-03-01", when: "record.secret" }],
    "2030-03-01T00:00:00.000Z",
  ],
  ["its own end, if that comes first", [{ until: "2032-01-01" }], "2031-01-01T00:00:00.000Z"],
])("a share is listed with %s", async (_, limits, until) => {
  await apply(
    allow("cy", "share", "docs"),
    limits.map((it) => allow("cy", "show", "docs", it)),
  );
  await (
    await accessOf("cy")
  ).share("docs", doc.id, { action: "show", to: { user: "bob" }, until: "2031-01-01" });
  expect(await (await accessOf("cy")).shares("docs", doc.id)).toMatchObject([{ until }]);
});

test.each([
  ["a role that does not exist", { to: { role: "ownr" } }, 'Did you mean "owner"'],
  ["another tenant's role", { to: { role: "theirs" } }, "no role"],
  ["oneself", { to: { user: "ann" } }, "yourself"],
  ["an action that needs no record", { action: "list" }, "Only a record action"],
])("a share of or to %s is refused", async (_, share, message) => {
  await apply(member("cy", "theirs", { tenant: "globex" }), allow("ann", "list", "docs"));
  await expect(toBob(share)).rejects.toMatchObject(refusal("BAD_REQUEST", message));
});

test("a sharer who was revoked since their request began is refused", async () => {
  await apply(deny("ann", "share", "docs"));
  await expect(toBob()).rejects.toMatchObject(refusal("FORBIDDEN"));
});

test("a decider is asked about sharing, and about the action that is shared", async () => {
  const refusing = (action) => ({
    docs: { share: () => true, edit: () => true, [action]: () => false },
  });
  const annWith = (action) =>
    createInstance({ deciders: refusing(action) }).accessFor({ userId: "ann", tenant: "acme" });
  const share = async (action) =>
    (await annWith(action)).share("docs", doc.id, { action: "edit", to: { user: "bob" } });
  for (const action of ["share", "edit"])
    await expect(share(action)).rejects.toMatchObject(refusal("FORBIDDEN"));
  expect(await share("delete")).toMatchObject({ added: 1 });
  expect(await (await annWith("delete")).shares("docs", doc.id)).toHaveLength(1);
});

test("a share and a refused unshare reach the audit log, however the request began", async () => {
  const logged = [];
  const app = createInstance({
    onLog: ({ action, allowed, code }) => logged.push([action, allowed, code]),
  });
  const { guard } = createGuards(app, (identity) => identity);
  const t = initTRPC.context().create();
  const router = t.router({
    access: t.procedure.use(guard.some("share", "docs")).query(async ({ ctx: { access } }) => {
      await access.share("docs", doc.id, { action: "show", to: { user: "cy" } });
      await access.unshare("docs", doc.id, (await access.shares("docs", doc.id))[0].id);
    }),
  });
  await apply(allow("bob", "show", "docs", { tenant: "acme", record: doc.id }));
  await expect(
    t.createCallerFactory(router)({ userId: "ann", tenant: "acme" }).access(),
  ).rejects.toMatchObject(refusal("FORBIDDEN"));
  expect(logged).toEqual([
    ["share", true, "allowed"],
    ["share", false, "safeguard"],
  ]);
});

test.each([189, 190])(
  "a share's source fits a policy file when its sharer's id has %i characters",
  async (length) => {
    const id = "x".repeat(length);
    await db.person.create({ data: { id, teams: [] } });
    await apply(allow(id, "*", "docs"));
    await (await accessOf(id)).share("docs", doc.id, { action: "show", to: { user: "bob" } });
    const [{ source }] = await db.$queryRaw`SELECT source FROM casbin_rule WHERE v0 = 'user:bob'`;
    expect(source).toMatch(length === 189 ? `share:user:${id}` : /^share:[\da-f]{64}$/);
  },
);
