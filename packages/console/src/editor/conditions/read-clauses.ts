import type { Condition } from "grantline";
import { fromLocalInput, toLocalInput } from "../../times.ts";
import {
  NO_CONDITION,
  operatorsFor,
  partnersFor,
  type Clause,
  type Clauses,
  type Comparison,
  type Operator,
} from "./clauses.ts";
import { abilityName, ROW_NAMES, type Operand, type Vocabulary } from "../vocabulary.ts";

type Test = Exclude<Condition, boolean>;

/** A condition as lines of the builder, or nothing if it is beyond the builder. */
export function clausesOf(tree: string, vocabulary: Vocabulary): Clauses | undefined {
  return linesOf(JSON.parse(tree) as Condition, vocabulary);
}

function linesOf(condition: Condition, vocabulary: Vocabulary): Clauses | undefined {
  if (typeof condition === "boolean") return condition ? NO_CONDITION : undefined;
  const isGroup = condition[0] === "and" || condition[0] === "or";
  const clauses = (isGroup ? condition[1] : [condition]).map((it) => clauseOf(it, vocabulary));
  return clauses.every((it) => it !== undefined)
    ? { joiner: condition[0] === "or" ? "or" : "and", clauses }
    : undefined;
}

function clauseOf(condition: Condition, vocabulary: Vocabulary): Clause | undefined {
  const [isNegated, test] = withoutNot(condition);
  if (typeof test === "boolean") return undefined;
  if (test[0] === "can") {
    const ability = abilityName(nameOf(test[1]), test[2]);
    const isOffered = vocabulary.abilities.some(({ name }) => name === ability);
    return isOffered ? { kind: "ability", isNegated, ability } : undefined;
  }
  if (test[0] !== "some") return comparisonOf(test, isNegated, vocabulary.operands);

  const list = vocabulary.lists.find(({ name }) => name === nameOf(test[1]));
  if (!list) return undefined;
  const [isInnerNegated, inner] = withoutNot(test[2]);
  const isEvery = isNegated && isInnerNegated;
  const where = linesOf(isEvery ? inner : test[2], vocabulary.inside(list));
  const quantifier = isEvery ? "every" : isNegated ? "none" : "some";
  return where && { kind: "related", quantifier, list: list.name, where };
}

function withoutNot(condition: Condition): [isNegated: boolean, rest: Condition] {
  return typeof condition !== "boolean" && condition[0] === "not"
    ? [true, condition[1]]
    : [false, condition];
}

/** A variable's name in the text form. A value has none. */
function nameOf(side: unknown): string {
  if (!Array.isArray(side)) return "";
  const [kind, path] = side as [string, string?];
  const row = (ROW_NAMES as Record<string, string | undefined>)[kind] ?? kind;
  return path ? `${row}.${path}` : row;
}

function comparisonOf(
  test: Test,
  isNegated: boolean,
  operands: readonly Operand[],
): Comparison | undefined {
  if (!["eq", "lt", "le", "in", "has", "contains"].includes(test[0])) return undefined;
  const [kind, first, second] = test as readonly [string, unknown, unknown];
  const operandAt = (side: unknown): Operand | undefined =>
    operands.find(({ name }) => name === nameOf(side));
  const sides = [first, kind === "has" ? ["user", second] : second];
  const isFlipped =
    kind === "contains" ||
    (["eq", "lt", "le"].includes(kind) &&
      (nameOf(first) === "" || (!!operandAt(second)?.isOfRow && !operandAt(first)?.isOfRow)));
  const [own, other] = isFlipped ? sides.reverse() : sides;
  const left = operandAt(own);
  if (!left || left.list || (isNegated && (kind === "lt" || kind === "le"))) return undefined;

  const positive = operatorOf(kind, isFlipped, other === null);
  const negative = positive === "==" ? "!=" : `not ${positive}`;
  const operator = (isNegated ? negative : positive) as Operator;
  const right = kind === "in" ? "" : nameOf(other);
  const given = (right || other === null ? [] : [other].flat()) as (
    string | number | boolean | null
  )[];
  const values = given.map((it) =>
    left.type === "date" ? toLocalInput(new Date(it as number)) : String(it),
  );
  const isAwkward = (value: string, index: number): boolean =>
    value.trim() === "" ||
    (kind === "in" && /^\s|,|\s$/.test(value)) ||
    // When the clocks go back, an input cannot tell the repeated hour from the first.
    (left.type === "date" && Date.parse(fromLocalInput(value)!) !== given[index]);
  const fits =
    operatorsFor(left).some(([it]) => it === operator) &&
    (right === "" || partnersFor(left, operator, operands).some(({ name }) => name === right));
  return fits && !given.includes(null) && !values.some(isAwkward)
    ? { kind: "comparison", left: left.name, operator, right, values }
    : undefined;
}

function operatorOf(kind: string, isFlipped: boolean, isWithNull: boolean): Operator {
  if (kind === "eq") return isWithNull ? "empty" : "==";
  if (kind === "lt") return isFlipped ? ">" : "<";
  if (kind === "le") return isFlipped ? ">=" : "<=";
  return "in";
}
