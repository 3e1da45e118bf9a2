import { splitAtColumn, type Attribute } from "../../../core/catalog/attributes.ts";
import type { Resource } from "../../../core/catalog/types.ts";
import type { Permissions } from "../../../core/compile/permissions.ts";
import {
  and,
  choicesOf,
  compare,
  isRelationTest,
  isVariable,
  variablesOf,
} from "../../../core/conditions/logic.ts";
import type { Condition, Scalar, Test } from "../../../core/snapshot/format.ts";
import type { PlainObject } from "../types.ts";
import { columnComparison } from "./column-comparison.ts";
import {
  combine,
  listHolding,
  membership,
  ordering,
  readableRange,
  type Clause,
} from "./column-filters.ts";
import {
  jsonIsNull,
  jsonIsOfType,
  jsonMembership,
  jsonOrdering,
  type JsonPath,
} from "./json-filters.ts";

/** Gives the filter for a test that one column cannot decide, or for its negation. */
export type Beyond = (test: Test, wanted: boolean) => Clause;

interface Target {
  resource: Resource;
  beyond: Beyond | undefined;
}

/** A check refuses a record with a value that it cannot read, such as NaN. These leave such rows out. */
export function whereReadable(
  permissions: Permissions,
  action: string,
  resource: Resource,
): PlainObject[] {
  const { reads = [] } = permissions.rules(action, resource);
  const canBeUnreadable = (it: Attribute): boolean => !!it.json || readableRange(it) !== true;
  return reads
    .filter(([path]) => canBeUnreadable(resource.attributes.get(path)!))
    .map(([path]) =>
      clauseOf({ path, nullPasses: true, filter: readableRange, inJson: jsonIsOfType }, resource),
    )
    .filter((clause) => typeof clause !== "boolean");
}

/**
 * The rows that meet a condition on the record alone. Negation is pushed down to the single tests, and
 * each test says what it does with NULL, so the filter is true or false on every row, as in memory.
 */
export function whereMatching(
  condition: Condition,
  resource: Resource,
  beyond?: Beyond,
): { AND: PlainObject[] } {
  const clause = translate(condition, true, { resource, beyond });
  // Prisma ignores an empty `OR` or `{}` in some positions. An empty list of keys counts in all.
  if (typeof clause === "boolean")
    return { AND: [{ [resource.key[0]!]: { [clause ? "notIn" : "in"]: [] } }] };
  return "AND" in clause ? (clause as { AND: PlainObject[] }) : { AND: [clause] };
}

function translate(condition: Condition, wanted: boolean, target: Target): Clause {
  if (typeof condition === "boolean") return condition === wanted;
  switch (condition[0]) {
    case "not":
      return translate(condition[1], !wanted, target);
    case "and":
    case "or": {
      const parts = condition[1].map((part) => translate(part, wanted, target));
      return combine((condition[0] === "and") === wanted ? "AND" : "OR", parts);
    }
    default: {
      const { resource, beyond } = target;
      if (!isRelationTest(condition) && variablesOf(condition).length === 1)
        return translateTest(condition, wanted, resource);
      const filter = columnComparison(condition, resource);
      if (filter) return wanted ? filter : { NOT: filter };
      if (beyond) return beyond(condition, wanted);
      throw new Error(`This test cannot become a filter: ${JSON.stringify(condition)}`);
    }
  }
}

/** A test on one attribute: whether null passes it, and the filter for all other values. */
interface ColumnTest {
  path: string;
  nullPasses: boolean;
  filter: (attribute: Attribute) => Clause;
  /** The same, where the attribute is inside Json. */
  inJson: (json: JsonPath) => Clause;
}

function translateTest(test: Test, wanted: boolean, resource: Resource): Clause {
  const choices = choicesOf(test);
  if (choices?.variable[0] === "record" && choices.values.some((it) => it !== null)) {
    const { variable, values } = choices;
    // A whole millisecond of such a column reads as one time.
    if (resource.attributes.get(variable[1])!.column === "micro") {
      const during = (time: Scalar): Condition =>
        time === null
          ? compare("eq", variable, null)
          : and([compare("le", time, variable), compare("le", variable, time)]);
      return combine(
        wanted ? "OR" : "AND",
        values.map((it) => translate(during(it), wanted, { resource, beyond: undefined })),
      );
    }
  }
  if (test[0] === "contains" && test[1][0] === "record" && !isVariable(test[2])) {
    const item = test[2];
    return atColumn(resource, test[1][1], !wanted, (name, attribute) =>
      listHolding(name, attribute, item, wanted),
    );
  }
  return clauseOf(columnTest(test, wanted), resource);
}

function clauseOf({ path, nullPasses, filter, inJson }: ColumnTest, resource: Resource): Clause {
  return atColumn(resource, path, nullPasses, (name, attribute) => {
    if (attribute.type === "relation")
      return onRelation(resource, path, nullPasses, filter(attribute));
    if (!attribute.json) return onField(name, attribute, nullPasses, filter(attribute));
    const json = { column: name, path: splitAtColumn(path, attribute)[1], type: attribute.type };
    const onValue = inJson(json);
    return nullPasses
      ? combine("OR", [jsonIsNull(json), onValue])
      : combine("AND", [{ NOT: jsonIsNull(json) }, onValue]);
  });
}

/** Leads the filter on a path's column through the relations on the way to it. */
function atColumn(
  resource: Resource,
  path: string,
  nullPasses: boolean,
  filter: (column: string, attribute: Attribute) => Clause,
): Clause {
  const attribute = resource.attributes.get(path)!;
  const [steps] = splitAtColumn(path, attribute);
  const from = (depth: number): Clause => {
    if (depth + 1 === steps.length) return filter(steps[depth]!, attribute);
    return onRelation(resource, steps.slice(0, depth + 1).join("."), nullPasses, from(depth + 1));
  };
  return from(0);
}

function onRelation(resource: Resource, path: string, nullPasses: boolean, inner: Clause): Clause {
  const name = path.split(".").at(-1)!;
  const onRecord = typeof inner === "boolean" ? inner : { [name]: { is: inner } };
  if (!resource.attributes.get(path)!.nullable) return onRecord;
  // Prisma's `is: null` saves a join, but misses a compound key that is null only in part.
  const isByOneField = !resource.model || resource.links.get(path)?.from.length === 1;
  return nullPasses
    ? combine("OR", [{ [name]: isByOneField ? { is: null } : { isNot: {} } }, onRecord])
    : combine("AND", [{ [name]: isByOneField ? { isNot: null } : { is: {} } }, onRecord]);
}

function onField(name: string, attribute: Attribute, nullPasses: boolean, inner: Clause): Clause {
  // Prisma reads a bare value faster than `equals`, and a required column needs no more.
  const isBare = !attribute.nullable && typeof inner === "object" && "equals" in inner;
  if (isBare) return { [name]: inner.equals };
  const onValue = typeof inner === "boolean" ? inner : { [name]: inner };
  if (!attribute.nullable) return onValue;
  // Prisma's time grows with each object of a filter.
  if (!nullPasses && typeof inner !== "boolean") return { [name]: { ...inner, not: null } };
  return nullPasses
    ? combine("OR", [{ [name]: { equals: null } }, onValue])
    : combine("AND", [{ [name]: { not: null } }, onValue]);
}

function columnTest(test: Test, wanted: boolean): ColumnTest {
  const choices = choicesOf(test);
  if (choices?.variable[0] === "record") {
    return {
      path: choices.variable[1],
      nullPasses: choices.values.includes(null) === wanted,
      filter: (attribute) => membership(attribute, choices.values, wanted),
      inJson: (json) => jsonMembership(json, choices.values, wanted),
    };
  }
  if (test[0] === "lt" || test[0] === "le") {
    const [kind, left, right] = test;
    const [variable, bound] = isVariable(left) ? [left, right] : [right, left];
    const isNumber = typeof bound === "number" || typeof bound === "string";
    if (isVariable(variable) && variable[0] === "record" && isNumber) {
      const order = { below: isVariable(left) === wanted, inclusive: (kind === "le") === wanted };
      return {
        path: variable[1],
        nullPasses: !wanted,
        filter: (attribute) => ordering(attribute, order, bound),
        inJson: (json) => jsonOrdering(json, order, bound),
      };
    }
  }
  throw new Error(`This test cannot become a filter: ${JSON.stringify(test)}`);
}
