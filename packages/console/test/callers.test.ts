import { expect, test } from "vitest";
import { describeCatalog } from "../../grantline/src/core/catalog/describe-catalog.ts";
import { readWrittenCondition } from "../../grantline/src/core/conditions/check/check-condition.ts";
import { scopeOf } from "../../grantline/src/core/rules/rule-scope.ts";
import { catalog } from "../../grantline/test/fixture/hub/catalog.ts";
import { contextOf } from "../src/caller/context-values.ts";
import { operatorsFor, partnersFor } from "../src/editor/conditions/clauses.ts";
import { clausesOf } from "../src/editor/conditions/read-clauses.ts";
import { formOf, reachOf, ruleOf } from "../src/editor/rule-form.ts";
import { textOf } from "../src/editor/conditions/write-clauses.ts";

const described = JSON.parse(JSON.stringify(describeCatalog(catalog.schema, {})));
const overview = { catalog: described, tenant: "acme" };

const vocabularyFor = (action) => reachOf(overview, { resource: "docs", action }).vocabulary;

function linesOf(action, text) {
  const tree = readWrittenCondition(text, scopeOf(catalog.schema, "docs", action));
  return clausesOf(JSON.stringify(tree), vocabularyFor(action));
}

test.each([
  ["show", "record.token == context.token and record.tokenEndsAt > now"],
  ["show", "record.token in context.tokens"],
  ["show", "record.links.some(it => it.id == context.link and context.unlocked == true)"],
  ["show", "record.links.none(it => context.email in it.blockedEmails)"],
  ["list", "context.secondFactor == true or context.size <= 10"],
  ["list", "tenant != null and tenant.plan in ['pro', 'team']"],
  ["create", "tenant.maxRooms == null or tenant.rooms < tenant.maxRooms"],
])("the builder reads a condition for %s and writes it back: %s", (action, text) => {
  expect(textOf(linesOf(action, text), vocabularyFor(action))).toBe(text);
});

test("the language takes each comparison that is offered with the context or the tenant", () => {
  const { operands } = vocabularyFor("show");
  const texts = operands
    .filter(({ list }) => !list)
    .flatMap((left) =>
      operatorsFor(left)
        .filter(([operator]) => ["==", "<", "in"].includes(operator))
        .flatMap(([operator]) =>
          partnersFor(left, operator, operands).map(
            ({ name }) => `${left.name} ${operator} ${name}`,
          ),
        ),
    )
    .filter((text) => /context\.|tenant\./.test(text));
  expect(texts).toEqual(
    expect.arrayContaining(["record.size < tenant.maxRooms", "context.size < tenant.rooms"]),
  );
  for (const text of texts) expect(linesOf("show", text), text).toBeDefined();
});

test.each([
  [{ audience: "members", role: "*" }, { audience: "members" }],
  [{ audience: "anyone", role: "*" }, { audience: "anyone" }],
  [{ service: "sync", user: "" }, { service: "sync" }],
  [{ role: "anyone" }, { role: "anyone" }],
  [{ user: "members" }, { user: "members" }],
])("a listed rule for %o is saved for the same grantee", (listed, to) => {
  const rule = { effect: "allow", resource: "docs", action: "show", tenant: "acme" };
  const form = formOf(overview, {}, { rule: { ...rule, to: listed } });
  expect(ruleOf(overview, form)).toEqual({ ...rule, to });
});

test("typed context gets the catalog's types, and an empty input is left out", () => {
  const typed = { token: "007", link: "", unlocked: "false", size: "0", tokens: "a, b," };
  expect(contextOf(described.context, typed)).toEqual({
    token: "007",
    unlocked: false,
    size: 0,
    tokens: ["a", "b"],
  });
  expect(contextOf(described.context, { token: "" })).toBeUndefined();
});
