import { isExact } from "../../catalog/attributes.ts";
import { exactNumber } from "../../snapshot/exact-number.ts";
import { ExpressionError } from "../../syntax/syntax.ts";
import { isVariable } from "../logic.ts";
import type { Dialect, Typed } from "./operands.ts";
import { itemIndex } from "../relations.ts";

const MAX_DIGITS = 200;

/** Beside a Decimal or a BigInt, a number is read digit by digit. Other sides stay as they are. */
export function withExactNumbers(left: Typed, right: Typed, dialect: Dialect): [Typed, Typed] {
  const sides = [left, right];
  const needsExact =
    sides.every(({ operand }) => operand !== null) &&
    sides.some(({ operand, attribute }) => isVariable(operand) && isExact(attribute));
  // Without it Casbin compares doubles, and with it on one side, text with a number.
  const stray = dialect.stored && sides.find(({ inExact = false }) => inExact !== needsExact);
  if (stray) {
    const problem = "exact(…) goes around both sides of a Decimal or a BigInt, and nothing else.";
    throw new ExpressionError(problem, stray.at);
  }
  return needsExact ? [exactSide(left), exactSide(right)] : [left, right];
}

function exactSide(side: Typed): Typed {
  const { operand, attribute, label, at } = side;
  if (isVariable(operand)) {
    const isOwnInt =
      attribute?.type === "integer" && (operand[0] === "record" || itemIndex(operand) >= 0);
    if (attribute?.type !== "number" && !isOwnInt) return side;
    throw new ExpressionError(
      `${label} cannot be compared exactly with a Decimal or a BigInt.`,
      at,
    );
  }
  const digits = typeof operand === "string" ? operand : side.digits;
  if (digits === undefined) return side;
  const value = exactNumber(digits);
  if (value === undefined || String(value).length > MAX_DIGITS)
    throw new ExpressionError(`${label} is not a number of at most ${MAX_DIGITS} digits.`, at);
  return { ...side, operand: value, attribute: { type: "decimal", nullable: false } };
}

/** Whether a number is the same after Prisma has rounded it to 16 digits. */
export function fitsPrisma(value: number): boolean {
  return Number(value.toPrecision(16)) === value;
}

/** A filter on Json has no way round that rounding. */
export function assertFitsJson(json: Typed, { operand, attribute, label, at }: Typed): void {
  if (!json.attribute?.json || attribute?.type !== "number") return;
  if (typeof operand === "number" && fitsPrisma(operand)) return;
  const problem = "can have more than 16 digits, which Prisma rounds in a filter on Json.";
  throw new ExpressionError(`${label} ${problem}`, at);
}
