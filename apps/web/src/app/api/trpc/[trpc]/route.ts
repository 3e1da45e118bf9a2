import { appRouter } from "@app/api";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { routeHandler } from "grantline/next";
import { tenantIn, WORKSPACE_HEADER } from "~/lib/workspace.ts";
import { withBodyLimit } from "~/server/body-limit.ts";
import { sessionUserId } from "~/server/guards.ts";

const handler = routeHandler(
  withBodyLimit((req) =>
    fetchRequestHandler({
      req,
      endpoint: "/api/trpc",
      router: appRouter,
      maxBatchSize: 50,
      createContext: async () => ({
        userId: await sessionUserId(),
        workspace: tenantIn(req.headers.get(WORKSPACE_HEADER)),
      }),
      responseMeta: () => ({ headers: { "cache-control": "no-store" } }),
      onError({ error, path }) {
        if (["INTERNAL_SERVER_ERROR", "SERVICE_UNAVAILABLE"].includes(error.code))
          console.error(path, error);
      },
    }),
  ),
);

// eslint-disable-next-line grantline/require-guard -- each procedure has its own guard
export { handler as GET, handler as POST };
