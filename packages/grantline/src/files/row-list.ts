import type { RowContent } from "../core/rules/types.ts";
import { textSharer } from "../core/utilities/shared-text.ts";

/** Only a rule has an effect. */
const typeOf = (values: readonly string[]): string => (values[5] ? "p" : "g");

/** The rows of a file, in little memory: a plain one is kept as its values alone. */
export class RowList implements Iterable<RowContent> {
  readonly #rows: (string[] | RowContent)[] = [];
  readonly #share = textSharer();

  get length(): number {
    return this.#rows.length;
  }

  push({ ptype, values: given, reason, source }: RowContent): void {
    const share = this.#share;
    const values = given.map(share);
    if (reason === null && source === null && ptype === typeOf(values)) this.#rows.push(values);
    else
      this.#rows.push({
        ptype,
        values,
        reason: reason && share(reason),
        source: source && share(source),
      });
  }

  *[Symbol.iterator](): Generator<RowContent> {
    for (const row of this.#rows)
      yield Array.isArray(row)
        ? { ptype: typeOf(row), values: row, reason: null, source: null }
        : row;
  }
}
