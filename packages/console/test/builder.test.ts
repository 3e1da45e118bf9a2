import { expect, onTestFinished, test, vi } from "vitest";
import { describeCatalog } from "../../grantline/src/core/catalog/describe-catalog.ts";
import { readWrittenCondition } from "../../grantline/src/core/conditions/check/check-condition.ts";
import { scopeOf } from "../../grantline/src/core/rules/rule-scope.ts";
import { catalog } from "../../grantline/test/fixture/drive/catalog.ts";
import { NEW_CLAUSE, NO_CONDITION, partnersFor } from "../src/editor/conditions/clauses.ts";
import { clausesOf } from "../src/editor/conditions/read-clauses.ts";
import { vocabularyOf } from "../src/editor/vocabulary.ts";
import { textOf } from "../src/editor/conditions/write-clauses.ts";
import { fromLocalInput, timeInWords, toLocalInput } from "../src/times.ts";

const described = JSON.parse(JSON.stringify(describeCatalog(catalog.schema, {})));

const vocabularyFor = (resource) =>
  vocabularyOf(described, [described.resources.find(({ name }) => name === resource)]);

const treeOf = (resource, text) =>
  JSON.stringify(readWrittenCondition(text, scopeOf(catalog.schema, resource, "edit")));

const linesOf = (resource, text) => clausesOf(treeOf(resource, text), vocabularyFor(resource));

test.each([
  ["folders", "record.grants.some(it => it.userId == user.id and it.canUpdate == true)"],
  ["folders", "record.grants.none(it => it.level == 'NONE' or it.endsAt < now)"],
  ["folders", "record.grants.every(it => it.userId == record.ownerId and it.canCreate == true)"],
  ["folders", "record.children.none() or record.docs.some()"],
  ["folders", "record.children.every(it => it.can('delete'))"],
  ["folders", "record.parent.can('edit') and not record.can('share')"],
  ["folders", "record.children.some(it => it.children.none(it2 => it2.ownerId == it.ownerId))"],
  ["docs", "record.folder.grants.some(it => it.userId == user.id)"],
  ["docs", "record.shares.some(it => it.group.can('enter') and record.status != 'draft')"],
  ["docs", "record.size < record.pages"],
  ["docs", "user.id in record.tags"],
  ["seats", "record.userId != record.team.ownerId"],
])("the builder reads a condition on %s and writes it back: %s", (resource, text) => {
  expect(textOf(linesOf(resource, text), vocabularyFor(resource))).toBe(text);
});

test.each([
  "record.grants.some(it => it.canCreate and (it.canUpdate or it.canDelete))",
  "record.grants.none(it => not (it.endsAt < now) and it.canCreate)",
  "not (record.can('show') and record.parent.can('show'))",
  "record.grants.some(it => before.name == 'a' and it.canCreate)",
])("what the builder cannot show stays text: %s", (text) => {
  expect(linesOf("folders", text)).toBeUndefined();
});

test("an unfinished line gives no text, however deep it is", () => {
  const related = (quantifier, where, list = "record.grants") => ({
    joiner: "and",
    clauses: [{ kind: "related", list, quantifier, where }],
  });
  for (const lines of [
    related("some", { joiner: "and", clauses: [NEW_CLAUSE] }),
    related("every", NO_CONDITION),
    related("none", NO_CONDITION, "record.shares"),
    { joiner: "or", clauses: [{ kind: "ability", isNegated: false, ability: "" }] },
  ])
    expect(textOf(lines, vocabularyFor("folders"))).toBeUndefined();
});

test.each(["docs", "seats", "teams"])(
  "the language takes all that the builder offers for %s",
  (resource) => {
    const textsIn = (vocabulary, depth) => [
      ...vocabulary.abilities.map(({ name }) => name),
      ...vocabulary.operands
        .filter(({ list }) => !list)
        .flatMap((left) =>
          (left.type === "date" ? ["<"] : ["==", "in"]).flatMap((operator) =>
            partnersFor(left, operator, vocabulary.operands)
              .slice(0, 2)
              .map(({ name }) => `${left.name} ${operator} ${name}`),
          ),
        ),
      ...vocabulary.lists
        .slice(0, depth < 2 ? 1 : 0)
        .flatMap((list) =>
          textsIn(vocabulary.inside(list), depth + 1).map(
            (text) => `${list.name}.some(${vocabulary.itemName} => ${text})`,
          ),
        ),
    ];
    const texts = textsIn(vocabularyFor(resource), 0);
    expect(texts.length).toBeGreaterThan(4);
    for (const text of texts) expect(linesOf(resource, text), text).toBeDefined();
  },
);

test("a time in the hour that the clocks repeat is not moved by an edit", () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  onTestFinished(() => void vi.unstubAllEnvs());
  const [first, second] = ["2040-10-28T00:30:00.000Z", "2040-10-28T01:30:00.000Z"];
  expect([first, second].map(timeInWords)).toEqual([
    "2040-10-28 02:30 GMT+2",
    "2040-10-28 02:30 GMT+1",
  ]);
  expect(fromLocalInput(toLocalInput(second), second)).toBe(second);
  expect(linesOf("docs", `record.dueAt < date('${first}')`)).toBeDefined();
  expect(linesOf("docs", `record.dueAt < date('${second}')`)).toBeUndefined();
});
