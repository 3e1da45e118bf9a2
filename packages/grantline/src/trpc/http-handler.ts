import type { AnyTRPCRouter, inferRouterContext } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { routeHandler } from "../server/handlers.ts";
import { requestScope, type RequestScope } from "../server/request-scope.ts";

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
  return routeHandler(async (incoming: Request) => {
    const req = await withinLimit(incoming);
    if (!req) {
      const refusal = { code: "PAYLOAD_TOO_LARGE", reason: "A request can have 1 MB." };
      return Response.json(refusal, { status: 413, headers: { connection: "close" } });
    }
    const request = requestScope();
    const response = await fetchRequestHandler<AnyTRPCRouter>({
      req,
      endpoint,
      router,
      maxBatchSize: MAX_BATCH,
      createContext: () => createContext({ headers: req.headers, request }),
      onError({ error: err, path }) {
        if (err.code === "INTERNAL_SERVER_ERROR") onError({ err, path, requestId: request.id });
      },
    });
    // Compression would hold a stream's events back.
    response.headers.set("cache-control", "no-store, no-transform");
    response.headers.set("x-request-id", request.id);
    return response;
  });
}

/** Gives up on a body as soon as it passes the limit. Route handlers have none of their own. */
async function withinLimit(request: Request): Promise<Request | undefined> {
  const { url, method, headers, signal, body } = request;
  if (!body) return request;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body.values({ preventCancel: true })) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return undefined;
    chunks.push(chunk);
  }
  return new Request(url, { method, headers, signal, body: Buffer.concat(chunks) });
}
