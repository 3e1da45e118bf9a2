import { splitAtColumn } from "../../core/catalog/attributes.ts";
import { comparableKey } from "../../core/catalog/column-kinds.ts";
import { idOf, keyFieldsOf, type GivenId, type Id } from "../../core/catalog/record-id.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, notFound } from "../../core/errors.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import type { Queryable } from "../sql/connection/database.ts";
import type { AppClient, Finder } from "./app-client.ts";
import { describeModel } from "./data-model.ts";
import type { PlainObject } from "./types.ts";
import { findFitting } from "./unfit-ids.ts";
import { fittingKey, whereIds } from "./where-ids.ts";

export type { GivenId, Id };

/** A row as the database gave it. Rules name it by `idOf` this row, never by a typed id. */
export type StoredRow = PlainObject;

/** The most records that one call can write or ask about. */
export const MAX_BULK = 1_000;

interface Selection {
  include: Record<string, Selection>;
  omit: Record<string, false>;
}

/** One resource's Prisma model. Its rows come with all that a condition may read. */
export class Table {
  /** The arguments that load all that a condition may read. */
  readonly selection: Selection;

  constructor(
    private readonly client: AppClient,
    private readonly db: Queryable,
    readonly resource: Resource,
  ) {
    client.delegate(db, resource);
    this.selection = selectionOf(client.db, client.models[resource.name]!, resource);
  }

  /** Finds rows by any spelling of their ids. One that the column cannot hold finds nothing. */
  async find(ids: readonly GivenId[]): Promise<readonly StoredRow[]> {
    if (ids.length > MAX_BULK) throw badRequest(`One call can name ${MAX_BULK} records.`);
    return this.#findMany(ids, this.selection);
  }

  /** Throws `NOT_FOUND` unless every one exists. */
  async findAll(ids: readonly GivenId[]): Promise<readonly StoredRow[]> {
    const rows = await this.find(ids);
    if (rows.length < new Set(ids.map(this.keyOf)).size) throw notFound();
    return rows;
  }

  /** The stored ids of the rows that these ids find, among those that match. */
  async storedIds(ids: readonly GivenId[], where: object = {}): Promise<Id[]> {
    const size = this.resource.key.length > 1 ? MAX_BULK : ids.length;
    const found: (readonly StoredRow[])[] = [];
    for (const batch of batchesOf(ids, Math.max(size, 1)))
      found.push(await this.#findMany(batch, this.#keyOnly, where));
    return found.flat().map((row) => idOf(this.resource, row));
  }

  /** Equal for two spellings of one id. */
  readonly keyOf = (id: unknown): unknown => {
    const { key, attributes } = this.resource;
    const fields = keyFieldsOf(this.resource, id);
    const parts = fields && key.map((it) => comparableKey(attributes.get(it)!.column, fields[it]));
    return parts && JSON.stringify(parts.map(String));
  };

  first(take: number, where: object): Promise<PlainObject[]> {
    const { omit } = this.selection;
    const orderBy = this.resource.key.map((field) => ({ [field]: "asc" }));
    return this.#read((model) => model.findMany({ where, take, omit, orderBy }));
  }

  /** The first rows that match, and whose field holds the text in any case. */
  async search(
    among: object,
    field: string | undefined,
    text: string,
    take: number,
  ): Promise<PlainObject[]> {
    if (text !== "" && field === undefined) return [];
    // Prisma passes `%` and `_` on to LIKE as wildcards.
    const contains = { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
    return this.first(take, { AND: [among, text === "" ? {} : { [field!]: contains }] });
  }

  async hasAny(where: object): Promise<boolean> {
    const query = { where, take: 1, ...this.#keyOnly };
    return (await this.#read((model) => model.findMany(query))).length > 0;
  }

  count(where: object): Promise<number> {
    return this.#read((model) => model.count({ where }));
  }

  #read<T>(query: (model: Finder) => Promise<T>): Promise<T> {
    return this.client.read(this.db, (db) => query(this.client.finding(db, this.resource)));
  }

  get #keyOnly(): object {
    return { select: Object.fromEntries(this.resource.key.map((field) => [field, true])) };
  }

  async #findMany(
    ids: readonly GivenId[],
    args: object,
    among = {},
  ): Promise<readonly StoredRow[]> {
    const { resource } = this;
    const possible = ids.filter((id) => fittingKey(resource, id));
    const find = (some: GivenId[]): Promise<PlainObject[]> => {
      const where = { AND: [among, whereIds(resource, some)] };
      return this.#read((model) => model.findEvery({ ...args, where }, some.length));
    };
    // The column's type is known by now, unless the client could not tell its table.
    const isKnown = resource.key.length > 1 || this.client.transactionIn(this.db);
    return isKnown ? find(possible) : findFitting(possible, find);
  }
}

/** The relations that conditions read, and the attributes that a client's `omit` could leave out. */
function selectionOf(db: object, model: string, { attributes }: Resource, prefix = ""): Selection {
  const described = describeModel(db, model);
  const selection: Selection = { include: {}, omit: {} };
  for (const [whole, attribute] of attributes) {
    const { type } = attribute;
    const path = splitAtColumn(whole, attribute)[0].join(".");
    const name = path.slice(prefix.length);
    if (!path.startsWith(prefix) || name.includes(".")) continue;
    if (type === "relation") {
      const related = described?.relations.get(name) ?? "";
      selection.include[name] = selectionOf(db, related, { attributes } as Resource, `${path}.`);
    } else if (described?.columns.has(name)) selection.omit[name] = false;
  }
  return selection;
}
