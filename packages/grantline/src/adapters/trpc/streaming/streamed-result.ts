import { Readable } from "node:stream";
import { ReadableStream } from "node:stream/web";
import { asTRPCError, withTRPCErrors } from "../errors.ts";

/** The checks on the result of one call. */
export interface ResultGuard {
  stream: (source: AsyncIterable<unknown>) => AsyncGenerator<unknown, unknown>;
  renew: () => Promise<void>;
  signal: AbortSignal | undefined;
  /** Throws if the procedure may not send data yet. */
  beforeData: () => void;
}

function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

function isDeferred(value: unknown): boolean {
  return isStream(value) || isPromise(value);
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const { constructor } = value as { constructor?: { prototype?: object } };
  // As loose as tRPC's test, which accepts an object of another realm.
  return !constructor || Object.hasOwn(constructor.prototype ?? {}, "isPrototypeOf");
}

/**
 * Guards all that `httpBatchStreamLink` sends later: a stream or a promise, as the result or as a
 * property of it, and the same again in whatever those give.
 */
export function guardedValue(value: unknown, guard: ResultGuard): unknown {
  if (isStream(value)) {
    const items = withTRPCErrors(guardedItems(value, guard, (it) => guardedValue(it, guard)));
    // A caller on the server gets the kind of stream that the procedure's type says.
    if (value instanceof ReadableStream) return ReadableStream.from(items);
    if (value instanceof Readable)
      return Readable.from(items, { objectMode: value.readableObjectMode });
    return items;
  }
  if (isPromise(value)) return guardedPromise(value, guard);
  if (!isPlain(value) || !Object.values(value).some(isDeferred)) {
    guard.beforeData();
    return value;
  }
  const entries = Object.entries(value);
  if (!entries.every(([, item]) => isDeferred(item))) guard.beforeData();
  return Object.fromEntries(
    entries.map(([key, item]) => [key, isDeferred(item) ? guardedValue(item, guard) : item]),
  );
}

/** The items of a source, while the guard holds. `pass` is the last check on each. */
export async function* guardedItems(
  source: AsyncIterable<unknown>,
  guard: ResultGuard,
  pass = (item: unknown): unknown => (guard.beforeData(), item),
): AsyncGenerator<unknown, unknown> {
  const items = guard.stream(source);
  try {
    for (;;) {
      const { done, value } = await items.next();
      // One that ends with no item may still have written. One that was cut off had no chance to enforce.
      if (done) return guard.signal?.aborted && value === undefined ? undefined : pass(value);
      yield pass(value);
    }
  } finally {
    await items.return(undefined);
  }
}

function guardedPromise(promise: PromiseLike<unknown>, guard: ResultGuard): Promise<unknown> {
  const guarded = Promise.resolve(promise)
    .then(async (value) => {
      await guard.renew();
      return guardedValue(value, guard);
    })
    .catch((error: unknown) => {
      throw asTRPCError(error);
    });
  // A refusal that nobody awaits must not end the process.
  guarded.catch(() => undefined);
  return guarded;
}
