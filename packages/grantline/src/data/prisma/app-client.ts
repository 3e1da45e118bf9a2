import type { Resource } from "../../core/catalog/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { transact, type Database, type Queryable } from "../sql/connection/database.ts";
import { narrowed } from "./arguments.ts";
import { describeModel } from "./data-model.ts";
import { customizationsOf } from "./extensions.ts";
import { findEvery } from "./find-every.ts";
import { whereAmong, whereUnique } from "./key-filters.ts";
import {
  explainingLongLists,
  laterFiltersIn,
  unsplittable,
  withFiltersFound,
} from "./later-filter.ts";
import type { PlainObject } from "./types.ts";
import { findFitting } from "./unfit-ids.ts";

type Method<Result> = (args: object) => Promise<Result>;

/** What Grantline calls on one model of the app's client. */
export type Delegate = Record<
  "findMany" | "createManyAndReturn" | "updateManyAndReturn",
  Method<PlainObject[]>
> &
  Record<
    "findFirst" | "findFirstOrThrow" | "findUnique" | "findUniqueOrThrow",
    Method<PlainObject | null>
  > &
  Record<"create" | "update" | "delete", Method<PlainObject>> &
  Record<"updateMany" | "deleteMany" | "aggregate" | "groupBy", Method<unknown>> & {
    count: Method<number>;
    fields: object;
  };

/** A model for reads. */
export type Finder = Delegate & {
  /** `findMany` for Grantline's own use, which no extension cuts short. `most` is how many there can be. */
  findEvery(args: object, most?: number): Promise<PlainObject[]>;
};

/** Those that a checked write uses. */
export type Operation =
  | "findMany"
  | "findUnique"
  | "create"
  | "createManyAndReturn"
  | "update"
  | "updateMany"
  | "updateManyAndReturn"
  | "delete"
  | "deleteMany";

const TRANSACTION_CLOSED = "P2028";

/** The app's Prisma client, whose extensions may send a query elsewhere than it was asked to go. */
export class AppClient {
  readonly #staysInTransaction = new Set<string>();
  #ended: { tx: Queryable } | undefined;

  constructor(
    readonly db: Database,
    readonly models: Readonly<Record<string, string | undefined>>,
    private readonly timeoutMs: number,
  ) {}

  /** Gives `db` if it is a transaction, and not the client itself. */
  transactionIn(db: Queryable): Queryable | undefined {
    return db === this.db ? undefined : db;
  }

  /** Reads on the primary. Prisma's extension for replicas goes there only in a transaction. */
  read<T>(db: Queryable, work: (db: Queryable) => Promise<T>): Promise<T> {
    const hasReplicas = db === this.db && "$primary" in db;
    return hasReplicas ? transact(this.db, "ReadCommitted", work, this.timeoutMs) : work(db);
  }

  /** Calls one of the app's own lookups: on the primary, and past ids that its column cannot hold. */
  lookUp<Row>(
    db: Queryable,
    ids: string[],
    find: (ids: string[], db: Queryable) => PromiseLike<readonly Row[]>,
  ): Promise<readonly Row[]> {
    const onPrimary = (some: string[]): Promise<readonly Row[]> =>
      this.read(db, async (primary) => find(some, primary));
    return findFitting(ids, onPrimary, this.transactionIn(db));
  }

  delegate(db: Queryable, { name }: Resource): Delegate {
    const model = this.models[name];
    const delegate = model && (db as unknown as Record<string, Delegate | undefined>)[model];
    if (!delegate) throw new Error(`Name the Prisma model of ${quoted(name)} in "models".`);
    return delegate;
  }

  /** The same, for reads whose filters may have parts that SQL must find first. */
  finding(db: Queryable, resource: Resource): Finder {
    const delegate = this.delegate(db, resource);
    const method = (operation: "findMany") => async (args: object) => {
      if (!resource.model || laterFiltersIn(args).length === 0) return delegate[operation](args);
      const where = narrowed((args as PlainObject).where, unsplittable(resource));
      const found = await this.read(db, (on) => withFiltersFound(on, { ...args, where }));
      return delegate[operation](found).catch(explainingLongLists);
    };
    const every: Finder["findEvery"] = (args, most) =>
      this.isExtended(resource, "findMany")
        ? findEvery(method("findMany"), resource, args as PlainObject, most)
        : method("findMany")(args);
    return new Proxy({} as Finder, {
      get: (_, name) => (name === "findEvery" ? every : method(name as "findMany")),
    });
  }

  /** Whether the app has a hook on an operation, or its own method for it. True if that is unknown. */
  isExtended({ name }: Resource, operation: string): boolean {
    return customizationsOf(this.db, this.models[name] ?? "", operation) !== 0;
  }

  hasColumn({ name }: Resource, field: string): boolean {
    return describeModel(this.db, this.models[name] ?? "")?.columns.has(field) ?? false;
  }

  /** Whether the app's extensions do no less for one operation than for another. */
  canStandIn({ name }: Resource, standIn: string, asked: string): boolean {
    const count = (operation: string): number =>
      customizationsOf(this.db, this.models[name] ?? "", operation) ?? 0;
    return count(standIn) >= count(asked);
  }

  /** Takes the connection that `assertTransactional` needs now, while the request holds no other. */
  async prepare(): Promise<void> {
    // Only an extended client lacks it.
    if (this.#ended || typeof (this.db as { $on?: unknown }).$on === "function") return;
    this.#ended = await transact(
      this.db,
      "ReadCommitted",
      (tx) => Promise.resolve({ tx }),
      this.timeoutMs,
    );
  }

  /**
   * Refuses a client that would run this outside our transaction, where a refusal cannot undo it.
   * It is tried once on a transaction that has ended, with arguments that can store nothing.
   */
  async assertTransactional(
    resource: Resource,
    operation: Operation,
    data: PlainObject = {},
  ): Promise<void> {
    const key = `${resource.name}.${operation}`;
    if (this.#staysInTransaction.has(key)) return;
    if (!this.isExtended(resource, operation)) return;
    await this.prepare();
    if (!this.#ended) return;
    const delegate = this.delegate(this.#ended.tx, resource);
    const code = await delegate[operation](harmless(resource, operation, data)).then(
      () => "ran",
      (error: { code?: unknown } | undefined) => error?.code,
    );
    if (code === TRANSACTION_CLOSED) this.#staysInTransaction.add(key);
    // Any other error is the app's own or about the data, and the real call will meet it too.
    else if (code === "ran" || /^P2\d{3}$/.test(String(code))) throw leavesTransaction(key);
  }
}

const NO_UUID = "00000000-0000-0000-0000-000000000000";

function harmless(resource: Resource, operation: Operation, data: PlainObject): object {
  const { key, attributes, fields } = resource;
  if (operation.startsWith("create")) {
    const field = [...key, ...fields].find((it) => {
      const { type, values, list } = attributes.get(it) ?? {};
      return !values && !list && (type === "string" || type === "integer");
    });
    if (field === undefined) {
      throw new Error(
        `Grantline cannot tell whether an extension of the Prisma client keeps ${resource.name}.${operation} in its transaction. Give Grantline a client without that extension.`,
      );
    }
    const row = {
      ...data,
      [field]: attributes.get(field)!.type === "integer" ? Number.MAX_SAFE_INTEGER : "\0",
    };
    return { data: operation === "create" ? row : [row] };
  }
  const none = whereAmong(key, []);
  const anyKey = key.map((field) => {
    const { type, values } = attributes.get(field)!;
    return [field, type === "string" ? (values?.[0] ?? NO_UUID) : 0] as const;
  });
  const where = operation.includes("Many")
    ? none
    : narrowed(whereUnique(resource, Object.fromEntries(anyKey)), none);
  return { where, ...(operation.startsWith("update") && { data }) };
}

function leavesTransaction(what: string): Error {
  return new Error(
    `An extension of the Prisma client runs ${what} outside Grantline's transaction, so a refused write would be stored. Give Grantline a client without that extension.`,
  );
}
