import type { Policy } from "../compile/policy.ts";
import type { CheckedEntry, Row } from "../rules/types.ts";

/** What a change does to the entries in force. Those that stand in for unreadable rows count too. */
export interface Delta {
  before: Policy;
  after: Policy;
  added: CheckedEntry[];
  removed: CheckedEntry[];
}

export function deltaOf(before: Policy, removed: readonly Row[], added: readonly Row[]): Delta {
  const after = before.after(removed, added);
  const [gone, come] = [entriesOf(before, removed), entriesOf(after, added)];
  return { before, after, added: without(come, gone), removed: without(gone, come) };
}

function entriesOf(policy: Policy, rows: readonly Row[]): CheckedEntry[] {
  const decoded = rows.map(({ id }) => policy.withId(id)!);
  return [...decoded.filter((it): it is CheckedEntry => !("problem" in it)), ...policy.standIns];
}

function without(entries: CheckedEntry[], others: readonly CheckedEntry[]): CheckedEntry[] {
  if (others.length === 0) return entries;
  // A provider can take back what it gave, so a membership's source is part of what it means.
  const keyOf = ({ row }: CheckedEntry): string =>
    [row.ptype === "g" && row.source, ...row.values].join("\0");
  const known = new Set(others.map(keyOf));
  return entries.filter((entry) => !known.has(keyOf(entry)));
}
