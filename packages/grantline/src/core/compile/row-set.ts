import type { Schema } from "../catalog/types.ts";
import { rowDecoder, type DecodedRow } from "../rules/decode.ts";
import { contentKey, type Row } from "../rules/types.ts";
import { groupBy } from "../utilities/group-by.ts";

export interface RowChange {
  added: boolean;
  row: Row;
}

/** A row, which the versions from `addedIn` up to `removedIn` hold. */
interface Entry {
  decoded: DecodedRow;
  addedIn: number;
  removedIn: number;
}

/** A rule's column by its number, or one of the other ways to find rows. */
export type Index = number | "id" | "member" | "role" | "unreadable";

type Key = string | number | undefined;

function keyIn(index: Index, decoded: DecodedRow): Key {
  if (index === "id") return decoded.row.id;
  if ("problem" in decoded) return index === "unreadable" ? "" : undefined;
  if ("member" in decoded)
    return index === "member" || index === "role" ? decoded[index] : undefined;
  return typeof index === "number" ? decoded.row.values[index] : undefined;
}

const MIN_WASTE = 64;

/**
 * Checked and indexed rows, in all their versions. A change costs the same however many rows there
 * are, and a request that began before it keeps reading the version that it began with.
 */
export class RowSet {
  version = 0;
  #entries: Entry[];
  #removed = 0;
  readonly #indexes = new Map<Index, Map<Key, Entry[]>>();

  constructor(
    private readonly schema: Schema,
    rows: readonly Row[],
  ) {
    const decode = rowDecoder(schema);
    this.#entries = rows.map((row) => ({ decoded: decode(row), addedIn: 0, removedIn: Infinity }));
  }

  get size(): number {
    return this.#entries.length;
  }

  /** Makes the next version. It gives false, and the set is of no more use, if a row is not there. */
  apply(changes: readonly RowChange[]): boolean {
    const decode = rowDecoder(this.schema);
    const version = ++this.version;
    for (const { added, row } of changes) {
      if (added) {
        this.#add({ decoded: decode(row), addedIn: version, removedIn: Infinity });
        continue;
      }
      const entry = this.#lookup("id", row.id).find(
        (it) => it.removedIn === Infinity && contentKey(it.decoded.row) === contentKey(row),
      );
      if (!entry) return false;
      entry.removedIn = version;
      this.#removed++;
    }
    return true;
  }

  /** This set, or once most of it is removed a copy with no past. Its readers keep the old one. */
  compacted(): RowSet {
    if (this.#removed < Math.max(MIN_WASTE, this.size / 2)) return this;
    const copy = new RowSet(this.schema, []);
    copy.#entries = this.all(this.version).map((decoded) => ({
      decoded,
      addedIn: 0,
      removedIn: Infinity,
    }));
    return copy;
  }

  all(version: number): DecodedRow[] {
    return heldIn(version, this.#entries);
  }

  find(version: number, index: Index, key: string | number): DecodedRow[] {
    return heldIn(version, this.#lookup(index, key));
  }

  /** At least as many as `find` would give, without the work. */
  estimate(index: Index, key: string): number {
    return this.#lookup(index, key).length;
  }

  #add(entry: Entry): void {
    this.#entries.push(entry);
    for (const [index, groups] of this.#indexes) {
      const key = keyIn(index, entry.decoded);
      if (key !== undefined && !groups.get(key)?.push(entry)) groups.set(key, [entry]);
    }
  }

  #lookup(index: Index, key: Key): readonly Entry[] {
    let groups = this.#indexes.get(index);
    if (!groups) {
      groups = groupBy(this.#entries, (entry) => keyIn(index, entry.decoded));
      groups.delete(undefined);
      this.#indexes.set(index, groups);
    }
    return groups.get(key) ?? [];
  }
}

function heldIn(version: number, entries: readonly Entry[]): DecodedRow[] {
  const held: DecodedRow[] = [];
  for (const { decoded, addedIn, removedIn } of entries)
    if (addedIn <= version && version < removedIn) held.push(decoded);
  return held;
}
