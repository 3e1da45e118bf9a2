import type { AnyTRPCRouter, TRPCError } from "@trpc/server";
import { isObservable, observableToAsyncIterable } from "@trpc/server/observable";
import { GrantlineError } from "../../core/errors.ts";
import { ACTOR, type Actor } from "../../server/access/actor.ts";
import { signedInAccess } from "../../server/access/authorize.ts";
import { requestScope } from "../../server/access/request-scope.ts";
import { runtimeOf, type Grantline } from "../../server/create-grantline.ts";
import { askAgain, RenewableAccess } from "../../server/live/renewable-access.ts";
import { whileAllowed } from "../../server/live/streams.ts";
import type { Access, AccessOptions, Identity } from "../../server/types.ts";
import { asTRPCError, withTRPCErrors } from "./errors.ts";
import { isOverSocket, resubscribing, type Resumption } from "./streaming/resubscribe.ts";
import { sessionCheck } from "./streaming/session-check.ts";
import { guardedItems, guardedValue, type ResultGuard } from "./streaming/streamed-result.ts";

type Result = { ok: boolean; error?: TRPCError; data?: unknown };

type Added = object | void;

export interface RawCall {
  ctx: unknown;
  input: unknown;
  path: string;
  type: "query" | "mutation" | "subscription";
  signal: AbortSignal | undefined;
  router?: AnyTRPCRouter;
  getRawInput: () => Promise<unknown>;
  next: (overrides?: { ctx: object } & Partial<Resumption>) => Promise<Result>;
}

/** What the guards of one app share. */
export interface Setup {
  grantline: Grantline;
  /** Whether they put the enforcing client in `ctx.db`. */
  givesDb?: boolean;
  identify: (
    ctx: unknown,
  ) => Identity | null | undefined | PromiseLike<Identity | null | undefined>;
}

export interface Steps extends AccessOptions {
  /**
   * Throws, or gives what to add to the context besides `access`. A mutation that is checked again
   * passes what it was given the first time, since it may have changed or deleted its own record.
   */
  before: (access: Access, call: RawCall, first?: object | void) => Added | Promise<Added>;
  /** Runs before any data of the procedure is passed on. */
  after?: (access: Access, call: RawCall) => void;
}

/** The app's set-up, unless a test's `callerAs` made this context. */
export function setupFor(ctx: unknown, own: Setup): Setup {
  const actor = (ctx as { [ACTOR]?: Actor } | undefined)?.[ACTOR];
  if (!actor) return own;
  const { grantline = own.grantline, userId, tenant } = actor;
  return {
    grantline: grantline as Grantline,
    identify: () => (userId === null ? null : { userId, tenant }),
  };
}

/** The body of every guard. */
export function guardMiddleware(setup: Setup, steps: Steps): (call: RawCall) => Promise<Result> {
  return async (call) => {
    const { grantline, identify } = setupFor(call.ctx, setup);
    try {
      const identity = await identify(call.ctx);
      const session = sessionCheck(() => identify(call.ctx), identity);
      const run = (who: typeof identity, resumption?: Resumption): Promise<Result> =>
        runGuarded(call, steps, {
          grantline,
          identity: who,
          session,
          resumption,
          givesDb: setup.givesDb,
        });

      const result = await run(identity);
      if (!result.ok || call.type !== "subscription") return result;
      const first = result.data as AsyncIterable<unknown>;
      if (!isOverSocket(call)) return { ...result, data: withTRPCErrors(first) };
      const stream = resubscribing(call, first, async (resumption) => {
        const again = await run({ ...(await session()), request: undefined }, resumption);
        if (again.error) throw again.error;
        return again.data as AsyncIterable<unknown>;
      });
      return { ...result, data: withTRPCErrors(stream) };
    } catch (error) {
      throw asTRPCError(error);
    }
  };
}

interface Run {
  grantline: Grantline;
  identity: Identity | null | undefined;
  session: () => Promise<Identity>;
  resumption: Resumption | undefined;
  givesDb: boolean | undefined;
}

/** Checks a call, runs its procedure, and keeps checking whatever of the result comes later. */
async function runGuarded(
  call: RawCall,
  { before, after, maxStaleMs }: Steps,
  { grantline, identity, session, resumption, givesDb }: Run,
): Promise<Result> {
  const { type, path, signal } = call;
  const isSubscription = type === "subscription";
  const { telemetry } = runtimeOf(grantline).reporter;
  const { first, added } = await telemetry.traced("guard", { path, type }, async () => {
    const options = { maxStaleMs: type === "query" ? maxStaleMs : undefined };
    const purpose = type === "mutation" ? "write" : "read";
    const first = await signedInAccess(grantline, identity, purpose, options);
    return { first, added: await before(first, call) };
  });

  async function recheck(): Promise<Access> {
    const { userId, tenant } = await session();
    if ((tenant ?? null) !== (identity!.tenant ?? null))
      throw askAgain("The session is now in another tenant.", isSubscription);
    const request = requestScope(first.request.id);
    const latest = await signedInAccess(grantline, { userId, tenant, request }, "recheck");
    await before(latest, call, type === "mutation" ? added : undefined);
    return latest;
  }

  const access = new RenewableAccess(first, recheck, isSubscription);
  const ctx = { ...added, access: access.access, ...(givesDb && { db: access.access.db }) };
  const result = await call.next({ ...resumption, ctx });
  // tRPC wraps what a resolver throws, as it would a crash.
  const { code, cause } = result.error ?? {};
  if (code === "INTERNAL_SERVER_ERROR" && cause instanceof GrantlineError) throw cause;
  if (!result.ok) return result;

  const reconnects = isSubscription && !isOverSocket(call);
  const guard: ResultGuard = {
    stream: (source) =>
      whileAllowed(grantline, source, { identity: identity!, access, signal, type, reconnects }),
    signal,
    renew: () => access.renew(),
    beforeData: () => after?.(first, call),
  };
  const data = isObservable(result.data)
    ? observableToAsyncIterable(result.data, signal ?? new AbortController().signal)
    : result.data;
  return {
    ...result,
    data: isSubscription
      ? guardedItems(data as AsyncIterable<unknown>, guard)
      : guardedValue(data, guard),
  };
}
