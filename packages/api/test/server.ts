// The app's router over real HTTP, on the demo data. A header stands for the session.
import { once } from "node:events";
import { appRouter } from "@app/api";
import { db, grantline } from "@app/db";
import { migrate } from "@app/db/setup";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { EventSource } from "eventsource";
import { requestScope } from "grantline/server";
import superjson from "superjson";
import { afterAll, beforeEach, expect } from "vitest";
import { resetDemo } from "../../db/test/support/demo.ts";

await migrate(process.env.DATABASE_URL);

let isFresh = false;
beforeEach(async () => {
  if (!isFresh) await resetDemo(db);
  isFresh = false;
});

/** Says that this test has changed nothing, so the next one needs no reset. */
export function keepDemo() {
  isFresh = true;
}

const server = createHTTPServer({
  router: appRouter,
  createContext: ({ req: { headers } }) => ({
    userId: headers.user,
    workspace: headers.workspace,
    request: requestScope(),
  }),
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
  const withHeaders = (address, init) =>
    fetch(address, { ...init, headers: { ...init.headers, ...headers } });
  const link = splitLink({
    condition: ({ type }) => type === "subscription",
    true: httpSubscriptionLink({
      url,
      transformer: superjson,
      EventSource,
      eventSourceOptions: { fetch: withHeaders },
    }),
    false: httpBatchLink({ url, headers, transformer: superjson }),
  });
  return createTRPCClient({ links: [link] });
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
