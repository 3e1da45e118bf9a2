import { PositionIndex } from "./position-index.ts";

/** Items that are found by a key. The keys are not kept, since they would outweigh the items. */
export class KeyedList<Item> {
  readonly #items: Item[] = [];
  readonly #index = new PositionIndex();

  constructor(private readonly keyOf: (item: Item) => string) {}

  get size(): number {
    return this.#items.length;
  }

  add(item: Item, key = this.keyOf(item)): void {
    this.#index.add(key, this.#items.push(item) - 1);
  }

  /** In the order in which they were added. */
  find(key: string): Item[] {
    return this.#index
      .positionsOf(key)
      .map((position) => this.#items[position]!)
      .filter((item) => this.keyOf(item) === key);
  }
}
