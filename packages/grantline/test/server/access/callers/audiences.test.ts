import { defineCatalog, standardModel } from "grantline";
import { casbinRequest } from "grantline/server";
import { describe, expect, test } from "vitest";
import {
  accessOf,
  ACME,
  add,
  apply,
  catalog,
  clock,
  createInstance,
  db,
  errors,
  GLOBEX,
  grantline,
  insertRow,
  publish,
  refusal,
  rulesOf,
  seat,
  T0,
  user,
  visitor,
} from "../../../fixture/hub/app.ts";
import { allowed } from "../../../fixture/hub/parties.ts";

const CALLERS = {
  seated: user("ann"),
  guest: user("bob"),
  staff: user("cy"),
  outsider: user("di"),
  service: { service: "key", tenant: ACME },
  visitor: visitor(),
};

/** One caller of each kind, and a room. */
async function setUp() {
  const room = await add("room", "hall");
  await seat("ann", "VIEWER");
  await seat("di", "OWNER", { teamId: GLOBEX });
  await db.user.update({ where: { id: "cy" }, data: { isStaff: true } });
  await db.keyGrant.create({ data: { keyId: "key", teamId: ACME, level: "READ" } });
  await publish(({ user }) => user("bob").allow("show", "docs", { record: 1, tenant: ACME }));
  return room;
}

async function whoSees() {
  const seeing = [];
  for (const [name, caller] of Object.entries(CALLERS))
    if ((await allowed(caller, "show", "rooms")).length > 0) seeing.push(name);
  return seeing;
}

describe.each([
  ["members", ["seated"]],
  ["signedIn", ["seated", "guest", "staff", "outsider"]],
  ["anyone", Object.keys(CALLERS)],
])("%s", (audience, within) => {
  test("is allowed", async () => {
    await setUp();
    await publish((to) => to[audience]().allow("show", "rooms"));
    expect(await whoSees()).toEqual(within);
  });

  test("is denied", async () => {
    await setUp();
    await publish((to) => (to.anyone().allow("show", "rooms"), to[audience]().deny("*", "*")));
    expect(await whoSees()).toEqual(Object.keys(CALLERS).filter((it) => !within.includes(it)));
  });

  test("is no role and no user of that name", async () => {
    await setUp();
    for (const name of [audience, `*:${audience}`]) {
      await db.user.create({ data: { id: name } });
      await publish(({ role, user }) => {
        role(name).allow("show", "rooms");
        user(name).allow("show", "rooms");
      });
    }
    expect(await whoSees()).toEqual([]);
  });

  test("is listed in a form that removes it, and that has the older field", async () => {
    await publish((to) => to[audience]().allow("show", "rooms"));
    const [{ id: _, ...rule }] = (await grantline.listPolicy()).rules;
    expect(rule.to).toEqual({ audience, role: "*" });
    expect(await apply({ type: "removeRule", rule })).toMatchObject({ removed: 1 });
  });
});

test("a membership that ends takes its user out of the members, in an open page too", async () => {
  const room = await add("room", "hall");
  await publish(({ members, user }) => {
    members().allow("show", "rooms");
    user("ann").is("any", { tenant: ACME, until: new Date(T0 + 5) });
  });
  expect(await allowed(user("ann"), "show", "rooms")).toEqual(["hall"]);
  expect(JSON.stringify((await accessOf(user("ann"))).snapshot())).toContain(`${T0 + 5}`);
  clock.now = T0 + 5;
  expect((await accessOf(user("ann"))).can("show", "rooms", room)).toBe(false);
});

test("a tenant's public rule opens no other tenant, and makes nobody a member", async () => {
  await add("room", "Acme's");
  await add("room", "Globex's", { teamId: GLOBEX });
  await publish(({ anyone, user }) => {
    anyone().allow(["show", "share"], "rooms", { tenant: ACME });
    user("bob").is("secret role", { tenant: ACME });
  });
  expect(await allowed(visitor({ tenant: GLOBEX }), "show", "rooms")).toEqual([]);
  const ann = await accessOf(user("ann"));
  expect([ann.isMember, await ann.tenants(), ann.roles()]).toEqual([false, [], []]);
  expect(ann.knownRoles()).not.toContain("secret role");
  const [{ id }] = await ann.db.room.findMany();
  for (const call of [
    () => ann.share("rooms", id, { action: "show", to: { user: "cy" } }),
    () => ann.shares("rooms", id),
  ])
    await expect(call()).rejects.toThrow("Only a member");
});

test("an outsider gets nothing from a role's rule, whatever the matcher lets through", async () => {
  const model = standardModel.replace("p.sub == '*' ||", "p.sub == '*' || r.sub.region == 'hq' ||");
  const instance = createInstance({ model, verify: false });
  const room = await add("room", "hall");
  await db.user.update({ where: { id: "ann" }, data: { region: "hq" } });
  await publish(({ anyone, role }) => (anyone().allow("list", "docs"), role("a").allow("*", "*")));
  expect((await instance.accessFor(user("ann"))).can("show", "rooms", room)).toBe(false);
  await expect(instance.accessFor(visitor())).rejects.toThrow(/no r.sub.region.*line 15/);
});

test("a visitor is in no tenant that does not exist, or is spelled otherwise", async () => {
  await publish(({ anyone }) => anyone().allow("list", "rooms"));
  const hasTenant = (id) => id !== GLOBEX;
  const instance = createInstance({ hasTenant });
  const tenantOf = async (tenant) =>
    (await instance.accessFor(visitor({ tenant }))).snapshot().tenant;
  expect(await tenantOf(ACME)).toBe(ACME);
  const absent = "cccccccc-0000-4000-8000-000000000003";
  for (const tenant of [GLOBEX, absent, ACME.toUpperCase(), "no uuid", "a".repeat(300)])
    expect(await tenantOf(tenant)).toBeNull();
  expect((await instance.accessFor(user("ann", { tenant: GLOBEX }))).snapshot().tenant).toBeNull();
});

test.each([
  [({ anyone }) => anyone().allow("*", "*"), "view or manage the policy"],
  [({ members }) => members().allow("view", "policy"), "view or manage the policy"],
  [({ signedIn }) => signedIn().allow("manage", "*"), "view or manage the policy"],
  [
    ({ anyone }) =>
      anyone().allow("show", "rooms", { when: ({ record, user }) => record.ownerId.eq(user.id) }),
    "cannot read one",
  ],
  [({ members }) => members().is("owner"), "no roles"],
])("a rule with no safe meaning is refused: %#", (define, message) => {
  expect(() => rulesOf(define)).toThrow(message);
});

test("the same rows from outside grant nothing", async () => {
  await add("room", "hall");
  await publish(({ role }) => role("owner").allow("*", "*"));
  await insertRow("p", "*:anyone", "*", "*", "*", "true", "allow");
  await insertRow(
    "p",
    "*:anyone",
    "*",
    "rooms",
    "show",
    "r.obj.attrs.ownerId != r.sub.id",
    "allow",
  );
  await insertRow("g", "*:anyone", "role:owner", "*");
  await insertRow("g", "user:ann", "*:members", ACME);
  for (const caller of [visitor(), user("ann")])
    expect(await allowed(caller, "show", "rooms")).toEqual([]);
  expect(errors).toHaveLength(4);
});

test("members need a catalog with tenants", () => {
  const { schema, subject } = catalog.definition;
  const plain = defineCatalog({ schema, subject, resources: { a: { collection: ["use"] } } });
  const rule = { effect: "allow", to: { audience: "members" }, action: "use", resource: "a" };
  const instance = createInstance({ catalog: plain, tenantFacts: undefined });
  return expect(instance.change([{ type: "addRule", rule }], { author: "a" })).rejects.toThrow(
    "Write this for signedIn",
  );
});

test("a matcher that asks for no roles names the line to change, and passes over no deny", async () => {
  const model = standardModel.replace(/g\(r.sub.key.*?now\)/, "p.sub == r.sub.key");
  const instance = createInstance({ model });
  const rules = rulesOf(({ anyone }) => anyone().deny("show", "rooms"));
  await expect(instance.change(rules, { author: "a" })).rejects.toMatchObject(
    refusal("BAD_REQUEST", "line 15 of the model"),
  );
  await apply(rules);
  await expect(instance.accessFor(user("ann"))).rejects.toThrow("line 15 of the model");
});

test("a stock enforcer knows the audiences, when it is awaited too", async () => {
  const record = await setUp();
  await publish(({ members }) => members().allow("show", "rooms"));
  const enforcer = await grantline.enforcer();
  const sees = (user) =>
    enforcer.enforce(
      ...casbinRequest(catalog, { user, tenant: ACME, action: "show", resource: "rooms", record }),
    );
  const [ann, cy] = ["ann", "cy"].map((id) => ({ id, region: null }));
  expect([await sees(ann), await sees(cy), await sees(null)]).toEqual([true, false, false]);
});
