import { EventEmitter, on, once } from "node:events";
import { createTRPCClient, httpSubscriptionLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { observable } from "@trpc/server/observable";
import { EventSource } from "eventsource";
import { createAuthzRouter, createGuards } from "grantline/trpc";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  clock,
  createInstance,
  db,
  deny,
  grantline,
  include,
  member,
  removal,
  T0,
  url,
} from "../../fixture/app.ts";

const NEVER = 3_600_000;
const soon = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

/** A second server, over HTTP. By default only a notification, or a recheck, can wake it. */
async function serve(options = { listenUrl: url }) {
  const server = createInstance({ pollMs: NEVER, recheckMs: 10_000, ...options });
  const events = new EventEmitter();
  const { router, procedure } = initTRPC.context().create();
  const guards = createGuards(server, (identity) => identity);
  const app = router({
    authz: createAuthzRouter(guards),
    docs: procedure.use(guards.guard("list", "docs")).subscription(async function* ({
      ctx,
      signal,
    }) {
      for await (const [doc] of on(events, "doc", { signal })) yield ctx.access.mask("docs", doc);
    }),
    one: procedure
      .use(guards.guard("edit", "docs", { load: () => db.doc.findFirst({ include }) }))
      .subscription(() => observable((emit) => emit.next("open"))),
  });
  const http = createHTTPServer({
    router: app,
    createContext: ({ info }) => info.connectionParams,
  }).listen(0, "127.0.0.1");
  await once(http, "listening");
  if (options.listenUrl) await soon(async () => (await server.health()).listening).toBe(true);
  onTestFinished(async () => {
    await server.close();
    http.close().closeAllConnections();
  });

  function subscribe(pick, input = undefined, userId = "ann") {
    const link = httpSubscriptionLink({
      url: `http://127.0.0.1:${http.address().port}`,
      EventSource,
      connectionParams: { userId, tenant: "acme" },
    });
    const heard = { items: [], end: undefined, retried: undefined };
    const { unsubscribe } = pick(createTRPCClient({ links: [link] })).subscribe(input, {
      onData: (item) => heard.items.push(item),
      onError: (error) => (heard.end = error.data.code),
      onConnectionStateChange: ({ error }) => (heard.retried ??= error?.data?.code),
    });
    onTestFinished(unsubscribe);
    return Object.assign(heard, { unsubscribe });
  }

  async function watch(input, userId) {
    const heard = subscribe((client) => client.authz.watch, input, userId);
    await soon(() => heard.items.length).toBeGreaterThan(0);
    const snapshots = () => heard.items.flatMap(({ snapshot }) => snapshot ?? []);
    return Object.assign(heard, {
      snapshots,
      actions: () => Object.keys(snapshots().at(-1).actions),
    });
  }

  async function feed() {
    const heard = subscribe((client) => client.docs);
    await soon(() => events.listenerCount("doc")).toBe(1);
    return heard;
  }

  return { server, events, subscribe, watch, feed };
}

const grant = allow("ann", "list", "docs", { tenant: "acme" });

describe("authz.watch", () => {
  test.each([
    ["LISTEN", { listenUrl: url }],
    ["polling, as behind a pooler", { pollMs: 20 }],
  ])("a change on another server arrives by %s", async (_, options) => {
    const { server, watch } = await serve(options);
    const heard = await watch();
    const { revision } = await apply(grant);
    await soon(heard.actions).toEqual(["docs.list"]);
    expect(heard.snapshots().at(-1).revision).toBe(revision);
    await db.$executeRaw`DELETE FROM casbin_rule`;
    await soon(heard.actions).toEqual([]);

    heard.unsubscribe();
    await soon(async () => (await server.health()).streams).toBe(0);
  });

  test("a server that listens takes each revision with no request and no stream", async () => {
    const lines = [];
    const logger = {
      debug: (fields) => lines.push(fields.revision),
      info() {},
      warn() {},
      error() {},
    };
    const { server } = await serve({ listenUrl: url, logger });
    await db.$queryRaw`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'grantline-listener'`;
    const missed = await apply(grant);
    await soon(() => lines).toContain(missed.revision);
    const { revision } = await apply(removal(grant));
    await soon(() => lines).toContain(revision);
    expect((await server.health()).listening).toBe(true);
  });

  test("one stream follows several tenants, and says nothing of other people's changes", async () => {
    await apply(grant, member("ann", "staff", { tenant: "globex" }));
    const heard = await (await serve()).watch({ tenants: ["acme", "globex", "initech"] });
    await apply(
      allow("bob", "*", "docs"),
      allow("role:other", "list", "docs"),
      allow("role:staff", "list", "docs", { tenant: "initech" }),
    );
    await apply(allow("role:staff", "view", "policy", { tenant: "globex" }));
    await soon(heard.actions).toEqual(["policy.view"]);
    expect(heard.snapshots().map(({ tenant }) => tenant)).toEqual([
      "acme",
      "globex",
      null,
      "globex",
    ]);
  });

  test("a change to a hidden condition is told, without the condition", async () => {
    const hidden = (limit) => allow("ann", "edit", "docs", { when: `record.pages < ${limit}` });
    await apply(allow("ann", "show", "docs", { fields: [] }), hidden(4711));
    const heard = await (await serve()).watch();
    await apply(removal(hidden(4711)), hidden(4712));
    await soon(() => heard.snapshots().length).toBe(2);
    expect(JSON.stringify(heard.items)).not.toMatch(/4711|4712/);
  });

  test.each([
    [
      "a checked write",
      { listenUrl: url },
      async (data) => (await accessOf("cy")).update("people", "ann", data),
    ],
    [
      "userChanged",
      { listenUrl: url },
      (data) =>
        db.person.update({ where: { id: "ann" }, data }).then(() => grantline.userChanged("ann")),
    ],
    [
      "plain SQL, at the next recheck",
      { recheckMs: 50 },
      (data) => db.person.update({ where: { id: "ann" }, data }),
    ],
  ])("a user's attributes and their disabling arrive after %s", async (_, options, change) => {
    await apply(
      allow("ann", "list", "docs", { when: "user.level > 1" }),
      allow("cy", "*", "people"),
    );
    const heard = await (await serve(options)).watch();
    await change({ level: 2 });
    await soon(heard.actions).toEqual(["docs.list"]);
    await change({ active: false });
    await soon(() => heard.end).toBe("UNAUTHORIZED");
  });

  test("one user's streams are limited", async () => {
    const { watch, subscribe } = await serve();
    await Promise.all(Array.from({ length: 50 }, () => watch()));
    const oneMore = subscribe((client) => client.authz.watch);
    await soon(() => oneMore.end).toBe("TOO_MANY_REQUESTS");
    expect((await watch(undefined, "bob")).end).toBeUndefined();
  });
});

describe("a guarded subscription", () => {
  const sees = allow("ann", "show", "docs");

  test("outlives other changes, and ends when its access does, with no event to prompt it", async () => {
    await apply(grant, sees);
    const { server, events, feed } = await serve();
    const heard = await feed();
    await apply(allow("ann", "edit", "docs"));
    events.emit("doc", await addDoc());
    await soon(() => heard.items.length).toBe(1);

    await apply(removal(grant));
    await soon(() => heard.end).toBe("FORBIDDEN");
    expect(heard.retried).toBeUndefined();
    events.emit("doc", await addDoc());
    await soon(async () => [events.listenerCount("doc"), (await server.health()).streams]).toEqual([
      0, 0,
    ]);
  });

  test("sends no event after a revocation, even on a server that has heard nothing", async () => {
    await apply(grant, sees);
    const { events, feed } = await serve({});
    const [heard, doc] = [await feed(), await addDoc()];
    await apply(removal(grant));
    events.emit("doc", doc);
    await soon(() => heard.end).toBe("FORBIDDEN");
    expect(heard.items).toEqual([]);
  });

  test("drops an event that was masked under earlier rules, and starts again", async () => {
    await apply(grant, sees);
    const { events, feed } = await serve({});
    const [heard, doc] = [await feed(), await addDoc({ pages: 7 })];
    await apply(deny("ann", "show", "docs", { fields: ["pages"] }));
    events.emit("doc", doc);
    await soon(() => heard.retried).toBe("SERVICE_UNAVAILABLE");
    await soon(() => (events.emit("doc", doc), heard.items.length)).toBeGreaterThan(0);
    expect(heard.items.filter((item) => "pages" in item)).toEqual([]);
  });

  test.each([
    ["its grant expires", () => (clock.now = T0 + 10)],
    ["its record changes hands", () => db.doc.updateMany({ data: { ownerId: "bob" } })],
  ])("ends when %s", async (_, event) => {
    await addDoc({ ownerId: "ann" });
    await apply(
      sees,
      allow("ann", "edit", "docs", { when: "record.ownerId == user.id", until: new Date(T0 + 10) }),
    );
    const heard = (await serve({ recheckMs: 50 })).subscribe((client) => client.one);
    await soon(() => heard.items).toEqual(["open"]);
    await event();
    await soon(() => heard.end).toBe("FORBIDDEN");
  });
});
