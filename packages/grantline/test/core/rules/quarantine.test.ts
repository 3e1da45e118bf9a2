// Rows from outside that cannot be read, and may have been meant as denies.
import { defineCatalog } from "grantline";
import { beforeEach, expect, test } from "vitest";
import {
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  errors,
  grantline,
  insertRow,
  member,
} from "../../fixture/app.ts";

let docs;

beforeEach(async () => {
  await db.person.create({ data: { id: "42", teams: [] } });
  await apply(
    ["ann", "bob", "42"].map((user) => allow(user, "*", "*")),
    member("bob", "staff"),
  );
  docs = { acme: await addDoc({ id: 1 }), globex: await addDoc({ id: 2, tenant: "globex" }) };
});

/** What each of three users has lost, of three checks in two tenants. */
async function losses(app = grantline) {
  const lost = [];
  for (const userId of ["ann", "bob", "42"]) {
    for (const tenant of ["acme", "globex"]) {
      const access = await app.accessFor({ userId, tenant });
      const checks = {
        list: access.can("list", "docs"),
        edit: access.can("edit", "docs", docs[tenant]),
        view: access.can("view", "policy"),
      };
      const denied = Object.keys(checks).filter((name) => !checks[name]);
      if (denied.length > 0) lost.push(`${userId}@${tenant} ${denied}`);
    }
  }
  return lost;
}

const everywhere = (user, checks) => [`${user}@acme ${checks}`, `${user}@globex ${checks}`];
const DOCS = everywhere("bob", "list,edit");
const ALL = everywhere("bob", "list,edit,view");

test.each([
  ["bob, docs, list, deny", DOCS],
  ["bob, docs, *, deny", DOCS],
  ["user:bob, *, *, deny", ALL],
  ["bob, *, list, deny", ALL],
  ["staff, /api/Docs/:id, GET, DENY", DOCS],
  ["bob, do.*, list, deny", DOCS],
  ["bob, teams|docs, list, deny", DOCS],
  ["bob, data1, read, deny", ALL],
  ["bob, docs, deny", DOCS],
  ['"bob", docs, list, "forbid"', DOCS],
  ["bob, docs, list, acme, deny", DOCS],
  ["bob, docs, *, acme, deny", DOCS],
  ["bob, acme, /api/docs, GET, deny", DOCS],
  ["bob, *, list, deny, 2031, note", ALL],
  ["deny, bob, docs, list", DOCS],
  ["10, bob, docs, list, deny", DOCS],
  ["10, policy, *, list, deny", []],
  ["42, docs, list, deny", everywhere("42", "list,edit,view")],
  ["docs, list, user:bob, deny", ALL],
  ["10, bob, acme, docs, list, deny", DOCS],
  ["user:bob, docs, list, acme, true, deny", DOCS],
  ["user:bob, list, *, acme, true, deny", ALL],
  ["bob, acme, docs, list, deny", ["bob@acme list"]],
  ["bob, acme, docs, list", ["bob@acme list"]],
  ["bob, acme, *, list, deny", ["bob@acme list"]],
  ["user:bob, acme, list, docs, true, deny", ["bob@acme list"]],
  ["user:bob, acme, LIST, docs, true, deny", ["bob@acme list"]],
  ["user:bob, acme, *, docs, true, deny", ["bob@acme list,edit"]],
  ["user:bob, acme, docs/1, edit, (, deny", ["bob@acme edit"]],
  ["user:bob, *, docs/2, *, (, deny", ["bob@globex edit"]],
  ["user:bob, *, docs/2/x, edit, true, deny", everywhere("bob", "edit")],
  ["user:bob, *, docs/1, list, true, deny", everywhere("bob", "list")],
  ["USER: bob, ac*, docs, LIST, true, deny", everywhere("bob", "list")],
  ["role:bob, acme, docs, list, (, deny", []],
  ["b*, acme, docs, list, true, deny", ["ann@acme list", "bob@acme list", "42@acme list"]],
  ["user:bob, acme, docs/1, *, (, deny", ["bob@acme edit"]],
  ["user:bob, acme, docs/2, edit, (, deny", []],
  ['user:bob,  "acme" , docs, list, (, deny', ["bob@acme list"]],
  ["user:bob, , docs, list, true, deny", everywhere("bob", "list")],
  ["user:bob, list, docs, edit, (, deny", []],
  ["docs, *, list, deny, user:bob", ALL],
  ["user:bob, acme, gone, docs, true, deny", []],
  ["user:bob, *, docs, list, (, ALLOW", []],
  [", acme, docs, list, true, deny", ["ann@acme list", "bob@acme list", "42@acme list"]],
  ["bob, docs, list", []],
  ["bob, docs, unblock", []],
  ["bob, docs, deny, x, y, Allow", []],
  ["user:bob, acme, gone, list, true, deny", []],
  ["user:bob, acme, docs, gone, true, deny", []],
])("p, %s", async (line, lost) => {
  await insertRow("p", ...line.split(", "));
  expect(await losses()).toEqual(lost);
});

test.each([
  ["p, bob, acme, docs, list, deny", true],
  ["g, bob, banned, acme", true],
  ["p, bob, acme, docs, deny, x, Allow", true],
  ["p, bob, globex, docs, list, deny", false],
  ["p, bob, acme, /api/docs, GET, deny", false],
  ["p, 10, acme, docs, list, deny", false],
  ["p, bob, acme, gone, list", false],
  ["p, bob, globex, acme, list", false],
])("whether %s is acme's own to remove is %s", async (line, isOwn) => {
  await apply(allow("cy", "*", "*", { tenant: "acme" }));
  const { id } = await insertRow(...line.split(", "));
  const cy = await grantline.accessFor({ userId: "cy", tenant: "acme" });
  expect(
    await cy.change([{ type: "removeRow", id }]).then(
      () => true,
      () => false,
    ),
  ).toBe(isOwn);
});

test.each(["a b", "a%20b"])("the name %s means the user with a space in their id", async (name) => {
  await db.person.create({ data: { id: "a b", teams: [] } });
  await apply(allow("a b", "list", "docs"));
  await insertRow("p", name, "docs", "list", "deny");
  expect((await grantline.accessFor({ userId: "a b" })).can("list", "docs")).toBe(false);
});

test("a subject with a resource's name is not taken for a second resource", async () => {
  await apply(member("bob", "policy"));
  await insertRow("p", "policy", "docs", "list", "deny");
  expect(await losses()).toEqual(DOCS);
});

test("columns in their place are not swapped, though an action has a resource's name", async () => {
  const { subject, resources } = catalog.definition;
  const changed = {
    docs: { ...resources.docs, collection: ["list", "teams"] },
    teams: { ...resources.teams, collection: ["docs"] },
  };
  const app = createInstance({
    catalog: defineCatalog({ subject, resources: { ...resources, ...changed } }),
  });
  await insertRow("p", "user:bob", "acme", "docs", "teams", "(", "deny");
  const bob = await app.accessFor({ userId: "bob", tenant: "acme" });
  expect([bob.can("teams", "docs"), bob.can("docs", "teams")]).toEqual([false, true]);
});

test("the report says whether a membership denies", async () => {
  await apply(deny("role:banned", "list", "docs"));
  await insertRow("g", "ann", "banned");
  await insertRow("g", "ann", "staff");
  await createInstance().accessFor({ userId: "ann" });
  expect(errors.map((it) => it.includes("It denies"))).toEqual([true, false]);
});

test("the report says whether a row denies", async () => {
  await insertRow("p", "bob", "docs", "list", "deny");
  await insertRow("p", "bob", "docs", "list");
  await insertRow("p", "user:bob", "*", "gone", "list", "true", "deny");
  await insertRow("p", "user:bob", "*", "docs", "gone", "true", "deny");
  await createInstance().accessFor({ userId: "bob" });
  expect(errors.map((it) => it.includes("It denies"))).toEqual([true, false, false, false]);
});

test("in a catalog with no tenants, and two names that differ in case, a deny covers both", async () => {
  const lists = { collection: ["list"] };
  const app = createInstance({
    catalog: defineCatalog({
      subject: catalog.definition.subject,
      resources: { docs: lists, Docs: lists },
    }),
    models: {},
  });
  await insertRow("p", "user:bob", "acme", "DOCS", "list", "true", "deny");
  const bob = await app.accessFor({ userId: "bob" });
  expect([bob.can("list", "docs"), bob.can("list", "Docs")]).toEqual([false, false]);
});

test("an action of the catalog that sounds like a refusal is no effect", async () => {
  const { subject, resources } = catalog.definition;
  const teams = { ...resources.teams, actions: ["show", "reject"] };
  await insertRow("p", "bob", "docs", "reject");
  expect(
    await losses(
      createInstance({ catalog: defineCatalog({ subject, resources: { ...resources, teams } }) }),
    ),
  ).toEqual([]);
  expect(await losses()).toEqual(DOCS);
});

test.each([
  [["g, ann, banned"], everywhere("ann", "list")],
  [["G2, user:ann, role:banned, globex"], ["ann@globex list"]],
  [["g, ann, junior"], ["ann@acme list"]],
  [["g, ann, junior, globex"], []],
  [["g, ann, *, globex"], ["ann@globex list"]],
  [["g, ann, temp, globex", "g, temp, banned"], ["ann@globex list"]],
  [["g, ann, muted, acme", "p, muted, docs, edit, deny"], ["ann@acme list,edit"]],
  [["g, ann, staff"], []],
  [["g, ann, temp", "p, temp, banned, list"], []],
  [["g, ann, temp", "g, temp, docs, *, deny"], []],
  [["g, ann, temp", "g, temp, docs, deny"], []],
])("%j binds its member by the denies that it could lead to", async (lines, lost) => {
  await apply(
    deny("role:banned", "list", "docs"),
    allow("role:banned", "view", "policy"),
    deny("cy", "view", "policy"),
    member("role:junior", "banned", { tenant: "acme" }),
  );
  for (const line of lines) await insertRow(...line.split(", "));
  expect(await losses()).toEqual(lost);
});

test("an unreadable membership is not followed through another tenant's, with both loaded", async () => {
  await apply(
    deny("role:banned", "list", "docs"),
    member("role:junior", "banned", { tenant: "acme" }),
  );
  await insertRow("g", "ann", "junior", "globex");
  // A change for every tenant loads them all.
  expect(await apply(allow("cy", "list", "docs"))).toMatchObject({ added: 1 });
  expect(await losses()).toEqual([]);
});

test("an unreadable membership gives none of its role's grants", async () => {
  await apply(allow("role:staff", "list", "docs"), member("cy", "guest"));
  await insertRow("g", "cy", "staff");
  expect((await grantline.accessFor({ userId: "cy", tenant: "acme" })).can("list", "docs")).toBe(
    false,
  );
});
