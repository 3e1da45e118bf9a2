import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { routeHandler } from "grantline/next";
import { createHttpHandler } from "grantline/trpc";
import { beforeEach, describe, expect, test } from "vitest";

const endpoint = "/api/trpc";
const SITE = "https://app.example";
let runs;
beforeEach(() => void (runs = 0));

const boxed = { serialize: (value) => ({ value }), deserialize: (box) => box?.value };
const { router, procedure } = initTRPC.create({ transformer: boxed });
const trpcHandler = createHttpHandler({
  router: router({ read: procedure.query(() => ++runs), write: procedure.mutation(() => ++runs) }),
  endpoint,
  createContext: () => ({}),
});

const requestFor = (path, method, headers = {}) =>
  new Request(`${SITE}${endpoint}/${path}`, {
    method,
    headers: { "content-type": "application/json", host: "app.example", ...headers },
    body: ["GET", "HEAD"].includes(method) ? undefined : "{}",
  });

describe("a batch", () => {
  describe.each([
    ["GET", "read"],
    ["POST", "write"],
  ])("by %s", (method, name) => {
    test.each([",", "%2C", "%2c"])("has at most 50 calls, set apart by %s", async (comma) => {
      const send = (count) =>
        trpcHandler(requestFor(`${Array(count).fill(name).join(comma)}?batch=1`, method));
      expect([(await send(51)).status, runs]).toEqual([400, 0]);
      expect([(await send(50)).status, runs]).toEqual([200, 50]);
    });
  });

  test("that is too long is refused in a form that tRPC's client reads", async () => {
    const fetch = (url, init) => trpcHandler(new Request(url, init));
    const link = httpBatchLink({ url: SITE + endpoint, transformer: boxed, fetch });
    const client = createTRPCClient({ links: [link] });
    await expect(
      Promise.all(Array.from({ length: 51 }, () => client.read.query())),
    ).rejects.toMatchObject({
      message: "A batch can have 50 calls.",
      data: { code: "BAD_REQUEST" },
    });
  });
});

const plainHandler = routeHandler(async () => new Response(String(++runs)));
const OTHER = "https://other.example";

describe.each([
  ["routeHandler", plainHandler],
  ["createHttpHandler", trpcHandler],
])("a write to %s", (_, handler) => {
  test.each([
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "cross-site", origin: SITE },
    { origin: OTHER },
    { origin: `${SITE}:8443` },
    { origin: "null" },
    { origin: SITE, "x-forwarded-host": "public.example" },
  ])("is refused with %j", async (headers) => {
    const response = await handler(requestFor("write", "POST", headers));
    expect([response.status, runs]).toEqual([403, 0]);
    expect((await response.json()).reason).toBe("Cross-site requests are refused.");
  });

  test.each([
    {},
    { "sec-fetch-site": "same-origin", origin: OTHER },
    { "sec-fetch-site": "none" },
    { origin: SITE },
    { origin: "https://public.example", "x-forwarded-host": "public.example" },
  ])("runs with %j", async (headers) => {
    expect([(await handler(requestFor("write", "POST", headers))).status, runs]).toEqual([200, 1]);
  });
});

test.each([
  ["GET", 200],
  ["HEAD", 200],
  ["OPTIONS", 200],
  ["PUT", 403],
  ["PATCH", 403],
  ["DELETE", 403],
])("a %s from another site gets %i", async (method, status) => {
  const request = requestFor("", method, { "sec-fetch-site": "cross-site" });
  expect((await plainHandler(request)).status).toBe(status);
});
