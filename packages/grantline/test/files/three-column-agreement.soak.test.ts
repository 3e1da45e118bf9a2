import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import fc from "fast-check";
import { defineCatalog } from "grantline";
import { expect } from "vitest";
import { z } from "zod";
import { longTest } from "../../../db/test/support/soak.ts";
import { adminOf, publish, upload } from "../fixture/admin.ts";
import { allow, createInstance, db, member } from "../fixture/app.ts";

const MODEL = `[request_definition]
r = sub, obj, act
[policy_definition]
p = sub, obj, act, eft
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))
[matchers]
m = g(r.sub, p.sub) && keyMatch(r.obj, p.obj) && regexMatch(r.act, p.act)`;

// One action's name is inside another's, and a field's name could be an id.
const actions = ["create", "show", "edit", "unedit"];
const resourceWith = (id) => ({
  record: z.object({ id, title: z.string(), hit: z.int() }),
  collection: ["list", "listAll"],
  actions,
  hideable: ["hit"],
});
const catalog = defineCatalog({
  subject: z.object({ id: z.string() }),
  resources: { posts: resourceWith(z.int()), tags: resourceWith(z.string()) },
});
const server = createInstance({
  catalog,
  models: {},
  verify: false,
  users: { find: (ids) => db.person.findMany({ where: { id: { in: ids } } }) },
});
const admin = adminOf(server)("cy", null).admin;

/** Each check, as refine asks Casbin and as an app asks Grantline. */
const QUESTIONS = ["posts", "tags"].flatMap((name) => {
  const rowOf = (id) => ({ id: name === "posts" ? id : String(id), title: "", hit: 0 });
  return [
    ...["list", "listAll"].map((action) => [name, action, [action, name]]),
    ...[5, 6].flatMap((id) => [
      ...actions.map((action) => [
        action === "create" ? name : `${name}/${id}`,
        action,
        [action, name, rowOf(id)],
      ]),
      ...["title", "hit"].map((field) => [
        `${name}/${field}`,
        "field",
        ["show", name, rowOf(id), field],
      ]),
    ]),
  ];
});

/** The lines that an import reads wrongly. A refused file has none. */
async function faultsOf(lines) {
  await db.$executeRaw`DELETE FROM casbin_rule`;
  await db.$executeRaw`DELETE FROM grantline_draft`;
  await server.change([allow("role:root", "*", "*"), member("cy", "root")], { author: "test" });
  const file = lines.join("\n");
  const outcome = await upload(admin, file, { everywhere: true }).catch((error) => {
    if (error.code !== "BAD_REQUEST") throw error;
  });
  if (!outcome) return undefined;
  if (outcome.changed > 0) await publish(admin);

  const casbin = await newEnforcer(newModelFromString(MODEL), new StringAdapter(file));
  // A file that names record actions, and no record, is of an app that asks without ids.
  const asksWithIds = /\/|\.[*+]/.test(file);
  const faults = [];
  for (const userId of ["ann", "bob"]) {
    const access = await server.accessFor({ userId });
    for (const [object, action, check] of QUESTIONS) {
      const [isAllowed, rule] = await casbin.enforceEx(
        userId,
        asksWithIds ? object : check[1],
        action,
      );
      // A field goes with its record, so only a deny of it has a counterpart.
      const isRefused = action === "field" ? rule[3] === "deny" : !isAllowed;
      if (isRefused && access.can(...check)) faults.push(`${userId} ${action} ${object}`);
    }
  }
  return faults;
}

const OBJECTS = [
  "*",
  ...["posts", "tags"].flatMap((name) =>
    ["", "/*", "/5", "/05", "/hit", "/title"].map((rest) => name + rest),
  ),
];
const PATTERNS = [
  ".*",
  "^.+$",
  "list",
  "create",
  "edit",
  "^edit$",
  "show",
  "field",
  "(list)|(create)",
  "^(edit|show)$",
  "(show) | (create)",
  "^(list|edit)$",
];
const EVERYTHING = "p, ann, *, .*, allow";

longTest("no single line allows more, or denies less, than it did under Casbin", async () => {
  let imported = 0;
  for (const object of OBJECTS) {
    for (const pattern of PATTERNS) {
      const line = `p, ann, ${object}, ${pattern}`;
      for (const lines of [[`${line}, allow`], [EVERYTHING, `${line}, deny`]]) {
        const faults = await faultsOf(lines);
        expect.soft(faults ?? [], lines.at(-1)).toEqual([]);
        if (faults) imported++;
      }
    }
  }
  expect(imported).toBeGreaterThan(100);
});

longTest("nor does a file of rules and roles", async () => {
  const name = fc.constantFrom("ann", "bob", "staff", "banned");
  const coverage = fc.constantFrom(
    ...["*, .*", "posts, .*", "posts/*, .*", "tags/5, .*", "posts, list", "tags/*, edit"],
    ...["tags, (create)|(listAll)", "posts/5, ^(edit|show)$"],
  );
  const line = fc.oneof(
    fc.tuple(fc.constant("p"), name, coverage, fc.constantFrom("allow", "allow", "deny")),
    fc.tuple(fc.constant("g"), fc.constantFrom("ann", "bob"), fc.constantFrom("staff", "banned")),
    fc.constantFrom(["g", "ann", "bob"], ["g", "staff", "banned"]),
  );
  let imported = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 2, maxLength: 7 }), async (lines) => {
      const faults = await faultsOf(lines.map((values) => values.join(", ")));
      expect(faults ?? []).toEqual([]);
      if (faults) imported++;
    }),
    { seed: 1, numRuns: 120 },
  );
  expect(imported).toBeGreaterThan(50);
});
