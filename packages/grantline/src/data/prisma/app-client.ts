import type { Resource } from "../../core/catalog/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { transact, type Database, type Queryable } from "../sql/database.ts";
import type { PlainObject } from "./types.ts";
import { findFitting } from "./unfit-ids.ts";

/** What Grantline calls on one model of the app's client. */
export interface Delegate {
  findMany(args: object): Promise<PlainObject[]>;
  count(args: object): Promise<number>;
  create(args: object): Promise<PlainObject>;
  updateMany(args: object): Promise<unknown>;
  deleteMany(args: object): Promise<unknown>;
}

export type Operation = "findMany" | "create" | "updateMany" | "deleteMany";

const TRANSACTION_CLOSED = "P2028";

/** The app's Prisma client, whose extensions may send a query elsewhere than it was asked to go. */
export class AppClient {
  readonly #staysInTransaction = new Set<string>();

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

  /**
   * Refuses a client that would run these outside our transaction, where a refusal cannot undo
   * them. Each is tried once on a transaction that has ended, with arguments that can store nothing.
   */
  async assertTransactional(
    resource: Resource,
    operations: readonly Operation[],
    data: PlainObject = {},
  ): Promise<void> {
    // Only an extended client lacks it.
    if (typeof (this.db as { $on?: unknown }).$on === "function") return;
    for (const operation of operations) {
      const key = `${resource.name}.${operation}`;
      if (this.#staysInTransaction.has(key)) continue;
      const holder = await transact(
        this.db,
        "ReadCommitted",
        (tx) => Promise.resolve({ tx }),
        this.timeoutMs,
      );
      const delegate = this.delegate(holder.tx, resource);
      const code = await delegate[operation](harmless(resource, operation, data)).then(
        () => "ran",
        (error: { code?: unknown } | undefined) => error?.code,
      );
      if (code === TRANSACTION_CLOSED) this.#staysInTransaction.add(key);
      // Any other error is the app's own or about the data, and the real call will meet it too.
      else if (code === "ran" || /^P2\d{3}$/.test(String(code))) throw leavesTransaction(key);
    }
  }
}

function harmless(resource: Resource, operation: Operation, data: PlainObject): object {
  if (operation === "create") {
    const isInteger = resource.attributes.get("id")!.type === "integer";
    return { data: { ...data, id: isInteger ? Number.MAX_SAFE_INTEGER : "\0" } };
  }
  return { where: { id: { in: [] } }, ...(operation === "updateMany" && { data }) };
}

function leavesTransaction(what: string): Error {
  return new Error(
    `An extension of the Prisma client runs ${what} outside Grantline's transaction, so a refused write would be stored. Give Grantline a client without that extension.`,
  );
}
