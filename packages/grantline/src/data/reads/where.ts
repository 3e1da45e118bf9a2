import type { Attribute } from "../../core/catalog/attributes.ts";
import { canonicalUuid } from "../../core/catalog/column-kinds.ts";
import { isStorable } from "../../core/catalog/keys.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { and, choicesOf, isVariable, NOW, withValue } from "../../core/conditions/logic.ts";
import { isTime } from "../../core/conditions/time.ts";
import type { Condition, Scalar, Test } from "../../core/snapshot/format.ts";
import type { PlainObject } from "../prisma/types.ts";

/** A filter, or a constant that no filter is needed for. */
type Clause = PlainObject | boolean;

const DAY_MS = 86_400_000;
const INT_MIN = -(2 ** 31);
const INT_MAX = 2 ** 31 - 1;

/**
 * The rows on which a user may take an action. Negation is pushed down to the single tests, and
 * each test says what it does with NULL, so the filter is true or false on every row, as in memory.
 */
export function whereOf(
  permissions: Permissions,
  action: string,
  resource: Resource,
  now: number,
): { AND: PlainObject[] } {
  const allowed = and([
    permissions.boundary(action, resource),
    permissions.grantedOn(action, resource, null),
  ]);
  return whereMatching(withValue(allowed, NOW, now), resource);
}

/** The rows that meet a condition on the record alone. */
export function whereMatching(condition: Condition, resource: Resource): { AND: PlainObject[] } {
  const clause = translate(condition, true, resource);
  // Prisma ignores an empty `OR` or `{}` in some positions. An empty list of keys counts in all.
  if (typeof clause === "boolean")
    return { AND: [{ [resource.key[0]!]: { [clause ? "notIn" : "in"]: [] } }] };
  return "AND" in clause ? (clause as { AND: PlainObject[] }) : { AND: [clause] };
}

function translate(condition: Condition, wanted: boolean, resource: Resource): Clause {
  if (typeof condition === "boolean") return condition === wanted;
  switch (condition[0]) {
    case "not":
      return translate(condition[1], !wanted, resource);
    case "and":
    case "or": {
      const parts = condition[1].map((part) => translate(part, wanted, resource));
      return combine((condition[0] === "and") === wanted ? "AND" : "OR", parts);
    }
    default:
      return translateTest(condition, wanted, resource);
  }
}

function combine(kind: "AND" | "OR", clauses: Clause[]): Clause {
  const decisive = kind === "OR";
  if (clauses.includes(decisive)) return decisive;
  const open = clauses.filter((clause) => clause !== !decisive);
  return open.length > 1 ? { [kind]: open } : (open[0] ?? !decisive);
}

/** A test on one column: whether NULL passes it, and the filter for all other values. */
interface ColumnTest {
  path: string;
  nullPasses: boolean;
  filter: (attribute: Attribute) => Clause;
}

function translateTest(test: Test, wanted: boolean, resource: Resource): Clause {
  const { path, nullPasses, filter } = columnTest(test, wanted);
  const steps = path.split(".");

  const from = (depth: number): Clause => {
    const name = steps[depth]!;
    const attribute = resource.attributes.get(steps.slice(0, depth + 1).join("."))!;
    const inner = depth + 1 < steps.length ? from(depth + 1) : filter(attribute);
    const isRelation = attribute.type === "relation";
    // Prisma reads a bare value faster than `equals`, and a required column needs no more.
    const isBare =
      !attribute.nullable && typeof inner === "object" && !isRelation && "equals" in inner;
    if (isBare) return { [name]: inner.equals };
    const onValue =
      typeof inner === "boolean" ? inner : { [name]: isRelation ? { is: inner } : inner };
    if (!attribute.nullable) return onValue;
    // Prisma's time grows with each object of a filter.
    if (!nullPasses && !isRelation && typeof inner !== "boolean")
      return { [name]: { ...inner, not: null } };
    return nullPasses
      ? combine("OR", [{ [name]: isRelation ? { is: null } : { equals: null } }, onValue])
      : combine("AND", [{ [name]: isRelation ? { isNot: null } : { not: null } }, onValue]);
  };
  return from(0);
}

function columnTest(test: Test, wanted: boolean): ColumnTest {
  const choices = choicesOf(test);
  if (choices?.variable[0] === "record") {
    return {
      path: choices.variable[1],
      nullPasses: choices.values.includes(null) === wanted,
      filter: (attribute) => membership(attribute, choices.values, wanted),
    };
  }
  if (test[0] === "lt" || test[0] === "le") {
    const [kind, left, right] = test;
    const [variable, bound] = isVariable(left) ? [left, right] : [right, left];
    if (isVariable(variable) && variable[0] === "record" && typeof bound === "number") {
      const below = isVariable(left) === wanted;
      const inclusive = (kind === "le") === wanted;
      return {
        path: variable[1],
        nullPasses: !wanted,
        filter: (attribute) => ordering(attribute, below, inclusive, bound),
      };
    }
  }
  throw new Error(`This test cannot become a filter: ${JSON.stringify(test)}`);
}

function membership(attribute: Attribute, values: readonly Scalar[], wanted: boolean): Clause {
  const possible = values.filter((value) => columnCanHold(attribute, value));
  if (possible.length === 0) return !wanted;
  if (attribute.type === "boolean") {
    return possible.length === 2 ? wanted : { equals: possible[0] === wanted };
  }
  const typed = possible.map((value) =>
    attribute.type === "date" ? new Date(value as number) : value,
  );
  return wanted && typed.length === 1 ? { equals: typed[0] } : { [wanted ? "in" : "notIn"]: typed };
}

/** Prisma throws on a value outside the column's type, or takes it for one inside. */
function columnCanHold({ type, values, column }: Attribute, value: Scalar): boolean {
  if (column === "uuid") return typeof value === "string" && canonicalUuid(value) === value;
  if (typeof value === "string") return isStorable(value) && (values?.includes(value) ?? true);
  if (typeof value !== "number") return value !== null;
  if (type === "date") return isTime(value) && (column !== "day" || value % DAY_MS === 0);
  return type !== "integer" || (Number.isInteger(value) && value >= INT_MIN && value <= INT_MAX);
}

function ordering(attribute: Attribute, below: boolean, inclusive: boolean, bound: number): Clause {
  const { type, column } = attribute;
  const operator = (below ? "lt" : "gt") + (inclusive ? "e" : "");
  // Such a row reads as the start of its day, and Prisma drops the bound's time.
  if (column === "day" && bound % DAY_MS !== 0) return { [below ? "lte" : "gt"]: new Date(bound) };
  if (type === "date") return { [operator]: new Date(bound) };
  if (type !== "integer") return { [operator]: bound };
  if (bound > INT_MAX) return below;
  if (bound < INT_MIN) return !below;
  if (Number.isInteger(bound)) return { [operator]: bound };
  return below ? { lte: Math.floor(bound) } : { gte: Math.ceil(bound) };
}
