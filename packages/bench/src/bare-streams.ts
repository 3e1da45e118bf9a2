// tRPC alone: it sends one ready message to every open stream, and checks nothing.
import { EventEmitter, on } from "node:events";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import superjson from "superjson";
import { z } from "zod";

const t = initTRPC.create({ transformer: superjson });
const messages = new EventEmitter().setMaxListeners(0);

const router = t.router({
  send: t.procedure.input(z.unknown()).mutation(({ input }) => void messages.emit("send", input)),
  watch: t.procedure.subscription(async function* ({ signal }) {
    const sent = on(messages, "send", { signal });
    yield "open";
    for await (const [message] of sent) yield message as unknown;
  }),
});

export type BareRouter = typeof router;

createHTTPServer({ router }).listen(Number(process.env.PORT), "127.0.0.1");
