import { ANY, isRoleKey, overlapOf } from "../../core/catalog/keys.ts";
import { granteesIn, tenantColumnOf } from "../../core/rules/columns.ts";
import { contentKey, type Row } from "../../core/rules/types.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { netChanges, readPastChanges, type PastChange } from "../store/history.ts";
import type { View } from "../store/policy-store.ts";
import { MAX_CHANGES } from "./draft.ts";
import type { SavedDraft } from "./saved-draft.ts";
import type { StagedRow } from "./staged-rows.ts";

export interface StagedChange {
  added: boolean;
  row: StagedRow;
}

/** A published change, and the edits of a draft that were made without knowing of it. */
export interface Conflict {
  theirs: PastChange;
  mine: StagedChange[];
}

/** Changes elsewhere in the policy are no conflict, and neither is the same change made twice. */
export async function conflictsOf(
  db: Queryable,
  saved: SavedDraft,
  { policy, head }: View,
): Promise<Conflict[]> {
  const forEachOlder = async (work: (change: StagedChange) => void): Promise<void> => {
    for (const added of [false, true]) {
      await forEachYielding(added ? saved.added : saved.removed, (row) => {
        if (row.at < head.revision) work({ added, row });
      });
    }
  };
  const naming = new Set<string>();
  let from = Infinity;
  await forEachOlder(({ row }) => {
    from = Math.min(from, row.at + 1);
    for (const name of granteesIn(row)) naming.add(name);
  });
  if (naming.size === 0) return [];
  const filter = {
    tenant: ANY,
    from,
    through: head.revision,
    naming: [...naming],
    limit: MAX_CHANGES,
  };
  const published = netChanges(await readPastChanges(db, filter));
  if (published.length === 0) return [];

  // Only an edit that shares a name with a published change can be in conflict with it.
  const byName = new Map<string, StagedChange[]>(
    published.flatMap(({ row }) => granteesIn(row).map((name) => [name, []])),
  );
  const staged: StagedChange[] = [];
  await forEachOlder((change) => {
    const lists = granteesIn(change.row).flatMap((name) =>
      byName.has(name) ? [byName.get(name)!] : [],
    );
    for (const list of lists) list.push(change);
    if (lists.length > 0) staged.push(change);
  });
  const bySubject = groupBy(staged, ({ row }) => row.values[0]);
  const keyOf = ({ added, row }: StagedChange | PastChange): string => added + contentKey(row);
  const [ours, others] = [new Set(staged.map(keyOf)), new Set(published.map(keyOf))];

  return published.flatMap((theirs): Conflict[] => {
    // Two edits that begin by removing one row, and then differ, do conflict.
    const isShared = (change: StagedChange): boolean =>
      ours.has(keyOf(theirs)) && others.has(keyOf(change));
    const lostRoles = granteesIn(theirs.row).filter((name) =>
      theirs.added ? saved.retired.includes(name) : isRoleKey(name) && !policy.names(name),
    );
    const mine = new Set([
      ...(bySubject.get(theirs.row.values[0]) ?? []).filter(({ row }) =>
        isSamePlace(row, theirs.row),
      ),
      ...lostRoles
        .flatMap((role) => byName.get(role) ?? [])
        .filter(({ added }) => added !== theirs.added),
    ]);
    const unaware = [...mine]
      .filter((change) => !isShared(change))
      .filter(
        ({ row }) =>
          row.at < theirs.revision && overlapOf(tenantColumnOf(row), tenantColumnOf(theirs.row)),
      );
    return unaware.length > 0 ? [{ theirs, mine: unaware }] : [];
  });
}

/** For one subject: the same role, or rules that can meet on one action of one resource. */
function isSamePlace(a: Row, b: Row): boolean {
  if (a.ptype !== b.ptype) return false;
  if (a.ptype === "g") return a.values[1] === b.values[1];
  const [[resource, id = ANY], [otherResource, otherId = ANY]] = [
    a.values[2]!.split("/"),
    b.values[2]!.split("/"),
  ];
  return !!(
    overlapOf(resource!, otherResource!) &&
    overlapOf(id, otherId) &&
    overlapOf(a.values[3]!, b.values[3]!)
  );
}
