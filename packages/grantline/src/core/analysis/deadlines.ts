import { fromNowOn, NOW, sameOperand, testsOf, withValue } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import type { Condition, Operand } from "../snapshot/format.ts";
import { isPossible } from "./possible.ts";

/** The times, from now on and in order, at which a condition on the clock may change. */
function turningPoints(condition: Condition, now: number): number[] {
  const named = testsOf(condition).flatMap(([, ...operands]) =>
    operands.some((it) => sameOperand(it as Operand, NOW)) ? operands.flat() : [],
  );
  const times = named.filter((it) => typeof it === "number").flatMap((it) => [it, it + 1]);
  return [now, ...times.filter((it) => it > now).sort((a, b) => a - b)];
}

/** Until when a condition holds without a break, whatever else it reads. */
export function holdsUntil(condition: Condition, now: number): number {
  const breaks = (time: number): boolean => withValue(condition, NOW, time) !== true;
  return turningPoints(condition, now).find(breaks) ?? Infinity;
}

/** From when a condition can never hold again. */
export function endOf(condition: Condition, scope: Scope): number {
  const isOver = (time: number): boolean => !isPossible(fromNowOn(condition, time), scope);
  return turningPoints(condition, 0).find(isOver) ?? Infinity;
}
