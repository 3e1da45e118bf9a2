// Most rows of a large policy differ from an earlier one only in who and what they name. Such a row
// keeps just that. Its getters are its own, not its class's, so a spread copies it as any other.
import type { CheckedRule, Row, RowContent } from "./types.ts";

const MAX_KINDS = 20_000;

type Getters<T> = { [Key in keyof T]?: () => T[Key] };

function ownGetters<T>(getters: Getters<T> & ThisType<T>): PropertyDescriptorMap {
  const entries = Object.entries(getters as Record<string, () => unknown>);
  return Object.fromEntries(entries.map(([name, get]) => [name, { get, enumerable: true }]));
}

export class PackedRow implements Row {
  declare readonly ptype: string;
  declare readonly values: readonly string[];
  declare readonly reason: string | null;
  declare readonly source: string | null;
  readonly #like: RowContent;
  readonly #subject: string;
  readonly #object: string;

  constructor(
    readonly id: number,
    { like, subject, object }: PackedContent,
  ) {
    this.#like = like;
    this.#subject = subject;
    this.#object = object;
    Object.defineProperties(this, PackedRow.#getters);
  }

  static readonly #getters = ownGetters<PackedRow>({
    ptype() {
      return this.#like.ptype;
    },
    values() {
      return valuesOf(this.#like, this.#subject, this.#object);
    },
    reason() {
      return this.#like.reason;
    },
    source() {
      return this.#like.source;
    },
  });
}

/** A row's content, as the first and third values and an earlier row that has the same others. */
export interface PackedContent {
  like: RowContent;
  subject: string;
  object: string;
}

export function valuesOf(like: RowContent, subject: string, object: string): string[] {
  const values = like.values.slice();
  [values[0], values[2]] = [subject, object];
  return values;
}

export type RowPacker = (content: RowContent) => PackedContent | RowContent;

/** Gives a row packed if an earlier one was like it, and otherwise whole. What it keeps goes through `share`. */
export function rowPacker(share = (text: string): string => text): RowPacker {
  const kinds = new Map<string, RowContent>();
  return ({ ptype, values, reason, source }) => {
    const [subject, second, object] = values;
    const key = JSON.stringify([ptype, reason, source, second, values.slice(3)]);
    const like = kinds.get(key);
    if (like && subject !== undefined && object !== undefined)
      return { like, subject: share(subject), object: share(object) };
    const whole = {
      ptype,
      values: values.map(share),
      reason: reason && share(reason),
      source: source && share(source),
    };
    if (kinds.size < MAX_KINDS) kinds.set(key, whole);
    return whole;
  };
}

/** A rule whose effect, tenant, resource, action and condition are those of an earlier one. */
export class PackedRule implements CheckedRule {
  declare readonly deny: boolean;
  declare readonly subject: string;
  declare readonly tenant: string;
  declare readonly resource: string;
  declare readonly action: string;
  declare readonly record: string | number | undefined;
  declare readonly condition: CheckedRule["condition"];
  readonly row: Row;
  readonly #like: CheckedRule;
  /** True for the text after the object's slash, which then needs no string of its own. */
  readonly #record: CheckedRule["record"] | true;

  constructor(row: Row, like: CheckedRule, record: CheckedRule["record"]) {
    this.row = row;
    this.#like = like;
    this.#record = record === recordTextIn(row) || record;
    Object.defineProperties(this, PackedRule.#getters);
  }

  static readonly #getters = ownGetters<PackedRule>({
    deny() {
      return this.#like.deny;
    },
    subject() {
      return this.row.values[0]!;
    },
    tenant() {
      return this.#like.tenant;
    },
    resource() {
      return this.#like.resource;
    },
    action() {
      return this.#like.action;
    },
    record() {
      return this.#record === true ? recordTextIn(this.row) : this.#record;
    },
    condition() {
      return this.#like.condition;
    },
  });
}

function recordTextIn({ values }: Row): string {
  return values[2]!.slice(values[2]!.indexOf("/") + 1);
}
