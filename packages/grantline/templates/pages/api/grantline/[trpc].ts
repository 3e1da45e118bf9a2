import { closeOnShutdown, type PagesRequest } from "grantline/next/pages";
import { assertPageTenant, createGrantlineRouter, createNodeHandler } from "grantline/trpc";
import { grantline } from "../../../authz/grantline";
import { guards } from "../../../authz/guards";
import { people } from "../../../authz/people";
import { identify } from "../../../authz/session";

closeOnShutdown(grantline);

export const config = { api: { bodyParser: false, responseLimit: false } };

// Serves `useCan` and the admin page. Each procedure has its own guard.
export default createNodeHandler({
  router: createGrantlineRouter(guards, { people }),
  endpoint: "/api/grantline",
  async createContext({ req, headers }: { req: PagesRequest; headers: Headers }) {
    await assertPageTenant(headers, () => identify(req));
    return { req };
  },
});
