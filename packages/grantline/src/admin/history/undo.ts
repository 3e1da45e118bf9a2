import { ANY, userIdIn } from "../../core/catalog/keys.ts";
import { badRequest } from "../../core/errors.ts";
import { OBJECT_COLUMN } from "../../core/rules/columns.ts";
import { rowDecoder, type DecodedRow } from "../../core/rules/decode.ts";
import type { CheckedEntry, Row } from "../../core/rules/types.ts";
import { existing } from "../../server/changes/cascades.ts";
import { unknownUsers } from "../../server/changes/known-names.ts";
import { DELETION_NOTE } from "../../server/changes/write-effects.ts";
import { MAX_CHANGES } from "../../server/drafts/draft.ts";
import { atOnce } from "../../core/utilities/steps.ts";
import { rowFinder } from "../../server/drafts/saved-draft.ts";
import { holdsRevisions, netChanges, readPastChanges } from "../../server/store/history.ts";
import type { AdminRequest } from "../admin-request.ts";
import { scopeOfReach, stage, type Staged } from "../review/staging.ts";

/** Puts the reverse of some revisions into the draft. */
export async function stageUndo(
  admin: AdminRequest,
  from: number,
  through = admin.view.head.revision,
): Promise<Staged> {
  const { runtime } = admin;
  const { db } = runtime.store;
  const tenant = admin.mayEverywhere("manage") ? ANY : admin.tenant;
  if (from > through) return { changed: 0, notices: [] };
  if (!(await holdsRevisions(db, from, through)))
    throw badRequest("The history does not hold all of these revisions.");
  const past = await readPastChanges(db, { tenant, from, through, limit: MAX_CHANGES + 1 });
  if (past.length > MAX_CHANGES) throw badRequest(`One rollback can undo ${MAX_CHANGES} changes.`);
  const changes = netChanges(past);
  const restored = changes
    .filter(({ added }) => !added)
    .map(({ row }) => row)
    .map(rowDecoder(admin.schema));

  return stage(admin, scopeOfReach(tenant), async ({ draft, warn }) => {
    const find = rowFinder(draft.policy);
    for (const { added, row } of changes) {
      const twins = added ? atOnce(find(row)) : [];
      for (const found of twins) draft.remove(found);
    }
    const gone = await unknownUsers(
      runtime,
      draft.policy,
      restored.map(({ row }) => row),
      db,
    );
    const deleted = await rowsOfDeleted(admin, restored);
    for (const entry of restored) {
      const user = userIdIn(entry.row.values[0]);
      if ("problem" in entry)
        warn(`Row ${entry.row.id} stays out, since it cannot be read. ${entry.problem}`);
      else if (user && gone.has(user))
        warn(`Row ${entry.row.id} stays out, since “${user}” is no longer an active user.`);
      else if (deleted.has(entry.row))
        warn(`Row ${entry.row.id} stays out, since the record or user that it names was deleted.`);
      else draft.add(entry.row);
    }
  });
}

/** The grants that would wait for the next record or user with the same id. */
async function rowsOfDeleted(
  { runtime }: AdminRequest,
  entries: readonly DecodedRow[],
): Promise<Set<Row>> {
  const { db, tables } = runtime.store;
  const grants = entries.filter(
    (it): it is CheckedEntry => !("problem" in it) && !("deny" in it && it.deny),
  );
  const removals = await tables.readOrigins(db, {
    ids: grants.map(({ row }) => row.id),
    tenants: grants.map(({ tenant }) => tenant),
    added: false,
  });
  const onRecords = new Set(
    grants.filter((it) => "record" in it && it.record !== undefined && runtime.models[it.resource]),
  );
  const objects = [...onRecords].map(({ row }) => row.values[OBJECT_COLUMN]!);
  const present = new Set((await existing(runtime, db, { objects, subjects: [] })).objects);
  const isDeleted = (entry: CheckedEntry): boolean =>
    !!removals.get(entry.row.id)?.note?.includes(DELETION_NOTE) ||
    (onRecords.has(entry) && !present.has(entry.row.values[OBJECT_COLUMN]!));
  return new Set(grants.filter(isDeleted).map(({ row }) => row));
}
