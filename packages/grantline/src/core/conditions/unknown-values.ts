// A request may lack a context value, or a tenant. A test that needs one is then neither true nor
// false: an allow must hold whatever it would have said, and a deny holds if it might.
import type { Condition, Test, Variable } from "../snapshot/format.ts";
import { and, not, or, some, variablesOf } from "./logic.ts";

/** Null in a request that has no tenant. */
export const TENANT: Variable = ["tenant", ""];

/** What a request must have for this variable to be known, if it can lack that. */
export function neededFor(variable: Variable): Variable | undefined {
  if (variable[0] === "context") return variable;
  return variable[0] === "tenant" && variable[1] !== "" ? TENANT : undefined;
}

export function readsKind(condition: Condition, kind: Variable[0]): boolean {
  return variablesOf(condition).some((it) => it[0] === kind);
}

/** Whether the outcome is one for a single request, and cannot be told from the policy alone. */
export function readsRequest(condition: Condition): boolean {
  return variablesOf(condition).some(([kind]) => kind === "context" || kind === "tenant");
}

type Replace = (test: Test, isNegated: boolean) => Condition;

/** Replaces each test. It is told whether a negation is over that one. */
export function mapSignedTests(
  condition: Condition,
  replace: Replace,
  isNegated = false,
): Condition {
  if (typeof condition === "boolean") return condition;
  switch (condition[0]) {
    case "not":
      return not(mapSignedTests(condition[1], replace, !isNegated));
    case "and":
    case "or":
      return (condition[0] === "and" ? and : or)(
        condition[1].map((part) => mapSignedTests(part, replace, isNegated)),
      );
    default:
      return replace(condition, isNegated);
  }
}

/** The same for the tests on plain values, those inside a `some` too. */
export function mapPlainTests(
  condition: Condition,
  replace: Replace,
  isNegated = false,
): Condition {
  const each: Replace = (test, isUnderNot) => {
    if (test[0] === "some") return some(test[1], mapPlainTests(test[2], replace, isUnderNot));
    return test[0] === "can" ? test : replace(test, isUnderNot);
  };
  return mapSignedTests(condition, each, isNegated);
}

/** Settles each test that reads such a variable, so that the whole leans to `outcome`. */
export function leaning(
  condition: Condition,
  isUnknown: (variable: Variable) => boolean,
  outcome: boolean,
): Condition {
  if (!variablesOf(condition).some(isUnknown)) return condition;
  return mapPlainTests(condition, (test, isNegated) =>
    variablesOf(test).some(isUnknown) ? outcome !== isNegated : test,
  );
}
