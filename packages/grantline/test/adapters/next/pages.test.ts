import "next/dist/server/node-environment-baseline.js";
import { once } from "node:events";
import { createServer } from "node:http";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink } from "@trpc/client";
import { EventSource } from "eventsource";
import { createPagesGuards, pagesRequestIn } from "grantline/next/pages";
import {
  assertPageTenant,
  createAuthzRouter,
  createGuards,
  createNodeHandler,
} from "grantline/trpc";
import { apiResolver } from "next/dist/server/api-utils/node/api-resolver.js";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { runtimeOf } from "../../../dist/server/create-grantline.js";
import { addDoc, allow, apply, grantline } from "../../fixture/app.ts";

const identify = async ({ headers }) =>
  headers.user ? { userId: headers.user, tenant: "acme" } : null;
const { guardedProps, guardedRoute } = createPagesGuards(grantline, {
  identify,
  signInPath: "/in",
});

beforeEach(() =>
  apply(
    allow("ann", "list", "docs"),
    allow("ann", "show", "docs", { when: "record.ownerId == user.id" }),
    allow("bob", "show", "docs"),
  ),
);

describe("guardedProps", () => {
  async function render(load, headers) {
    const res = { statusCode: 200 };
    const result = await guardedProps(load)({ req: { headers }, res });
    return { ...result, status: res.statusCode };
  }
  const listing = async (guard) => (await guard("list", "docs"), { props: { secret: 1 } });

  test("adds the user's snapshot to the props", async () => {
    expect(await render(listing, { user: "ann" })).toMatchObject({
      status: 200,
      props: { secret: 1, grantline: { refusal: null, snapshot: { user: "ann", tenant: "acme" } } },
    });
  });

  test("sends a stranger to sign in, and gives 404 for a hidden record", async () => {
    expect((await render(listing, {})).redirect).toEqual({ destination: "/in", permanent: false });
    const { id } = await addDoc({ ownerId: "bob" });
    const showing = async (guard) => ({ props: (await guard("show", "docs", { id })).record });
    expect(await render(showing, { user: "ann" })).toEqual({ notFound: true, status: 200 });
    expect((await render(showing, { user: "bob" })).props.id).toBe(id);
  });

  test.each([
    [{}, 403],
    [{ "x-nextjs-data": "1" }, 200],
  ])("gives a forbidden page its reason alone: %j", async (headers, status) => {
    expect(await render(listing, { user: "bob", ...headers })).toEqual({
      status,
      props: { grantline: expect.objectContaining({ refusal: expect.stringContaining("list") }) },
    });
  });

  test.each([
    ["none", async () => {}],
    ["one that is not awaited", async (guard) => void guard("list", "docs").catch(() => {})],
    ["one that was refused", (guard) => guard("list", "docs").catch(() => {})],
    [
      "a second that is not awaited",
      async (guard) => (await guard.signedIn(), void guard("list", "docs").catch(() => {})),
    ],
  ])("gives no props behind %s", async (_, ask) => {
    const load = async (guard) => (await ask(guard), { props: {} });
    await expect(render(load, { user: "bob" })).rejects.toThrow("before a guard had passed");
  });

  test("gives a visitor no snapshot", async () => {
    await apply({
      type: "addRule",
      rule: { effect: "allow", to: { audience: "anyone" }, action: "list", resource: "docs" },
    });
    const load = async (guard) => (
      await guard.admitting("visitors")("list", "docs"),
      { props: {} }
    );
    expect((await render(load, {})).props.grantline.snapshot).toBeNull();
  });
});

/** Serves a module through Next.js's own handling of API routes. */
async function serve(module) {
  const server = createServer((req, res) => apiResolver(req, res, {}, module, {}, false));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/api/authz`;
}

test("guardedRoute answers a refusal with its status, and refuses a cross-site write", async () => {
  const done = [];
  const url = await serve({
    default: guardedRoute(async (guard, req, res) => {
      await guard("list", "docs");
      res.json(done.push(req.method));
    }),
  });
  const statusOf = async (headers, method) => (await fetch(url, { method, headers })).status;
  const foreign = { user: "ann", origin: "https://other.example" };
  expect([
    await statusOf({}),
    await statusOf({ user: "bob" }),
    await statusOf(foreign, "POST"),
  ]).toEqual([401, 403, 403]);
  expect([await statusOf(foreign), await statusOf({ user: "ann" }, "POST")]).toEqual([200, 200]);
  expect(done).toEqual(["GET", "POST"]);
});

describe("createNodeHandler", () => {
  const handler = createNodeHandler({
    router: createAuthzRouter(createGuards(grantline, (ctx) => identify(pagesRequestIn(ctx)))),
    endpoint: "/api/authz",
    async createContext({ req, headers }) {
      await assertPageTenant(headers, () => identify(req));
      return { req };
    },
  });
  const route = { default: handler, config: { api: { bodyParser: false } } };
  const post = (url, headers, body = "[]") =>
    fetch(`${url}/ask`, {
      method: "POST",
      body,
      headers: { user: "ann", "content-type": "application/json", ...headers },
    });

  test("serves calls, and a stream that ends when its page leaves", async () => {
    const url = await serve(route);
    const headers = { user: "ann" };
    const client = createTRPCClient({ links: [httpBatchLink({ url, headers })] });
    const [answer] = await client.ask.mutate([{ action: "list", resource: "docs" }]);
    expect(answer.allowed).toBe(true);

    const eventSourceOptions = { fetch: (to, init) => fetch(to, { ...init, headers }) };
    const link = httpSubscriptionLink({ url, EventSource, eventSourceOptions });
    const events = [];
    const stream = createTRPCClient({ links: [link] }).watch.subscribe(undefined, {
      onData: (it) => events.push(it),
    });
    await expect.poll(() => events[0]?.snapshot.user).toBe("ann");
    const open = () => runtimeOf(grantline).watchers.countOf("ann");
    expect(open()).toBe(1);
    stream.unsubscribe();
    await expect.poll(open).toBe(0);
  });

  test.each([
    [{ "x-page-tenant": encodeURIComponent('"acme"') }, undefined, 200],
    [{ "x-page-tenant": encodeURIComponent('"globex"') }, undefined, 409],
    [{ "sec-fetch-site": "cross-site" }, undefined, 403],
    [{}, `[${" ".repeat(1_000_000)}]`, 413],
  ])("answers %j", async (headers, body, status) => {
    expect((await post(await serve(route), headers, body)).status).toBe(status);
  });

  test("says how to keep Next.js from reading the body first", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    expect((await post(await serve({ default: handler }))).status).toBe(500);
    expect(log.mock.calls.join()).toContain("bodyParser: false");
  });
});
