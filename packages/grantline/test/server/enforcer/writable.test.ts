import { Enforcer, newEnforcer, newModelFromString } from "casbin";
import { defineCatalog } from "grantline";
import { casbinRequest } from "grantline/server";
import { describe, expect, test } from "vitest";
import { table } from "../../fixture/admin.ts";
import {
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  grantline,
  insertRow,
  member,
  model,
  refusal,
  T0,
} from "../../fixture/app.ts";
import { subject } from "../../fixture/catalog.ts";
import { lists } from "../../fixture/databases.ts";
import * as hub from "../../fixture/hub/app.ts";

const open = (server = grantline) => server.writableEnforcer({ author: "script", note: "Sync" });

const stored = async () =>
  (await db.casbinRule.findMany())
    .map(({ ptype, v0, v1, v2, v3, v4, v5 }) =>
      [ptype, v0, v1, v2, v3, v4, v5].filter(Boolean).join(),
    )
    .sort();

const memoryOf = async (enforcer) =>
  [
    ...(await enforcer.getPolicy()).map((it) => `p,${it}`),
    ...(await enforcer.getGroupingPolicy()).map((it) => `g,${it}`),
  ].sort();

const enforces = async (enforcer, id, tenant = "acme") => {
  const user = await db.person.findUnique({ where: { id } });
  const check = { user, tenant, action: "list", resource: "docs", now: T0 };
  return enforcer.enforce(...casbinRequest(catalog, check));
};

const LIST = "p,role:editor,acme,docs,list,true,allow";
const EDIT = "p,role:editor,*,docs,edit,true,allow";
const OWN = "p,user:ann,acme,docs/5,show,true,deny";
const ANN = "g,user:ann,role:editor,acme";
const BOB = `g,user:bob,role:editor,acme~${T0 + 1}`;
const ABROAD = "g,user:ann,role:editor,globex";
const START = [LIST, EDIT, OWN, ANN, BOB, ABROAD];

const start = () =>
  apply(
    allow("role:editor", "list", "docs", { tenant: "acme", reason: "Editors list." }),
    allow("role:editor", "edit", "docs"),
    deny("ann", "show", "docs", { tenant: "acme", record: 5 }),
    member("ann", "editor", { tenant: "acme" }),
    member("bob", "editor", { tenant: "acme", until: new Date(T0 + 1) }),
    member("ann", "editor", { tenant: "globex" }),
  );

const values = (line) => line.split(",").slice(1);
const CY = "g,user:cy,role:editor,acme";
const SHOW = "p,role:editor,acme,docs,show,true,allow";

/** A call, the lines that it removes, and those that it adds. */
const CALLS = [
  ["addPolicy", values(SHOW), [], [SHOW]],
  ["addPolicy", ["editor", "acme", "docs", "show"], [], [SHOW]],
  ["addPolicy", values(LIST), [], []],
  [
    "addPolicy",
    ["role:a,b", "x y", "folders/(1", "show", "deny"],
    [],
    ["p,role:a%2Cb,x%20y,folders/%281,show,true,deny"],
  ],
  [
    "addPolicy",
    ["*:members", "*", "docs", "edit", "record.ownerId == user.id", "allow"],
    [],
    ["p,*:members,*,docs,edit,r.obj.attrs.ownerId == r.sub.id,allow"],
  ],
  [
    "addPolicies",
    [[values(SHOW), values(SHOW), ["cy", "*", "*", "list"]]],
    [],
    [SHOW, "p,user:cy,*,*,list,true,allow"],
  ],
  ["addPolicies", [[values(SHOW), values(LIST)]], [], []],
  ["addPoliciesEx", [[values(SHOW), values(LIST)]], [], [SHOW]],
  ["addPermissionForUser", ["editor", "acme", "docs", "show"], [], [SHOW]],
  ["updatePolicy", [values(LIST), values(SHOW)], [LIST], [SHOW]],
  ["updatePolicy", [values(SHOW), values(LIST)], [], []],
  ["removePolicy", ["editor", "acme", "docs", "list"], [LIST], []],
  ["removePolicies", [[values(LIST), values(OWN)]], [LIST, OWN], []],
  ["removePolicies", [[values(LIST), values(SHOW)]], [], []],
  ["removeFilteredPolicy", [0, "", "acme"], [LIST, OWN], []],
  ["removeFilteredPolicy", [2, "docs", "", "", "allow"], [LIST, EDIT], []],
  ["deletePermission", ["", "docs", "edit"], [EDIT], []],
  ["deletePermissionForUser", ["ann", "acme", "docs/5", "show", "deny"], [OWN], []],
  ["deletePermissionsForUser", ["editor"], [LIST, EDIT], []],
  ["addRoleForUser", ["cy", "editor", "acme"], [], [CY]],
  ["addRoleForUser", ["editor", "viewer", "*"], [], ["g,role:editor,role:viewer,*"]],
  ["addRoleForUser", ["ann", "editor", "acme"], [], []],
  [
    "addGroupingPolicies",
    [[values(CY), ["service:ci", "editor", "*"]]],
    [],
    [CY, "g,service:ci,role:editor,*"],
  ],
  ["updateGroupingPolicy", [values(ANN), values(CY)], [ANN], [CY]],
  ["deleteRoleForUser", ["bob", "editor", "acme"], [BOB], []],
  ["deleteRoleForUser", ["nobody", "editor", "acme"], [], []],
  ["deleteRolesForUser", ["ann"], [ANN, ABROAD], []],
  ["deleteRolesForUser", ["ann", "globex"], [ABROAD], []],
  ["removeFilteredGroupingPolicy", [2, "acme"], [ANN, BOB], []],
  ["deleteUser", ["ann"], [OWN, ANN, ABROAD], []],
  ["deleteRole", ["editor"], [LIST, EDIT, ANN, BOB, ABROAD], []],
];

describe.each([true, false])("with autoSave %s", (autoSave) => {
  test.each(CALLS)("%s(%j) is at most one revision", async (name, args, removed, added) => {
    const { revision } = await start();
    const enforcer = await open();
    const hasEffect = removed.length + added.length > 0;
    const expected = [...START.filter((it) => !removed.includes(it)), ...added].sort();
    enforcer.enableAutoSave(autoSave);
    expect(await enforcer[name](...args)).toBe(hasEffect);
    expect(await memoryOf(enforcer)).toEqual(expected);
    expect(await enforces(enforcer, "ann")).toBe([LIST, ANN].every((it) => expected.includes(it)));
    if (!autoSave) {
      expect(await grantline.revision()).toBe(revision);
      await enforcer.savePolicy();
    }
    expect(await stored()).toEqual(expected);
    expect(await grantline.revision()).toBe(revision + Number(hasEffect));
  });
});

test("a write has its author, holds on another server, and keeps a row's reason", async () => {
  await start();
  const [enforcer, other] = [await open(), createInstance()];
  expect(enforcer).toBeInstanceOf(Enforcer);
  expect(await lists(other, "cy")).toBe(false);
  await enforcer.addRoleForUser("cy", "editor", "acme");
  expect([await lists(other, "cy"), await enforces(enforcer, "cy")]).toEqual([true, true]);
  expect(
    await db.$queryRaw`SELECT author, note FROM grantline_revision ORDER BY revision DESC LIMIT 1`,
  ).toEqual([{ author: "script", note: "Sync" }]);

  await enforcer.updatePolicy(values(LIST), values(SHOW));
  expect(await db.$queryRaw`SELECT v3, reason FROM casbin_rule WHERE reason IS NOT NULL`).toEqual([
    { v3: "show", reason: "Editors list." },
  ]);
  await expect(grantline.writableEnforcer({ author: "" })).rejects.toThrow("author");
});

test("a write is decided on the latest policy, not on what the enforcer remembers", async () => {
  await start();
  const enforcer = await open();
  await apply(member("cy", "editor", { tenant: "acme" }));
  expect(await enforcer.deleteRoleForUser("cy", "editor", "acme")).toBe(true);
  await db.casbinRule.deleteMany({ where: { v0: "user:ann", v2: "acme" } });
  expect(await enforcer.addRoleForUser("ann", "editor", "acme")).toBe(true);
  expect([await lists(grantline, "cy"), await lists(grantline, "ann")]).toEqual([false, true]);

  const twice = [1, 2].map(() => enforcer.addRoleForUser("cy", "editor", "acme"));
  expect(await Promise.all(twice)).toEqual([true, false]);
});

test("a refused write says why, and changes neither the table nor the memory", async () => {
  await start();
  await apply(allow("role:bob", "manage", "policy"), member("cy", "bob"));
  const enforcer = await open();
  const before = [await table(), await memoryOf(enforcer)];
  for (const [name, args, message] of [
    ["addRoleForUser", ["cy", "editor"], '("user:alice", "role:editor", "acme")'],
    ["addRoleForUser", ["alise", "editor", "acme"], 'Write "user:alise" or "role:alise"'],
    ["addRoleForUser", ["bob", "editor", "acme"], "Both a user and a role"],
    ["addRoleForUser", ["cy", "user:ann", "acme"], "is not a role"],
    ["addRoleForUser", ["editor", "editor", "acme"], "cycle"],
    ["addRoleForUser", [`user:${"x".repeat(201)}`, "editor", "acme"], "over 200"],
    ["addRoleForUser", ["cy", "editor", "a\0"], "not valid text"],
    ["addPolicy", ["editor", "docs", "show"], "(subject, tenant, object, action)"],
    ["addPolicy", ["editor", "acme", "docs", "show", "Deny"], "(subject, tenant, object, action)"],
    ["addPolicy", ["editor", "acme", "docs", "show", "true", ""], "neither"],
    ["addPolicy", [...values(SHOW), "seventh"], "(subject, tenant, object, action)"],
    [
      "addPolicy",
      ["editor", "acme", "docs", "show", "record.page == 1", "allow"],
      '"record.pages"',
    ],
    ["addPolicy", ["*", "acme", "docs", "show"], "*:members"],
    ["addPolicies", [[values(SHOW), ["editor", "acme", "docs", "edti"]]], 'Did you mean "edit"?'],
    ["addPolicies", [values(SHOW)], "a list of lines"],
    ["addNamedPolicy", ["p2", ...values(SHOW)], "neither"],
    ["updatePolicy", [values(LIST), ["editor", "acme", "doc", "list"]], '"docs"'],
    ["removeFilteredPolicy", [0], "every line"],
    ["removeFilteredGroupingPolicy", [0, "", ""], "every line"],
    ["removeFilteredPolicy", [0, undefined, "acme"], "must be some text"],
    ["removeFilteredPolicy", [-1, "", "acme"], "within the 6"],
    ["deletePermission", ["docs", "edit"], "starts with its tenant"],
    ["deleteUser", ["role:editor"], "is not a user"],
    ["deleteUser", [undefined], "must be some text"],
    ["deleteUser", ["cy"], "manage"],
    ["loadFilteredPolicy", [{}], "whole policy"],
    ["enforce", ["ann", "acme", "docs", "list"], "casbinRequest"],
  ]) {
    await expect(enforcer[name](...args), `${name}(${args})`).rejects.toThrow(message);
    expect([await table(), await memoryOf(enforcer)]).toEqual(before);
  }
});

test("queries take the names that writes do", async () => {
  await start();
  await apply(member("role:editor", "viewer"));
  const enforcer = await open();
  expect(await enforcer.hasRoleForUser("bob", "editor", "acme")).toBe(true);
  expect(await enforcer.hasGroupingPolicy("ann", "editor", "acme")).toBe(true);
  expect(await enforcer.hasPermissionForUser("editor", "acme", "docs", "list")).toBe(true);
  expect(await enforcer.hasPolicy("editor", "globex", "docs", "list")).toBe(false);
  expect(await enforcer.getUsersForRoleInDomain("editor", "acme")).toEqual([
    "user:ann",
    "user:bob",
  ]);
  expect(await enforcer.getImplicitRolesForUser("ann", "acme")).toEqual([
    "role:editor",
    "role:viewer",
  ]);
  expect(await enforcer.getPermissionsForUser("ann")).toEqual([values(OWN)]);
  expect(await enforcer.getImplicitPermissionsForUser("ann", "globex")).toEqual([values(EDIT)]);
  expect(await enforcer.getImplicitResourcesForUser("ann", "globex")).toEqual([
    values(EDIT).with(0, "user:ann"),
  ]);
  expect(await enforcer.getDomainsForUser("bob")).toEqual(["acme"]);
});

test("a catalog with no tenants takes Casbin's three columns", async () => {
  const resources = { docs: { collection: ["list"] } };
  const server = createInstance({
    catalog: defineCatalog({ subject, resources }),
    models: {},
    users: { find: (ids) => db.person.findMany({ where: { id: { in: ids } } }) },
  });
  const enforcer = await open(server);
  await enforcer.addPolicy("role:editor", "docs", "list");
  await enforcer.addRoleForUser("ann", "editor");
  expect(await enforcer.getRolesForUser("ann")).toEqual(["role:editor"]);
  expect(await lists(server)).toBe(true);
  await expect(enforcer.addRoleForUser("bob", "editor", "acme")).rejects.toThrow("has a tenant");
  expect(await enforcer.deletePermission("docs", "list")).toBe(true);
  expect(await lists(server)).toBe(false);
});

describe("savePolicy", () => {
  test("writes only the difference, and leaves unreadable rows", async () => {
    await start();
    const broken = await insertRow("p", "user:cy", "acme", "docs", "list", "(", "deny");
    const [enforcer, before] = [await open(), await db.casbinRule.findMany()];
    await expect(enforcer.removePolicy("cy", "acme", "docs", "list", "deny")).rejects.toMatchObject(
      refusal("CONFLICT", `row ${broken.id}`),
    );
    enforcer.enableAutoSave(false);
    enforcer.clearPolicy();
    await enforcer.addPolicies([LIST, SHOW].map(values));
    await enforcer.selfAddPolicy("g", "g", ["ann", "editor", "acme"]);
    await enforcer.savePolicy();
    const after = await db.casbinRule.findMany({ orderBy: { id: "asc" } });
    expect(after.slice(0, -1)).toEqual([before[0], before[3], broken]);
    expect(after.at(-1)).toMatchObject({ v3: "show" });
  });

  test("fails on a stale revision, and keeps the unsaved changes", async () => {
    await start();
    const enforcer = await open();
    enforcer.enableAutoSave(false);
    await enforcer.addPolicy(...values(SHOW));
    await apply(member("cy", "editor", { tenant: "acme" }));
    await expect(enforcer.savePolicy()).rejects.toMatchObject(refusal("CONFLICT", "loadPolicy()"));
    expect(await stored()).toEqual([...START, CY].sort());
    expect(await memoryOf(enforcer)).toContain(SHOW);

    enforcer.enableAutoSave(true);
    await expect(enforcer.deleteUser("bob")).rejects.toThrow("unsaved changes");
    const loading = enforcer.loadPolicy();
    expect(await enforces(enforcer, "ann")).toBe(true);
    await loading;
    await enforcer.addPolicy(...values(SHOW));
    expect(await enforcer.savePolicy()).toBe(true);
    expect(await stored()).toEqual([...START, CY, SHOW].sort());
  });
});

test("its adapter serves another enforcer too", async () => {
  await start();
  const other = await newEnforcer(newModelFromString(model), (await open()).getAdapter());
  await other.addGroupingPolicy(...values(CY));
  await other.updatePolicy(values(LIST), values(SHOW));
  await other.removeFilteredGroupingPolicy(0, "user:ann");
  await other.removePolicy(...values(OWN));
  expect(await stored()).toEqual([SHOW, EDIT, BOB, CY].sort());
  await expect(other.savePolicy()).rejects.toMatchObject(refusal("CONFLICT"));
});

test("a role from the app's table counts, is never stored, and cannot be taken away here", async () => {
  await hub.publish(({ role }) => void role("editor").allow("list", "docs"));
  await hub.seat("ann", "EDITOR");
  const enforcer = await open(hub.grantline);
  expect(await enforcer.getRolesForUser("ann", hub.ACME)).toEqual(["role:editor"]);
  for (const autoSave of [true, false]) {
    enforcer.enableAutoSave(autoSave);
    for (const call of [
      () => enforcer.deleteRoleForUser("ann", "editor", hub.ACME),
      () => enforcer.removeFilteredGroupingPolicy(2, hub.ACME),
      () => enforcer.deleteUser("ann"),
      () => enforcer.deleteRole("editor"),
    ])
      await expect(call()).rejects.toMatchObject(refusal("CONFLICT", "A row of Seat"));
  }
  expect(await enforcer.deleteRoleForUser("ann", "editor", hub.GLOBEX)).toBe(false);
  await enforcer.savePolicy();
  expect(await stored()).toEqual(["p,role:editor,*,docs,list,true,allow"]);
});

test.each([
  [["user:ann@example.com", "editor", "acme"], 'no active user "ann@example.com"'],
  [["user:ann", "editor", "acmee"], 'no tenant "acmee"'],
  [["user:ann", "Editor", "acme"], "only in case"],
])("a mistyped name is refused: %j", async (line, cause) => {
  await apply(allow("role:editor", "list", "docs"));
  const before = await stored();
  const enforcer = await open(createInstance({ hasTenant: (tenant) => tenant === "acme" }));
  await expect(enforcer.addRoleForUser(...line)).rejects.toMatchObject(
    refusal("BAD_REQUEST", cause),
  );
  expect([await stored(), await memoryOf(enforcer)]).toEqual([before, before]);
});
