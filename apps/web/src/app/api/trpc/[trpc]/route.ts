import { appRouter } from "@app/api";
import { logger } from "@app/db";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { routeHandler } from "grantline/next";
import { requestScope } from "grantline/server";
import { tenantIn, WORKSPACE_HEADER } from "~/lib/workspace.ts";
import { withBodyLimit } from "~/server/body-limit.ts";
import { sessionUserId } from "~/server/guards.ts";

async function respond(req: Request): Promise<Response> {
  const request = requestScope();
  const response = await fetchRequestHandler({
    req,
    endpoint: "/api/trpc",
    router: appRouter,
    maxBatchSize: 50,
    createContext: async () => ({
      userId: await sessionUserId(),
      workspace: tenantIn(req.headers.get(WORKSPACE_HEADER)),
      request,
    }),
    onError({ error, path }) {
      if (error.code === "INTERNAL_SERVER_ERROR")
        logger.error({ err: error, path, requestId: request.id });
    },
  });
  // Compression would hold a stream's events back.
  response.headers.set("cache-control", "no-store, no-transform");
  response.headers.set("x-request-id", request.id);
  return response;
}

const handler = routeHandler(withBodyLimit(respond));

// eslint-disable-next-line grantline/require-guard -- each procedure has its own guard
export { handler as GET, handler as POST };
