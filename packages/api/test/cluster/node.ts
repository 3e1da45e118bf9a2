// One server process: the app's router over HTTP. A header stands for the session.
import "./patient-app.ts";
import { appRouter } from "@app/api";
import { grantline } from "@app/db";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { requestScope } from "grantline/server";
import { guard, procedure, router } from "../../src/trpc.ts";

const server = createHTTPServer({
  router: router({
    app: appRouter,
    health: procedure.query(() => grantline.health()),
    withoutRevisionRead: procedure
      .use(guard("list", "users", { maxStaleMs: Infinity }))
      .query(() => null),
  }),
  createContext: ({ req }) => ({ userId: req.headers.user, request: requestScope() }),
});

server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
