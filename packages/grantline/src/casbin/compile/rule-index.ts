import type { Lookup } from "../../core/compile/matcher/narrow.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { literalSegments } from "../patterns/key-patterns.ts";

/** Files a column's patterns under one of their segments. */
export interface PatternIndex {
  name: string;
  column: number;
}

/** The key of the patterns that have no segment to go by. No segment holds a slash. */
export const UNFILED = "/";

type Index = number | PatternIndex;

/** Finds rules by a column's value, or by a segment of its pattern. Each index is built on first use. */
export class RuleIndex<Rule extends { values: readonly string[]; place: number }> {
  readonly #indexes = new Map<Index, Map<string, Rule[]>>();

  constructor(readonly rules: readonly Rule[]) {}

  readonly sizeOf = ([index, keys]: Lookup<Index>): number => {
    const groups = this.#groupsOf(index);
    let size = 0;
    for (const key of keys) size += groups.get(key)?.length ?? 0;
    return size;
  };

  /** In their order. With no lookups given, all. */
  find(lookups: readonly Lookup<Index>[] | undefined): readonly Rule[] {
    if (!lookups) return this.rules;
    const lists: Rule[][] = [];
    for (const [index, keys] of lookups) {
      const groups = this.#groupsOf(index);
      for (const key of keys) if (groups.has(key)) lists.push(groups.get(key)!);
    }
    return lists.length > 1
      ? [...new Set(lists.flat())].sort((a, b) => a.place - b.place)
      : (lists[0] ?? []);
  }

  #groupsOf(index: Index): Map<string, Rule[]> {
    let groups = this.#indexes.get(index);
    if (!groups) {
      groups =
        typeof index === "number"
          ? groupBy(this.rules, ({ values }) => values[index]!)
          : this.#bySegment(index);
      this.#indexes.set(index, groups);
    }
    return groups;
  }

  #bySegment({ name, column }: PatternIndex): Map<string, Rule[]> {
    const segments = new Map(
      this.rules.map((rule) => [rule, literalSegments(name, rule.values[column]!)]),
    );
    const uses = groupBy([...segments.values()].flat(), (segment) => segment);
    const rarest = (a: string, b: string): number => uses.get(a)!.length - uses.get(b)!.length;
    return groupBy(this.rules, (rule) => segments.get(rule)!.sort(rarest)[0] ?? UNFILED);
  }
}
