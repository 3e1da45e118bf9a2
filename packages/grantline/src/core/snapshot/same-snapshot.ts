import type { Snapshot } from "./format.ts";

/** Whether two snapshots say the same, their revisions aside. */
export function isSameSnapshot(a: Snapshot, b: Snapshot): boolean {
  if (a.user !== b.user || a.tenant !== b.tenant) return false;
  return a.actions === b.actions || JSON.stringify(a.actions) === JSON.stringify(b.actions);
}
