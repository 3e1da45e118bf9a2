// The app's router as a server of its own. A header says who is calling.
import { appRouter } from "@app/api";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { requestScope } from "grantline/server";

createHTTPServer({
  router: appRouter,
  createContext: ({ req }) => ({
    userId: String(req.headers.user),
    workspace: "acme",
    request: requestScope(),
  }),
}).listen(Number(process.env.PORT), "127.0.0.1");
