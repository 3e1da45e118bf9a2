import type { AnyTRPCRouter, TRPCError } from "@trpc/server";
import { isObservable, observableToAsyncIterable } from "@trpc/server/observable";
import { GrantlineError } from "../../core/errors.ts";
import { ACTOR, identityOf, type Actor } from "../../server/access/callers/actor.ts";
import { admitted, admittedAccess } from "../../server/access/authorize.ts";
import { askingIn, type Admitted, type AnyIdentity } from "../../server/access/callers/identity.ts";
import { requestScope } from "../../server/access/request-scope.ts";
import { runtimeOf, type Grantline } from "../../server/create-grantline.ts";
import { askAgain, RenewableAccess } from "../../server/live/renewable-access.ts";
import { whileAllowed } from "../../server/live/streams.ts";
import type { Access, AccessOptions } from "../../server/types.ts";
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
  ) => AnyIdentity | null | undefined | PromiseLike<AnyIdentity | null | undefined>;
}

export interface Steps extends AccessOptions {
  admits?: readonly Admitted[];
  /** Adds to the session's identity what the call itself says: its context, or its record's tenant. */
  place?:
    | ((grantline: Grantline, identity: AnyIdentity, call: RawCall) => Promise<AnyIdentity>)
    | undefined;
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
  const { grantline = own.grantline } = actor;
  return { grantline: grantline as Grantline, identify: () => identityOf(actor) };
}

/** The body of every guard. */
export function guardMiddleware(setup: Setup, steps: Steps): (call: RawCall) => Promise<Result> {
  return async (call) => {
    const { grantline, identify } = setupFor(call.ctx, setup);
    try {
      const identity = admitted(await identify(call.ctx), steps.admits);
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
  identity: AnyIdentity;
  session: () => Promise<AnyIdentity>;
  resumption: Resumption | undefined;
  givesDb: boolean | undefined;
}

/** Checks a call, runs its procedure, and keeps checking whatever of the result comes later. */
async function runGuarded(
  call: RawCall,
  { before, after, maxStaleMs, admits, place }: Steps,
  { grantline, identity, session, resumption, givesDb }: Run,
): Promise<Result> {
  const { type, path, signal } = call;
  const isSubscription = type === "subscription";
  const { telemetry } = runtimeOf(grantline).reporter;
  const { first, added, placed } = await telemetry.traced("guard", { path, type }, async () => {
    const options = { admits, maxStaleMs: type === "query" ? maxStaleMs : undefined };
    const purpose = type === "mutation" ? "write" : "read";
    const placed = place ? await place(grantline, identity, call) : identity;
    const first = await admittedAccess(grantline, placed, purpose, options);
    return { first, placed, added: await before(first, call) };
  });

  async function recheck(): Promise<Access> {
    const present = await session();
    if ((present.tenant ?? null) !== (identity.tenant ?? null))
      throw askAgain("The session is now in another tenant.", isSubscription);
    // A mutation may have moved or deleted the record that its tenant was found from.
    const again = place ? askingIn(await place(grantline, present, call), placed) : present;
    const request = requestScope(first.request.id);
    const latest = await admittedAccess(grantline, { ...again, request }, "recheck", { admits });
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
      whileAllowed(grantline, source, { identity: placed, access, signal, type, reconnects }),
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
