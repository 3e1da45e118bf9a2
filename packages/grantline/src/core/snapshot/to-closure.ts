import { UNKNOWN } from "./deciding-rule.ts";
import { isBelow, type Exact } from "./exact-number.ts";
import type { Condition, Operand, Scalar, Variable } from "./format.ts";

/** The field, the time, then the record's attributes. One that is not known is `undefined`. */
export type Values = (Scalar | undefined)[];

export type Closure = (values: Values) => number;

/** Turns a condition into a function, with no `eval`. `paths` gives the attributes' order. */
export function toClosure(condition: Condition, paths: readonly string[]): Closure {
  if (typeof condition === "boolean") return () => +condition;

  // Below zero for a plain value, and for what no slot holds.
  const slotOf = (operand: Operand): number => {
    const [kind, path] = Array.isArray(operand) ? (operand as Variable) : [];
    return kind === "record"
      ? paths.includes(path)
        ? paths.indexOf(path) + 2
        : -1
      : ["field", "now"].indexOf(kind!);
  };
  const reader = (operand: Operand): ((values: Values) => Scalar | undefined) => {
    const slot = slotOf(operand);
    return typeof operand !== "object" || !operand ? () => operand : (values) => values[slot];
  };

  switch (condition[0]) {
    case "not": {
      const inner = toClosure(condition[1], paths);
      return (values) => 1 - inner(values);
    }
    case "and":
    case "or": {
      const parts = condition[1].map((part) => toClosure(part, paths));
      const decisive = +(condition[0] === "or");
      return (values) => {
        let result = 1 - decisive;
        for (const part of parts) {
          const truth = part(values);
          if (truth === decisive) return truth;
          if (truth === UNKNOWN) result = truth;
        }
        return result;
      };
    }
    case "in": {
      const read = reader(condition[1]);
      const members = new Set(condition[2]);
      return (values) => {
        const value = read(values);
        return value === undefined ? UNKNOWN : +members.has(value);
      };
    }
    case "contains":
    case "eq":
    case "lt":
    case "le": {
      const [operator, variable, value] = condition;
      const slot = slotOf(variable);
      // The commonest test by far, so it saves the two calls.
      if (operator === "eq" && slot >= 0 && typeof value !== "object") {
        return (values) => (values[slot] === value ? 1 : values[slot] === undefined ? UNKNOWN : 0);
      }
      const readLeft = reader(condition[1]);
      const readRight = reader(condition[2]);
      return (values) => {
        const left = readLeft(values);
        const right = readRight(values);
        if (left === undefined || right === undefined) return UNKNOWN;
        if (operator === "eq") return +(left === right);
        if (left === null || right === null) return 0;
        if (operator === "contains") return +(left as unknown as Scalar[]).includes(right);
        return +(left === right ? operator === "le" : isBelow(left as Exact, right as Exact));
      };
    }
    default:
      return () => UNKNOWN;
  }
}
