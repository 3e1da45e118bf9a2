import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter, on } from "node:events";
import { tracked } from "@trpc/server";
import { createAuthzRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { addDoc, allow, apply, db, deny, grantline, removal } from "../../../fixture/app.ts";
import { ANN, guardsOn, listenTo, nextOf, procedure, router, serve, soon } from "./support.ts";

const lists = allow("ann", "list", "docs");

beforeEach(() => apply(lists, allow("bob", "list", "docs"), allow("ann", "show", "docs")));

async function* endless() {
  for (;;) yield "item";
}

async function* greeting({ ctx, signal }) {
  yield ctx.access.user.id;
  await new Promise((resolve) => signal.addEventListener("abort", resolve));
}

/** Moves the wall clock, and leaves the timers alone. */
function skipMinutes(minutes) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 });
  onTestFinished(() => vi.useRealTimers());
}

describe.each([
  ["ends", null],
  ["becomes another user's", { userId: "bob", tenant: "acme" }],
])("when its session %s", (_, identity) => {
  test.each(["sse", "ws"])("a subscription and authz.watch end, over %s", async (link) => {
    const { guard, guards, session } = guardsOn({ recheckMs: 50 });
    const clients = await serve(
      router({
        authz: createAuthzRouter(guards),
        feed: procedure.use(guard("list", "docs")).subscription(greeting),
      }),
    );
    const streams = [listenTo(clients[link].feed), listenTo(clients[link].authz.watch)];
    await soon(() => streams.every(({ items }) => items.length > 0)).toBe(true);
    session.identity = identity;
    await soon(() => streams.map(({ end }) => end)).toEqual(["UNAUTHORIZED", "UNAUTHORIZED"]);
  });

  test.each(["query", "subscription"])("a %s gives no further item", async (type) => {
    const { guard, session } = guardsOn();
    const app = router({ rows: procedure.use(guard("list", "docs"))[type](endless) });
    const rows = await app.createCaller({}).rows();
    await nextOf(rows);
    session.identity = identity;
    expect(await nextOf(rows)).toBe("UNAUTHORIZED");
  });
});

test("a subscription starts again when its session moves to another tenant", async () => {
  const { guard, session } = guardsOn();
  const app = router({ rows: procedure.use(guard("list", "docs")).subscription(endless) });
  const rows = await app.createCaller({}).rows();
  await nextOf(rows);
  session.identity = { userId: "ann", tenant: "globex" };
  await expect(rows.next()).rejects.toThrow("another tenant");
});

test("the session is read again in the async context of its request", async () => {
  const request = new AsyncLocalStorage();
  const { guard } = createGuards(grantline, () => request.getStore());
  const app = router({ rows: procedure.use(guard("list", "docs")).subscription(endless) });
  const rows = await request.run(ANN, () => app.createCaller({}).rows());
  onTestFinished(() => rows.return());
  expect([await nextOf(rows), await nextOf(rows)]).toEqual(["item", "item"]);
});

test("a session that the context read once is read again after five minutes", async () => {
  const { server, session } = guardsOn({ recheckMs: 50 });
  const { guard } = createGuards(server, (ctx) => ctx.identity);
  const app = router({ feed: procedure.use(guard("list", "docs")).subscription(greeting) });
  const heard = listenTo((await serve(app, () => ({ ...session }))).sse.feed);
  await soon(() => heard.items).toEqual(["ann"]);
  session.identity = null;
  skipMinutes(5);
  await soon(() => heard.end).toBe("UNAUTHORIZED");
});

describe("over wsLink, a subscription", () => {
  async function feedOf(options) {
    const { guard, server } = guardsOn({ pollMs: 20, ...options });
    const [events, starts] = [new EventEmitter(), []];
    const feed = procedure
      .input(z.object({ lastEventId: z.coerce.number().optional() }).optional())
      .use(guard("list", "docs"))
      .subscription(async function* ({ ctx, input, signal }) {
        starts.push(input?.lastEventId);
        for await (const [doc] of on(events, "doc", { signal }))
          yield tracked(String(doc.id), ctx.access.mask("docs", doc));
      });
    const heard = listenTo((await serve(router({ feed }))).ws.feed);
    await soon(() => starts.length).toBe(1);
    async function send() {
      const doc = await addDoc({ pages: 7 });
      events.emit("doc", doc);
      await soon(() => heard.items.at(-1)?.data.id).toBe(doc.id);
      return heard.items.at(-1).data;
    }
    return { heard, starts, send, server };
  }

  test("goes on from its last event under new rules, and ends on a revocation", async () => {
    const { heard, starts, send } = await feedOf();
    const first = await send();
    await apply(deny("ann", "show", "docs", { fields: ["pages"] }));
    await soon(() => starts).toEqual([undefined, first.id]);
    expect([first.pages, (await send()).pages, heard.items.length]).toEqual([7, undefined, 2]);
    await apply(removal(lists));
    await soon(() => heard.end).toBe("FORBIDDEN");
  });

  test("waits out an outage", async () => {
    let failures = 0;
    const find = async (ids) => {
      if (failures > 0 && failures--) throw new Error("down");
      return db.person.findMany({ where: { id: { in: ids } } });
    };
    const { heard, starts, send } = await feedOf({ users: { find }, recheckMs: 50 });
    failures = 2;
    await soon(() => starts.length).toBe(2);
    await send();
    expect(heard.end).toBeUndefined();
  });

  test("lasts until its socket closes, through a shutdown too", async () => {
    const { starts, send, server } = await feedOf();
    skipMinutes(10);
    await server.close();
    await send();
    expect(starts).toHaveLength(1);
  });
});
