import type { FastifyInstance, RouteOptions } from "fastify";
import type { DeclaredRoute } from "./declared-routes.ts";
import { restHook, trappedLog, type Decide, type RestOptions } from "./rest.ts";
import { serverLog } from "./server-log.ts";

const HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"];

// Shared, since one server may have the plugin in several scopes, from two copies of this module.
const CHECKED = Symbol.for("grantline.checked-route");

/**
 * Checks each later route of this scope that has `casbin.rest`, and gives the function that does it.
 * The server does not start while any such route is left without a check.
 */
export function checkRoutes(
  fastify: FastifyInstance,
  routes: readonly DeclaredRoute[],
  decide: Decide,
  options: RestOptions,
): (route: RouteOptions) => void {
  const { hook = "preHandler" } = options;
  if (!HOOKS.includes(hook)) throw new Error(`The hook must be one of ${HOOKS.join(", ")}.`);
  const shared = { ...options, log: trappedLog(options), serverLog: serverLog(fastify) };

  const addCheck = (route: RouteOptions): void => {
    const rest = route.casbin?.rest;
    if (!rest) return;
    const check = restHook(fastify, decide, shared, rest === true ? {} : rest);
    Object.assign(route, { [CHECKED]: true, [hook]: [route[hook] ?? [], check].flat() });
  };
  fastify.addHook("onRoute", addCheck);
  fastify.addHook("onReady", (done) => done(uncheckedError(routes)));
  return addCheck;
}

export function nameOf({ method, url }: RouteOptions): string {
  return `${String(method).replace("HEAD", "GET")} ${url}`;
}

function uncheckedError(routes: readonly DeclaredRoute[]): Error | undefined {
  const names = routes
    .filter(({ route }) => route.casbin?.rest && !(CHECKED in route))
    .map(({ route }) => nameOf(route));
  if (names.length === 0) return undefined;
  return new Error(
    `These routes have casbin.rest, and Grantline's plugin cannot check them: ${[...new Set(names)].join(", ")}. Await its registration before them, in their scope or one around it.`,
  );
}
