import { TRPCError } from "@trpc/server";
import { closeOnShutdown } from "grantline/next";
import { createGrantlineRouter, createHttpHandler } from "grantline/trpc";
import { grantline } from "../../../../authz/grantline";
import { guards } from "../../../../authz/guards";
import { people } from "../../../../authz/people";
import { identify } from "../../../../authz/session";

closeOnShutdown(grantline);

// Serves `useCan` and the admin page. Each procedure has its own guard.
const handler = createHttpHandler({
  router: createGrantlineRouter(guards, { people }),
  endpoint: "/api/grantline",
  // Another tab may have switched the session's tenant, and an edit must not follow it there.
  async createContext({ headers }) {
    const shown = headers.get("x-page-tenant");
    const identity = shown ? await identify() : null;
    if (identity && shown !== encodeURIComponent(JSON.stringify(identity.tenant ?? null))) {
      throw new TRPCError({
        code: "CONFLICT",
        message: "You have switched tenants. Reload this page.",
      });
    }
    return {};
  },
});

export { handler as GET, handler as POST };
