// What the plugins add to Fastify's own types. Each entry imports this.
import type { Enforcer } from "casbin";
import type {
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
} from "fastify";
import type { CompiledPolicy } from "../../casbin/compile-policy.ts";
import type { RestRoute } from "./rest.ts";

declare module "fastify" {
  interface FastifyInstance {
    /** With a model: a Casbin enforcer whose checks run on the compiled engine. */
    casbin: Enforcer &
      Pick<CompiledPolicy, "snapshotFor"> & {
        /** Everyone's rules and roles as JSON, whoever the user is. Prefer `snapshotFor`. */
        casbinJsGetPermissionForUser(user: string): Promise<string>;
      };
  }
  interface RouteShorthandOptions<
    RawServer extends RawServerBase = RawServerDefault,
    RawRequest extends RawRequestDefaultExpression<RawServer> =
      RawRequestDefaultExpression<RawServer>,
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Fastify's list must be repeated.
    RawReply extends RawReplyDefaultExpression<RawServer> = RawReplyDefaultExpression<RawServer>,
    RouteGeneric extends RouteGenericInterface = RouteGenericInterface,
  > {
    casbin?: { rest?: boolean | RestRoute<FastifyRequest<RouteGeneric, RawServer, RawRequest>> };
  }
}
