import type { Policy } from "../compile/policy/policy.ts";
import type { RowSet } from "../compile/policy/row-set.ts";
import type { CheckedEntry, Row } from "../rules/types.ts";
import { KeyedList } from "../utilities/keyed-list.ts";
import { filterInSteps, forEachInSteps, type Steps } from "../utilities/steps.ts";

/** What a change does to the entries in force. Those that stand in for unreadable rows count too. */
export interface Delta {
  before: Policy;
  after: Policy;
  added: readonly CheckedEntry[];
  removed: readonly CheckedEntry[];
}

/** `set` holds the added entries, and no others. */
export function* findingDelta(
  before: Policy,
  removed: readonly Row[],
  { entries, set }: { entries: readonly CheckedEntry[]; set: RowSet },
): Steps<Delta> {
  const after = before.after(removed, set);
  const stored: CheckedEntry[] = [];
  yield* forEachInSteps(removed, ({ id }) => {
    const entry = before.withId(id)!;
    if (!("problem" in entry)) stored.push(entry);
  });
  const [gone, come] = [withStandIns(stored, before), withStandIns(entries, after)];
  return { before, after, added: yield* without(come, gone), removed: yield* without(gone, come) };
}

function withStandIns(entries: readonly CheckedEntry[], policy: Policy): readonly CheckedEntry[] {
  return policy.standIns.length === 0 ? entries : entries.concat(policy.standIns);
}

function* without(
  entries: readonly CheckedEntry[],
  others: readonly CheckedEntry[],
): Steps<readonly CheckedEntry[]> {
  if (others.length === 0 || entries.length === 0) return entries;
  // A provider can take back what it gave, so a membership's source is part of what it means.
  const keyOf = ({ row }: CheckedEntry): string =>
    [row.ptype === "g" && row.source, ...row.values].join("\0");
  const known = new KeyedList(keyOf);
  yield* forEachInSteps(others, (entry) => known.add(entry));
  return yield* filterInSteps(entries, (entry) => known.find(keyOf(entry)).length === 0);
}

/** The added entries, and then the removed ones, without a copy of either. */
export function* changedIn({ added, removed }: Delta): Generator<CheckedEntry> {
  yield* added;
  yield* removed;
}
