import type { Scalar } from "../snapshot/format.ts";

/** A parsed expression. `at` is where it starts in the text, from 0. */
export type Syntax = { at: number; isBracketed?: true } &
  /** `digits` is a number as it was written, which its value may only be near to. */
  (
    | { kind: "literal"; value: Scalar; digits?: string }
    | { kind: "path"; path: string }
    | { kind: "list"; items: Syntax[] }
    | { kind: "not"; operand: Syntax }
    | { kind: "and" | "or"; parts: Syntax[] }
    | { kind: "binary"; operator: string; left: Syntax; right: Syntax }
    | { kind: "call"; name: string; args: Syntax[] }
    | { kind: "choice"; test: Syntax; then: Syntax; otherwise: Syntax }
    // Only a general grammar has these.
    | { kind: "unary"; operator: string; operand: Syntax }
    | { kind: "member"; object: Syntax; key: Syntax }
    | { kind: "method"; target: Syntax; name: string; args: Syntax[] }
  );

export function childrenOf(node: Syntax): Syntax[] {
  const values = Object.values(node).flat() as unknown[];
  return values.filter((value): value is Syntax => typeof value === "object" && value !== null);
}

/** A fault in an expression, with its position. */
export class ExpressionError extends Error {
  constructor(problem: string, at: number) {
    super(`At character ${at + 1}: ${problem}`);
  }
}
