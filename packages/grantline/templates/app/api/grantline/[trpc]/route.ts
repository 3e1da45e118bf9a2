import { closeOnShutdown } from "grantline/next";
import { assertPageTenant, createGrantlineRouter, createHttpHandler } from "grantline/trpc";
import { grantline } from "../../../../authz/grantline";
import { guards } from "../../../../authz/guards";
import { people } from "../../../../authz/people";
import { identify } from "../../../../authz/session";

closeOnShutdown(grantline);

// Serves `useCan` and the admin page. Each procedure has its own guard.
const handler = createHttpHandler({
  router: createGrantlineRouter(guards, { people }),
  endpoint: "/api/grantline",
  async createContext({ headers }) {
    await assertPageTenant(headers, identify);
    return {};
  },
});

export { handler as GET, handler as POST };
