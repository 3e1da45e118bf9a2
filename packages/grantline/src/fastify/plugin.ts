import type { Enforcer } from "casbin";
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from "fastify";
import fastifyPlugin from "fastify-plugin";
import type { CompiledPolicy } from "../casbin/compile-policy.ts";
import { CompiledEnforcer, type EnforcerSource } from "./compiled-enforcer.ts";
import { declaredGuardIn, HOOKS } from "./guards.ts";
import { restHook, type Decide, type RestOptions, type RestRoute } from "./rest.ts";
import { storeDecider, type Store } from "./store-decider.ts";

declare module "fastify" {
  interface FastifyInstance {
    /** With a model: a Casbin enforcer whose checks run on the compiled engine. */
    casbin: Enforcer & Pick<CompiledPolicy, "snapshotFor">;
  }
  interface RouteShorthandOptions {
    casbin?: { rest?: boolean | RestRoute };
  }
}

/** The plugin's options: a Casbin model and its adapter, or the app's Grantline. */
export type FastifyGrantlineOptions = RestOptions &
  (EnforcerSource | { grantline: Store }) & {
    /** Refuses to start with a route that has no guard, no `casbin.rest` and no `config: { public: true }`. */
    requireGuards?: boolean;
    /** The plugin cannot see routes that came before it. Say so if those are meant to be unchecked. */
    allowEarlierRoutes?: boolean;
  };

async function plugin(fastify: FastifyInstance, options: FastifyGrantlineOptions): Promise<void> {
  if (!options.allowEarlierRoutes && fastify.printRoutes() !== "(empty tree)") {
    throw new Error(
      "Routes were added before Grantline's plugin, which cannot check them. Await its registration first, or set allowEarlierRoutes.",
    );
  }
  const { hook = "preHandler" } = options;
  if (!HOOKS.includes(hook)) throw new Error(`The hook must be one of ${HOOKS.join(", ")}.`);
  const decide =
    "grantline" in options ? storeDecider(options.grantline) : await decorate(fastify, options);
  const undeclared = new Set<string>();

  fastify.addHook("onRoute", (route: RouteOptions) => {
    const rest = route.casbin?.rest;
    if (rest)
      Object.assign(route, {
        [hook]: [
          route[hook] ?? [],
          restHook(fastify, decide, options, rest === true ? {} : rest),
        ].flat(),
      });
    else if (options.requireGuards && !declaredGuardIn(route))
      undeclared.add(`${String(route.method).replace("HEAD", "GET")} ${route.url}`);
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

async function decorate(fastify: FastifyInstance, source: EnforcerSource): Promise<Decide> {
  const { adapter, watcher } = source;
  fastify.addHook("onClose", async () => {
    await Promise.all(
      [adapter, watcher].map((it) =>
        Promise.resolve((it as { close?: () => unknown } | undefined)?.close?.()),
      ),
    );
  });
  const enforcer = await CompiledEnforcer.from(source, fastify.log);
  fastify.decorate("casbin", enforcer);
  // By now the app has added its own functions.
  fastify.addHook("onReady", () => enforcer.compile());
  return ({ sub, dom, obj, act }, hasDomain) =>
    enforcer.decide(hasDomain ? [sub, dom, obj, act] : [sub, obj, act]);
}

/** Does the work of fastify-casbin and fastify-casbin-rest, on a model and an adapter or on a Grantline. */
export const fastifyGrantline: FastifyPluginAsync<FastifyGrantlineOptions> = fastifyPlugin(plugin, {
  // Other plugins ask for the decorator under this name.
  name: "fastify-casbin",
  fastify: "5.x",
});
