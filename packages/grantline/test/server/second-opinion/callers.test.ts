import { expect, test } from "vitest";
import {
  ACME,
  add,
  createInstance,
  db,
  errors,
  publish,
  seat,
  user,
  visitor,
} from "../../fixture/hub/app.ts";
import {
  countAfreshInEachTest,
  EVERY_DECISION,
  expectOpinions,
  withoutRevision,
} from "../enforcer/support.ts";

countAfreshInEachTest();

test("one caller's table roles count for them alone, with audiences and a tenant's facts", async () => {
  await publish(({ role, members }) => {
    role("editor").allow("list", "docs");
    role("editor").allow("list", "rooms", { when: ({ tenant }) => tenant.plan.eq("none") });
    members().allow("list", "sites");
  });
  await seat("ann", "EDITOR");
  await seat("bob", "VIEWER");
  const server = createInstance(EVERY_DECISION);
  const before = await Promise.all([user("ann"), user("bob")].map((it) => server.accessFor(it)));
  await db.seat.updateMany({ data: { role: "VIEWER" } });
  const all = [...before, await server.accessFor(user("ann"))];
  expect(
    all.map((access) => ["docs", "rooms", "sites"].map((it) => access.can("list", it))),
  ).toEqual([
    [true, false, true],
    [false, false, true],
    [false, false, true],
  ]);
  await expectOpinions(server, { compared: 9, disagreed: 0, skipped: 0 });
  expect(errors).toEqual([]);
});

test("a key's limits and related rows are skipped, and the rest is compared", async () => {
  await publish(({ role }) => {
    role("editor").allow("list", "docs").allow("list", "rooms").allow("show", "rooms");
    role("editor").allow("edit", "rooms", { when: ({ record }) => record.can("show") });
    role("editor").allow("show", "docs", { when: ({ record }) => record.links.some() });
  });
  await seat("ann", "EDITOR");
  const [doc, room] = [await add("doc", "Doc"), await add("room", "Room")];
  const server = createInstance(EVERY_DECISION);
  const key = await server.accessFor(user("ann", { via: "key", scopes: ["docs.list"] }));
  const ann = await server.accessFor(user("ann"));
  expect([key.can("list", "docs"), key.can("list", "rooms")]).toEqual([true, false]);
  expect(ann.can("edit", "rooms", room)).toBe(true);
  await expectOpinions(server, { compared: 1, disagreed: 0, skipped: 2 });
  expect((await ann.check("show", "docs", doc)).allowed).toBe(false);
  await expectOpinions(server, { compared: 1, disagreed: 0, skipped: 3 });
  expect(errors).toEqual([]);
});

test("a rule on related rows hides no fault in the others, and raises no alarm itself", async () => {
  await publish(({ role }) => {
    const linked = { when: ({ record }) => record.links.some() };
    role("viewer").allow("show", "docs", linked).allow("edit", "docs").deny("edit", "docs", linked);
    role("editor").allow("show", "docs", linked).allow("show", "docs");
  });
  await Promise.all([seat("ann", "VIEWER"), seat("bob", "EDITOR")]);
  const doc = await add("doc", "Doc");
  await db.link.create({ data: { docId: doc.id } });
  const [server, stale] = [createInstance(EVERY_DECISION), createInstance(EVERY_DECISION)];
  async function expectCheck(on, userId, action, allowed, opinions) {
    const access = await on.accessFor(user(userId));
    expect(await access.check(action, "docs", doc)).toMatchObject({ allowed });
    await expectOpinions(on, opinions);
  }
  await expectCheck(server, "ann", "show", true, { compared: 0, skipped: 1 });
  await expectCheck(server, "ann", "edit", false, { compared: 0, skipped: 2 });
  await expectCheck(server, "bob", "show", true, { compared: 1, disagreed: 0 });
  await expectCheck(server, "bob", "edit", false, { compared: 2, disagreed: 0 });

  await stale.accessFor(user("ann"));
  await withoutRevision(`DELETE FROM casbin_rule WHERE v3 = 'show' AND v0 = 'role:viewer'`);
  await expectCheck(stale, "ann", "show", true, { compared: 3, disagreed: 1 });
});

test("a report has no secret column and no value of the context", async () => {
  await publish(({ anyone }) => {
    anyone().allow("show", "docs", {
      when: ({ record, context }) =>
        record.token
          .ne("x")
          .and(record.name.eq(context.link))
          .and(context.size.gt(1))
          .and(context.unlocked.eq(true)),
    });
  });
  const doc = await add("doc", "hunter-link", { token: "hunter-token" });
  const heard = [];
  const server = createInstance({ ...EVERY_DECISION, onError: (error) => heard.push(error) });
  const context = {
    link: "hunter-link",
    email: "hunter@example.com",
    size: 987654,
    unlocked: true,
  };
  const access = await server.accessFor(visitor({ context }));
  await withoutRevision(`UPDATE casbin_rule SET v5 = 'deny'`);
  expect((await access.check("show", "docs", doc)).allowed).toBe(true);

  await expect.poll(() => heard).toHaveLength(1);
  expect(heard[0].disagreement).toMatchObject({
    caller: "visitor",
    tenant: ACME,
    values: {
      "r.obj.attrs.token": "(withheld)",
      "r.obj.attrs.name": "(withheld)",
      "r.ctx.given.size": "(withheld)",
      "r.ctx.given.unlocked": true,
    },
  });
  expect(heard[0].stack + JSON.stringify(heard[0])).not.toMatch(/hunter|987654/);
});
