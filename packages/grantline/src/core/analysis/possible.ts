import { isExact, type Attribute } from "../catalog/attributes.ts";
import {
  isRelationTest,
  mapTests,
  sameOperand,
  testsOf,
  variablesOf,
  withValue,
} from "../conditions/logic.ts";
import { attributeOf, type Scope } from "../conditions/check/operands.ts";
import type { Condition, Scalar, Test, Variable } from "../snapshot/format.ts";

const MAX_STEPS = 20_000;

/**
 * Whether some record, user and time meet a condition. `false` is always right. `true` may only
 * mean that the search gave up, or that two variables are compared with each other.
 */
export function isPossible(condition: Condition, scope: Scope): boolean {
  let stepsLeft = MAX_STEPS;

  function search(rest: Condition): boolean {
    if (typeof rest === "boolean") return rest;
    if (rest[0] === "or") return rest[1].some(search);
    const tests = testsOf(rest);
    for (const test of tests) stepsLeft -= test[0] === "in" ? 1 + test[2].length / 100 : 1;
    if (stepsLeft < 0) return true;

    // These go first: one sample value cannot stand for all when another variable is involved.
    const open = tests.find((test) => !canBeSampled(test, scope));
    if (open) {
      const text = JSON.stringify(open);
      return [true, false].some((truth) =>
        search(mapTests(rest, (test) => (JSON.stringify(test) === text ? truth : test))),
      );
    }
    const variable = variablesOf(tests[0]!)[0]!;
    const own = tests.filter((test) => sameOperand(variablesOf(test)[0]!, variable));
    for (const value of samplesOf(variable, attributeOf(variable, scope), own)) {
      if (search(withValue(rest, variable, value))) return true;
    }
    return false;
  }

  return search(condition);
}

function canBeSampled(test: Test, scope: Scope): boolean {
  const variables = variablesOf(test);
  if (isRelationTest(test) || test[0] === "has" || test[0] === "contains" || variables.length !== 1)
    return false;
  // The samples are doubles, and two exact bounds may have no double between them.
  return test[0] === "eq" || test[0] === "in" || !isExact(attributeOf(variables[0]!, scope));
}

/** One value for each way in which the tests of one variable can come out. */
function* samplesOf(
  variable: Variable,
  attribute: Attribute | undefined,
  tests: readonly Test[],
): Generator<Scalar> {
  const lists = tests.map((test) => (test[0] === "in" ? new Set(test[2]) : undefined));
  const named = ([] as Scalar[]).concat(
    ...tests.map((test) =>
      test[0] === "in" ? test[2] : (test.slice(1) as (Scalar | Variable)[]).filter(isScalar),
    ),
  );
  const seen = new Set<string>();
  for (const value of [
    ...candidates(attribute, named),
    ...(attribute?.nullable === false ? [] : [null]),
  ]) {
    let outcome = "";
    tests.forEach(
      (test, index) =>
        (outcome += (lists[index]?.has(value) ?? withValue(test, variable, value)) ? 1 : 0),
    );
    if (!seen.has(outcome)) yield value;
    seen.add(outcome);
  }
}

function isScalar(operand: Scalar | Variable): operand is Scalar {
  return !Array.isArray(operand);
}

function candidates(attribute: Attribute | undefined, named: readonly Scalar[]): readonly Scalar[] {
  const numbers = named.filter((value) => typeof value === "number").sort((a, b) => a - b);
  switch (attribute?.type) {
    case "boolean":
      return [true, false];
    case "relation":
      return [true];
    case "integer":
    case "date":
      return [
        0,
        ...numbers.flatMap((it) => [Math.ceil(it) - 1, Math.floor(it), Math.floor(it) + 1]),
      ];
    case "number":
      return [
        -Infinity,
        Infinity,
        ...numbers.flatMap((it, at) => [it, it / 2 + (numbers[at + 1] ?? it) / 2]),
      ];
    default:
      // No stored text holds a NUL, so this differs from every named value.
      return attribute?.values ?? ["\0", ...named.filter((value) => value !== null)];
  }
}
