import { defineCatalog, definePolicy } from "grantline";
import { expect, test } from "vitest";
import { z } from "zod";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  grantline,
  model,
} from "../../fixture/app.ts";
import { subject } from "../../fixture/catalog.ts";

const record = z.object({ id: z.string(), org: z.string(), note: z.string() });
const define = (resources) => () => defineCatalog({ subject, resources });

test("a catalog lists its resources and actions, the built-in one too", () => {
  expect(catalog.resources).toEqual(["docs", "folders", "teams", "people", "policy"]);
  expect(catalog.actions.policy).toEqual(["view", "manage"]);
});

test.each([
  [
    "a forgotten tenant",
    { a: { record, actions: ["show"], tenant: "org" }, b: { record, actions: ["show"] } },
    /b: name its tenant field/,
  ],
  ["no action for seeing", { a: { record, actions: ["edit"] } }, /add "show" to `actions`/],
  [
    "a misspelled hideable field",
    { a: { record, actions: ["show"], hideable: ["nte"] } },
    /Did you mean "note"/,
  ],
  ["a name with a slash", { "a/b": { collection: ["list"] } }, /must be a letter/],
  ["an action twice", { a: { record, collection: ["show"], actions: ["show"] } }, /listed twice/],
  [
    "an undeclared relation",
    { a: { record: record.extend({ other: record }), actions: ["show"] } },
    /"other" must be in `relations`/,
  ],
  ["the built-in name", { policy: { collection: ["list"] } }, /built in/],
])("a catalog with %s is refused", (_, resources, message) => {
  expect(define(resources)).toThrow(message);
});

test.each([z.int(), z.int32(), z.number().int().min(1)])(
  "whole numbers are recognised, form %#",
  (id) => {
    const { schema } = define({ a: { record: z.object({ id }), actions: ["show"] } })();
    expect(schema.resources.get("a").attributes.get("id").type).toBe("integer");
  },
);

test("a model that cannot be compiled is named at start", () => {
  const withMatcher = (matcher) => () =>
    createInstance({ model: model.replace(/^m = .*$/m, `m = ${matcher}`) });
  expect(withMatcher("keyMatch(r.obj.type, p.obj)")).toThrow(/cannot be compiled/);
  expect(withMatcher("r.akt == p.act")).toThrow(/Did you mean "r.act"/);
  expect(() =>
    createInstance({ model: model.replace(/^e = .*$/m, "e = some(where (p.eft == allow))") }),
  ).toThrow(/policy_effect/);
});

test("the model's matcher is what decides", async () => {
  await apply(allow("ann", "list", "docs"));
  const superuser = createInstance({
    model: model.replace(/^m = (.*)$/m, "m = r.sub.id == 'bob'||($1)"),
  });
  const can = async (instance) => (await instance.accessFor({ userId: "bob" })).can("list", "docs");
  expect([await can(grantline), await can(superuser)]).toEqual([false, true]);
});

test("the typed builder writes the conditions that a person would", async () => {
  await apply(
    definePolicy(catalog, ({ role, user }) => {
      role("reader").allow("show", "docs", {
        when: ({ record, user, now }) =>
          record.folder.team.id
            .in(user.teams)
            .or(record.due.lt(now).and(record.title.eq("it's").not())),
      });
      user("ann").is("reader");
    }),
  );
  expect((await grantline.listPolicy()).rules[0].when).toBe(
    "record.folder.team.id in user.teams or (record.due < now and record.title != 'it\\'s')",
  );
  expect((await accessOf("ann")).can("show", "docs", await addDoc({ due: new Date(0) }))).toBe(
    true,
  );
});

test("an app with one tenant never mentions tenants", async () => {
  const single = defineCatalog({
    subject,
    resources: {
      teams: { record: z.object({ id: z.string(), size: z.int() }), actions: ["show", "edit"] },
    },
  });
  const app = createInstance({
    catalog: single,
    models: { teams: "team" },
    users: { find: (ids) => db.person.findMany({ where: { id: { in: ids } } }) },
  });
  await app.change(
    definePolicy(single, ({ role, user }) => {
      role("lead").allow(["show", "edit"], "teams", { when: ({ record }) => record.size.lt(5) });
      user("ann").is("lead");
    }),
    { author: "test" },
  );
  await db.team.createMany({
    data: [
      { id: "small", tenant: "", size: 2 },
      { id: "large", tenant: "", size: 9 },
    ],
  });
  const access = await app.accessFor({ userId: "ann" });
  await access.update("teams", "small", { size: 3 });
  expect(await db.team.findMany({ where: access.where("show", "teams") })).toMatchObject([
    { id: "small", size: 3 },
  ]);
  await expect(
    app.change([allow("ann", "show", "teams", { tenant: "acme" })], { author: "test" }),
  ).rejects.toThrow(/No resource in the catalog has a tenant/);
});

test("a foreign key is found by its name or declared, and a wrong one is refused", () => {
  const keysWith = (foreignKeys) => {
    const record = z.object({ id: z.string(), parent_id: z.string(), billedTo: z.string() });
    const relations = { parent: "jobs", payer: "jobs", children: "jobs" };
    const jobs = { record, actions: ["show"], relations, foreignKeys };
    const { schema } = defineCatalog({
      subject: z.object({ id: z.string() }),
      resources: { jobs },
    });
    return Object.fromEntries(schema.resources.get("jobs").foreignKeys);
  };
  expect(keysWith({ payer: "billedTo" })).toEqual({ parent: "parent_id", payer: "billedTo" });
  expect(() => keysWith({ payr: "billedTo" })).toThrow('Did you mean "payer"');
  expect(() => keysWith({ payer: "billTo" })).toThrow('Did you mean "billedTo"');
});
