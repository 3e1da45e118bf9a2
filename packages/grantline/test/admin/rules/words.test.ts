import { defineCatalog } from "grantline";
import { beforeEach, expect, test } from "vitest";
import { adminOf, impactIn, sentences, stage } from "../../fixture/admin.ts";
import {
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  deny,
  member,
  T0,
} from "../../fixture/app.ts";

const { definition } = catalog;
const labelled = defineCatalog({
  ...definition,
  resources: {
    ...definition.resources,
    docs: {
      ...definition.resources.docs,
      label: "papers",
      labels: {
        actions: { edit: "revise" },
        fields: { pages: "length", score: "<b>$& mark</b>", secret: "sealed" },
      },
    },
  },
});
const cy = adminOf(createInstance({ catalog: labelled }))("cy", "acme").admin;

beforeEach(() => apply(allow("role:root", "*", "*"), member("cy", "root")));

const may = (action, when, rest = {}) => allow("role:author", action, "docs", { when, ...rest });
const mayNot = (action, when, rest = {}) => deny("role:author", action, "docs", { when, ...rest });
const OWN = "record.ownerId == user.id";

test.each([
  ["own drafts", may("edit", `${OWN} and record.stage == 'draft'`)],
  ["final or own", may("edit", "record.stage == 'final'"), may("edit", OWN)],
  ["own, or sealed", may("edit", OWN), may("edit", "record.secret")],
  ["own, except final", may("edit", OWN), mayNot("edit", "record.stage == 'final'")],
  [
    "own, or where the length is 1; except final",
    may("edit", "record.pages == 1"),
    may("edit", OWN),
    mayNot("edit", "record.stage == 'final'"),
  ],
  [
    "own record, or same region",
    allow("role:author", "show", "people", {
      when: "record.id == user.id or (user.region != null and record.region == user.region)",
    }),
  ],
  ["except own", may("edit"), mayNot("edit", OWN)],
  ["own, except where the length is 1", may("edit", OWN), mayNot("edit", "record.pages == 1")],
  ["where the owner is them and the length is 1", may("edit", `${OWN} and record.pages == 1`)],
  ["where the folder’s owner is them", may("edit", "record.folder.ownerId == user.id")],
  ["where the due is after the time", may("edit", "record.due > now")],
  [
    "own",
    may("edit", OWN, { until: new Date(T0 + 1) }),
    may("edit", "record.secret", { until: new Date(T0) }),
  ],
  ["own; only title and length", may("edit", OWN, { fields: ["title", "pages"] })],
  ["own; depends on the change", may("edit", OWN, { after: "record.stage == 'review'" })],
  ["depends on the change", may("edit"), mayNot("edit", undefined, { after: "record.secret" })],
  ["except the field sealed", may("edit"), mayNot("edit", undefined, { fields: ["secret"] })],
  ["except length", may("show"), mayNot("show", undefined, { fields: ["pages"] })],
  ["length in fewer cases", may("show"), mayNot("show", OWN, { fields: ["pages"] })],
  [
    "in some cases",
    may(
      "edit",
      "record.folder.team.region == user.region and record.folder.team.size > user.level",
    ),
  ],
])("a cell of the matrix says: %s", async (brief, ...rules) => {
  await apply(rules);
  const { resources } = await cy.matrix({ search: "author" });
  const { resource, action } = rules[0].rule;
  const { actions } = resources.items.find(({ name }) => name === resource);
  const { cells } = actions.find(({ name }) => name === action);
  expect(cells[0]).toMatchObject({ state: "conditional", limits: { brief } });
});

test("a cell's sentence takes in inherited rules and denies, each once", async () => {
  await apply(
    may("edit", OWN),
    member("role:author", "base"),
    allow("role:base", "edit", "docs", { when: OWN }),
    allow("role:base", "edit", "docs", { record: 7 }),
    deny("role:base", "edit", "docs", { when: "record.secret" }),
    deny("role:base", "edit", "docs", { fields: ["pages"] }),
  );
  const { limits } = await cy.cell({ role: "author", resource: "docs", action: "edit" });
  expect(limits.sentence).toBe(
    "They can revise papers where (the owner is them or the id is 7) and the sealed is not true. That leaves out the field length.",
  );
});

test("sentences have the labels and the asker's zone, and rules keep the names", async () => {
  const { id } = await addDoc({ pages: 3, due: new Date(T0) });
  const when = "record.pages > 1 and record.due > date('2031-07-01')";
  await apply(
    may("edit", when, { fields: ["score"], until: "2032-01-01" }),
    member("ann", "author"),
  );
  const timeZone = "America/New_York";
  const sentence = (due, end) =>
    `Authors can revise papers where the length is more than 1 and the due is after ${due}, but only the field <b>$& mark</b>, until ${end}`;
  const local = sentence("2031-06-30 20:00 EDT", "2031-12-31 19:00 EST");

  const { items } = await cy.rules({ search: "LENGTH", timeZone });
  expect(items).toMatchObject([
    { sentence: local, rule: { resource: "docs", action: "edit", fields: ["score"] } },
  ]);
  expect(items[0].rule.when).toContain("record.pages > 1");
  expect(sentences(await cy.rules({ search: "revise" }))).toEqual([
    sentence("2031-07-01 00:00 UTC", "2032-01-01 00:00 UTC"),
  ]);

  const question = { user: "ann", action: "edit", resource: "docs", record: String(id) };
  const { parts } = (await cy.why({ ...question, timeZone })).rules[0];
  expect(parts.flatMap(({ text, found }) => [text, ...found])).toEqual(
    expect.arrayContaining([
      "the length is 3",
      "the due is after 2031-06-30 20:00 EDT",
      "the due is 2029-12-31 19:00 EST",
      "it is about the record or <b>$& mark</b>",
      "it has not ended (2031-12-31 19:00 EST)",
    ]),
  );

  await stage(cy, { type: "removeRow", id: items[0].id });
  expect(sentences(await cy.draft({ timeZone }))).toEqual([`- ${local}`]);
  expect(impactIn(await cy.review({ timeZone }))[0]).toContain("- revise papers 0");
});
