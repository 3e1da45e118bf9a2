import { appRouter } from "@app/api";
import { logger } from "@app/db";
import { createHttpHandler } from "grantline/trpc";
import { tenantIn, WORKSPACE_HEADER } from "~/lib/workspace.ts";
import { sessionUserId } from "~/server/guards.ts";

const handler = createHttpHandler({
  router: appRouter,
  endpoint: "/api/trpc",
  createContext: async ({ headers, request }) => ({
    userId: await sessionUserId(),
    workspace: tenantIn(headers.get(WORKSPACE_HEADER)),
    request,
  }),
  onError: (fault) => logger.error(fault),
});

// eslint-disable-next-line grantline/require-guard -- each procedure has its own guard
export { handler as GET, handler as POST };
