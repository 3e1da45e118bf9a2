import { expect, test } from "vitest";
import { decisionsOf } from "../../../src/server/access/internals.ts";
import {
  addDoc,
  allow,
  apply,
  clock,
  createInstance,
  db,
  deny,
  member,
  model,
  removal,
  T0,
} from "../../fixture/app.ts";
import * as hub from "../../fixture/hub/app.ts";

const inAcme = { tenant: "acme" };
const STAFF = [member("ann", "staff", inAcme), member("bob", "staff", inAcme)];
const staffMay = (when?) => allow("role:staff", "edit", "docs", { when });
const inAnHour = new Date(T0 + 3_600_000).toISOString();

test("callers with the same roles share the actions that read nothing of theirs", async () => {
  await apply(STAFF, allow("role:staff", "show", "docs"), staffMay("record.ownerId == user.id"));
  const server = createInstance();
  const rulesOf = async (userId) => {
    const { permissions } = decisionsOf(await server.accessFor({ userId, ...inAcme }));
    const docs = permissions.schema.resources.get("docs");
    return ["show", "edit"].map((action) => permissions.rules(action, docs));
  };
  const [ann, bob] = [await rulesOf("ann"), await rulesOf("bob")];
  expect(bob[0]).toBe(ann[0]);
  expect(bob[1]).not.toEqual(ann[1]);

  // Not beside an unreadable row, whose stand-ins are worked out from everyone's memberships.
  await db.casbinRule.create({ data: { ptype: "g", v0: "user:cy", v1: "staff", v2: "acme" } });
  expect((await rulesOf("bob"))[0]).not.toBe((await rulesOf("ann"))[0]);
});

const naming = (test) => model.replace("g(r.sub.key, p.sub,", `${test} || g(r.sub.key, p.sub,`);
const forOthers = allow("role:others", "edit", "docs");

test.each([
  ["their id", [staffMay("record.ownerId == user.id")]],
  ["an attribute that settles the rule", [staffMay("user.level == 3")]],
  [
    "an attribute in a deny",
    [staffMay(), deny("role:staff", "edit", "docs", { when: "user.level == null" })],
  ],
  ["an allow of her own", [allow("ann", "edit", "docs")]],
  ["a deny of his own", [staffMay(), deny("bob", "edit", "docs")]],
  ["a further role", [forOthers, member("ann", "others", inAcme)]],
  [
    "the tenant of a role",
    [
      allow("", "edit", "docs", { to: { audience: "members" } }),
      removal(STAFF[1]),
      member("bob", "staff"),
    ],
  ],
  [
    "the end of a role",
    [
      forOthers,
      member("ann", "others", inAcme),
      member("bob", "others", { ...inAcme, until: inAnHour }),
    ],
  ],
  ["a matcher that names her key", [forOthers], naming("r.sub.key == 'user:ann'")],
  ["a matcher that reads her attribute", [forOthers], naming("r.sub.level == 3")],
])(
  "ann may and bob may not, whoever asks first, if they differ only in %s",
  async (_, changes, text = model) => {
    await db.person.update({ where: { id: "ann" }, data: { level: 3 } });
    await apply(STAFF, changes);
    const doc = await addDoc({ ownerId: "ann" });
    clock.now += 7_200_000;
    for (const order of [
      ["ann", "bob"],
      ["bob", "ann"],
    ]) {
      const server = createInstance({ model: text, verify: false });
      const allowed = [];
      for (const userId of order)
        if ((await server.accessFor({ userId, ...inAcme })).can("edit", "docs", doc))
          allowed.push(userId);
      expect(allowed).toEqual(["ann"]);
    }
  },
);

test("a key's scopes are not passed on to others, nor lifted by them", async () => {
  await apply(STAFF, staffMay());
  const doc = await addDoc();
  const key = { userId: "bob", scopes: ["docs.show"] };
  const wider = { userId: "ann", scopes: ["docs.edit"] };
  for (const order of [
    [key, wider],
    [wider, key],
  ]) {
    const server = createInstance({ verify: false });
    for (const caller of order) {
      const access = await server.accessFor({ ...caller, ...inAcme });
      expect(access.can("edit", "docs", doc)).toBe(caller !== key);
    }
  }
});

const isOwner = ({ record, user }) => record.ownerId.eq(user.id);
const mayEdit =
  (when) =>
  ({ members }) =>
    members().allow("show", "docs", { when: isOwner }).allow("edit", "docs", { when });

test.each([
  ["what a `can` reads", mayEdit(({ record }) => record.can("show"))],
  ["a role from a table", ({ role }) => role("editor").allow("edit", "docs"), "EDITOR"],
  ["a flag in the context", mayEdit(({ context }) => context.unlocked.eq(true)), "VIEWER", true],
])(
  "the same holds if they differ only in %s",
  async (_, rules, role = "VIEWER", unlocked = false) => {
    await hub.publish(rules);
    await Promise.all([hub.seat("ann", role), hub.seat("bob", "VIEWER")]);
    const doc = await hub.add("doc", "Notes", { ownerId: "ann" });
    const server = hub.createInstance({ verify: false });
    const ann = await server.accessFor(hub.user("ann", { context: { unlocked } }));
    const bob = await server.accessFor(hub.user("bob", { context: { unlocked: false } }));
    expect([ann.can("edit", "docs", doc), bob.can("edit", "docs", doc)]).toEqual([true, false]);
  },
);
