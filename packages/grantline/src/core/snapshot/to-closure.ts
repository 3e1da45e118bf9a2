import { UNKNOWN } from "./deciding-rule.ts";
import type { Condition, Operand, Scalar, Variable } from "./format.ts";

/** The field, the time, then the record's attributes. One that is not known is `undefined`. */
export type Values = (Scalar | undefined)[];

export type Closure = (values: Values) => number;

/** Gives a closure for the conditions that it handles. `slotOf` finds an operand among the values. */
export type Special = (
  condition: Exclude<Condition, boolean>,
  slotOf: (operand: Operand) => number,
) => Closure | undefined;

/** Turns a condition into a function, with no `eval`. `paths` gives the attributes' order. */
export function toClosure(
  condition: Condition,
  paths: readonly string[],
  special?: Special,
): Closure {
  if (typeof condition === "boolean") return () => +condition;

  // Below zero for a plain value, and for what no slot holds.
  const slotOf = (operand: Operand): number => {
    const [kind, path] = Array.isArray(operand) ? (operand as Variable) : [];
    return kind === "record" && paths.includes(path)
      ? paths.indexOf(path) + 2
      : ["field", "now"].indexOf(kind!);
  };
  const reader = (operand: Operand): ((values: Values) => Scalar | undefined) => {
    const slot = slotOf(operand);
    return typeof operand !== "object" || !operand ? () => operand : (values) => values[slot];
  };

  const own = special?.(condition, slotOf);
  if (own) return own;
  switch (condition[0]) {
    case "not": {
      const inner = toClosure(condition[1], paths, special);
      return (values) => 1 - inner(values);
    }
    case "and":
    case "or": {
      const parts = condition[1].map((part) => toClosure(part, paths, special));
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
    case "eq":
    case "lt":
    case "le": {
      const [operator] = condition;
      const readLeft = reader(condition[1]);
      const readRight = reader(condition[2]);
      return (values) => {
        const left = readLeft(values);
        const right = readRight(values);
        if (left === undefined || right === undefined) return UNKNOWN;
        if (operator === "eq") return +(left === right);
        if (left === null || right === null) return 0;
        return +(operator === "lt" ? left < right : left <= right);
      };
    }
    default:
      return () => UNKNOWN;
  }
}
