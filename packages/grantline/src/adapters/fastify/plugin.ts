import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from "fastify";
import fastifyPlugin from "fastify-plugin";
import { checkRoutes, nameOf } from "./check-routes.ts";
import { declaredRoutes, hasRoutes } from "./declared-routes.ts";
import { decorate, type ModelSource } from "./decorate.ts";
import { enforcerDecider } from "./enforcer-decider.ts";
import "./fastify-types.ts";
import { declaredGuardIn } from "./guards.ts";
import type { Decide, RestOptions } from "./rest.ts";
import { storeDecider, type Store } from "./store-decider.ts";

/** The plugin's options: a Casbin model and its adapter, or the app's Grantline. */
export type FastifyGrantlineOptions = RestOptions &
  (ModelSource | { grantline: Store }) & {
    /** Refuses to start with a route that has no guard, no `casbin.rest` and no `config: { public: true }`. */
    requireGuards?: boolean;
    /** Lets routes come before the plugin, unchecked. None of them may have `casbin.rest`. */
    allowEarlierRoutes?: boolean;
  };

const MOVING_OVER =
  "Code written for fastify-casbin runs on grantline/fastify-casbin and grantline/fastify-casbin-rest.";

async function plugin(fastify: FastifyInstance, options: FastifyGrantlineOptions): Promise<void> {
  if (!options.allowEarlierRoutes && hasRoutes(fastify)) {
    throw new Error(
      `Routes were added before Grantline's plugin, which cannot check them. Await its registration first, or set allowEarlierRoutes if they need no check. ${MOVING_OVER}`,
    );
  }
  const routes = declaredRoutes(fastify, "grantline/fastify");
  const decide =
    "grantline" in options ? storeDecider(options.grantline) : await modelDecider(fastify, options);
  checkRoutes(fastify, routes, decide, options);
  if (options.requireGuards) requireGuards(fastify);
}

async function modelDecider(fastify: FastifyInstance, source: ModelSource): Promise<Decide> {
  const enforcer = await decorate(
    fastify,
    source,
    `Grantline's plugin needs a model, a modelPath or a grantline. ${MOVING_OVER}`,
  );
  // By now the app has added its own functions.
  fastify.addHook("onReady", () => enforcer.compile());
  return enforcerDecider(() => enforcer);
}

function requireGuards(fastify: FastifyInstance): void {
  const undeclared = new Set<string>();
  fastify.addHook("onRoute", (route: RouteOptions) => {
    if (!route.casbin?.rest && !declaredGuardIn(route)) undeclared.add(nameOf(route));
  });
  fastify.addHook("onReady", (done) =>
    done(
      undeclared.size === 0
        ? undefined
        : new Error(
            `These routes have no guard, and are not marked public: ${[...undeclared].join(", ")}.`,
          ),
    ),
  );
}

/** Does the work of fastify-casbin and fastify-casbin-rest, on a model and an adapter or on a Grantline. */
export const fastifyGrantline: FastifyPluginAsync<FastifyGrantlineOptions> = fastifyPlugin(plugin, {
  // Other plugins ask for the decorator under this name.
  name: "fastify-casbin",
  fastify: "5.x",
});
