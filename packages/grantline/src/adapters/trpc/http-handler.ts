import {
  getErrorShape,
  transformTRPCResponse,
  TRPCError,
  type AnyTRPCRouter,
  type inferRouterContext,
} from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { requestScope, type RequestScope } from "../../server/access/request-scope.ts";
import { routeHandler } from "../../server/http/handlers.ts";

const MAX_BODY_BYTES = 1_000_000;
const MAX_BATCH = 50;

/** What `createHttpHandler` takes. */
export interface HttpHandlerOptions<Router extends AnyTRPCRouter> {
  router: Router;
  /** The route's path, such as `/api/trpc`. */
  endpoint: string;
  /** Put `request` into the context, and from there into the guards' identity. */
  createContext: (incoming: {
    headers: Headers;
    request: RequestScope;
  }) => inferRouterContext<Router> | Promise<inferRouterContext<Router>>;
  /** Hears of a procedure that crashed. Default: `console.error`. */
  onError?: (fault: { err: Error; path: string | undefined; requestId: string }) => void;
}

/**
 * Serves a tRPC router from a route handler. It refuses a cross-site write, a body over 1 MB and a
 * batch of over 50 calls, and lets streams through proxies.
 */
export function createHttpHandler<Router extends AnyTRPCRouter>({
  router,
  endpoint,
  createContext,
  onError = console.error,
}: HttpHandlerOptions<Router>): (request: Request) => Promise<Response> {
  async function respond(req: Request): Promise<Response> {
    const request = requestScope();
    const response =
      batchRefusal(router, req) ??
      (await fetchRequestHandler<AnyTRPCRouter>({
        req,
        endpoint,
        router,
        createContext: () => createContext({ headers: req.headers, request }),
        onError({ error: err, path }) {
          if (err.code === "INTERNAL_SERVER_ERROR") onError({ err, path, requestId: request.id });
        },
      }));
    // Compression would hold a stream's events back.
    response.headers.set("cache-control", "no-store, no-transform");
    // A page would reconnect on the same socket, and so keep a server from ever shutting down.
    if (response.headers.get("content-type") === "text/event-stream")
      response.headers.set("connection", "close");
    response.headers.set("x-request-id", request.id);
    return response;
  }
  return routeHandler(respond, { maxBodyBytes: MAX_BODY_BYTES });
}

/** tRPC's own `maxBatchSize` is unknown to the first releases of version 11, which ignore it. */
function batchRefusal(router: AnyTRPCRouter, { url }: Request): Response | undefined {
  // tRPC decodes the path, once, before it splits it.
  if (new URL(url).pathname.split(/,|%2c/i).length <= MAX_BATCH) return undefined;
  const config = router._def._config as Parameters<typeof transformTRPCResponse>[0];
  const message = `A batch can have ${MAX_BATCH} calls.`;
  const error: unknown = getErrorShape({
    config,
    error: new TRPCError({ code: "BAD_REQUEST", message }),
    type: "unknown",
    path: undefined,
    input: undefined,
    ctx: undefined,
  });
  return Response.json(transformTRPCResponse(config, { error } as never), { status: 400 });
}
