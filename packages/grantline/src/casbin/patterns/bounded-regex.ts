import { automatonOf } from "./automaton.ts";
import { backtrackingCost } from "./backtracking-cost.ts";
import { parsePattern } from "./regex-syntax.ts";

const MAX_NATIVE_STEPS = 1_000_000;

/** A regular expression that answers as JavaScript's does, and that no text can stall. */
export interface BoundedRegex {
  test: (text: string) => boolean;
  /** The groups of a match. It throws where finding them could take too long. */
  groups(text: string): string[] | undefined;
}

export function boundedRegex(source: string): BoundedRegex {
  const regex = new RegExp(source);
  const pattern = parsePattern(source);
  const costOf = backtrackingCost(pattern);
  const isQuick = (text: string): boolean => costOf(text.length) <= MAX_NATIVE_STEPS;
  // Built at once only where it could be too large, so that this shows when the policy loads.
  let slowButSure = /\{\d/.test(source) ? automatonOf(pattern) : undefined;
  return {
    test: (text) =>
      isQuick(text) ? regex.test(text) : (slowButSure ??= automatonOf(parsePattern(source)))(text),
    groups(text) {
      if (isQuick(text)) return regex.exec(text)?.slice(1);
      throw new Error("The text is too long for this pattern.");
    },
  };
}
