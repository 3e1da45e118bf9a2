import { subscribe } from "node:diagnostics_channel";
import type { FastifyInstance, RouteOptions } from "fastify";

// Fastify drops a route's `casbin` option once the `onRoute` hooks have run, and a plugin's hook
// misses earlier routes and those of other scopes. So each server is followed from its creation.
const routes = new WeakMap<object, RouteOptions[]>();

subscribe("fastify.initialization", (message) =>
  follow([(message as { fastify: FastifyInstance }).fastify]),
);

function follow(scopes: FastifyInstance[]): void {
  const all: RouteOptions[] = [];
  routes.set(scopes[0]!.server, all);
  for (const scope of scopes) scope.addHook("onRoute", (route) => void all.push(route));
}

export function hasRoutes(fastify: FastifyInstance): boolean {
  return fastify.printRoutes() !== "(empty tree)";
}

/** Every route of the server, in any scope. The list grows as routes are added. */
export function declaredRoutes(fastify: FastifyInstance): readonly RouteOptions[] {
  if (!routes.has(fastify.server)) {
    if (hasRoutes(fastify)) {
      throw new Error(
        "Grantline cannot tell whether the earlier routes have casbin.rest. Import grantline/fastify before you create the server, or register the plugin before any route.",
      );
    }
    follow(scopesAround(fastify));
  }
  return routes.get(fastify.server)!;
}

/** A scope has its parent as its prototype, and copies the parent's hooks when it is made. */
function scopesAround(fastify: FastifyInstance): FastifyInstance[] {
  const parent = Object.getPrototypeOf(fastify) as FastifyInstance | null;
  return parent && "addHook" in parent ? [fastify, ...scopesAround(parent)] : [fastify];
}
