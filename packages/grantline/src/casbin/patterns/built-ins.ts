import { textOf, type Operation } from "../../core/compile/matcher/operations.ts";
import { boundedRegex } from "./bounded-regex.ts";
import { globMatch } from "./glob.ts";
import { ipMatch } from "./ip.ts";
import {
  keyGet,
  keyGet2,
  keyMatch,
  keyMatch2,
  keyMatch3,
  keyMatch4,
  keyMatch5,
  type Test,
} from "./key-patterns.ts";

const MAX_PATTERN_LENGTH = 2_000;
const MAX_CACHED = 25_000;

const COMPILERS = {
  keyMatch,
  keyMatch2,
  keyMatch3,
  keyMatch4,
  keyMatch5,
  globMatch,
  ipMatch,
  regexMatch: (pattern: string): Test => boundedRegex(pattern).test,
};

/** A built-in function that takes a text and a pattern. */
export type PatternFunction = keyof typeof COMPILERS;

export function isPatternFunction(name: string): name is PatternFunction {
  return Object.hasOwn(COMPILERS, name);
}

/** Throws the cause if the pattern is not valid, or could stall. */
export function compilePattern(name: PatternFunction, pattern: string): Test {
  try {
    if (pattern.length > MAX_PATTERN_LENGTH)
      throw new Error(`it has over ${MAX_PATTERN_LENGTH} characters`);
    return COMPILERS[name](pattern);
  } catch (cause) {
    const problem = (cause as Error).message.replace(/^Invalid regular expression: .*: /s, "");
    throw new Error(
      `${JSON.stringify(pattern.slice(0, 80))} is no pattern for ${name}: ${problem}.`,
      { cause },
    );
  }
}

/** Casbin's built-in functions. Each set keeps the patterns that it has compiled. */
export function builtIns(): Map<string, Operation> {
  const matching = (name: PatternFunction): ((key: unknown, pattern: unknown) => boolean) => {
    const known = new Map<string, Test>();
    return (key, given) => {
      const pattern = textOf(given);
      let test = known.get(pattern);
      if (!test) {
        if (known.size === MAX_CACHED) known.clear();
        known.set(pattern, (test = compilePattern(name, pattern)));
      }
      return test(textOf(key));
    };
  };
  const fits = matching("keyMatch2");
  return new Map<string, Operation>([
    ...(Object.keys(COMPILERS) as PatternFunction[]).map((name) => [name, matching(name)] as const),
    ["keyGet", (key: unknown, pattern: unknown) => keyGet(textOf(key), textOf(pattern))],
    [
      "keyGet2",
      (key: unknown, pattern: unknown, name: unknown) =>
        fits(key, pattern) ? keyGet2(textOf(key), textOf(pattern), textOf(name)) : "",
    ],
  ]);
}
