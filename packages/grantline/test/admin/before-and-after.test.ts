import { createCli, runCli } from "grantline/cli";
import { beforeEach, expect, test } from "vitest";
import { consoleOf, impactIn, publish, stage, table, upload } from "../fixture/admin.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  db,
  deny,
  grantline,
  insertRow,
  refusal,
  removal,
} from "../fixture/app.ts";

const admin = () => consoleOf("ann");
const TO_REVIEW = { when: "record.stage == 'draft'", after: "record.stage == 'review'" };

beforeEach(() => apply(allow("ann", "*", "*")));

const listed = async () =>
  (await grantline.listPolicy()).rules.filter(({ to }) => to.user === "bob");

test.each([
  [
    allow,
    TO_REVIEW,
    "can edit docs where the stage is “draft”, if afterwards the stage is “review”",
  ],
  [
    allow,
    { after: "record.stage == before.stage" },
    "can edit docs, if afterwards the stage is the earlier stage",
  ],
  [
    allow,
    { when: "record.pages > 1", after: true },
    "can edit docs where the pages is more than 1 before the change",
  ],
  [
    deny,
    TO_REVIEW,
    "cannot edit docs where the stage is “draft”, if afterwards the stage is “review”",
  ],
  [
    deny,
    { when: "record.secret == true", after: true },
    "cannot edit docs where the secret is true before the change",
  ],
  [
    deny,
    { after: "record.due < before.due", fields: ["due"] },
    "if afterwards the due is before the earlier due",
  ],
  [
    allow,
    {
      when: "record.folder.team.id in user.teams and record.stage in ['draft', 'review']",
      after: "record.folder.ownerId == user.id or record.pages <= before.pages",
      fields: ["stage"],
      until: "2031-01-01T00:00:00.000Z",
    },
    "if afterwards the folder’s owner is them or the pages is at most the earlier pages, but only",
  ],
  [
    allow,
    { when: "before == null or after.stage != before.stage" },
    "where it is not an update or the new stage is not the earlier stage",
  ],
])(
  "a rule is listed as it was written, and reads as a sentence: %#",
  async (effect, options, words) => {
    const change = effect("bob", "edit", "docs", options);
    await apply(change);
    expect(await listed()).toEqual([{ ...change.rule, id: expect.any(Number) }]);
    expect((await admin().preview({ rule: change.rule, name: "Bob" })).sentence).toContain(words);
    await apply(removal(change));
    expect(await listed()).toEqual([]);
  },
);

test("a share of several transitions is listed in a form that gives the same row", async () => {
  await apply(
    allow("cy", "share", "docs"),
    allow("cy", "edit", "docs", TO_REVIEW),
    allow("cy", "edit", "docs", { after: "record.stage == before.stage" }),
  );
  await (
    await accessOf("cy")
  ).share("docs", (await addDoc()).id, { action: "edit", to: { user: "bob" } });
  const [{ id, ...rule }] = await listed();
  await apply({ type: "addRule", rule: { ...rule, to: { role: "copy" } } });
  const copy = await db.casbinRule.findFirst({ where: { v0: "role:copy" } });
  expect(copy.v4).toBe((await db.casbinRule.findUnique({ where: { id } })).v4);
});

test.each([
  ["show", "docs", { after: true }, "one action that changes a record"],
  ["create", "docs", { after: true }, "one action that changes a record"],
  ["list", "docs", { after: true }, "one action that changes a record"],
  ["*", "docs", { after: true }, "one action that changes a record"],
  ["edit", "*", { after: true }, "one action that changes a record"],
  ["show", "docs", { when: "before.stage == 'draft'" }, '"before.stage" is unknown'],
  ["edit", "docs", { after: "" }, "after the change is not valid"],
  ["edit", "docs", { after: "record.stage == before.stag" }, 'Did you mean "before.stage"'],
  ["edit", "docs", { after: "record.stage == before.pages" }, "is a number"],
  ["edit", "docs", { after: "before.pages == before.score" }, "not with itself"],
])("%s on %s refuses %o", async (action, resource, options, message) => {
  await expect(apply(allow("bob", action, resource, options))).rejects.toMatchObject(
    refusal("BAD_REQUEST", message),
  );
});

test("a row from outside that reads the old row with no null test denies", async () => {
  await insertRow("p", "user:ann", "*", "docs", "edit", "r.ctx.before.stage == 'final'", "deny");
  expect((await accessOf("ann")).can("edit", "docs", await addDoc({ stage: "draft" }))).toBe(false);
});

test("the review shows a change to `after` alone", async () => {
  const narrow = allow("bob", "edit", "docs", { ...TO_REVIEW, tenant: "acme" });
  await apply(narrow);
  await stage(admin(), removal(narrow), { ...narrow, rule: { ...narrow.rule, after: true } });
  expect(impactIn(await admin().review())).toEqual([["BOB in acme", "+ edit docs null"]]);
});

test("Why? shows the part that a plain check reads", async () => {
  await apply(
    allow("bob", "edit", "docs", TO_REVIEW),
    deny("bob", "edit", "docs", { after: "record.title != before.title" }),
  );
  const { id } = await addDoc({ stage: "draft" });
  const why = await admin().why({
    user: "bob",
    action: "edit",
    resource: "docs",
    record: String(id),
  });
  expect(why.allowed).toBe(true);
  expect(why.rules.map(({ parts }) => parts)).toMatchObject([
    [{ text: "the stage is “draft”", holds: true }],
    [{ text: "it is an update", holds: false }],
  ]);
});

test("the matrix does not call an action allowed that a deny of some changes limits", async () => {
  await apply(allow("role:clerk", "edit", "docs"), deny("role:clerk", "edit", "docs", TO_REVIEW));
  const { resources } = await admin().matrix({});
  const { actions } = resources.items.find(({ name }) => name === "docs");
  expect(actions.find(({ name }) => name === "edit").cells).toMatchObject([
    { state: "conditional" },
  ]);
});

test("renaming a field reaches both rows", async () => {
  const text = (field) =>
    `r.ctx.before != null && r.ctx.after != null && r.ctx.before.${field} != r.ctx.after.${field}`;
  await insertRow("p", "user:bob", "*", "docs", "edit", text("phase"), "deny");
  await runCli(
    createCli((work) => work(grantline)),
    ["rename", "--field", "docs.phase=stage"],
  );
  expect(await listed()).toMatchObject([{ effect: "deny" }]);
  expect(await db.casbinRule.count({ where: { v4: text("stage") } })).toBe(1);
});

test("an export and an import keep the rule", async () => {
  const change = allow("bob", "edit", "docs", { ...TO_REVIEW, tenant: "acme" });
  await apply(change);
  const [rows, file] = [await table(), await admin().exportPolicy({ everywhere: false })];
  await apply(removal(change));
  await upload(admin(), file.csv);
  await publish(admin());
  expect(await table()).toEqual(rows);
});
