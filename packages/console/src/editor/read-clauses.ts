import type { Condition } from "grantline";
import { toLocalInput } from "../words.ts";
import {
  operatorsFor,
  partnersFor,
  type Clause,
  type Clauses,
  type Operand,
  type Operator,
} from "./clauses.ts";

/** A condition as lines of the builder, or nothing if it is beyond the builder. */
export function clausesOf(tree: string, operands: readonly Operand[]): Clauses | undefined {
  const condition = JSON.parse(tree) as Condition;
  if (typeof condition === "boolean") return condition ? { joiner: "and", clauses: [] } : undefined;
  const isGroup = condition[0] === "and" || condition[0] === "or";
  const clauses = (isGroup ? condition[1] : [condition]).map((part) => clauseOf(part, operands));
  return clauses.every((it) => it !== undefined)
    ? { joiner: condition[0] === "or" ? "or" : "and", clauses }
    : undefined;
}

function clauseOf(condition: Condition, operands: readonly Operand[]): Clause | undefined {
  const isNegated = typeof condition !== "boolean" && condition[0] === "not";
  const test = isNegated ? condition[1] : condition;
  if (typeof test === "boolean" || !["eq", "lt", "le", "in", "has"].includes(test[0]))
    return undefined;
  const [kind, first, second] = test as readonly [string, unknown, unknown];
  const nameOf = (side: unknown): string => (Array.isArray(side) ? side.join(".") : "");
  const sides = [first, kind === "has" ? ["user", second] : second];
  const isFlipped = kind !== "in" && (nameOf(first) === "" || nameOf(second).startsWith("record."));
  const [own, other] = isFlipped ? sides.reverse() : sides;
  const left = operands.find(({ name }) => name === nameOf(own));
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
  const isAwkward = (value: string): boolean =>
    value.trim() === "" || (kind === "in" && /^\s|,|\s$/.test(value));
  const fits =
    operatorsFor(left).some(([it]) => it === operator) &&
    (right === "" || partnersFor(left, operator, operands).some(({ name }) => name === right));
  return fits && !given.includes(null) && !values.some(isAwkward)
    ? { left: left.name, operator, right, values }
    : undefined;
}

function operatorOf(kind: string, isFlipped: boolean, isWithNull: boolean): Operator {
  if (kind === "eq") return isWithNull ? "empty" : "==";
  if (kind === "lt") return isFlipped ? ">" : "<";
  if (kind === "le") return isFlipped ? ">=" : "<=";
  return "in";
}
