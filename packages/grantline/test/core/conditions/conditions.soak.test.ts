import fc from "fast-check";
import { expect, test } from "vitest";
import { soak } from "../../../../db/test/support/soak.ts";
import { encodeRule } from "../../../src/core/rules/encode.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  catalog,
  db,
  grantline,
  refusal,
} from "../../fixture/app.ts";
import { AWKWARD } from "../../fixture/conditions.ts";
import { changesOf, rulesIn, seed, vocabularies } from "../../fixture/worlds.ts";

const when = (text) => apply(allow("ann", "show", "docs", { when: text }));

test.each(
  [
    ["record.ownrId == user.id", /At character 1: .*Did you mean "record.ownerId"/],
    ["record.pages > 1 and user.levl > 2", /At character 22: .*Did you mean "user.level"/],
    ["ownerId == user.id", /Did you mean "record.ownerId"/],
    ["record.stage == 'drft'", /At character 17: .*Did you mean "draft"/],
    ["record.stage == draft", /write 'draft'/],
    ["record.pages == '2'", /is a number, but "2" is text/],
    ["record.due < '2030-01-01'", /Write a date as date\(/],
    ["record.due < date('2030-02-30')", /is not a date/],
    ["record.title < 'm'", /has no order/],
    ["record.title == null", /is never null/],
    ["record.pages = 2", /At character 14: .*write "=="/],
    ["record.pages", /is not a test/],
    ["record.pages == record.score", /not with itself/],
    ["user.teams == 'a'", /is a list/],
    ["record.folder == 'a'", /only with null/],
    ["(record.pages > 1", /Unclosed \(/],
    ["record.pages > 1 record.pages < 5", /At character 18: an operator is missing/],
    ["record.constructor == 'a'", /is unknown/],
    ["record['title'] == 'a'", /plain dots/],
    ["process.exit(1)", /the only function is date/],
    ["not (record.pages in [])", /At character 22: this list is empty/],
    ["", /there is nothing here/],
    [`${"(".repeat(33)}true${")".repeat(33)}`, /nests too deeply/],
    [`${"not ".repeat(900)}true`, /nests too deeply/],
    [`record.title == '${"a".repeat(4_000)}'`, /the limit is 4000 characters/],
  ].map(([text, message]) => [text.slice(0, 40), text, message]),
)("the condition %s is refused with its cause", async (_, text, message) => {
  await expect(when(text)).rejects.toMatchObject({
    code: "BAD_REQUEST",
    message: expect.stringMatching(message),
  });
  expect(await db.casbinRule.count()).toBe(0);
});

test("conditions at the limits are stored, and Casbin agrees with them", async () => {
  const chain = Array.from({ length: 200 }, (_, index) => `record.id == ${index}`)
    .join(" or ")
    .slice(0, 4_000)
    .replace(/ or [^=]*(=.{0,2})?$/, "");
  const nested = Array.from({ length: 31 }).reduce(
    (inner, _, index) => `record.pages > ${index} ${index % 2 ? "and" : "or"} (${inner})`,
    "record.secret",
  );
  await when(`record.folder.team.size in [${Array.from({ length: 800 }, (_, index) => index)}]`);
  await when(chain);
  await when(nested);
  const access = await accessOf("ann");
  expect(access.can("show", "docs", await addDoc({ id: 150 }))).toBe(true);
  expect(access.can("show", "docs", await addDoc({ id: 950, pages: 99 }))).toBe(true);
  expect(access.can("show", "docs", await addDoc({ id: 951 }))).toBe(false);
});

test.each([
  [allow("ann", "publsh", "docs"), '"publsh" is not an action of docs'],
  [allow("ann", "show", "dcs"), 'Did you mean "docs"'],
  [allow("ann", "list", "docs", { when: "record.pages > 1" }), "This rule has no record"],
  [allow("ann", "show", "docs", { fields: ["title"] }), "is not hideable"],
  [allow("ann", "show", "docs", { record: "x" }), "whole numbers"],
  [allow("ann", "show", "docs", { until: "tomorrow" }), "is not a time"],
  [allow("a\0", "show", "docs"), "is not valid text"],
  [allow("ann", "show", "docs", { tenant: "" }), "must be some text"],
])("a rule that does not fit the catalog is refused, case %#", async (change, message) => {
  await expect(apply(change)).rejects.toMatchObject(refusal("BAD_REQUEST", message));
});

test.each(AWKWARD)("the text %j means only itself", async (text) => {
  await when(`record.title == '${text.replace(/['\\]/g, "\\$&")}'`);
  const access = await accessOf("ann");
  const docs = await Promise.all(AWKWARD.map((title) => addDoc({ title })));
  expect(docs.filter((doc) => access.can("show", "docs", doc)).map((doc) => doc.title)).toEqual([
    text,
  ]);
});

test("a listed rule, written again, is the same rule", async () => {
  await fc.assert(
    fc.asyncProperty(
      vocabularies.chain((words) => rulesIn(words)),
      async (rule) => {
        await db.casbinRule.deleteMany();
        await apply(changesOf({ rules: [rule], links: [] }));
        const [{ id: _, ...listed }] = (await grantline.listPolicy()).rules;
        expect(await apply({ type: "removeRule", rule: listed })).toMatchObject({ removed: 1 });
      },
    ),
    { seed, numRuns: soak(50, 200) },
  );
});

test("any text is either a condition or a clean refusal", () => {
  const pieces = [
    "record.pages",
    "record.folder",
    "user.teams",
    "now",
    "field",
    "date(",
    "'a'",
    "1",
    "-",
    "null",
    "(",
    ")",
    "[",
    "]",
    ",",
    "==",
    "<",
    "in",
    "and",
    "not",
    "?",
    ":",
    ".",
    "'",
    "\\",
    "this",
    "1e999",
  ];
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(" ")),
  );
  fc.assert(
    fc.property(texts, (text) => {
      try {
        expect(
          encodeRule(catalog.schema, allow("ann", "show", "docs", { when: text }).rule).values,
        ).toHaveLength(6);
      } catch (error) {
        expect(error).toMatchObject(refusal("BAD_REQUEST", "At character"));
      }
    }),
    { seed, numRuns: soak(1_000, 5_000) },
  );
});

test("a field of a type that conditions cannot read is named as such", async () => {
  await expect(
    apply(allow("ann", "show", "people", { when: "record.teams == 'a'" })),
  ).rejects.toMatchObject(refusal("BAD_REQUEST", 'a condition cannot read "record.teams"'));
});
