import { braceExpand, Minimatch } from "minimatch";
import { boundedRegex } from "./bounded-regex.ts";
import type { Test } from "./key-patterns.ts";

const MAX_EXPANSIONS = 256;
const MAX_GROUPS = 4;

/** Casbin's own library, with each of its regular expressions bounded. */
export function globMatch(given: string): Test {
  const pattern = given.startsWith("*/") ? given.slice(1) : given;
  if (braceExpand(pattern, { braceExpandMax: MAX_EXPANSIONS + 1 }).length > MAX_EXPANSIONS) {
    throw new Error(`its braces stand for over ${MAX_EXPANSIONS} patterns`);
  }
  // Each negated group holds a copy of all that follows it.
  if (pattern.split("!(").length - 1 > MAX_GROUPS)
    throw new Error(`it has over ${MAX_GROUPS} negated groups`);
  const glob = new Minimatch(pattern, { platform: "linux" });
  for (const part of glob.set.flat()) {
    // One with a test of its own is a plain comparison.
    if (!(part instanceof RegExp) || Object.hasOwn(part, "test")) continue;
    if (part.unicode) throw new Error("a class such as [[:alpha:]] cannot be compiled");
    Object.assign(part, { test: boundedRegex(part.source).test });
  }
  return (key) => glob.match(key);
}
