import type { TRPCMiddlewareFunction } from "@trpc/server";
import type {
  ActionName,
  CollectionAction,
  Flat,
  GivenContext,
  GuardedRecord,
  IdOf,
  RecordAction,
  RecordOf,
  RecordResource,
  ResourceName,
} from "../../core/catalog/types.ts";
import { decisionsOf } from "../../server/access/internals.ts";
import {
  authorize,
  authorizeSome,
  inTenantOfRecord,
  loadById,
} from "../../server/access/authorize.ts";
import {
  withContext,
  type Admitted,
  type AnyIdentity,
} from "../../server/access/callers/identity.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import type { Access, AccessOptions, AnyAccess, AppTypes } from "../../server/types.ts";
import { mark, type Mark } from "./marks.ts";
import { guardMiddleware, type RawCall, type Setup, type Steps } from "./middleware.ts";

type Awaitable<T> = T | PromiseLike<T>;

/** A middleware that fits any procedure whose context has `Context`, and adds `Added` to it. */
type Adds<Context, Added> = TRPCMiddlewareFunction<Context, unknown, object, Added, unknown>;

/** The context and input as the middlewares before this one left them. */
type Call<Context, Overrides, Input> = Pick<
  Parameters<TRPCMiddlewareFunction<Context, unknown, Overrides, object, Input>>[0],
  "ctx" | "input"
>;

/** What a guard on a record can take from the call itself. */
interface FromCall<T extends AppTypes, Given> extends AccessOptions {
  /** Decides in the tenant that the record is in, whichever the request names. */
  findTenant?: boolean;
  /** Adds to the request's context, as a link's token from the input. */
  context?: (call: Given) => Awaitable<GivenContext<T["catalog"]>>;
}

/** Makes the middleware that requires an action. */
export interface Guard<T extends AppTypes, Context, Given = { access: Access<T> }> {
  /** Requires an action that needs no record, such as `list`. Adds `ctx.access`. */
  <R extends ResourceName<T["catalog"]>, A extends ActionName<T["catalog"], R>>(
    action: A extends CollectionAction<T["catalog"], R>
      ? A
      : "This action needs a record: pass { id } or { load }, or use guard.some",
    resource: R,
    options?: AccessOptions & { load?: never; id?: never },
  ): Adds<Context, Given>;

  /** Loads the record with an id, and requires an action on it. Adds `ctx.access` and the masked `ctx.record`. */
  <R extends RecordResource<T["catalog"]>, Base extends Context, Meta, Overrides, Input>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: FromCall<T, Call<Base, Overrides, Input>> & {
      id: (call: Call<Base, Overrides, Input>) => NoInfer<IdOf<T["catalog"], R>>;
      load?: never;
    },
  ): TRPCMiddlewareFunction<
    Base,
    Meta,
    Overrides,
    Flat<Given & { record: GuardedRecord<T["catalog"], R> }>,
    Input
  >;

  /** The same with a loader of your own, whose record is not masked. Adds `ctx.access` and `ctx.record`. */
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
    options: FromCall<T, Call<Base, Overrides, Input>> & {
      load: (call: Call<Base, Overrides, Input>) => Awaitable<Row | null | undefined>;
    },
  ): TRPCMiddlewareFunction<Base, Meta, Overrides, Flat<Given & { record: Row }>, Input>;

  /**
   * For a create or a bulk action, which has no one record to load. It admits whoever may take the
   * action on some record. The procedure must then enforce it through `ctx.access`, or it fails.
   */
  some: <R extends ResourceName<T["catalog"]>>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
  ) => Adds<Context, Given>;

  /** The same guard, which lets these callers ask too. `ctx.access.user` can then be null. */
  admitting: (
    ...kinds: [Admitted, ...Admitted[]]
  ) => Guard<T, Context, Flat<Omit<Given, "access"> & { access: AnyAccess<T> }>>;
}

/** What `createGuards` gives. */
export interface Guards<T extends AppTypes, Context, Given = { access: Access<T> }> {
  guard: Guard<T, Context, Given>;
  /** Marks a procedure as open to every signed-in user. Adds `ctx.access`. */
  allowSignedIn: () => Adds<Context, Given>;
  /** Marks a procedure as open to everyone. */
  allowPublic: () => Adds<Context, object>;
}

// Not a WeakMap: a bundler may load this module twice.
const SETUP = Symbol.for("grantline.setup");

export function setupOf(guards: object): Setup {
  return (guards as { [SETUP]: Setup })[SETUP];
}

type PlainOptions = FromCall<AppTypes, object> &
  Partial<Record<"load" | "id", (call: object) => unknown>>;

type Identify<T extends AppTypes, Context> = (
  ctx: Context,
) => Awaitable<NoInfer<AnyIdentity<T["catalog"]>> | null | undefined>;

/**
 * Makes the middlewares for an existing tRPC set-up. `identify` reads the session from its context.
 * With `{ db: true }`, each guard puts the enforcing client in `ctx.db`.
 */
export function createGuards<T extends AppTypes, Context>(
  grantline: Grantline<T>,
  identify: Identify<T, Context>,
  options: { db: true },
): Guards<T, Context, { access: Access<T>; db: Access<T>["db"] }>;
/** Without `{ db: true }`, the guards leave `ctx.db` as it is. */
export function createGuards<T extends AppTypes, Context>(
  grantline: Grantline<T>,
  identify: Identify<T, Context>,
): Guards<T, Context>;
export function createGuards<T extends AppTypes, Context>(
  grantline: Grantline<T>,
  identify: Identify<T, Context>,
  options?: { db: true },
): Guards<T, Context> {
  const setup = { grantline, identify, givesDb: options?.db === true } as unknown as Setup;
  return {
    [SETUP]: setup,
    guard: guardAdmitting(setup, []),
    allowSignedIn: () => allowCallers(setup, []),
    allowPublic: () => mark(({ next }: RawCall) => next(), "public"),
  } as unknown as Guards<T, Context>;
}

/** Admits every user, and these callers, with no check of an action. */
export function allowCallers(setup: Setup, admits: readonly Admitted[]): object {
  return mark(guardMiddleware(setup, { admits, before: () => undefined }), "signed-in");
}

function guardAdmitting(setup: Setup, admits: readonly Admitted[]): object {
  const middleware = (kind: Mark, steps: Steps): object =>
    mark(guardMiddleware(setup, { ...steps, admits }), kind);

  function guard(action: string, resource: string, options: PlainOptions = {}): object {
    const { load, id, maxStaleMs, context } = options;
    const findTenant = !!options.findTenant && !!(load ?? id);
    const place: Steps["place"] = async (grantline, identity, { ctx, input }) => {
      const own = withContext(identity, await context?.({ ctx, input }));
      const record = id ? { id: id({ ctx, input }) } : { load: () => load!({ ctx, input }) };
      return findTenant ? inTenantOfRecord(grantline, own, resource, record) : own;
    };
    return middleware((load ?? id) ? "record-guard" : "guard", {
      maxStaleMs,
      place: findTenant || context ? place : undefined,
      async before(access, { ctx, input }, first) {
        const loaded = (first as { record: unknown } | undefined)?.record;
        const find = id
          ? () => loadById(access, action, resource, id({ ctx, input }))
          : load && (() => load({ ctx, input }));
        const once = find && (() => loaded ?? find());
        const record = await authorize(access, action, resource, once, findTenant);
        return find && { record };
      },
    });
  }

  guard.some = (action: string, resource: string): object =>
    middleware("guard", {
      before: (access) => authorizeSome(access, action, resource),
      after(access, { path }) {
        if (decisionsOf(access).wasConsulted(action, resource)) return;
        throw new Error(`${path} uses guard.some, but never enforced ${action} on ${resource}.`);
      },
    });
  guard.admitting = (...kinds: Admitted[]): object => guardAdmitting(setup, [...admits, ...kinds]);
  return guard;
}
