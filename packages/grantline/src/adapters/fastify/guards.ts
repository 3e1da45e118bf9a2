import type { FastifyReply, FastifyRequest, RouteGenericInterface, RouteOptions } from "fastify";
import type {
  CollectionAction,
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
  admitted,
  admittedAccess,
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
import type { Access, AppTypes } from "../../server/types.ts";
import { withStatus } from "./http-error.ts";
import { purposeOf, requestScopeOf } from "./request.ts";

type Awaitable<T> = T | PromiseLike<T>;
type Handler<Route extends RouteGenericInterface> = (
  request: FastifyRequest<Route>,
  reply: FastifyReply,
) => Promise<unknown>;
type Guarded<Route extends RouteGenericInterface, Context> = (
  call: Context & { request: FastifyRequest<Route>; reply: FastifyReply },
) => unknown;

/** What a guard on a record can take from the request itself. */
interface FromRequest<T extends AppTypes, Route extends RouteGenericInterface> {
  /** Decides in the tenant that the record is in, whichever the request names. */
  findTenant?: boolean;
  /** Adds to the request's context, as a link's token from the URL. */
  context?: (request: FastifyRequest<Route>) => Awaitable<GivenContext<T["catalog"]>>;
}

interface FastifyGuard<T extends AppTypes, User = T["user"]> {
  /** Requires an action that needs no record, such as `list`. */
  <R extends ResourceName<T["catalog"]>, Route extends RouteGenericInterface>(
    action: NoInfer<CollectionAction<T["catalog"], R>>,
    resource: R,
    handler: Guarded<Route, { access: Access<T, User> }>,
  ): Handler<Route>;
  /** Loads the record with an id, requires an action on it, and gives it masked. */
  <R extends RecordResource<T["catalog"]>, Route extends RouteGenericInterface>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: FromRequest<T, Route> & {
      id: (request: FastifyRequest<Route>) => NoInfer<IdOf<T["catalog"], R>>;
      load?: never;
    },
    handler: Guarded<Route, { access: Access<T, User>; record: GuardedRecord<T["catalog"], R> }>,
  ): Handler<Route>;
  /** The same with a loader of your own, whose record is not masked. */
  <
    R extends ResourceName<T["catalog"]>,
    Route extends RouteGenericInterface,
    Row extends RecordOf<T["catalog"], R>,
  >(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    options: FromRequest<T, Route> & {
      load: (request: FastifyRequest<Route>) => Awaitable<Row | null | undefined>;
    },
    handler: Guarded<Route, { access: Access<T, User>; record: Row }>,
  ): Handler<Route>;
  /** For a create or a bulk action. The handler must enforce the action through `access`, and return its answer. */
  some: <R extends ResourceName<T["catalog"]>, Route extends RouteGenericInterface>(
    action: NoInfer<RecordAction<T["catalog"], R>>,
    resource: R,
    handler: Guarded<Route, { access: Access<T, User> }>,
  ) => Handler<Route>;
  /** The same guard, which lets these callers ask too. `access.user` can then be null. */
  admitting: (...kinds: [Admitted, ...Admitted[]]) => FastifyGuard<T, T["user"] | null>;
}

/** Each wraps a route's handler, which so gets `access` and `record` with their types. */
export interface FastifyGuards<T extends AppTypes> {
  guard: FastifyGuard<T>;
  allowSignedIn: <Route extends RouteGenericInterface>(
    handler: Guarded<Route, { access: Access<T> }>,
  ) => Handler<Route>;
}

const GUARD = Symbol.for("grantline.fastify-guard");

declare module "fastify" {
  interface FastifyContextConfig {
    /** Marks a route as open to everyone, for `requireGuards`. */
    public?: boolean;
  }
}

export function declaredGuardIn({ handler, config }: RouteOptions): boolean {
  return GUARD in handler || config?.public === true;
}

type Plain = Guarded<RouteGenericInterface, { access: Access }>;
type Load = (request: FastifyRequest) => unknown;
type PlainOptions = FromRequest<AppTypes, RouteGenericInterface> & { load?: Load; id?: Load };
type Place = (identity: AnyIdentity, request: FastifyRequest) => Promise<AnyIdentity>;

/** Typed guards for Fastify routes. `identify` reads the caller, as from a verified token. */
export function createFastifyGuards<T extends AppTypes>(
  grantline: Grantline<T>,
  identify: (
    request: FastifyRequest,
  ) => Awaitable<NoInfer<AnyIdentity<T["catalog"]>> | null | undefined>,
): FastifyGuards<T> {
  const untyped = grantline as unknown as Grantline;

  const guarded = (
    run: Plain,
    admits: readonly Admitted[] = [],
    place?: Place,
  ): Handler<RouteGenericInterface> =>
    Object.assign(
      async (request: FastifyRequest, reply: FastifyReply) => {
        try {
          const caller = admitted(await identify(request), admits);
          const placed = place ? await place(caller, request) : caller;
          const identity = { ...placed, request: requestScopeOf(request) };
          const access = await admittedAccess(untyped, identity, purposeOf(request), { admits });
          return await run({ request, reply, access });
        } catch (error) {
          throw withStatus(error);
        }
      },
      { [GUARD]: true },
    );

  function guardAdmitting(admits: readonly Admitted[]): object {
    const guard = (
      action: string,
      resource: string,
      ...rest: [Plain] | [PlainOptions, Plain]
    ): Handler<RouteGenericInterface> => {
      const [options, handler]: [PlainOptions, Plain] = rest.length === 2 ? rest : [{}, rest[0]];
      const { load, id, context } = options;
      const findTenant = !!options.findTenant && !!(load ?? id);
      const place: Place = async (identity, request) => {
        const own = withContext(identity, await context?.(request));
        if (!findTenant) return own;
        const record = id ? { id: id(request) } : { load: () => load!(request) };
        return inTenantOfRecord(untyped, own, resource, record);
      };
      const run: Plain = async (call) => {
        const { access, request } = call;
        const find = id
          ? () => loadById(access, action, resource, id(request))
          : load && (() => load(request));
        const record = await authorize(access, action, resource, find, findTenant);
        return handler(Object.assign(call, { record }));
      };
      return guarded(run, admits, place);
    };
    guard.some = (action: string, resource: string, handler: Plain) =>
      guarded(async (call) => {
        authorizeSome(call.access, action, resource);
        const answer = await handler(call);
        if (decisionsOf(call.access).wasConsulted(action, resource)) return answer;
        throw new Error(
          `${call.request.routeOptions.url} uses guard.some, but never enforced ${action} on ${resource}.`,
        );
      }, admits);
    guard.admitting = (...kinds: Admitted[]) => guardAdmitting([...admits, ...kinds]);
    return guard;
  }

  const allowSignedIn = (handler: Plain): Handler<RouteGenericInterface> => guarded(handler);
  return { guard: guardAdmitting([]), allowSignedIn } as unknown as FastifyGuards<T>;
}
