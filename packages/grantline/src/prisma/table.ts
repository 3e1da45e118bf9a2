import { quoted } from "../catalog/suggest.ts";
import type { Resource } from "../catalog/types.ts";
import { badRequest, notFound } from "../errors.ts";
import { isStorable } from "../policy/keys.ts";
import type { Queryable } from "../store/database.ts";
import type { PlainObject } from "./types.ts";

export type Id = string | number;

/** The most records that one call can write or ask about. */
export const MAX_BULK = 1_000;

interface Delegate {
  findMany(args: object): Promise<PlainObject[]>;
  count(args: object): Promise<number>;
  create(args: object): Promise<PlainObject>;
  updateMany(args: object): Promise<unknown>;
  deleteMany(args: object): Promise<unknown>;
}

/** One resource's Prisma model. Its rows come with every relation that a condition may read. */
export class Table {
  readonly #delegate: Delegate;
  readonly #include: PlainObject = {};

  constructor(
    db: Queryable,
    readonly resource: Resource,
    model: string | undefined,
  ) {
    const delegate = model && (db as unknown as Record<string, Delegate | undefined>)[model];
    if (!delegate)
      throw new Error(`Name the Prisma model of ${quoted(resource.name)} in "models".`);
    this.#delegate = delegate;
    for (const [path, { type }] of resource.attributes) {
      if (type !== "relation") continue;
      let level = this.#include;
      for (const step of path.split(".")) {
        level = ((level[step] ??= { include: {} }) as { include: PlainObject }).include;
      }
    }
  }

  async find(ids: readonly Id[]): Promise<PlainObject[]> {
    const where = this.#whereIds(ids.filter((id) => this.#couldExist(id)));
    return this.#delegate.findMany({ where, include: this.#include });
  }

  /** Throws `NOT_FOUND` unless every one exists. */
  async findAll(ids: readonly Id[]): Promise<PlainObject[]> {
    const rows = await this.find(ids);
    if (rows.length < new Set(ids).size) throw notFound();
    return rows;
  }

  first(take: number, where: object): Promise<PlainObject[]> {
    return this.#delegate.findMany({ where, take, orderBy: { id: "asc" } });
  }

  count(where: object): Promise<number> {
    return this.#delegate.count({ where });
  }

  create(data: PlainObject): Promise<PlainObject> {
    return this.#delegate.create({ data, include: this.#include });
  }

  async update(ids: readonly Id[], data: PlainObject): Promise<void> {
    await this.#delegate.updateMany({ where: this.#whereIds(ids), data });
  }

  async delete(ids: readonly Id[]): Promise<void> {
    await this.#delegate.deleteMany({ where: this.#whereIds(ids) });
  }

  #whereIds(ids: readonly Id[]): object {
    if (ids.length > MAX_BULK) throw badRequest(`One call can name ${MAX_BULK} records.`);
    return { id: { in: ids } };
  }

  #couldExist(id: unknown): boolean {
    if (this.resource.attributes.get("id")?.type === "integer") return id === ((id as number) | 0);
    return typeof id === "string" && isStorable(id);
  }
}
