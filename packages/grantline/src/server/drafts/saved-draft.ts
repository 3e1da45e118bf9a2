import type { Policy } from "../../core/compile/policy.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { tableBehind } from "../../core/rules/table-links.ts";
import { contentKey, type Row, type RowContent } from "../../core/rules/types.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { FIRST_DRAFT_ID, type Draft } from "./draft.ts";

/** A row to add or remove, with the revision at which that was decided. */
export interface StagedRow extends Row {
  at: number;
  /** Marks an added row whose id, given by release 0.1, is below `FIRST_DRAFT_ID`. */
  isDraft?: true;
}

/** Edits that someone has collected and not yet published, as rows. */
export interface SavedDraft {
  added: StagedRow[];
  removed: StagedRow[];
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
export function rowFinder(policy: Policy): (content: RowContent) => readonly Row[] {
  const unreadable = groupBy(policy.unreadable, ({ row }) => row.values[0]);
  const bySubject = new Map<string, Map<string, Row[]>>();
  return (content) => {
    const subject = content.values[0]!;
    let rows = bySubject.get(subject);
    if (!rows) {
      const entries = [
        ...policy.storedRulesWith(SUBJECT_COLUMN, subject),
        ...policy.roles.linksOf(subject),
        ...(unreadable.get(subject) ?? []),
      ];
      if (entries.length === 0) return [];
      bySubject.set(
        subject,
        (rows = groupBy(
          entries.map(({ row }) => row),
          contentKey,
        )),
      );
    }
    return rows.get(contentKey(content)) ?? [];
  };
}

/** What a saved draft still changes in a policy: others may have done some of it meanwhile. */
export function outstanding(
  saved: SavedDraft,
  policy: Policy,
): { removed: Row[]; added: StagedRow[] } {
  const find = rowFinder(policy);
  const byContent = groupBy(saved.removed, contentKey);
  const removed = [...byContent.values()].flatMap((staged) => {
    const found = find(staged[0]!);
    // Of two duplicates, the draft may mean to remove just one.
    const exact = found.filter(({ id }) => staged.some((it) => it.id === id));
    return exact.length > 0 ? exact : found;
  });
  return { removed, added: saved.added.filter((row) => find(row).length === 0) };
}

/** Adds the edits that were made on top of a saved draft. One that undoes an earlier cancels it. */
export function folded(saved: SavedDraft, edits: Draft): SavedDraft {
  const at = edits.view.head.revision;
  const gone = new Set(edits.removed.map(({ id }) => id));
  const staged = new Set(saved.added.map(({ id }) => id));
  const removed = [
    ...saved.removed,
    ...edits.removed.filter(({ id }) => !staged.has(id)).map((row) => ({ ...row, at })),
  ];
  const byContent = groupBy(removed, contentKey);
  const restored = new Set<Row>();
  const added = saved.added.filter(({ id }) => !gone.has(id));
  for (const row of edits.added) {
    const twin = byContent.size > 0 && byContent.get(contentKey(row))?.pop();
    if (twin) restored.add(twin);
    else added.push({ ...row, at });
  }
  return {
    ...saved,
    added,
    removed: removed.filter((row) => !restored.has(row)),
    nextId: edits.nextId,
  };
}
