import type { FastifyReply, FastifyRequest, RouteGenericInterface, RouteOptions } from "fastify";
import type {
  CollectionAction,
  GuardedRecord,
  IdOf,
  RecordAction,
  RecordOf,
  RecordResource,
  ResourceName,
} from "../../core/catalog/types.ts";
import { decisionsOf } from "../../server/access/access.ts";
import {
  authorize,
  authorizeSome,
  loadById,
  signedInAccess,
} from "../../server/access/authorize.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import type { Access, AppTypes, Identity } from "../../server/types.ts";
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

/** Each wraps a route's handler, which so gets `access` and `record` with their types. */
export interface FastifyGuards<T extends AppTypes> {
  guard: {
    /** Requires an action that needs no record, such as `list`. */
    <R extends ResourceName<T["catalog"]>, Route extends RouteGenericInterface>(
      action: NoInfer<CollectionAction<T["catalog"], R>>,
      resource: R,
      handler: Guarded<Route, { access: Access<T> }>,
    ): Handler<Route>;
    /** Loads the record with an id, requires an action on it, and gives it masked. */
    <R extends RecordResource<T["catalog"]>, Route extends RouteGenericInterface>(
      action: NoInfer<RecordAction<T["catalog"], R>>,
      resource: R,
      options: {
        id: (request: FastifyRequest<Route>) => NoInfer<IdOf<T["catalog"], R>>;
        load?: never;
      },
      handler: Guarded<Route, { access: Access<T>; record: GuardedRecord<T["catalog"], R> }>,
    ): Handler<Route>;
    /** The same with a loader of your own, whose record is not masked. */
    <
      R extends ResourceName<T["catalog"]>,
      Route extends RouteGenericInterface,
      Row extends RecordOf<T["catalog"], R>,
    >(
      action: NoInfer<RecordAction<T["catalog"], R>>,
      resource: R,
      options: { load: (request: FastifyRequest<Route>) => Awaitable<Row | null | undefined> },
      handler: Guarded<Route, { access: Access<T>; record: Row }>,
    ): Handler<Route>;
    /** For a create or a bulk action. The handler must enforce the action through `access`, and return its answer. */
    some: <R extends ResourceName<T["catalog"]>, Route extends RouteGenericInterface>(
      action: NoInfer<RecordAction<T["catalog"], R>>,
      resource: R,
      handler: Guarded<Route, { access: Access<T> }>,
    ) => Handler<Route>;
  };
  allowSignedIn: <Route extends RouteGenericInterface>(
    handler: Guarded<Route, { access: Access<T> }>,
  ) => Handler<Route>;
}

export const HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"] as const;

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

/** Typed guards for Fastify routes. `identify` reads the user, as from a verified token. */
export function createFastifyGuards<T extends AppTypes>(
  grantline: Grantline<T>,
  identify: (request: FastifyRequest) => Awaitable<Omit<Identity, "request"> | null | undefined>,
): FastifyGuards<T> {
  const guarded = (run: Plain): Handler<RouteGenericInterface> =>
    Object.assign(
      async (request: FastifyRequest, reply: FastifyReply) => {
        try {
          const identity = await identify(request);
          const access = await signedInAccess(
            grantline,
            identity && { ...identity, request: requestScopeOf(request) },
            purposeOf(request),
          );
          return await run({ request, reply, access: access as unknown as Access });
        } catch (error) {
          throw withStatus(error);
        }
      },
      { [GUARD]: true },
    );

  const guard = (
    action: string,
    resource: string,
    ...rest: [Plain] | [{ load?: Load; id?: Load }, Plain]
  ): Handler<RouteGenericInterface> => {
    const [{ load, id }, handler] = rest.length === 2 ? rest : [{}, rest[0]];
    return guarded(async (call) => {
      const { access, request } = call;
      const find = id
        ? () => loadById(access, action, resource, id(request))
        : load && (() => load(request));
      const record = await authorize(access, action, resource, find);
      return handler(Object.assign(call, { record }));
    });
  };
  guard.some = (action: string, resource: string, handler: Plain) =>
    guarded(async (call) => {
      authorizeSome(call.access, action, resource);
      const answer = await handler(call);
      if (decisionsOf(call.access).wasConsulted(action, resource)) return answer;
      throw new Error(
        `${call.request.routeOptions.url} uses guard.some, but never enforced ${action} on ${resource}.`,
      );
    });

  return { guard, allowSignedIn: guarded } as unknown as FastifyGuards<T>;
}
