import type { Schema } from "../../catalog/types.ts";
import { hasCan } from "../../conditions/relations.ts";
import { rowDecoder, type DecodedRow } from "../../rules/decode.ts";
import { contentKey, type Row } from "../../rules/types.ts";
import { PositionIndex } from "../../utilities/position-index.ts";
import { mapInSteps, type Steps } from "../../utilities/steps.ts";

export interface RowChange {
  added: boolean;
  row: Row;
}

/** A rule's column by its number, or one of the other ways to find rows. */
export type Index = number | "id" | "member" | "role" | "unreadable" | "can";

type Key = string | number;

function keyIn(index: Index, decoded: DecodedRow): Key | undefined {
  if (index === "id") return decoded.row.id;
  if ("problem" in decoded) return index === "unreadable" ? "" : undefined;
  if ("member" in decoded)
    return index === "member" || index === "role" ? decoded[index] : undefined;
  if (index === "can") return hasCan(decoded.condition) ? "" : undefined;
  return typeof index === "number" ? decoded.row.values[index] : undefined;
}

const MIN_WASTE = 64;
const ROWS_PER_STEP = 5_000;
/** Those that deciding and the safeguards use. Any index is also built when it is first needed. */
const USUAL_INDEXES: readonly Index[] = [0, 1, 2, 3, "member", "role", "unreadable", "can"];

/**
 * Checked and indexed rows, in all their versions. A change costs the same however many rows there
 * are, and a request that began before it keeps reading the version that it began with.
 */
export class RowSet {
  #entries: DecodedRow[];
  /** For each version, how many rows had been added by then. */
  #sizes: number[];
  /** For the position of a row that was removed, the first version that lacks it. */
  readonly #removedIn = new Map<number, number>();
  /** Each covers the rows before its `end`. */
  readonly #indexes = new Map<Index, { positions: PositionIndex; end: number }>();

  constructor(
    private readonly schema: Schema,
    rows: readonly Row[],
  ) {
    this.#entries = rows.map(rowDecoder(schema));
    this.#sizes = [rows.length];
  }

  /** Of rows that are checked already. The list becomes the set's own. */
  static of(schema: Schema, entries: DecodedRow[]): RowSet {
    const set = new RowSet(schema, []);
    [set.#entries, set.#sizes] = [entries, [entries.length]];
    return set;
  }

  /** The same as the constructor, in steps, and with the usual indexes. */
  static *building(schema: Schema, rows: readonly Row[]): Steps<RowSet> {
    const set = RowSet.of(schema, yield* mapInSteps(rows, rowDecoder(schema)));
    yield* set.indexing();
    return set;
  }

  get version(): number {
    return this.#sizes.length - 1;
  }

  get size(): number {
    return this.#entries.length;
  }

  /** Builds the indexes of a large set ahead, since each would hold up the request that first needs it. */
  *indexing(): Steps {
    for (let end = ROWS_PER_STEP; end < this.size; end += ROWS_PER_STEP) {
      for (const index of USUAL_INDEXES) this.#indexed(index, end);
      yield;
    }
  }

  /** Makes the next version. It gives false, and the set is of no more use, if a row is not there. */
  apply(changes: readonly RowChange[]): boolean {
    const decode = rowDecoder(this.schema);
    const version = this.#sizes.push(this.size) - 1;
    for (const { added, row } of changes) {
      if (added) {
        this.#sizes[version] = this.#entries.push(decode(row));
        continue;
      }
      const position = this.#positionsIn(version, "id", row.id).find(
        (it) => contentKey(this.#entries[it]!.row) === contentKey(row),
      );
      if (position === undefined) return false;
      this.#removedIn.set(position, version);
    }
    return true;
  }

  /** This set, or once most of it is removed a copy with no past. Its readers keep the old one. */
  compacted(): RowSet {
    if (this.#removedIn.size < Math.max(MIN_WASTE, this.size / 2)) return this;
    return RowSet.of(
      this.schema,
      this.filter(this.version, () => true),
    );
  }

  *each(version: number): Generator<DecodedRow> {
    for (let position = 0; position < this.#sizes[version]!; position++)
      if (this.#holds(version, position)) yield this.#entries[position]!;
  }

  filter(version: number, test: (entry: DecodedRow) => boolean): DecodedRow[] {
    return this.#entries.filter((entry, position) => test(entry) && this.#holds(version, position));
  }

  find(version: number, index: Index, key: Key): DecodedRow[] {
    return this.#positionsIn(version, index, key).map((position) => this.#entries[position]!);
  }

  /** At least as many as `find` would give, without the work. */
  estimate(index: Index, key: string): number {
    return this.#indexed(index).count(key);
  }

  #holds(version: number, position: number): boolean {
    if (position >= this.#sizes[version]!) return false;
    return this.#removedIn.size === 0 || version < (this.#removedIn.get(position) ?? Infinity);
  }

  #positionsIn(version: number, index: Index, key: Key): number[] {
    return this.#indexed(index)
      .positionsOf(key)
      .filter((it) => this.#holds(version, it) && keyIn(index, this.#entries[it]!) === key);
  }

  #indexed(index: Index, end = this.size): PositionIndex {
    let built = this.#indexes.get(index);
    if (!built)
      this.#indexes.set(index, (built = { positions: new PositionIndex(this.size), end: 0 }));
    for (; built.end < end; built.end++) {
      const key = keyIn(index, this.#entries[built.end]!);
      if (key !== undefined) built.positions.add(key, built.end);
    }
    return built.positions;
  }
}
