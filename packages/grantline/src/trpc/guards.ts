import { TRPCError, type TRPCMiddlewareFunction } from "@trpc/server";
import type { CollectionAction, RecordAction, RecordOf, ResourceName } from "../catalog/types.ts";
import { GrantlineError } from "../errors.ts";
import { judgeOf } from "../server/access.ts";
import { authorize, authorizeSome, signedInAccess } from "../server/authorize.ts";
import type { Grantline } from "../server/create-grantline.ts";
import type { Access, AppTypes, Identity } from "../server/types.ts";
import { mark, type Mark } from "./marks.ts";

type Awaitable<T> = T | PromiseLike<T>;

/** A middleware that fits any procedure whose context has `Context`, and adds `Added` to it. */
type Adds<Context, Added> = TRPCMiddlewareFunction<Context, unknown, object, Added, unknown>;

/** The context and input as the middlewares before this one left them. */
type Call<Context, Overrides, Input> = Pick<
  Parameters<TRPCMiddlewareFunction<Context, unknown, Overrides, object, Input>>[0],
  "ctx" | "input"
>;

export interface Guard<T extends AppTypes, Context> {
  /** Requires an action that needs no record, such as `list`. Adds `ctx.access`. */
  <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<CollectionAction<T["catalog"], R>>,
    resource: R,
  ): Adds<Context, { access: Access<T> }>;

  /** Loads a record and requires an action on it. Adds `ctx.access` and `ctx.record`. */
  <
    R extends ResourceName<T["catalog"]>,
    Row extends RecordOf<T["catalog"], R>,
    Base extends Context,
    Meta,
    Overrides,
    Input,
  >(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: { load: (call: Call<Base, Overrides, Input>) => Awaitable<Row | null | undefined> },
  ): TRPCMiddlewareFunction<Base, Meta, Overrides, { access: Access<T>; record: Row }, Input>;

  /**
   * For a create or a bulk action, which has no one record to load. It admits whoever may take the
   * action on some record. The procedure must then enforce it through `ctx.access`, or it fails.
   */
  some: <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
  ) => Adds<Context, { access: Access<T> }>;
}

export interface Guards<T extends AppTypes, Context> {
  guard: Guard<T, Context>;
  /** Marks a procedure as open to every signed-in user. Adds `ctx.access`. */
  allowSignedIn: () => Adds<Context, { access: Access<T> }>;
  /** Marks a procedure as open to everyone. */
  allowPublic: () => Adds<Context, object>;
}

interface RawCall<Context> {
  ctx: Context;
  input: unknown;
  path: string;
  next: (overrides?: { ctx: object }) => Promise<{ ok: boolean; error?: TRPCError }>;
}

/** Makes the middlewares for an existing tRPC set-up. `identify` reads the session from its context. */
export function createGuards<T extends AppTypes, Context>(
  grantline: Grantline<T>,
  identify: (ctx: Context) => Awaitable<Identity | null | undefined>,
): Guards<T, Context> {
  type Step = (call: RawCall<Context>, access: Access<T>) => ReturnType<RawCall<Context>["next"]>;

  const middleware = (kind: Mark, step: Step): object =>
    mark(async (call: RawCall<Context>) => {
      try {
        const result = await step(call, await signedInAccess(grantline, await identify(call.ctx)));
        // tRPC wraps what a resolver throws, as it would a crash.
        if (
          result.error?.code === "INTERNAL_SERVER_ERROR" &&
          result.error.cause instanceof GrantlineError
        ) {
          throw result.error.cause;
        }
        return result;
      } catch (cause) {
        if (!(cause instanceof GrantlineError)) throw cause;
        throw new TRPCError({ code: cause.code, message: cause.message, cause });
      }
    }, kind);

  const guard = (
    action: string,
    resource: string,
    options?: { load(call: object): unknown },
  ): object =>
    middleware(options ? "record-guard" : "guard", async ({ ctx, input, next }, access) => {
      const load = options && (() => options.load({ ctx, input }));
      const record = await authorize(access, action, resource, load);
      return next({ ctx: load ? { access, record } : { access } });
    });

  guard.some = (action: string, resource: string): object =>
    middleware("guard", async ({ next, path }, access) => {
      authorizeSome(access, action, resource);
      const result = await next({ ctx: { access } });
      if (result.ok && judgeOf(access).timesConsulted(action, resource) === 0) {
        throw new Error(`${path} uses guard.some, but never enforced ${action} on ${resource}.`);
      }
      return result;
    });

  return {
    guard,
    allowSignedIn: () => middleware("signed-in", ({ next }, access) => next({ ctx: { access } })),
    allowPublic: () => mark(({ next }: RawCall<Context>) => next(), "public"),
  } as unknown as Guards<T, Context>;
}
