import { and, mapTests, not, some, testsOf } from "../../../core/conditions/logic.ts";
import type { Scope } from "../../../core/conditions/check/operands.ts";
import {
  dependenciesOf,
  nameOfAction,
  scopeInside,
  type RecordAction,
} from "../../../core/conditions/relations.ts";
import type { Condition, RelationTest } from "../../../core/snapshot/format.ts";

/** One way in which a record gets an action from another: these relations in turn, each under a guard. */
export type Step = { guard: Condition; test: RelationTest }[];

/** A recursive action's rules: when it holds with no other's help, and how it follows from one other. */
export interface Linear {
  base: Condition;
  steps: Step[];
}

/** Nothing if the action needs two recursive answers at once, as under `and` or `every`. */
export function asLinear(
  definition: Condition,
  scope: Scope,
  cycle: readonly RecordAction[],
): Linear | undefined {
  const names = cycle.map(nameOfAction);
  const recurs = (condition: Condition, within: Scope): boolean =>
    dependenciesOf(condition, within).some((it) => names.includes(nameOfAction(it)));

  function stepsOf(condition: Condition, within: Scope): Step[] | undefined {
    if (typeof condition === "boolean" || !recurs(condition, within)) return [];
    const [kind, parts] = junctionOf(condition);
    if (kind === "or") {
      const each = parts.map((part) => stepsOf(part, within));
      return each.includes(undefined) ? undefined : (each as Step[][]).flat();
    }
    if (kind === "and") {
      const [own, second] = parts.filter((part) => recurs(part, within));
      const guards = parts.filter((part) => part !== own);
      return second
        ? undefined
        : stepsOf(own!, within)?.map(([first, ...rest]) => [
            { ...first!, guard: and([...guards, first!.guard]) },
            ...rest,
          ]);
    }
    if (condition[0] === "can") return [[{ guard: true, test: condition }]];
    if (condition[0] !== "some") return undefined;
    const inner = stepsOf(condition[2], scopeInside(condition, within));
    return inner?.map((step) => [{ guard: true, test: condition }, ...step]);
  }

  const baseOf = (condition: Condition, within: Scope): Condition =>
    mapTests(condition, (test) => {
      if (test[0] === "some") return some(test[1], baseOf(test[2], scopeInside(test, within)));
      return !recurs(test, within) && test;
    });

  const steps = stepsOf(definition, scope);
  return steps && { base: baseOf(definition, scope), steps };
}

/** Every way from a record to one that it asks about in a recursion, whatever else must hold. */
export function allSteps(
  condition: Condition,
  scope: Scope,
  cycle: readonly RecordAction[],
): Step[] {
  const names = cycle.map(nameOfAction);
  return testsOf(condition).flatMap((test): Step[] => {
    if (test[0] === "some")
      return allSteps(test[2], scopeInside(test, scope), cycle).map((step) => [
        { guard: true, test },
        ...step,
      ]);
    const recurs = dependenciesOf(test, scope).some((it) => names.includes(nameOfAction(it)));
    return test[0] === "can" && recurs ? [[{ guard: true, test }]] : [];
  });
}

/** Views a condition as `and` or `or`, by De Morgan's laws if it is negated. */
function junctionOf(condition: Condition): ["and" | "or" | undefined, readonly Condition[]] {
  if (typeof condition === "boolean") return [undefined, []];
  if (condition[0] === "and" || condition[0] === "or") return [condition[0], condition[1]];
  const [kind, parts] = condition[0] === "not" ? junctionOf(condition[1]) : [];
  return kind ? [kind === "and" ? "or" : "and", parts!.map(not)] : [undefined, []];
}
