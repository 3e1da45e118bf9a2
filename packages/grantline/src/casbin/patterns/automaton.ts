import type { Pattern } from "./regex-syntax.ts";

const MAX_STATES = 10_000;
const MAX_STEPS = 5_000_000;

type Passes = (text: string, at: number, budget: { steps: number }) => boolean;

/** With `passes`, it leads on only where that holds. The one with no way on is the goal. */
interface State {
  next: State[];
  passes?: Passes;
  takesCharacter?: boolean;
}

/**
 * Matches by following all ways at once (Thompson's construction), so the time is at most the text's
 * length times the pattern's. RE2 does the same, but differs from JavaScript and has no lookahead.
 */
export function automatonOf(pattern: Pattern): (text: string) => boolean {
  let count = 0;
  const state = (made: State): State => {
    if (++count > MAX_STATES) throw new Error("it repeats too often to be matched in bounded time");
    return made;
  };
  const tests = new Map<string, Passes>();

  function native(source: string): Passes {
    if (!tests.has(source)) {
      const regex = new RegExp(source, "y");
      tests.set(source, (text, at) => ((regex.lastIndex = at), regex.test(text)));
    }
    return tests.get(source)!;
  }

  function build(node: Pattern, then: State): State {
    switch (node.kind) {
      case "character":
      case "position":
        return state({
          next: [then],
          passes: native(node.source),
          takesCharacter: node.kind === "character",
        });
      case "sequence":
        return state({ next: [node.parts.reduceRight((rest, part) => build(part, rest), then)] });
      case "choice":
        return state({ next: node.parts.map((part) => build(part, then)) });
      case "lookahead": {
        const start = build(node.part, { next: [] });
        return state({
          next: [then],
          passes: (text, at, budget) => reaches(start, text, at, false, budget) !== node.isNegated,
        });
      }
      case "repeat": {
        let rest = then;
        if (node.max === Infinity) {
          rest = state({ next: [then] });
          rest.next.push(build(node.part, rest));
        }
        for (let more = node.max - node.min; more > 0 && more < Infinity; more--)
          rest = state({ next: [then, build(node.part, rest)] });
        for (let needed = node.min; needed > 0; needed--) rest = build(node.part, rest);
        return rest;
      }
    }
  }

  const start = build(pattern, { next: [] });
  return (text) => reaches(start, text, 0, true, { steps: MAX_STEPS });
}

function reaches(
  start: State,
  text: string,
  from: number,
  startsAnywhere: boolean,
  budget: { steps: number },
): boolean {
  let here = new Set([start]);
  for (let at = from; at <= text.length && here.size > 0; at++) {
    const ahead = new Set(startsAnywhere ? [start] : []);
    for (const { next, passes, takesCharacter } of here) {
      if (next.length === 0) return true;
      if (--budget.steps < 0) throw new Error("The text is too long for this pattern.");
      if (passes && !passes(text, at, budget)) continue;
      for (const following of next) (takesCharacter ? ahead : here).add(following);
    }
    here = ahead;
  }
  return false;
}
