import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { ModelDecision } from "../../casbin/compile-policy.ts";
import { errorTrap } from "../../core/utilities/error-trap.ts";
import { forbidden } from "./http-error.ts";
import { routedPaths } from "./routed-paths.ts";
import type { ServerLog } from "./server-log.ts";

/** A request as Casbin sees it. */
export interface Permission {
  sub: unknown;
  dom?: unknown;
  obj: unknown;
  act: unknown;
}

// Written as a method, so that a function for a route with typed params fits too.
type Getter<Request = FastifyRequest> = { get(request: Request): unknown }["get"] | string;

/** Each is a function or a constant. A route's beats the plugin's. */
export interface RestRoute<Request = FastifyRequest> {
  /** Default: `request.user`. */
  getSub?: Getter<Request>;
  /** Without it, no domain is passed. */
  getDom?: Getter<Request>;
  /** Default: `request.url`. */
  getObj?: Getter<Request>;
  /** Default: `request.method`. */
  getAct?: Getter<Request>;
}

/** How routes with `casbin.rest` are checked. */
export interface RestOptions extends RestRoute {
  /** Default: 403. If it sends no reply, that is sent. The handler never runs after a denial. */
  onDeny?: (reply: FastifyReply, permission: Permission) => unknown;
  onAllow?: (reply: FastifyReply, permission: Permission) => unknown;
  /** Called before each check. Default: `request.log.info`. */
  log?: (fastify: FastifyInstance, request: FastifyRequest, permission: Permission) => void;
  hook?: "onRequest" | "preParsing" | "preValidation" | "preHandler";
}

export type Decide = (
  permission: Permission,
  hasDomain: boolean,
  request: FastifyRequest,
) => Promise<ModelDecision>;

const QUERY = /(?<!\()\?.*=/;
const ESCAPE = /%[\dA-F]{2}/i;

type Log = NonNullable<RestOptions["log"]>;

/** The `log` option, or its default, made unable to fail a request. */
export function trappedLog({
  log = (_, request, permission) => request.log.info(permission, "Checking access"),
}: RestOptions): Log {
  const trap = errorTrap("[grantline] A check could not be logged.", console.error);
  return (...args) => trap(() => log(...args));
}

export function restHook(
  fastify: FastifyInstance,
  decide: Decide,
  options: RestOptions & { log: Log; serverLog: ServerLog },
  route: RestRoute,
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  const [getSub, getDom, getObj, getAct] = (["getSub", "getDom", "getObj", "getAct"] as const).map(
    // `hasTenants && getDom` and the like leave a getter out.
    (name) => [route[name], options[name]].find((it) => it || it === ""),
  );
  const { onAllow, log, serverLog } = options;

  async function isAllowed(permission: Permission, request: FastifyRequest): Promise<boolean> {
    const ask = (change: Partial<Permission>): Promise<ModelDecision> =>
      decide({ ...permission, ...change }, getDom !== undefined, request);
    const asWritten = await ask({});
    if (!asWritten.allowed) return false;
    // Fastify answers HEAD with the GET handler.
    const acts =
      permission.act === request.method && request.method === "HEAD"
        ? ["HEAD", "GET"]
        : [permission.act];
    const path = request.url.split("?", 1)[0];
    const isUrl = permission.obj === request.url || permission.obj === path;
    const spellings = isUrl ? routedPaths(request) : [permission.obj];
    // A rule that itself names a query, or an escape, can be met only as the URL was written.
    const ruleHas = (pattern: RegExp): boolean =>
      !!asWritten.rule?.values.some((value) => pattern.test(value));
    let needed = permission.obj;
    if (isUrl && !ruleHas(QUERY)) needed = ruleHas(ESCAPE) ? path : spellings[0];

    for (const obj of new Set([needed, ...spellings])) {
      for (const act of acts) {
        if (obj === permission.obj && act === permission.act) continue;
        const { allowed, rule, error } = await ask({ obj, act });
        const mustBeAllowed = obj === needed && act === permission.act;
        if (allowed || !(mustBeAllowed || rule?.isDeny || error)) continue;
        serverLog.warn(
          `A request for ${request.routeOptions.url} was refused. The policy allows it as written, but not under another spelling that reaches the same handler.`,
        );
        return false;
      }
    }
    return true;
  }

  return async (request, reply) => {
    const read = async (getter: Getter | undefined, otherwise?: unknown): Promise<unknown> =>
      typeof getter === "function" ? await getter(request) : (getter ?? otherwise);
    const permission: Permission = {
      sub: await read(getSub, (request as { user?: unknown }).user),
      dom: await read(getDom),
      obj: await read(getObj, request.url),
      act: await read(getAct, request.method),
    };
    log(fastify, request, permission);
    if (await isAllowed(permission, request)) {
      await onAllow?.(reply, permission);
      return undefined;
    }
    return refuse(reply, permission, options);
  };
}

async function refuse(
  reply: FastifyReply,
  permission: Permission,
  { onDeny, serverLog }: RestOptions & { serverLog: ServerLog },
): Promise<FastifyReply> {
  // `reply.sent` turns true only once every onSend hook has run, and Fastify would go on meanwhile.
  let hasReplied = false;
  const send = reply.send.bind(reply);
  reply.send = (...payload) => {
    hasReplied = true;
    return send(...payload);
  };
  const outcome = onDeny?.(reply, permission);
  // A reply is awaitable, and settles only when it has been sent.
  if (outcome !== reply) await outcome;
  if (hasReplied || reply.sent) return reply;
  if (onDeny)
    serverLog.warn("onDeny sent no reply, so the answer is 403. The handler did not run.");
  const { sub, dom, obj, act } = permission;
  const name = (value: unknown): string[] =>
    typeof value === "string" || typeof value === "number" ? [`${value}`] : [];
  throw forbidden(
    [name(sub)[0] ?? "You are", "not allowed to", ...[act, dom, obj].flatMap(name)].join(" "),
  );
}
