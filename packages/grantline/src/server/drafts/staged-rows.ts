import type { Schema } from "../../core/catalog/types.ts";
import { RowSet } from "../../core/compile/policy/row-set.ts";
import { rowDecoder, type DecodedRow } from "../../core/rules/decode.ts";
import { PackedRow, type PackedContent } from "../../core/rules/packed-rows.ts";
import type { Row, RowContent } from "../../core/rules/types.ts";
import { mapInSteps, type Steps } from "../../core/utilities/steps.ts";

/** A row to add or remove, with the revision at which that was decided. */
export interface StagedRow extends Row {
  at: number;
  /** The row as it was checked. Staging, the review and publishing share it, to save memory. */
  entry?: DecodedRow | undefined;
  /** Marks an added row whose id, given by release 0.1, is below `FIRST_DRAFT_ID`. */
  isDraft?: true;
}

class PackedStagedRow extends PackedRow implements StagedRow {
  at = 0;
  entry: DecodedRow | undefined;
}

export function stagedRow(id: number, at: number, content: RowContent | PackedContent): StagedRow {
  if ("like" in content) return Object.assign(new PackedStagedRow(id, content), { at });
  const { ptype, values, reason, source } = content;
  return { id, ptype, values, reason, source, at, entry: undefined };
}

/** A copy of a row has the entry of its original, which does not count. */
export function entryOf(row: StagedRow, decode: (row: Row) => DecodedRow): DecodedRow {
  return row.entry?.row === row ? row.entry : (row.entry = decode(row));
}

/** Rows, checked and ready to be indexed. */
interface Indexed {
  entries: readonly DecodedRow[];
  set: RowSet;
}

/** By the first row. */
const latest = new WeakMap<Row, Indexed>();

/** It is the same for the same rows, so that a large draft is indexed once. */
export function* indexingRows(schema: Schema, rows: readonly StagedRow[]): Steps<Indexed> {
  const [first] = rows;
  let indexed = first && latest.get(first);
  if (
    indexed?.entries.length !== rows.length ||
    indexed.entries.some((it, at) => it !== rows[at]!.entry || it.row !== rows[at])
  ) {
    const decode = rowDecoder(schema);
    const entries = yield* mapInSteps(rows, (row) => entryOf(row, decode));
    indexed = { entries, set: RowSet.of(schema, entries) };
    if (first) latest.set(first, indexed);
  }
  yield* indexed.set.indexing();
  return indexed;
}
