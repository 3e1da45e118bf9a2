// Random, so that nobody can choose names that collide.
const SEED = (Math.random() * 2 ** 32) | 0;

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x5bd1e995);
  return product ^ (product >>> 15);
}

function hashOf(key: string | number): number {
  if (typeof key === "number") return mixed(mixed(SEED, key | 0), (key / 2 ** 32) | 0);
  let hash = SEED;
  for (let at = 0; at < key.length; at++) hash = mixed(hash, key.charCodeAt(at));
  return mixed(hash, key.length);
}

/** A slot holds a hash, how many positions have it, and the last of them. */
const [HASH, COUNT, LAST, SLOT] = [0, 1, 2, 3];

/**
 * Finds the positions in a list that were filed under a key. It keeps only hashes, in a fraction of
 * a `Map`'s memory, so it may give positions of other keys too. The caller must compare.
 */
export class PositionIndex {
  #slots = new Int32Array(4 * SLOT);
  #used = 0;
  /** For each position, the one before it with the same hash. */
  #earlier = new Int32Array(0);

  /** `expected` is the length of the list, as far as that is known. */
  constructor(private readonly expected = 0) {}

  /** Each position is filed once at most, in rising order. */
  add(key: string | number, position: number): void {
    const hash = hashOf(key);
    const [slots, slot] = [this.#slots, this.#slotOf(hash)];
    if (slots[slot + COUNT]! > 0) this.#link(position, slots[slot + LAST]!);
    else this.#used++;
    slots[slot + HASH] = hash;
    slots[slot + COUNT]!++;
    slots[slot + LAST] = position;
    if (this.#used > (0.7 * slots.length) / SLOT) this.#grow();
  }

  count(key: string | number): number {
    return this.#used === 0 ? 0 : this.#slots[this.#slotOf(hashOf(key)) + COUNT]!;
  }

  /** In rising order. */
  positionsOf(key: string | number): number[] {
    if (this.#used === 0) return [];
    const slot = this.#slotOf(hashOf(key));
    const found = new Array<number>(this.#slots[slot + COUNT]!);
    let position = this.#slots[slot + LAST]!;
    for (let at = found.length - 1; at >= 0; at--) {
      found[at] = position;
      if (at > 0) position = this.#earlier[position]!;
    }
    return found;
  }

  #link(position: number, earlier: number): void {
    if (position >= this.#earlier.length) {
      const longer = new Int32Array(position < this.expected ? this.expected : 2 * position);
      longer.set(this.#earlier);
      this.#earlier = longer;
    }
    this.#earlier[position] = earlier;
  }

  /** The slot that has this hash, or the empty one where it belongs. */
  #slotOf(hash: number): number {
    const slots = this.#slots;
    const mask = slots.length / SLOT - 1;
    for (let at = hash & mask; ; at = (at + 1) & mask)
      if (slots[at * SLOT + COUNT] === 0 || slots[at * SLOT + HASH] === hash) return at * SLOT;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + COUNT] === 0) continue;
      const to = this.#slotOf(old[from + HASH]!);
      for (let field = 0; field < SLOT; field++) slots[to + field] = old[from + field]!;
    }
  }
}
