import type { Policy } from "../../core/compile/policy/policy.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { tableBehind } from "../../core/rules/table-links.ts";
import { contentKey, type Row, type RowContent } from "../../core/rules/types.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { KeyedList } from "../../core/utilities/keyed-list.ts";
import { filterInSteps, forEachInSteps, type Steps } from "../../core/utilities/steps.ts";
import { FIRST_DRAFT_ID, type Draft } from "./draft.ts";
import { stagedRow, type StagedRow } from "./staged-rows.ts";

/** Edits that someone has collected and not yet published, as rows. */
export interface SavedDraft {
  added: readonly StagedRow[];
  removed: readonly StagedRow[];
  /** Roles that it renames or deletes. Whatever others add to one meanwhile is a conflict. */
  retired: string[];
  /** What an import or a rollback has to tell. */
  notices: string[];
  nextId: number;
}

export const EMPTY_DRAFT: SavedDraft = {
  added: [],
  removed: [],
  retired: [],
  notices: [],
  nextId: FIRST_DRAFT_ID,
};

/** Release 0.1 numbered a draft's rows from here, which a BIGINT column can reach. */
const FIRST_OLD_DRAFT_ID = 2 ** 31;

/** Keeps the ids in a draft of release 0.1 apart from stored ones. They stay where they can. */
export function withSafeIds(saved: SavedDraft, storedIdsAreWide: boolean): SavedDraft {
  const moved = (id: number): number =>
    id < FIRST_DRAFT_ID ? id - FIRST_OLD_DRAFT_ID + FIRST_DRAFT_ID : id;
  const added = saved.added.map((row): StagedRow => {
    if (row.id >= FIRST_DRAFT_ID) return row;
    return storedIdsAreWide ? { ...row, id: moved(row.id) } : { ...row, isDraft: true };
  });
  return { ...saved, added, nextId: moved(saved.nextId) };
}

/** Whether a row is only in a draft, and not yet stored. */
export function isDraftRow(row: Row): boolean {
  return (row.id >= FIRST_DRAFT_ID && tableBehind(row) === undefined) || "isDraft" in row;
}

/** Finds rows by their content. An id would miss a row that was removed and added again. */
export function rowFinder(policy: Policy): (content: RowContent) => Steps<readonly Row[]> {
  const unreadable = groupBy(policy.unreadable, ({ row }) => row.values[0]);
  const subjects = new Set<string>();
  const known = new KeyedList<Row>(contentKey);
  return function* (content) {
    const subject = content.values[0]!;
    if (!subjects.has(subject)) {
      subjects.add(subject);
      const stored: (readonly { row: Row }[])[] = [
        policy.storedRulesWith(SUBJECT_COLUMN, subject),
        policy.roles.linksOf(subject),
        unreadable.get(subject) ?? [],
      ];
      for (const entries of stored) yield* forEachInSteps(entries, ({ row }) => known.add(row));
    }
    yield;
    return known.size === 0 ? [] : known.find(contentKey(content));
  };
}

/** What a saved draft still changes in a policy: others may have done some of it meanwhile. */
export function* findingOutstanding(
  saved: SavedDraft,
  policy: Policy,
): Steps<{ removed: Row[]; added: readonly StagedRow[] }> {
  const find = rowFinder(policy);
  const staged = new KeyedList<Row>(contentKey);
  yield* forEachInSteps(saved.removed, (row) => staged.add(row));
  const removed: Row[] = [];
  for (const row of saved.removed) {
    const found = yield* find(row);
    const twins = staged.find(contentKey(row));
    if (twins[0] !== row) continue;
    // Of two duplicates, the draft may mean to remove just one.
    const exact = found.filter(({ id }) => twins.some((it) => it.id === id));
    for (const it of exact.length > 0 ? exact : found) removed.push(it);
  }
  const present = new Set<Row>();
  for (const row of saved.added) if ((yield* find(row)).length > 0) present.add(row);
  return { removed, added: yield* filterInSteps(saved.added, (row) => !present.has(row)) };
}

/** Adds the edits that were made on top of a saved draft. One that undoes an earlier cancels it. */
export function* folding(saved: SavedDraft, edits: Draft): Steps<SavedDraft> {
  const at = edits.view.head.revision;
  const gone = new Set<number>();
  yield* forEachInSteps(edits.removed, ({ id }) => gone.add(id));
  // What stays in `gone` is stored, and not only staged.
  const kept = yield* filterInSteps(saved.added, ({ id }) => !gone.delete(id));
  const removed = [...saved.removed];
  yield* forEachInSteps(
    edits.removed,
    (row) => gone.has(row.id) && removed.push(stagedRow(row.id, at, row)),
  );
  const byContent = new KeyedList<Row>(contentKey);
  yield* forEachInSteps(removed, (row) => byContent.add(row));
  const restored = new Set<Row>();
  const added = yield* filterInSteps(edits.added, (row) => {
    const twin =
      byContent.size > 0 && byContent.find(contentKey(row)).findLast((it) => !restored.has(it));
    if (twin) restored.add(twin);
    return !twin;
  });
  return {
    ...saved,
    added: kept.length === 0 ? added : kept.concat(added),
    removed: yield* filterInSteps(removed, (row) => !restored.has(row)),
    nextId: edits.nextId,
  };
}
