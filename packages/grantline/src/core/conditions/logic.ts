import { isBelow, type Exact } from "../snapshot/exact-number.ts";
import type {
  Condition,
  Operand,
  RelationTest,
  Scalar,
  Test,
  Variable,
} from "../snapshot/format.ts";

export const NOW: Variable = ["now"];
export const FIELD: Variable = ["field"];

export function isVariable(operand: Operand): operand is Variable {
  return typeof operand === "object" && operand !== null;
}

export function sameOperand(a: Operand, b: Operand): boolean {
  return isVariable(a) && isVariable(b) ? a[0] === b[0] && a[1] === b[1] : a === b;
}

export function not(condition: Condition): Condition {
  if (typeof condition === "boolean") return !condition;
  return condition[0] === "not" ? condition[1] : ["not", condition];
}

export function and(parts: readonly Condition[]): Condition {
  return join("and", parts);
}

/** Also gathers the tests of one variable against plain values into one `in`. */
export function or(parts: readonly Condition[]): Condition {
  const joined = join("or", parts);
  if (partsOf("or", joined).filter(choicesOf).length < 2) return joined;
  const lists = new Map<string, Scalar[]>();
  const gathered: (() => Condition)[] = [];
  for (const part of partsOf("or", joined)) {
    const choices = choicesOf(part);
    if (!choices) {
      gathered.push(() => part);
      continue;
    }
    const key = choices.variable.join();
    const list = lists.get(key) ?? [];
    if (!lists.has(key)) gathered.push(() => isIn(choices.variable, list));
    lists.set(key, list);
    for (const value of choices.values) list.push(value);
  }
  return join(
    "or",
    gathered.map((build) => build()),
  );
}

/** The operands of an `and` or an `or`. Any other condition is its own only part. */
export function partsOf(kind: "and" | "or", condition: Condition): readonly Condition[] {
  return typeof condition !== "boolean" && condition[0] === kind ? condition[1] : [condition];
}

function join(kind: "and" | "or", parts: readonly Condition[]): Condition {
  const decisive = kind === "or";
  const kept: Condition[] = [];
  for (const part of parts) {
    if (part === decisive) return decisive;
    if (typeof part === "boolean") continue;
    if (part[0] !== kind) kept.push(part);
    else for (const inner of part[1]) kept.push(inner);
  }
  return kept.length > 1 ? [kind, kept] : (kept[0] ?? !decisive);
}

export function compare(operator: "eq" | "lt" | "le", left: Operand, right: Operand): Condition {
  if (operator === "eq") {
    if (isVariable(left)) return [operator, left, right];
    return isVariable(right) ? [operator, right, left] : left === right;
  }
  if (left === null || right === null) return false;
  if (isVariable(left) || isVariable(right)) return [operator, left, right];
  return left === right ? operator === "le" : isBelow(left as Exact, right as Exact);
}

export function isIn(operand: Operand, values: readonly Scalar[]): Condition {
  if (!isVariable(operand)) return values.includes(operand);
  const distinct = [...new Set(values)];
  if (distinct.length > 1) return ["in", operand, distinct];
  return distinct[0] !== undefined && ["eq", operand, distinct[0]];
}

export function some(relation: Variable, inner: Condition): Condition {
  return inner !== false && ["some", relation, inner];
}

export function isRelationTest(test: Test): test is RelationTest {
  return test[0] === "some" || test[0] === "can";
}

/** Reads a condition as "this variable is one of these values", if that is all it says. */
export function choicesOf(
  condition: Condition,
): { variable: Variable; values: readonly Scalar[] } | undefined {
  if (typeof condition === "boolean") return undefined;
  if (condition[0] === "in") return { variable: condition[1], values: condition[2] };
  if (condition[0] !== "eq") return undefined;
  const [, variable, value] = condition;
  return isVariable(variable) && !isVariable(value) ? { variable, values: [value] } : undefined;
}

/** Reads a condition as "the time is before this", if that is all it says. */
export function deadlineOf(condition: Condition): number | undefined {
  if (typeof condition === "boolean" || condition[0] !== "lt") return undefined;
  const [, left, right] = condition;
  return sameOperand(left, NOW) && typeof right === "number" ? right : undefined;
}

/** Replaces each test, and simplifies what results. */
export function mapTests(condition: Condition, replace: (test: Test) => Condition): Condition {
  if (typeof condition === "boolean") return condition;
  switch (condition[0]) {
    case "not": {
      const inner = mapTests(condition[1], replace);
      return inner === condition[1] ? condition : not(inner);
    }
    case "and":
    case "or": {
      const parts = condition[1].map((part) => mapTests(part, replace));
      if (parts.every((part, index) => part === condition[1][index])) return condition;
      return condition[0] === "and" ? and(parts) : or(parts);
    }
    default:
      return replace(condition);
  }
}

/** What is known so far: a variable's value, or `undefined` to leave it open. */
export type Known = (variable: Variable) => Scalar | readonly Scalar[] | undefined;

/** Fills in the known variables, and simplifies what results. */
export function substitute(condition: Condition, known: Known): Condition {
  const fill = (operand: Operand): Operand => {
    const value = isVariable(operand) ? known(operand) : undefined;
    return value === undefined ? operand : (value as Scalar);
  };
  return mapTests(condition, (test) => {
    switch (test[0]) {
      case "ask":
        return test;
      case "can":
        return known(test[1]) !== null && test;
      case "some": {
        const inner = known(test[1]) !== null && substitute(test[2], known);
        return inner === test[2] ? test : some(test[1], inner);
      }
      case "in": {
        const operand = fill(test[1]);
        return operand === test[1] ? test : isIn(operand, test[2]);
      }
      case "has": {
        const list = known(["user", test[2]]) as readonly Scalar[] | undefined;
        return list ? isIn(fill(test[1]), list) : ["has", fill(test[1]), test[2]];
      }
      case "contains": {
        const [list, item] = [known(test[1]), fill(test[2])];
        if (list === null || item === null) return false;
        return list === undefined ? ["contains", test[1], item] : isIn(item, list as Scalar[]);
      }
      default: {
        const [left, right] = [fill(test[1]), fill(test[2])];
        return left === test[1] && right === test[2] ? test : compare(test[0], left, right);
      }
    }
  });
}

export function withValue(condition: Condition, variable: Variable, value: Scalar): Condition {
  return substitute(condition, (it) => (sameOperand(it, variable) ? value : undefined));
}

/** The condition at this time or later. */
export function fromNowOn(condition: Condition, now: number): Condition {
  return and([compare("le", now, NOW), condition]);
}

/** Makes each deadline that has passed false. Those still to come stay open. */
export function withoutPastDeadlines(condition: Condition, now: number): Condition {
  return mapTests(condition, (test) => (deadlineOf(test) ?? Infinity) > now && test);
}

export function testsOf(condition: Condition): Test[] {
  if (typeof condition === "boolean") return [];
  switch (condition[0]) {
    case "not":
      return testsOf(condition[1]);
    case "and":
    case "or":
      return condition[1].flatMap(testsOf);
    default:
      return [condition];
  }
}

export function variablesOf(condition: Condition): Variable[] {
  if (typeof condition === "boolean") return [];
  switch (condition[0]) {
    case "ask":
      return [];
    case "not":
      return variablesOf(condition[1]);
    case "and":
    case "or":
      return condition[1].flatMap(variablesOf);
    case "in":
    case "can":
      return [condition[1]];
    case "some":
      return [condition[1], ...variablesOf(condition[2])];
    case "has":
      return [condition[1], ["user", condition[2]] as const].filter(isVariable);
    default:
      return [condition[1], condition[2]].filter(isVariable);
  }
}

/** The paths of the record that a condition reads. That of a `can` on the record itself is empty. */
export function pathsOf(condition: Condition): string[] {
  return variablesOf(condition).flatMap(([kind, path]) => (kind === "record" ? [path] : []));
}
