import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Session } from "../caller.ts";
import { assertWithinLimits, entriesOf, withoutOurArguments } from "../prisma/arguments.ts";
import type { PlainObject } from "../prisma/types.ts";
import { SELECTING } from "../reads/checked-arguments.ts";
import { read, READS, type Read } from "../reads/read.ts";
import { joinedConnection, type Connection } from "../sql/connection/connection.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { write, WRITES, type Write } from "../writes/write.ts";
import { OperationPromise } from "./operation-promise.ts";

/** Where a client gets its caller. A stream's can change between two calls. */
export interface Sessions {
  current(): Session;
  /** Throws where a call must not be made. It runs at once, since the call may be awaited elsewhere. */
  assertMayCall(): void;
  /** Gives the session for one call, or throws if there is to be none. */
  open(resource: Resource): Session;
}

type Transact = (work: (tx: Queryable) => Promise<unknown>, options?: object) => Promise<unknown>;

// Not a WeakMap: a bundler may load this module twice.
const TRANSACTION = Symbol.for("grantline.transaction");
const BATCH_TIMEOUT_MS = 60_000;
const WAY_ROUND = "If it is meant to go unchecked, use the app's own Prisma client.";

/** Joins a transaction of the app's own client, or of an enforcing one. */
export function connectionIn({ caller }: Session, tx: object): Connection {
  const own = (tx as { [TRANSACTION]?: Connection } | null)?.[TRANSACTION];
  return own?.isJoined ? own : joinedConnection(caller.runtime.client.db, tx as Queryable);
}

/** The app's Prisma client as one caller may use it. */
export function enforcingClient(sessions: Sessions, connection: Connection): object {
  const { runtime, permissions } = sessions.current().caller;
  const { db } = runtime.client;
  const client: Record<PropertyKey, unknown> = { [TRANSACTION]: connection, $transaction };
  for (const [name, model] of Object.entries(runtime.models)) {
    if (model === undefined) continue;
    const isShared = Object.values(runtime.models).filter((it) => it === model).length > 1;
    let delegate: object | undefined;
    const get = (): object => {
      if (isShared)
        throw new Error(
          `Several resources name the model ${quoted(model)}, so its rules are unknown.`,
        );
      return (delegate ??= delegateOf(
        sessions,
        connection,
        resourceNamed(permissions.schema, name),
      ));
    };
    Object.defineProperty(client, model, { get, configurable: true });
  }

  async function $transaction(given: unknown, options?: object): Promise<unknown> {
    const transact = (connection.db as { $transaction?: Transact }).$transaction?.bind(
      connection.db,
    );
    if (!transact) throw new Error("This version of Prisma cannot nest transactions.");
    if (typeof given === "function") {
      const work = given as (tx: object) => Promise<unknown>;
      return transact((tx) => work(enforcingClient(sessions, joinedConnection(db, tx))), options);
    }
    if (!Array.isArray(given))
      throw new Error("$transaction takes a function, or a list of calls.");
    const runners = given.map((promise) => OperationPromise.runnerOf(promise));
    const timeout = runtime.limits.transactionTimeoutMs ?? BATCH_TIMEOUT_MS;
    const inOrder = async (tx: Queryable): Promise<unknown[]> => {
      const [joined, results] = [joinedConnection(db, tx), [] as unknown[]];
      for (const run of runners) results.push(await run(joined));
      return results;
    };
    return transact(inOrder, { timeout, maxWait: timeout, ...options });
  }

  return refusingTheRest(client, db, (name) =>
    name.startsWith("$")
      ? `${name} is out of reach: Grantline cannot check it.`
      : `${quoted(name)} is out of reach: it is no model of the catalog.`,
  );
}

function delegateOf(sessions: Sessions, connection: Connection, resource: Resource): object {
  const { client } = sessions.current().caller.runtime;
  const plain = client.delegate(client.db, resource);
  const methods = [...Object.keys(READS), ...Object.keys(WRITES)].map((operation) => {
    const isWrite = operation in WRITES;
    const run = async (args: unknown, transaction = connection): Promise<unknown> => {
      sessions.assertMayCall();
      assertWithinLimits(args);
      const session = { ...sessions.open(resource), connection: transaction };
      const result = isWrite
        ? write(session, resource, operation as Write, args)
        : read(session, resource, operation as Read, args);
      return result.catch((error: unknown) => {
        throw withoutOurArguments(error);
      });
    };
    const givesOne = !/Many|count|aggregate|groupBy/.test(operation);
    const call = (args?: unknown): object => {
      sessions.assertMayCall();
      if (givesOne) return fluent(sessions, resource, args, run);
      return new OperationPromise((transaction) => run(args, transaction));
    };
    return [operation, call];
  });
  const delegate = { ...(Object.fromEntries(methods) as object), fields: plain.fields };
  return refusingTheRest(
    delegate,
    plain,
    (name) =>
      `${quoted(name)} is out of reach: Grantline cannot check what an extension's method does.`,
  );
}

/** Prisma's fluent API, as in `findUnique(…).author()`: the same call, with that relation selected. */
function fluent(
  sessions: Sessions,
  resource: Resource,
  args: unknown,
  run: (args: unknown, transaction?: Connection) => Promise<unknown>,
): object {
  const promise = new OperationPromise((transaction) => run(args, transaction));
  for (const [relation, target] of resource.relations) {
    if (relation in promise) continue;
    const follow = async (inner: unknown, transaction?: Connection): Promise<unknown> => {
      const rest = entriesOf(args).filter(([name]) => !SELECTING.includes(name));
      const row = await run(
        { ...Object.fromEntries(rest), select: { [relation]: inner ?? true } },
        transaction,
      );
      return (row as PlainObject | null)?.[relation] ?? null;
    };
    const value = (inner?: unknown): object =>
      resource.links.get(relation)!.list
        ? new OperationPromise((transaction) => follow(inner, transaction))
        : fluent(
            sessions,
            resourceNamed(sessions.current().caller.permissions.schema, target),
            inner,
            follow,
          );
    Object.defineProperty(promise, relation, { value });
  }
  return promise;
}

/** What the app's client has beyond this is refused by name, which beats "undefined is not a function". */
function refusingTheRest(own: object, plain: object, why: (name: string) => string): object {
  return new Proxy(own, {
    get(_, name) {
      const isUnchecked =
        typeof name === "string" && !(name in own) && !name.startsWith("_") && name in plain;
      if (isUnchecked) throw new Error(`${why(name)} ${WAY_ROUND}`);
      return Reflect.get(own, name) as unknown;
    },
  });
}
