import {
  and,
  mapTests,
  not,
  NOW,
  or,
  pathsOf,
  testsOf,
  variablesOf,
  withValue,
} from "../../core/conditions/logic.ts";
import type { ActionRules, Condition, Test } from "../../core/snapshot/format.ts";

/** How the rules of one action read the clock. */
export interface TimeTests {
  /** Tests against a known time: a rule's end, a membership's, or an attribute of the user. */
  fixed: Test[];
  /** The record's attributes that are compared with the time. */
  paths: string[];
}

const found = new WeakMap<ActionRules, TimeTests>();

function readsClock(test: Test): boolean {
  return variablesOf(test).some(([kind]) => kind === "now");
}

export function timeTestsOf(action: ActionRules): TimeTests {
  let tests = found.get(action);
  if (!tests) {
    const all = action.rules.flatMap(({ when = true }) => testsOf(when).filter(readsClock));
    const fixed = all.filter((test) => pathsOf(test).length === 0);
    found.set(action, (tests = { fixed, paths: [...new Set(all.flatMap(pathsOf))] }));
  }
  return tests;
}

/** The rules that are in force at a time, as texts that are equal when their meaning is. */
export function rulesInForce({ rules }: ActionRules, now: number, isDeny: boolean): Set<string> {
  return new Set(
    rules.flatMap(({ deny = false, id, when = true }) => {
      if (deny !== isDeny) return [];
      const open = mapTests(when, (test) =>
        pathsOf(test).length === 0 ? withValue(test, NOW, now) : test,
      );
      return open === false ? [] : [JSON.stringify([id, open])];
    }),
  );
}

/** True for every record that met a condition at some time from `first` to `last`, and for a few more. */
export function atSomeTime(condition: Condition, first: number, last: number): Condition {
  const widened = (part: Condition, isWanted: boolean): Condition => {
    if (typeof part === "boolean") return part;
    if (part[0] === "not") return not(widened(part[1], !isWanted));
    if (part[0] === "and") return and(part[1].map((it) => widened(it, isWanted)));
    if (part[0] === "or") return or(part[1].map((it) => widened(it, isWanted)));
    const test = part as Test;
    if (!readsClock(test)) return test;
    // An ordering changes once at most, so the two ends tell. An equality can hold in between.
    if (test[0] !== "lt" && test[0] !== "le") return isWanted;
    return (isWanted ? or : and)([withValue(test, NOW, first), withValue(test, NOW, last)]);
  };
  return first === last ? withValue(condition, NOW, first) : widened(condition, true);
}
