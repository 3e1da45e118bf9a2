import { subscribe } from "node:diagnostics_channel";
import type { FastifyInstance, RouteOptions } from "fastify";
import { loadedModules } from "../loaded-modules.ts";

export interface DeclaredRoute {
  route: RouteOptions;
  scope: FastifyInstance;
}

/** What is used of avvio, which loads Fastify's plugins. */
interface PluginLoader {
  use: (this: PluginLoader, ...args: unknown[]) => unknown;
  _current?: { server?: Partial<FastifyInstance> }[];
}

// Fastify drops a route's `casbin` option once the `onRoute` hooks have run, and a plugin's hook
// misses earlier routes and those of other scopes. So each server is followed from its creation.
const routes = new WeakMap<object, DeclaredRoute[]>();

subscribe("fastify.initialization", (message) =>
  followIfEmpty((message as { fastify: FastifyInstance }).fastify),
);

/**
 * Follows a server that is older than this module, from its next `register` call. In
 * `app.register(require("…"))` that is the only moment before the routes: Fastify runs the plugin after
 * them, and offers no hook. A server that this misses is refused by `declaredRoutes`.
 */
export function followOlderServers(): void {
  const seen = new WeakSet<PluginLoader>();
  for (const avvio of loadedModules(/\/node_modules\/avvio\/(index|boot)\.js$/)) {
    const { prototype } = avvio as { prototype?: PluginLoader };
    if (!prototype?.use) continue;
    const { use } = prototype;
    prototype.use = function (...args) {
      const scope = this._current?.[0]?.server;
      if (!seen.has(this) && scope?.printRoutes) followIfEmpty(scope as FastifyInstance);
      seen.add(this);
      return use.apply(this, args);
    };
  }
}

function followIfEmpty(fastify: FastifyInstance): void {
  if (routes.has(fastify.server) || hasRoutes(fastify)) return;
  const all: DeclaredRoute[] = [];
  routes.set(fastify.server, all);
  for (const outer of scopesAround(fastify)) {
    outer.addHook("onRoute", function (route) {
      all.push({ route, scope: this });
    });
  }
}

export function hasRoutes(fastify: FastifyInstance): boolean {
  return fastify.printRoutes() !== "(empty tree)";
}

/** Every route of the server, in any scope. The list grows as routes are added. */
export function declaredRoutes(fastify: FastifyInstance, entry: string): readonly DeclaredRoute[] {
  followIfEmpty(fastify);
  const all = routes.get(fastify.server);
  if (all) return all;
  throw new Error(
    `Grantline cannot tell whether the earlier routes have casbin.rest. Import ${entry} before you create the server, or register the plugin before any route.`,
  );
}

/** A scope has its parent as its prototype, and copies the parent's hooks when it is made. */
export function scopesAround(fastify: FastifyInstance): FastifyInstance[] {
  const parent = Object.getPrototypeOf(fastify) as FastifyInstance | null;
  return parent && "addHook" in parent ? [fastify, ...scopesAround(parent)] : [fastify];
}
