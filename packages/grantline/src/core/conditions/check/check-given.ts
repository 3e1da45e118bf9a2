import type { Condition } from "../../snapshot/format.ts";
import { ExpressionError, type Syntax } from "../../syntax/syntax.ts";
import { isRelationTest, testsOf, variablesOf } from "../logic.ts";
import { givenMark, isNull, spell, STORED } from "./operands.ts";
import { neededFor } from "../unknown-values.ts";

/**
 * Reads `a == null ? false : test`, the stored form of a test on what a request may lack. The
 * constant must be the one that fails closed. Any other node gives nothing.
 */
export function checkGivenTest(
  node: Syntax,
  ifUnknown: boolean,
  checkWith: (test: Syntax, marks: string[]) => Condition,
): Condition | undefined {
  if (node.kind !== "choice" || node.then.kind !== "literal" || isNull(node.then)) return undefined;
  const tested = (node.test.kind === "or" ? node.test.parts : [node.test]).map((it) =>
    it.kind === "binary" && it.operator === "==" && isNull(it.right) && it.left.kind === "path"
      ? it.left.path
      : "",
  );
  if (node.then.value !== ifUnknown)
    throw new ExpressionError(`without that value, this must be ${ifUnknown}.`, node.then.at);
  const condition = checkWith(node.otherwise, tested.map(givenMark));
  const tests = testsOf(condition);
  const needsAll = tests.every((test) => {
    const needed = variablesOf(test).flatMap((it) => {
      const holder = neededFor(it);
      return holder ? spell(holder, STORED) : [];
    });
    return !isRelationTest(test) && tested.every((it) => needed.includes(it));
  });
  if (tests.length > 0 && needsAll) return condition;
  throw new ExpressionError("each test here must read all that is tested for null.", node.at);
}
