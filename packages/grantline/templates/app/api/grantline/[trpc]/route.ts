import { closeOnShutdown } from "grantline/next";
import { createGrantlineRouter, createHttpHandler } from "grantline/trpc";
import { grantline } from "../../../../authz/grantline";
import { guards } from "../../../../authz/guards";
import { people } from "../../../../authz/people";

closeOnShutdown(grantline);

// Serves `useCan` and the admin page. Each procedure has its own guard.
const handler = createHttpHandler({
  router: createGrantlineRouter(guards, { people }),
  endpoint: "/api/grantline",
  createContext: () => ({}),
});

export { handler as GET, handler as POST };
