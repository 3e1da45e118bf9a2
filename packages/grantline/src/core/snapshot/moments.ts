import type { Condition, Snapshot } from "./format.ts";

/** How many of the times that a snapshot names have come. When this rises, something has expired. */
export function momentsPassed({ actions }: Snapshot, now: number): number {
  const count = (condition: Condition): number => {
    if (typeof condition === "boolean") return 0;
    if (condition[0] === "not") return count(condition[1]);
    if (condition[0] === "and" || condition[0] === "or") return sum(condition[1].map(count));
    const operands: unknown[] = condition.slice(1);
    const namesNow = operands.some((it) => Array.isArray(it) && it[0] === "now");
    return +(namesNow && operands.some((it) => typeof it === "number" && it <= now));
  };
  return sum(
    Object.values(actions).flatMap(({ rules }) => rules.map(({ when = true }) => count(when))),
  );
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, it) => total + it, 0);
}
