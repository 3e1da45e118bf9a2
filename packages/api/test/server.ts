// The app's router over real HTTP, on the demo data. A header stands for the session.
import { once } from "node:events";
import { appRouter } from "@app/api";
import { db, grantline } from "@app/db";
import { migrate } from "@app/db/setup";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import superjson from "superjson";
import { afterAll, beforeEach, expect } from "vitest";
import { resetDemo } from "../../../testing/demo.ts";

await migrate(process.env.DATABASE_URL);
beforeEach(() => resetDemo(db));

const server = createHTTPServer({
  router: appRouter,
  createContext: ({ req: { headers } }) => ({ userId: headers.user, workspace: headers.workspace }),
}).listen(0, "127.0.0.1");
await once(server, "listening");

afterAll(async () => {
  server.close();
  await grantline.close();
  await db.$disconnect();
});

export function as(user, workspace = undefined) {
  const url = `http://127.0.0.1:${server.address().port}`;
  const headers = { ...(user && { user }), ...(workspace && { workspace }) };
  return createTRPCClient({ links: [httpBatchLink({ url, headers, transformer: superjson })] });
}

export const [admin, editor, author, viewer] = ["admin", "editor", "author", "viewer"].map((user) =>
  as(user),
);

export const refusal = (code, message = "") => ({
  data: { code },
  message: expect.stringContaining(message),
});

export const addRule = (rule) =>
  admin.admin.change.mutate({ changes: [{ type: "addRule", rule: { effect: "allow", ...rule } }] });
