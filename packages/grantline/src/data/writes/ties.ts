import type { Link, Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { narrowed } from "../prisma/arguments.ts";
import { pick, whereUnique } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Reader } from "../reads/reader.ts";
import type { RowWriter, Values } from "./row-writer.ts";
import type { Step } from "./write-plan.ts";

type Rows = readonly PlainObject[];

/** The key that ties a nested row to its parent. */
export type Tie = Pick<Values, "values" | "settled">;

export const NO_TIE: Tie = { values: {}, settled: [] };

export function keyTo({ from, to }: Link, row: PlainObject): PlainObject {
  return Object.fromEntries(from.map((field, at) => [field, row[to[at]!]]));
}

/** A tenant column that is part of a compound foreign key stays. */
export function noKey(holder: Resource, relation: string): PlainObject {
  const { from, optional } = holder.links.get(relation)!;
  if (!optional) throw badRequest(`${holder.name} cannot be left without ${quoted(relation)}.`);
  const nullable = from.filter((field) => holder.model?.fields[field]!.optional ?? !holder.model);
  return Object.fromEntries(nullable.map((field) => [field, null]));
}

/** The records at the far end of one row's relation, where that row does not hold the key. */
export class Ties {
  /** A filter for them. */
  readonly among: PlainObject;
  /** What a new one must store to be one of them. */
  readonly tie: Tie;
  readonly #back: string;
  readonly #hasJoinTable: boolean;

  constructor(
    private readonly writer: RowWriter,
    reader: Reader,
    private readonly resource: Resource,
    private readonly row: PlainObject,
    private readonly step: Step,
    private readonly action: string,
  ) {
    this.#back = step.link.back!;
    const back = step.target.links.get(this.#back)!;
    this.#hasJoinTable = back.from.length === 0;
    this.tie = this.#hasJoinTable ? NO_TIE : { values: keyTo(back, row), settled: [this.#back] };
    const own = this.#hasJoinTable
      ? { [this.#back]: { some: pick(row, resource.key) } }
      : this.tie.values;
    if (Object.values(own).includes(null))
      throw badRequest(`${quoted(step.relation)} refers to a field that is null on this record.`);
    this.among = narrowed(own, reader.visibleAcross(resource, step.relation));
  }

  async add(rows: Rows): Promise<void> {
    if (this.#hasJoinTable) return this.#join("connect", rows);
    await this.#setKey(rows, this.tie);
  }

  async addNew(rows: Rows): Promise<void> {
    if (this.#hasJoinTable) await this.#join("connect", rows);
  }

  async remove(rows: Rows): Promise<void> {
    if (this.#hasJoinTable) return this.#join("disconnect", rows);
    if (rows.length > 0) await this.#setKey(rows, { values: noKey(this.step.target, this.#back) });
  }

  async #setKey(rows: Rows, tie: Tie): Promise<void> {
    await this.writer.update(
      this.step.target,
      "edit",
      rows,
      { ...tie, unchecked: [] },
      "updateMany",
    );
  }

  /** A join table has no rules of its own, so the relation counts as a field of this record. */
  async #join(kind: "connect" | "disconnect", rows: Rows): Promise<void> {
    if (rows.length === 0) return;
    const { resource, row, writer } = this;
    const { relation, target } = this.step;
    await writer.require(resource, this.action, row, [relation]);
    const data = { [relation]: { [kind]: rows.map((it) => whereUnique(target, it)) } };
    await writer.step({ resource, action: this.action, rows: [row], sets: [relation] }, () =>
      writer.storeOf(resource).update("update", [row], data),
    );
  }
}
