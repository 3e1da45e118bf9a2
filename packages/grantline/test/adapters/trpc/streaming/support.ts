import { once } from "node:events";
import {
  createTRPCClient,
  createWSClient,
  httpBatchStreamLink,
  httpSubscriptionLink,
  wsLink,
} from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { applyWSSHandler } from "@trpc/server/adapters/ws";
import { EventSource } from "eventsource";
import { createGuards } from "grantline/trpc";
import { expect, onTestFinished } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { createInstance } from "../../../fixture/app.ts";

export const { router, procedure } = initTRPC.context().create();

export const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

export const ANN = { userId: "ann", tenant: "acme" };

/** A server's guards. They read `session.identity` on each check, as from a session table. */
export function guardsOn(options = {}) {
  const server = createInstance({ verify: false, ...options });
  const session = { identity: ANN };
  onTestFinished(() => server.close());
  const guards = createGuards(server, () => session.identity);
  return { server, session, guards, ...guards };
}

/** Holds a generator between two steps until the test opens it. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** The next item of an iterator, or the code that it ends with. */
export const nextOf = (items) =>
  items.next().then(
    ({ value }) => value,
    (error) => error.data?.code ?? error.code,
  );

/** Serves a router, and gives a real client for each of tRPC's streaming links. */
export async function serve(app, createContext = () => ({})) {
  const http = createHTTPServer({ router: app, createContext }).listen(0, "127.0.0.1");
  const wss = new WebSocketServer({ server: http });
  applyWSSHandler({ wss, router: app, createContext });
  await once(http, "listening");
  const host = `127.0.0.1:${http.address().port}`;
  const socket = createWSClient({
    url: `ws://${host}`,
    WebSocket,
    lazy: { enabled: true, closeMs: 60_000 },
  });
  onTestFinished(async () => {
    await socket.close();
    wss.close();
    http.close().closeAllConnections();
  });
  const url = `http://${host}`;
  const clientOf = (link) => createTRPCClient({ links: [link] });
  return {
    batch: clientOf(httpBatchStreamLink({ url })),
    sse: clientOf(httpSubscriptionLink({ url, EventSource })),
    ws: clientOf(wsLink({ client: socket })),
  };
}

export function listenTo(subscription, input = undefined) {
  const heard = { items: [], end: undefined };
  const { unsubscribe } = subscription.subscribe(input, {
    onData: (item) => heard.items.push(item),
    onError: (error) => (heard.end = error.data?.code ?? error.message),
  });
  onTestFinished(unsubscribe);
  return heard;
}
