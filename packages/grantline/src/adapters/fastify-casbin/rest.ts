import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import fastifyPlugin from "fastify-plugin";
import { checkRoutes } from "../fastify/check-routes.ts";
import { declaredRoutes, followOlderServers, scopesAround } from "../fastify/declared-routes.ts";
import { enforcerDecider } from "../fastify/enforcer-decider.ts";
import "../fastify/fastify-types.ts";
import type { RestOptions } from "../fastify/rest.ts";

/** The step of a request at which it is checked. */
export type Hook = NonNullable<RestOptions["hook"]>;

/** A request as Casbin sees it. */
export type Permission = { sub: string; dom?: string; obj: string; act: string };

/** How routes with `casbin.rest` are checked. A route's own getters beat these. */
export interface FastifyCasbinRestOptions {
  /** Default: `request.user`. */
  getSub?(request: FastifyRequest): string;
  /** Without it, no domain is passed. */
  getDom?(request: FastifyRequest): string;
  /** Default: `request.url`. */
  getObj?(request: FastifyRequest): string;
  /** Default: `request.method`. */
  getAct?(request: FastifyRequest): string;
  /** Default: 403. If it sends no reply, that is sent. The handler never runs after a denial. */
  onDeny?(reply: FastifyReply, permission: Permission): unknown;
  onAllow?(reply: FastifyReply, permission: Permission): unknown;
  /** Called before each check. Default: `request.log.info`. */
  log?(fastify: FastifyInstance, request: FastifyRequest, permission: Permission): void;
  /** Default: `preHandler`. */
  hook?: Hook;
}

followOlderServers();

// eslint-disable-next-line @typescript-eslint/require-await -- Fastify hears of a failure by the promise.
async function plugin(fastify: FastifyInstance, options: FastifyCasbinRestOptions): Promise<void> {
  const routes = declaredRoutes(fastify, "grantline/fastify-casbin-rest");
  const decide = enforcerDecider(() => fastify.casbin);
  const addCheck = checkRoutes(fastify, routes, decide, options as RestOptions);
  // With no `await`, the routes come first. Fastify reads their hooks only once all plugins have run.
  for (const { route, scope } of routes) if (scopesAround(scope).includes(fastify)) addCheck(route);
}

/** In place of fastify-casbin-rest: asks `fastify.casbin` about each route that has `casbin.rest`. */
const fastifyCasbinRest: FastifyPluginAsync<FastifyCasbinRestOptions> = fastifyPlugin(plugin, {
  name: "fastify-casbin-rest",
  fastify: "4.x || 5.x",
  decorators: { fastify: ["casbin"] },
  dependencies: ["fastify-casbin"],
});

export default fastifyCasbinRest;
