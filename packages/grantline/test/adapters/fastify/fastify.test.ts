import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import os from "node:os";
import { newModelFromString, StringAdapter, Util } from "casbin";
import Fastify from "fastify";
import { createFastifyGuards, fastifyGrantline } from "grantline/fastify";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { modelOf } from "../../casbin/models.ts";
import { addDoc, allow, apply, db, grantline, include, removal } from "../../fixture/app.ts";

const folder = mkdtempSync(`${os.tmpdir()}/grantline-fastify-`);
afterAll(() => rmSync(folder, { recursive: true }));

const MODEL = modelOf("g(r.sub, p.sub) && keyMatch2(r.obj, p.obj) && regexMatch(r.act, p.act)");
const rest = { casbin: { rest: true } };

function files(policy, model = MODEL) {
  writeFileSync(`${folder}/model.conf`, model);
  writeFileSync(`${folder}/policy.csv`, policy);
  return { model: `${folder}/model.conf`, adapter: `${folder}/policy.csv` };
}

/** A real server, asked with the path exactly as it is written. */
async function serve(options, addRoutes, serverOptions = {}) {
  const app = Fastify(serverOptions);
  onTestFinished(() => app.close());
  app.addHook("onRequest", async (request) => void (request.user = request.headers.user));
  await app.register(fastifyGrantline, options);
  const ran = [];
  await addRoutes(app, async (request) => (ran.push(request.url), "done"));
  await app.listen({ host: "127.0.0.1", port: 0 });
  const status = (path, { method = "GET", ...headers } = { user: "ann" }) =>
    new Promise((resolve, reject) =>
      http
        .request(
          {
            host: "127.0.0.1",
            port: app.server.address().port,
            path,
            method,
            headers,
            agent: false,
          },
          (response) => resolve(response.resume().statusCode),
        )
        .on("error", reject)
        .end(),
    );
  return { app, ran, status };
}

describe("routes written for fastify-casbin-rest", () => {
  test.each(["onRequest", "preParsing", "preValidation", "preHandler"])(
    "check the user, the URL and the method, in %s",
    async (hook) => {
      const heard = [];
      const options = {
        ...files("p, staff, /posts/:id, GET\ng, ann, staff"),
        hook,
        onAllow: (_, { obj }) => heard.push(obj),
        log: (_, __, { sub }) => heard.push(sub),
      };
      const { status, ran } = await serve(options, (app, handler) =>
        app.all("/posts/:id", rest, handler).get("/open", handler),
      );
      expect([
        await status("/posts/1"),
        await status("/posts/1", { user: "bob" }),
        await status("/posts/1", { user: "ann", method: "DELETE" }),
        await status("/posts/1", {}),
        await status("/open", {}),
      ]).toEqual([200, 403, 403, 403, 200]);
      expect([ran, heard]).toEqual([
        ["/posts/1", "/open"],
        ["ann", "/posts/1", "bob", "ann", undefined],
      ]);
    },
  );

  test("a route's functions and constants beat the plugin's, and a domain is passed only with getDom", async () => {
    const model = modelOf("r.sub == p.sub && r.dom == p.dom && r.obj == p.obj && r.act == p.act", {
      r: "sub, dom, obj, act",
      p: "sub, dom, obj, act",
    });
    const { status } = await serve(
      { ...files("p, ann, acme, post, read", model), getObj: "post", getAct: () => "write" },
      (app, handler) => {
        app.get(
          "/:dom",
          { casbin: { rest: { getAct: "read", getDom: (request) => request.params.dom } } },
          handler,
        );
        app.get("/no/domain", { casbin: { rest: { getAct: "read" } } }, handler);
      },
    );
    expect([await status("/acme"), await status("/globex"), await status("/no/domain")]).toEqual([
      200, 403, 403,
    ]);
  });

  test.each([
    ["sends nothing", () => {}, 403],
    ["only sets a status", (reply) => reply.code(418), 418],
    ["sends its own reply", (reply) => void reply.code(401).send(), 401],
    ["throws", () => Promise.reject(Object.assign(new Error("No"), { statusCode: 402 })), 402],
  ])("the handler never runs after an onDeny that %s", async (name, onDeny, expected) => {
    const { status, ran } = await serve({ ...files("p, bob, /x, GET"), onDeny }, (app, handler) => {
      app.addHook("onSend", async (_, __, payload) => (await new Promise(setImmediate), payload));
      app.get("/x", rest, handler);
    });
    expect([await status("/x"), ran]).toEqual([name.includes("status") ? 403 : expected, []]);
  });

  test.each([
    [
      {},
      [
        "/admin",
        "/admin?x=1",
        "/admin?",
        "/admin#x",
        "/%61dmin",
        "/files/secret",
        "/files/%73ecret",
        "/files/secret/",
        "/files/secret?/",
        "/files/a/../secret",
        "/files/.%2Fsecret",
        "/files//secret",
        "/files/a%20b",
      ],
    ],
    [
      {
        routerOptions: {
          ignoreTrailingSlash: true,
          ignoreDuplicateSlashes: true,
          caseSensitive: false,
          useSemicolonDelimiter: true,
        },
      },
      ["/admin/", "//admin", "/ADMIN", "/admin;x", "/admin/?x", "/FILES/secret"],
    ],
  ])("no spelling of a path slips past a deny: %j", async (serverOptions, paths) => {
    const policy =
      "p, ann, /*, .*, allow\np, ann, /admin, GET, deny\np, ann, /files/secret, GET, deny\np, ann, /files/a b, GET, deny";
    const { status, ran } = await serve(
      files(policy),
      (app, handler) => app.get("/admin", rest, handler).get("/files/*", rest, handler),
      serverOptions,
    );
    for (const path of paths) expect([path, await status(path)]).toEqual([path, 403]);
    expect([
      await status("/admin", { user: "ann", method: "HEAD" }),
      await status("/files/open%20one?x=1"),
      ran.length,
    ]).toEqual([403, 200, 1]);
  });

  test("nor past one that is written with escapes, or when getObj drops the query", async () => {
    const policy =
      "p, ann, /*, GET, allow\np, ann, /u/c%40d, GET, deny\np, ann, /admin, GET, deny\np, bob, /u/c%40d, GET, allow";
    const pathOnly = { casbin: { rest: { getObj: ({ url }) => url.split("?")[0] } } };
    const { status } = await serve(files(policy), (app, handler) =>
      app.get("/u/:id", rest, handler).get("/admin", pathOnly, handler),
    );
    for (const path of ["/u/c%40d?x", "/u/c@d", "/%61dmin?x"])
      expect([path, await status(path)]).toEqual([path, 403]);
    expect(await status("/u/c%40d", { user: "bob" })).toBe(200);
  });

  test("a query string cannot make a path fit an allow", async () => {
    const { status } = await serve(files("p, ann, /:id/public, GET, allow"), (app, handler) =>
      app.get("/admin", rest, handler),
    );
    expect(await status("/admin?/public")).toBe(403);
  });
});

describe("the decorator", () => {
  test("follows Casbin's management calls, its matching functions and a watcher, and closes with the server", async () => {
    const closed = [];
    const adapter = Object.assign(new StringAdapter("p, staff, /x, GET, allow\ng, an*, staff"), {
      close: () => closed.push("adapter"),
    });
    let notify;
    const watcher = {
      setUpdateCallback: (callback) => (notify = callback),
      update: async () => true,
      close: () => closed.push("watcher"),
    };
    const model = newModelFromString(modelOf("g(r.sub, p.sub) && same(r.obj, p.obj)"));
    const { app, status } = await serve({ model, adapter, watcher }, async (server, handler) => {
      await server.casbin.addFunction("same", (a, b) => a === b);
      await server.casbin.addNamedMatchingFunc("g", Util.keyMatchFunc);
      server.get("/x", rest, handler);
    });
    const { casbin } = app;
    casbin.enableAutoSave(false);
    expect(await status("/x")).toBe(200);
    await casbin.addPolicy("ann", "/x", "GET", "deny");
    expect([await status("/x"), await casbin.enforceEx("ann", "/x", "GET")]).toEqual([
      403,
      [false, ["ann", "/x", "GET", "deny"]],
    ]);
    await casbin.addRoleForUser("bob", "staff");
    expect([
      await status("/x", { user: "bob" }),
      await casbin.getRolesForUser("bob"),
      casbin.snapshotFor("bob").rules.length,
    ]).toEqual([200, ["staff"], 1]);
    await casbin.deleteUser("bob");
    expect(await status("/x", { user: "bob" })).toBe(403);

    notify();
    await expect.poll(() => status("/x"), { timeout: 30_000 }).toBe(200);
    await app.close();
    expect(closed).toEqual(["adapter", "watcher"]);
  });

  test("a reload shows no half policy, and a bad file leaves the last", async () => {
    const { app, status } = await serve(files("p, ann, /x, GET, allow"), (server, handler) =>
      server.get("/x", rest, handler),
    );
    await expect(app.casbin.addPolicy("bob", "/x/**", "GET", "allow")).rejects.toThrow(
      "is no pattern",
    );
    files("p, ann, /:, GET, allow");
    const loading = app.casbin.loadPolicy();
    expect(app.casbin.enforceSync("ann", "/x", "GET")).toBe(true);
    await expect(loading).rejects.toThrow("line 1");
    expect(await status("/x")).toBe(200);
  });
});

describe("the server does not start", () => {
  test("with a matcher that cannot be compiled", () =>
    expect(serve(files("", modelOf("nope(r.sub)")), () => {})).rejects.toThrow("no function nope"));

  test("with a route that came before the plugin", async () => {
    await expect(
      Fastify()
        .get("/x", rest, async () => "")
        .register(fastifyGrantline, files(""))
        .ready(),
    ).rejects.toThrow("before Grantline's plugin");
  });

  test("with an undeclared route, if told so", async () => {
    const starting = serve({ ...files(""), requireGuards: true }, (app, handler) => {
      app.get("/checked", rest, handler).get("/open", { config: { public: true } }, handler);
      app.register(async (inner) => inner.get("/forgotten", handler), { prefix: "/v1" });
    });
    await expect(starting).rejects.toThrow("not marked public: GET /v1/forgotten.");
  });
});

test("on the shared store, guards and casbin.rest follow a revocation at once", async () => {
  const { guard } = createFastifyGuards(
    grantline,
    ({ user }) => user && { userId: user, tenant: "acme" },
  );
  const [own, other] = [await addDoc({ ownerId: "ann" }), await addDoc()];
  const showing = allow("ann", "show", "docs", { when: "record.ownerId == user.id" });
  await apply(showing, allow("ann", "create", "docs"));
  const { status } = await serve(
    { grantline, getDom: "acme", requireGuards: true },
    (app, handler) => {
      const load = ({ params }) => db.doc.findUnique({ where: { id: Number(params.id) }, include });
      app.get(
        "/docs/:id",
        guard("show", "docs", { load }, ({ record }) => record),
      );
      app.get(
        "/rest/:id",
        { casbin: { rest: { getObj: ({ params }) => `docs/${params.id}`, getAct: "show" } } },
        handler,
      );
      app.get(
        "/docs",
        guard("list", "docs", () => []),
      );
      app.get(
        "/careless",
        guard.some("create", "docs", () => "made"),
      );
    },
  );
  const both = async (id, ...who) => [
    await status(`/docs/${id}`, ...who),
    await status(`/rest/${id}`, ...who),
  ];
  expect([
    await both(own.id),
    await both(other.id),
    await both(own.id, {}),
    await status("/docs"),
    await status("/careless"),
  ]).toEqual([[200, 200], [404, 404], [401, 401], 403, 500]);
  await apply(removal(showing));
  expect(await both(own.id)).toEqual([404, 404]);
});
