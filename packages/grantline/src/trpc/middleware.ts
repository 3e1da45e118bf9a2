import type { TRPCError } from "@trpc/server";
import { isObservable, observableToAsyncIterable } from "@trpc/server/observable";
import { GrantlineError } from "../errors.ts";
import { ACTOR, type Actor } from "../server/actor.ts";
import { signedInAccess } from "../server/authorize.ts";
import { runtimeOf, type Grantline } from "../server/create-grantline.ts";
import { requestScope } from "../server/request-scope.ts";
import { whileAllowed } from "../server/streams.ts";
import type { Access, AccessOptions, Identity } from "../server/types.ts";
import { asTRPCError, withTRPCErrors } from "./errors.ts";

type Result = { ok: boolean; error?: TRPCError; data?: unknown };

export interface RawCall {
  ctx: unknown;
  input: unknown;
  path: string;
  type: "query" | "mutation" | "subscription";
  signal: AbortSignal | undefined;
  next: (overrides?: { ctx: object }) => Promise<Result>;
}

/** What the guards of one app share. */
export interface Setup {
  grantline: Grantline;
  identify: (
    ctx: unknown,
  ) => Identity | null | undefined | PromiseLike<Identity | null | undefined>;
}

export interface Steps extends AccessOptions {
  /** Throws, or gives what to add to the context besides `access`. */
  before: (access: Access, call: RawCall) => object | void | Promise<object | void>;
  /** Runs when the procedure has succeeded. */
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
export function guardMiddleware(
  setup: Setup,
  { before, after, maxStaleMs }: Steps,
): (call: RawCall) => Promise<Result> {
  function guardedStream(
    call: RawCall,
    data: unknown,
    identity: Identity,
    access: Access,
  ): unknown {
    const { grantline } = setupFor(call.ctx, setup);
    const { signal = new AbortController().signal } = call;
    const source = isObservable(data)
      ? observableToAsyncIterable(data, signal)
      : (data as AsyncIterable<unknown>);
    const recheck = async (): Promise<Access> => {
      const request = requestScope(access.request.id);
      const latest = await signedInAccess(grantline, { ...identity, request }, "recheck");
      await before(latest, call);
      return latest;
    };
    return withTRPCErrors(whileAllowed(grantline, { source, identity, access, recheck, signal }));
  }

  return async (call) => {
    const { type, path } = call;
    const { grantline, identify } = setupFor(call.ctx, setup);
    const { telemetry } = runtimeOf(grantline).reporter;
    try {
      const identity = await identify(call.ctx);
      const { access, added } = await telemetry.traced("guard", { path, type }, async () => {
        const options = { maxStaleMs: type === "query" ? maxStaleMs : undefined };
        const access = await signedInAccess(
          grantline,
          identity,
          type === "mutation" ? "write" : "read",
          options,
        );
        return { access, added: await before(access, call) };
      });
      const result = await call.next({ ctx: { ...added, access } });
      // tRPC wraps what a resolver throws, as it would a crash.
      const { code, cause } = result.error ?? {};
      if (code === "INTERNAL_SERVER_ERROR" && cause instanceof GrantlineError) throw cause;
      if (!result.ok) return result;
      after?.(access, call);
      return type === "subscription"
        ? { ...result, data: guardedStream(call, result.data, identity!, access) }
        : result;
    } catch (error) {
      throw asTRPCError(error);
    }
  };
}
