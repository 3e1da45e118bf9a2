import type { AttributeType } from "../catalog/attributes.ts";
import { carriedAnswer } from "./carried-answers.ts";
import { UNKNOWN } from "./deciding-rule.ts";
import type { MoreTypes } from "./evaluator.ts";
import { isBelow, type Exact } from "./exact-number.ts";
import type { ActionRules, Operand, Scalar, Shape } from "./format.ts";
import { readAttribute } from "./read-attribute.ts";
import { readId } from "./read-id.ts";
import { readValue } from "./read-value.ts";
import type { Values } from "./to-closure.ts";

/** Decimal, BigInt, lists, Json, keys of any name, and answers on a record. They are apart, so that the smallest bundle lacks them. */
export const allTypes: MoreTypes = {
  read: (record, steps, type, shape) =>
    isRare(type, shape)
      ? (readValue(record, steps, type, shape) as Scalar | undefined)
      : readAttribute(record, steps, type),
  idOf: readId,
  carried: carriedAnswer,
  special(condition, slotOf) {
    const [operator, left, right] = condition as readonly [string, Operand, Operand];
    if (operator === "eq") {
      const slot = slotOf(left);
      if (slot < 0 || typeof right === "object") return undefined;
      // The commonest test by far, so it saves two calls.
      return (values) => (values[slot] === right ? 1 : values[slot] === undefined ? UNKNOWN : 0);
    }
    if (operator !== "lt" && operator !== "le" && operator !== "contains") return undefined;
    const [readLeft, readRight] = [left, right].map((operand) => {
      const slot = slotOf(operand);
      return (values: Values) => (typeof operand === "object" && operand ? values[slot] : operand);
    });
    return (values) => {
      const [a, b] = [readLeft!(values), readRight!(values)];
      if (a === undefined || b === undefined) return UNKNOWN;
      if (a === null || b === null) return 0;
      if (operator === "contains") return +(a as unknown as Scalar[]).includes(b);
      return +(a === b ? operator === "le" : isBelow(a as Exact, b as Exact));
    };
  },
};

function isRare(type: AttributeType, shape: Shape | undefined): boolean {
  return !!shape || type === "bigint" || type === "decimal";
}

/** `allTypes`, with a faster reader where these rules read no rare type. */
export function typesFor({ reads = [] }: ActionRules): MoreTypes {
  const hasRare = reads.some(([, type, , shape]) => isRare(type, shape));
  return hasRare ? allTypes : { ...allTypes, read: readAttribute };
}
