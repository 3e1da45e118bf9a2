import { initTRPC } from "@trpc/server";
import Fastify from "fastify";
import { createFastifyGuards } from "grantline/fastify";
import { createNextGuards } from "grantline/next";
import { callerAs } from "grantline/testing";
import { createAuthzRouter, createGuards } from "grantline/trpc";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import {
  accessOf,
  ACME,
  add,
  apply,
  clock,
  createInstance,
  db,
  GLOBEX,
  grantline,
  publish,
  refusal,
  removal,
  rulesOf,
  seat,
  user,
  visitor,
} from "../../fixture/hub/app.ts";

const t = initTRPC.create();
const byToken = rulesOf(({ anyone }) =>
  anyone().allow("show", "docs", { when: ({ record, context }) => record.token.eq(context.token) }),
);
const codeOf = (call) =>
  call.then(
    ({ name }) => name,
    ({ code }) => code,
  );

let doc;
beforeEach(async () => {
  await apply(byToken);
  await publish(({ role }) => role("owner").allow("*", "*"));
  await seat("ann", "OWNER");
  await db.keyGrant.create({ data: { keyId: "k", teamId: ACME, level: "MANAGE" } });
  doc = await add("doc", "plan", { token: "right" });
});

/** Each opens the document for a caller, with a guard that admits these kinds and finds its tenant. */
const FRAMEWORKS = {
  tRPC(identity, admits, token, id) {
    const { guard } = createGuards(grantline, () => identity);
    const options = { id: () => id, findTenant: true, context: () => ({ token }) };
    const middleware = (admits ? guard.admitting(admits) : guard)("show", "docs", options);
    const open = t.procedure.use(middleware).query(({ ctx }) => ctx.record);
    return t.router({ open }).createCaller({}).open();
  },
  async "Next.js"(identity, admits, token, id) {
    const { guard } = createNextGuards(grantline, {
      identify: async () => identity,
      signInPath: "/",
    });
    const load = () => db.doc.findUnique({ where: { id } });
    const options = { load, findTenant: true, context: { token } };
    return (await (admits ? guard.admitting(admits) : guard)("show", "docs", options)).record;
  },
  async Fastify(identity, admits, token, id) {
    const { guard } = createFastifyGuards(grantline, () => identity);
    const options = { id: () => id, findTenant: true, context: () => ({ token }) };
    const handler = (admits ? guard.admitting(admits) : guard)(
      "show",
      "docs",
      options,
      (it) => it.record,
    );
    const body = (await Fastify().get("/", handler).inject("/")).json();
    return body.statusCode ? Promise.reject(body) : body;
  },
};

describe.each(Object.entries(FRAMEWORKS))("a guard in %s", (_, open) => {
  const service = { service: "k" };
  const key = (tenant) => user("ann", { tenant, via: "k", scopes: ["*"] });
  test("admits each kind of caller only where it says so", async () => {
    for (const [expected, identity, admits, token] of [
      ["plan", null, "visitors", "right"],
      ["plan", visitor({ tenant: GLOBEX }), "visitors", "right"],
      ["plan", user("bob"), undefined, "right"],
      ["plan", service, "services"],
      ["plan", key(ACME)],
      ["NOT_FOUND", key(GLOBEX), undefined, "right"],
      ["NOT_FOUND", null, "visitors", "wrong"],
      ["NOT_FOUND", user("bob")],
      ["UNAUTHORIZED", null, undefined, "right"],
      ["UNAUTHORIZED", visitor(), "services", "right"],
      ["UNAUTHORIZED", service, "visitors"],
      ["UNAUTHORIZED", user("nobody"), "visitors", "right"],
      ["BAD_REQUEST", null, "visitors", "a".repeat(2_001)],
    ])
      expect(await codeOf(open(identity, admits, token, doc.id)), JSON.stringify(identity)).toBe(
        expected,
      );
    expect(await codeOf(open(null, "visitors", "right", doc.id + 1))).toBe("NOT_FOUND");
  });
});

test("where nothing is open to them, a visitor is to sign in and an outsider is no member", async () => {
  const { guard } = createGuards(grantline, () => null);
  const list = t.procedure
    .use(guard.admitting("visitors")("list", "docs"))
    .query(() => ({ name: "ok" }));
  const as = (actor) => callerAs(t.router({ list }), { tenant: ACME, ...actor }).list();
  expect(await codeOf(as({ userId: null }))).toBe("UNAUTHORIZED");
  await expect(as({ userId: "bob" })).rejects.toThrow("not a member");
  await publish(({ anyone }) => anyone().allow("list", "docs"));
  expect([await codeOf(as({ userId: null })), await codeOf(as({ userId: "bob" }))]).toEqual([
    "ok",
    "ok",
  ]);
  expect(await codeOf(as({ userId: null, tenant: "no such" }))).toBe("UNAUTHORIZED");
});

test("a page that names another tenant does not free a key from its own", async () => {
  await seat("ann", "OWNER", { teamId: GLOBEX });
  const identify = async () => user("ann", { via: "k", scopes: ["*"] });
  const { guard } = createNextGuards(grantline, { identify, signInPath: "/" });
  await guard("list", "docs");
  await expect(guard("list", "docs", { tenant: GLOBEX })).rejects.toMatchObject(
    refusal("FORBIDDEN"),
  );
});

describe("a visitor's open page", () => {
  const context = { token: "right" };
  function authzOf(instance, options = { visitors: true }) {
    const stop = new AbortController();
    onTestFinished(() => stop.abort());
    const router = createAuthzRouter(
      createGuards(instance, (identity) => identity),
      options,
    );
    return (identity) => router.createCaller(identity, { signal: stop.signal });
  }
  async function follow(authz) {
    const events = [];
    const stream = await authz.watch();
    void (async () => {
      for await (const event of stream) events.push(event);
    })();
    await expect.poll(() => events).toHaveLength(1);
    return events;
  }

  test("is served only where the app says so", async () => {
    const authz = authzOf(grantline, {})(visitor());
    for (const call of [authz.snapshot(), authz.ask([]), authz.watch()])
      await expect(call).rejects.toMatchObject(refusal("UNAUTHORIZED"));
  });

  test("hears when its token is taken from the record, and when the rule goes", async () => {
    const authz = authzOf(grantline)(visitor({ context }));
    const events = await follow(authz);
    const question = [{ action: "show", resource: "docs", id: doc.id }];
    expect(await authz.ask(question)).toMatchObject([{ allowed: true }]);

    const { doc: docs } = (await accessOf(user("ann"))).db;
    await docs.update({ where: { id: doc.id }, data: { token: null } });
    await expect.poll(() => events.some((it) => it.staleBefore)).toBe(true);
    expect(await authz.ask(question)).toMatchObject([{ allowed: false }]);
    await apply(byToken.map(removal));
    await expect.poll(() => events.findLast((it) => it.snapshot).snapshot.actions).toEqual({});
  });

  test("shares a limit with other visitors' alone", async () => {
    const instance = createInstance({ maxVisitorStreams: 2 });
    const as = authzOf(instance);
    for (const token of ["a", "b"]) await follow(as(visitor({ context: { token } })));
    await expect(as(visitor()).watch()).rejects.toMatchObject(refusal("TOO_MANY_REQUESTS"));
    await follow(as(user("ann")));

    const guard = createGuards(instance, () => visitor({ context })).guard.admitting("visitors");
    const feed = t.procedure
      .use(guard("show", "docs", { id: () => doc.id }))
      .query(async function* () {
        yield "item";
      });
    const items = await t.router({ feed }).createCaller({}).feed();
    await expect(items.next()).rejects.toThrow("Too many visitors");
  });

  test("cannot follow another tenant than a key's own", async () => {
    await seat("ann", "OWNER", { teamId: GLOBEX });
    const authz = authzOf(grantline)(user("ann", { scopes: ["*"] }));
    const { value } = await (await authz.watch({ tenants: [GLOBEX] })).next();
    expect(value.snapshot.actions).toEqual({});
  });
});

test("a stream keeps its caller's scopes and context, and ends when they no longer allow it", async () => {
  const identity = visitor({ context: { token: "right" } });
  const guard = createGuards(grantline, () => identity).guard.admitting("visitors");
  const feed = t.procedure
    .use(guard("show", "docs", { id: () => doc.id }))
    .query(async function* () {
      yield* [1, 2, 3];
    });
  const items = await t.router({ feed }).createCaller({}).feed();
  expect([(await items.next()).value, (await items.next()).value]).toEqual([1, 2]);
  identity.context = { token: "wrong" };
  await expect(items.next()).rejects.toMatchObject(refusal("NOT_FOUND"));
});

test("a stream that one key opened does not go on under another of the same owner", async () => {
  let via = "first";
  const { guard } = createGuards(grantline, () => user("ann", { via, scopes: ["*"] }));
  const feed = t.procedure.use(guard("list", "docs")).query(async function* () {
    yield* [1, 2, 3];
  });
  const items = await t.router({ feed }).createCaller({}).feed();
  expect([(await items.next()).value, (await items.next()).value]).toEqual([1, 2]);
  via = "second";
  await expect(items.next()).rejects.toMatchObject(refusal("UNAUTHORIZED"));
});

test("visitors fill no more of the audit log than their share, and take none from users", async () => {
  const logged = [];
  const instance = createInstance({
    audit: { visitorsPerMinute: 2 },
    onLog: (it) => logged.push(it.user),
  });
  const knock = async (identity) => {
    const access = await instance.accessFor(identity);
    expect(() => access.require("list", "rooms")).toThrow();
  };
  for (const identity of [visitor(), visitor(), visitor(), user("bob"), visitor()])
    await knock(identity);
  clock.now += 60_000;
  await knock(visitor());
  expect(logged).toEqual(["", "", "bob", ""]);
});

test("a decider is asked about users alone, and denies the others", async () => {
  await publish(({ anyone }) => anyone().allow("list", "docs"));
  const instance = createInstance({ deciders: { docs: { list: () => true } } });
  const check = async (caller) => (await instance.accessFor(caller)).check("list", "docs");
  expect(await check(user("bob"))).toMatchObject({ allowed: true });
  for (const caller of [visitor(), { service: "k", tenant: ACME }])
    expect(await check(caller)).toMatchObject({ allowed: false, code: "decider" });
});
