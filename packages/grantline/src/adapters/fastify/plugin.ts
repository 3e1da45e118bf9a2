import type { Enforcer } from "casbin";
import type { FastifyInstance, FastifyPluginAsync, RouteOptions } from "fastify";
import fastifyPlugin from "fastify-plugin";
import type { CompiledPolicy } from "../../casbin/compile-policy.ts";
import { CompiledEnforcer, type EnforcerSource } from "./compiled-enforcer.ts";
import { declaredRoutes, hasRoutes } from "./declared-routes.ts";
import { declaredGuardIn, HOOKS } from "./guards.ts";
import { trappedLog, restHook, type Decide, type RestOptions, type RestRoute } from "./rest.ts";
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

/** `modelPath` is fastify-casbin's earlier name for `model`. */
type ModelSource = EnforcerSource | (Omit<EnforcerSource, "model"> & { modelPath: string });

// Shared, since one server may have the plugin in several scopes, from two copies of this module.
const CHECKED = Symbol.for("grantline.checked-route");

/** The plugin's options: a Casbin model and its adapter, or the app's Grantline. */
export type FastifyGrantlineOptions = RestOptions &
  (ModelSource | { grantline: Store }) & {
    /** Refuses to start with a route that has no guard, no `casbin.rest` and no `config: { public: true }`. */
    requireGuards?: boolean;
    /** Lets routes come before the plugin, unchecked. None of them may have `casbin.rest`. */
    allowEarlierRoutes?: boolean;
  };

async function plugin(fastify: FastifyInstance, options: FastifyGrantlineOptions): Promise<void> {
  if (!options.allowEarlierRoutes && hasRoutes(fastify)) {
    throw new Error(
      "Routes were added before Grantline's plugin, which cannot check them. Await its registration first, or set allowEarlierRoutes if they need no check.",
    );
  }
  const routes = declaredRoutes(fastify);
  const { hook = "preHandler" } = options;
  if (!HOOKS.includes(hook)) throw new Error(`The hook must be one of ${HOOKS.join(", ")}.`);
  const decide =
    "grantline" in options ? storeDecider(options.grantline) : await decorate(fastify, options);
  const undeclared = new Set<string>();
  const log = trappedLog(options);

  fastify.addHook("onRoute", (route: RouteOptions) => {
    const rest = route.casbin?.rest;
    if (rest)
      Object.assign(route, {
        [CHECKED]: true,
        [hook]: [
          route[hook] ?? [],
          restHook(fastify, decide, { ...options, log }, rest === true ? {} : rest),
        ].flat(),
      });
    else if (options.requireGuards && !declaredGuardIn(route)) undeclared.add(nameOf(route));
  });
  fastify.addHook("onReady", (done) => done(uncheckedError(routes)));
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

function nameOf({ method, url }: RouteOptions): string {
  return `${String(method).replace("HEAD", "GET")} ${url}`;
}

function uncheckedError(routes: readonly RouteOptions[]): Error | undefined {
  const names = routes.filter((it) => it.casbin?.rest && !(CHECKED in it)).map(nameOf);
  if (names.length === 0) return undefined;
  return new Error(
    `These routes have casbin.rest, and Grantline's plugin cannot check them: ${[...new Set(names)].join(", ")}. Await its registration before them, in their scope or one around it.`,
  );
}

async function decorate(fastify: FastifyInstance, source: ModelSource): Promise<Decide> {
  const { adapter, watcher } = source;
  const given: Partial<EnforcerSource & { modelPath: string }> = source;
  const model = given.model ?? given.modelPath;
  if (!model) throw new Error("Grantline's plugin needs a model, a modelPath or a grantline.");
  fastify.addHook("onClose", async () => {
    await Promise.all(
      [adapter, watcher].map((it) =>
        Promise.resolve((it as { close?: () => unknown } | undefined)?.close?.()),
      ),
    );
  });
  const enforcer = await CompiledEnforcer.from({ ...source, model }, fastify.log);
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
