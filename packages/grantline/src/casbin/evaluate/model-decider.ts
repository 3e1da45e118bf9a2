import type { Operation } from "../../core/compile/matcher/operations.ts";
import { decidingRule, IN_ORDER } from "../../core/snapshot/deciding-rule.ts";
import type { ModelSnapshot } from "../../core/snapshot/term.ts";
import { conjunctsOf, equalityIn, termTest } from "./term-closure.ts";

type Request = readonly unknown[];
type TermRule = ModelSnapshot["rules"][number];

const MIN_INDEXED = 4;

/** Gives the rule that decides a request, as `decidingRule` does. It throws what the matcher does. */
export function modelDecider<Rule extends TermRule>(
  rules: readonly Rule[],
  isOrdered: boolean,
  functions: ReadonlyMap<string, Operation>,
): (request: Request) => Rule | null | undefined {
  const mode = isOrdered ? IN_ORDER : undefined;
  const all = rules.map((rule) => ({
    rule,
    deny: rule.deny,
    test: termTest(rule.when, functions),
  }));
  const index = rules.length < MIN_INDEXED ? undefined : indexOf(all);
  return (request) => {
    const key = index && request[index.place];
    // Any other value may loosely equal many texts.
    const found = decidingRule(typeof key === "string" ? index!.find(key) : all, request, mode);
    return found && found.rule;
  };
}

/** Files the rules under the value of the request that tells most of them apart. */
function indexOf<Ready extends { rule: TermRule }>(
  all: readonly Ready[],
): { place: number; find: (key: string) => readonly Ready[] } | undefined {
  const keys = all.map(
    ({ rule }) =>
      new Map(conjunctsOf(rule.when).flatMap((it) => [equalityIn(it) ?? ([-1, ""] as const)])),
  );
  const places = [...new Set(keys.flatMap((it) => [...it.keys()]))].filter((place) => place >= 0);
  const spread = (place: number): number => new Set(keys.map((it) => it.get(place))).size;
  const [place] = places.sort((a, b) => spread(b) - spread(a));
  if (place === undefined) return undefined;

  const groups = new Map<string | undefined, number[]>([[undefined, []]]);
  keys.forEach((it, at) => groups.get(it.get(place))?.push(at) ?? groups.set(it.get(place), [at]));
  const general = groups.get(undefined)!;
  const merged = new Map<string, readonly Ready[]>();
  const unkeyed = general.map((at) => all[at]!);
  const find = (key: string): readonly Ready[] => {
    const known = merged.get(key);
    const own = !known && groups.get(key);
    if (!own) return known ?? unkeyed;
    const list = [...own, ...general].sort((a, b) => a - b).map((at) => all[at]!);
    // With many general rules, a copy of them for each key would take too much memory.
    if (general.length < 100) merged.set(key, list);
    return list;
  };
  return { place, find };
}
