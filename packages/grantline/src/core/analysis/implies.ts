import { choicesOf, deadlineOf, not, withValue } from "../conditions/logic.ts";
import type { Condition, RelationTest } from "../snapshot/format.ts";

const MAX_STEPS = 20_000;

/**
 * Whether `conclusion` holds wherever `premise` does. `true` is always right. `false` may only mean
 * that no proof was found, so callers must refuse on it.
 */
export function implies(premise: Condition, conclusion: Condition): boolean {
  let stepsLeft = MAX_STEPS;

  function prove(from: Condition, to: Condition): boolean {
    if (from === false || to === true) return true;
    if (to === false || --stepsLeft < 0) return false;
    if (isSame(from, to)) return true;

    if (isSome(from) && isSome(to)) return isSame(from[1], to[1]) && prove(from[2], to[2]);
    if (isSome(not(from)) && isSome(not(to))) return prove(not(to), not(from));

    const [given, wanted] = [split(from), split(to)];
    if (wanted?.kind === "and") return wanted.parts.every((part) => prove(from, part));
    if (given?.kind === "or") return given.parts.every((part) => prove(part, to));

    // A premise that fixes a variable is checked by trying each value.
    for (const part of given?.parts ?? [from]) {
      const choices = choicesOf(part);
      const holdsFor = choices?.values.every(
        (value) => --stepsLeft >= 0 && withValue(to, choices.variable, value) === true,
      );
      if (holdsFor) return true;
    }
    if (given?.parts.some((part) => prove(part, to))) return true;
    if (wanted?.parts.some((part) => prove(from, part))) return true;
    return (deadlineOf(from) ?? Infinity) <= (deadlineOf(to) ?? -Infinity);
  }

  return prove(premise, conclusion);
}

/** Views a condition as `and` or `or`, by De Morgan's laws if it is negated. */
function split(
  condition: Condition,
): { kind: "and" | "or"; parts: readonly Condition[] } | undefined {
  if (typeof condition === "boolean") return undefined;
  if (condition[0] === "and" || condition[0] === "or") {
    return { kind: condition[0], parts: condition[1] };
  }
  const inner = condition[0] === "not" ? split(condition[1]) : undefined;
  return inner && { kind: inner.kind === "and" ? "or" : "and", parts: inner.parts.map(not) };
}

function isSome(condition: Condition): condition is RelationTest & { 0: "some" } {
  return typeof condition !== "boolean" && condition[0] === "some";
}

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}
