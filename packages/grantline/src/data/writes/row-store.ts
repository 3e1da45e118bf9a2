import type { Resource } from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import type { Session } from "../caller.ts";
import type { Delegate, Operation } from "../prisma/app-client.ts";
import { describeModel } from "../prisma/data-model.ts";
import { withoutExtensions } from "../prisma/extensions.ts";
import { keyText, selecting, whereAmong, whereUnique } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { lockRows } from "../sql/connection/row-locks.ts";

type Rows = readonly PlainObject[];

/** Far below PostgreSQL's limit of parameters, with a compound key too. */
const KEYS_PER_STATEMENT = 5_000;

export type Creating = "create" | "createManyAndReturn";
export type Updating = "update" | "updateMany" | "updateManyAndReturn";
export type Deleting = "delete" | "deleteMany";

/** One resource's rows in one transaction, with no check. They come with all that a rule may read. */
export class RowStore {
  readonly #selection: object;

  constructor(
    private readonly session: Session,
    private readonly tx: Queryable,
    private readonly resource: Resource,
  ) {
    this.#selection = session.caller.runtime.table(tx, resource.name).selection;
  }

  async find(operation: "findUnique" | "findMany", args: object): Promise<PlainObject[]> {
    const { client } = this.session.caller.runtime;
    await client.assertTransactional(this.resource, operation);
    const model = client.finding(this.tx, this.resource);
    const found = await model[operation === "findMany" ? "findEvery" : operation]({
      ...args,
      ...this.#selection,
    });
    return [found ?? []].flat();
  }

  /**
   * Finds rows that are about to be written. In our own transaction, a row that changes after this
   * makes the write start again. The app's transaction cannot, so there the rows are locked.
   */
  async held(find: () => Promise<Rows>): Promise<Rows> {
    const { resource, session } = this;
    const rows = await find();
    if (!session.connection.isJoined || rows.length === 0) return rows;
    const { client, models } = session.caller.runtime;
    await lockRows(this.tx, describeModel(client.db, models[resource.name]!)!, resource.key, rows);
    const locked = new Set(rows.map((row) => keyText(resource, row)));
    return (await find()).filter((row) => locked.has(keyText(resource, row)));
  }

  async create(operation: Creating, data: Rows, skipDuplicates: boolean): Promise<Rows> {
    const model = await this.#model(operation, data[0]);
    if (operation === "create") return [await model.create({ data: data[0], ...this.#selection })];
    const select = selecting(this.resource.key);
    return this.reread(await model.createManyAndReturn({ data, skipDuplicates, select }));
  }

  async update(operation: Updating, rows: Rows, data: PlainObject): Promise<void> {
    const model = await this.#model(operation, data);
    for (const where of this.#filters(rows, operation === "update"))
      await model[operation]({ where, data, ...(operation !== "updateMany" && this.#keyOnly) });
  }

  async delete(operation: Deleting, rows: Rows, mustStay: boolean): Promise<void> {
    const model = mustStay ? await this.#model(operation) : this.#delegate(this.tx);
    for (const where of this.#filters(rows, operation === "delete"))
      await model[operation]({ where, ...(operation === "delete" && this.#keyOnly) });
  }

  /** These rows as they are now, in the same order. */
  async reread(rows: Rows): Promise<Rows> {
    const { resource } = this;
    const found = new Map<string, PlainObject>();
    const missing = (): Rows => rows.filter((row) => !found.has(keyText(resource, row)));
    const readWith = async (model: Delegate): Promise<void> => {
      for (const where of this.#filters(missing(), false))
        for (const row of await model.findMany({ where, ...this.#selection }))
          found.set(keyText(resource, row), row);
    };
    await readWith(await this.#model("findMany"));
    // An extension for soft deletes hides the row that was just marked.
    if (found.size < rows.length) await readWith(this.#delegate(withoutExtensions(this.tx)));
    if (missing().length > 0)
      throw new GrantlineError("CONFLICT", "This write removes a record that it also changes.");
    return rows.map((row) => found.get(keyText(resource, row))!);
  }

  get #keyOnly(): object {
    return { select: selecting(this.resource.key) };
  }

  #filters(rows: Rows, oneByOne: boolean): PlainObject[] {
    if (oneByOne) return rows.map((row) => whereUnique(this.resource, row));
    return [...batchesOf(rows, KEYS_PER_STATEMENT)].map((it) => whereAmong(this.resource.key, it));
  }

  #delegate(db: Queryable): Delegate {
    return this.session.caller.runtime.client.delegate(db, this.resource);
  }

  async #model(operation: Operation, data?: PlainObject): Promise<Delegate> {
    await this.session.caller.runtime.client.assertTransactional(this.resource, operation, data);
    return this.#delegate(this.tx);
  }
}
