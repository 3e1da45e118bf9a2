import { setTimeout as sleep } from "node:timers/promises";
import { isTrackedEnvelope, type AnyTRPCRouter } from "@trpc/server";

const MIN_RESTART_GAP_MS = 1_000;

/** The input with which a subscription goes on after its last `tracked` event. */
export interface Resumption {
  input: unknown;
  getRawInput: () => Promise<unknown>;
}

interface Call {
  path: string;
  router?: AnyTRPCRouter;
  signal: AbortSignal | undefined;
  getRawInput: () => Promise<unknown>;
}

interface Middleware {
  _type?: string;
  (call: Resumption & { next: (result: { input: unknown }) => unknown }): Promise<unknown>;
}

/**
 * tRPC names no transport. Its WebSocket adapter calls through `callTRPCProcedure`, which hands the
 * router to the middlewares. Its HTTP adapters and its server-side callers do not.
 */
export function isOverSocket({ router }: Call): boolean {
  return router !== undefined;
}

/** Starts a subscription again on the server, since `wsLink` takes every error for the end. */
export async function* resubscribing(
  call: Call,
  first: AsyncIterable<unknown>,
  restart: (resumption: Resumption | undefined) => Promise<AsyncIterable<unknown>>,
): AsyncGenerator<unknown, void> {
  let lastEventId: string | undefined;
  for (let isFirst = true; !call.signal?.aborted; isFirst = false) {
    const notBefore = performance.now() + MIN_RESTART_GAP_MS;
    try {
      for await (const item of isFirst ? first : await restart(await resume(call, lastEventId))) {
        if (isTrackedEnvelope(item)) [lastEventId] = item;
        yield item;
      }
      return;
    } catch (error) {
      if ((error as { code?: unknown } | undefined)?.code !== "SERVICE_UNAVAILABLE") throw error;
    }
    await sleep(Math.max(0, notBefore - performance.now()));
  }
}

/** Adds the id as tRPC does for a client that connects again, and parses the result. */
async function resume(
  call: Call,
  lastEventId: string | undefined,
): Promise<Resumption | undefined> {
  if (lastEventId === undefined) return undefined;
  const given = (await call.getRawInput()) ?? {};
  if (typeof given !== "object" || Array.isArray(given)) return undefined;
  const getRawInput = (): Promise<unknown> => Promise.resolve({ ...given, lastEventId });
  const procedures = call.router!._def.procedures as Record<
    string,
    { _def: { middlewares: Middleware[] } }
  >;
  let input: unknown;
  for (const middleware of procedures[call.path]!._def.middlewares) {
    if (middleware._type === "input")
      input = await middleware({ input, getRawInput, next: (result) => result.input });
  }
  return { input, getRawInput };
}
