import pg from "pg";
import { beforeEach, expect, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  clock,
  db,
  deny,
  grantline,
  member,
  refusal,
  T0,
  url,
} from "./fixture/app.ts";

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
  let deleted = false;
  const deleting = ann.delete("docs", doc.id).then(() => (deleted = true));
  await expect.poll(async () => deleted || (await waiting()) === 2, { timeout: 60_000 }).toBe(true);
  await blocker.end();
  await Promise.all([sharing, deleting]);

  expect((await grantline.listPolicy()).rules.filter((rule) => rule.record)).toEqual([]);
});
