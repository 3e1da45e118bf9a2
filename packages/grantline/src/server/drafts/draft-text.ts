// A draft is stored as one JSON value. Its rows have lines of their own, so that a large one can be
// written and read a line at a time.
import { rowPacker } from "../../core/rules/packed-rows.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { textSharer } from "../../core/utilities/shared-text.ts";
import type { SavedDraft } from "./saved-draft.ts";
import { stagedRow, type StagedRow } from "./staged-rows.ts";

const ROWS_PER_LINE = 250;

type Tuple = [
  id: number,
  at: number,
  ptype: string,
  reason: string | null,
  source: string | null,
  ...string[],
];
type Packed = Omit<SavedDraft, "added" | "removed"> & Record<"added" | "removed", Tuple[]>;

const pack = (row: StagedRow): Tuple => [
  row.id,
  row.at,
  row.ptype,
  row.reason,
  row.source,
  ...row.values,
];

export function* linesOfDraft(
  { added, removed, ...rest }: SavedDraft,
  report: (share: number) => void,
): Generator<string> {
  let done = 0;
  function* linesOf(rows: readonly StagedRow[]): Generator<string> {
    let comma = "";
    for (const batch of batchesOf(rows, ROWS_PER_LINE)) {
      yield comma + JSON.stringify(batch.map(pack)).slice(1, -1);
      comma = ",";
      report((done += batch.length) / (added.length + removed.length));
    }
  }
  yield `${JSON.stringify(rest).slice(0, -1)},"added":[`;
  yield* linesOf(added);
  yield `],"removed":[`;
  yield* linesOf(removed);
  yield "]}";
}

/** Puts a draft together from its lines. An earlier release wrote it all as one. */
export class DraftReader {
  /** The JSON without the lines of rows. */
  #frame = "";
  readonly #rows = { added: [] as StagedRow[], removed: [] as StagedRow[] };
  readonly #pack = rowPacker(textSharer());

  read(lines: readonly string[]): this {
    for (const line of lines) {
      const list = this.#frame.endsWith(`"added":[`) ? "added" : "removed";
      if (/^,?\[/.test(line))
        this.#unpack(list, JSON.parse(`[${line.replace(/^,/, "")}]`) as Tuple[]);
      else this.#frame += line;
    }
    return this;
  }

  finish(): SavedDraft {
    const packed = JSON.parse(this.#frame) as Packed;
    this.#unpack("added", packed.added);
    this.#unpack("removed", packed.removed);
    return { ...packed, ...this.#rows };
  }

  #unpack(list: "added" | "removed", tuples: readonly Tuple[]): void {
    for (const [id, at, ptype, reason, source, ...values] of tuples)
      this.#rows[list].push(stagedRow(id, at, this.#pack({ ptype, reason, source, values })));
  }
}
