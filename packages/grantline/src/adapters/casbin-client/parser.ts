import { CASBIN_GRAMMAR, parseExpression as parse } from "../../core/syntax/expression.ts";
import { contextClosure } from "./context-closure.ts";

/** Here `in` binds as it does in JavaScript. */
const GRAMMAR = { ...CASBIN_GRAMMAR, isGeneral: true, binaryWords: { in: 7 } };

/** In place of casbin-client's: gives a function that evaluates the expression on an object of names. */
export function parseExpression<
  Run extends (context: never) => unknown = (context: object) => boolean,
>(source: string): Run {
  return contextClosure(parse(source, GRAMMAR)) as unknown as Run;
}
