import { rowPacker, valuesOf } from "../core/rules/packed-rows.ts";
import type { RowContent } from "../core/rules/types.ts";
import { textSharer } from "../core/utilities/shared-text.ts";

type Slot = RowContent | string | undefined;

const SLOTS_PER_ROW = 3;
/** One long list would leave a copy behind each time that it grew. */
const SLOTS_PER_CHUNK = 3_000 * SLOTS_PER_ROW;

/** The rows of a file, in little memory: each is the three parts of a packed row, with no object of its own. */
export class RowList implements Iterable<RowContent> {
  readonly #chunks: Slot[][] = [];
  readonly #pack = rowPacker(textSharer());
  #length = 0;

  get length(): number {
    return this.#length;
  }

  push(content: RowContent): void {
    if ((this.#length++ * SLOTS_PER_ROW) % SLOTS_PER_CHUNK === 0) this.#chunks.push([]);
    const row = this.#pack(content);
    const slots = "like" in row ? [row.like, row.subject, row.object] : [row, undefined, undefined];
    this.#chunks.at(-1)!.push(...slots);
  }

  *[Symbol.iterator](): Generator<RowContent> {
    for (const chunk of this.#chunks) {
      for (let at = 0; at < chunk.length; at += SLOTS_PER_ROW) {
        const [like, subject, object] = chunk.slice(at, at + SLOTS_PER_ROW) as [
          RowContent,
          string?,
          string?,
        ];
        yield subject === undefined ? like : { ...like, values: valuesOf(like, subject, object!) };
      }
    }
  }
}
