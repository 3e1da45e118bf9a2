// Each test runs on fastify-casbin and fastify-casbin-rest, and again with only the imports changed.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import Fastify5 from "fastify";
import Fastify4 from "fastify-4";
import theirCasbin from "fastify-casbin";
import theirRest from "fastify-casbin-rest";
import ourCasbin from "grantline/fastify-casbin";
import ourRest from "grantline/fastify-casbin-rest";
import { describe, expect, test } from "vitest";
import { EFFECTS, modelOf } from "../../casbin/models.ts";
import { MODEL, POLICY, policyFiles, rest, server } from "./support.ts";

// Their plugin knows only this copy of Casbin, and ours imports the other.
const casbin = createRequire(import.meta.url)("casbin");
const files = policyFiles();
const handler = async () => "private";

describe.each([
  ["theirs on Fastify 5", theirCasbin, theirRest, Fastify5],
  ["ours on Fastify 5", ourCasbin, ourRest, Fastify5],
  ["theirs on Fastify 4", theirCasbin, theirRest, Fastify4],
  ["ours on Fastify 4", ourCasbin, ourRest, Fastify4],
  ["our decorator with their routes", ourCasbin, theirRest, Fastify5],
  ["their decorator with our routes", theirCasbin, ourRest, Fastify5],
])("%s", (_, casbinPlugin, restPlugin, Fastify) => {
  async function enforcerOn(options) {
    const { app } = server(Fastify);
    await app.register(casbinPlugin, options).ready();
    return app.casbin;
  }

  async function withRest(options, source = files()) {
    const made = server(Fastify);
    await made.app.register(casbinPlugin, source).register(restPlugin, options);
    return made;
  }

  describe("fastify.casbin", () => {
    test("serves a route that was added with no await, and takes rules in onReady", async () => {
      const { app, status } = server(Fastify);
      app.get("/health", handler);
      app.register(casbinPlugin, files());
      app.addHook("onReady", async () => void (await app.casbin.addRoleForUser("bob", "staff")));
      app.get("/notes/1", async ({ user }, reply) =>
        reply.code((await app.casbin.enforce(user, "/notes/1", "GET")) ? 200 : 403).send(),
      );
      const statuses = await Promise.all(["ann", "bob", "cy", "dee"].map((it) => status(it)));
      expect([statuses, app.hasPlugin("fastify-casbin")]).toEqual([[200, 200, 403, 403], true]);
    });

    test("takes a Model and a FileAdapter, and saves to the file", async () => {
      const { adapter } = files();
      const model = casbin.newModelFromString(MODEL);
      const enforcer = await enforcerOn({ model, adapter: new casbin.FileAdapter(adapter) });
      expect(await enforcer.enforce("ann", "/notes/1", "GET")).toBe(true);
      await enforcer.deleteRoleForUser("ann", "staff");
      await enforcer.savePolicy();
      expect(await enforcer.enforce("ann", "/notes/1", "GET")).toBe(false);
      expect(readFileSync(adapter, "utf8")).toMatch(/deny\ng, cy, staff$/);
    });

    test("with no adapter, keeps rules in memory", async () => {
      const enforcer = await enforcerOn({ model: files().model });
      await enforcer.addPolicy("ann", "/a", "GET", "allow");
      expect([await enforcer.enforce("ann", "/a", "GET"), await enforcer.savePolicy()]).toEqual([
        true,
        false,
      ]);
      await enforcer.loadPolicy();
      expect(await enforcer.enforce("ann", "/a", "GET")).toBe(false);
    });

    test("tells a watcher of changes, reloads for it, and closes it and the adapter", async () => {
      const heard = [];
      let [notify, rows] = [undefined, POLICY];
      const adapter = {
        loadPolicy: (model) => new casbin.StringAdapter(rows).loadPolicy(model),
        addPolicy: async (_, __, [name]) => void heard.push(`saved ${name}`),
        close: async () => void heard.push("adapter closed"),
      };
      const watcher = {
        setUpdateCallback: (callback) => (notify = callback),
        update: async () => heard.push("told"),
        close: async () => void heard.push("watcher closed"),
      };
      const { app } = server(Fastify);
      await app.register(casbinPlugin, { model: files().model, adapter, watcher });
      await app.casbin.addPolicy("bob", "/a", "GET", "allow");
      rows = "p, dee, /a, GET, allow";
      notify();
      await expect.poll(() => app.casbin.enforce("dee", "/a", "GET")).toBe(true);
      await app.close();
      expect(heard).toEqual(["saved bob", "told", "adapter closed", "watcher closed"]);
    });

    test("has casbinJsGetPermissionForUser", async () => {
      const source = files();
      const stock = await casbin.newEnforcer(source.model, source.adapter);
      expect(await (await enforcerOn(source)).casbinJsGetPermissionForUser("ann")).toBe(
        await casbin.casbinJsGetPermissionForUser(stock, "ann"),
      );
    });

    test("takes a function, and a rule, after the server is ready", async () => {
      const enforcer = await enforcerOn(
        files("p, ann, a, b, allow", modelOf("same(r.sub, p.sub)")),
      );
      await expect(enforcer.enforce("ann", "a", "b")).rejects.toThrow();
      await enforcer.addPolicy("bob", "a", "b", "allow");
      await enforcer.addFunction("same", (a, b) => a === b);
      const asked = ["ann", "bob", "cy"].map((user) => [user, "a", "b"]);
      expect(await enforcer.batchEnforce(asked)).toEqual([true, true, false]);
    });

    test("takes an EnforceContext", async () => {
      const model = `${modelOf("r.sub == p.sub")}m2 = r.obj == p.obj`;
      const enforcer = await enforcerOn(files("p, ann, a, b, allow", model));
      const request = [new casbin.EnforceContext("r", "p", "e", "m2"), "bob", "a", "b"];
      expect([
        await enforcer.enforce(...request),
        enforcer.enforceSync(...request),
        enforcer.enforceExSync(...request)[0],
        await enforcer.enforceWithMatcher("r.act == p.act", ...request),
        (await enforcer.enforceExWithMatcher("r.act == p.act", ...request))[0],
        enforcer.enforceExSync(...request.slice(1))[0],
      ]).toEqual([true, true, true, true, true, false]);
    });

    test.each([
      [
        "priority",
        { p: "priority, sub, obj, act, eft", e: EFFECTS.priority },
        "p, 9, staff, a, b, allow\np, 1, ann, a, b, deny",
      ],
      ["subject", { e: EFFECTS.subject }, "p, staff, a, b, allow\np, ann, a, b, deny"],
    ])("keeps the order of %s for an async function too", async (_, sections, rules) => {
      const model = modelOf("g(r.sub, p.sub) && same(r.obj, p.obj)", sections);
      const enforcer = await enforcerOn(files(`${rules}\ng, ann, staff\ng, bob, staff`, model));
      await enforcer.addFunction("same", async (a, b) => a === b);
      const asked = ["ann", "bob"].map((user) => [user, "a", "b"]);
      expect(await enforcer.batchEnforce(asked)).toEqual([false, true]);
    });

    test("reads JSON text once told to", async () => {
      const enforcer = await enforcerOn(
        files("p, r.sub.age > 17, a, b, allow", modelOf("eval(p.sub)")),
      );
      expect(await enforcer.enforce('{"age": 30}', "a", "b")).toBe(false);
      enforcer.enableAcceptJsonRequest(true);
      expect(await enforcer.enforce('{"age": 30}', "a", "b")).toBe(true);
    });

    test("loads a changed model", async () => {
      const source = files();
      const enforcer = await enforcerOn(source);
      writeFileSync(
        source.model,
        modelOf("r.obj == p.obj", { r: "obj", p: "obj", e: EFFECTS.allow }),
      );
      writeFileSync(source.adapter, "p, a");
      enforcer.loadModel();
      await enforcer.loadPolicy();
      expect(await enforcer.batchEnforce([["a"], ["b"]])).toEqual([true, false]);
    });
  });

  describe("casbin.rest", () => {
    test("checks the user, the URL and the method, on the routes that ask for it", async () => {
      const { app, ask, status, logged } = await withRest();
      app.all("/notes/:id", rest, handler).get("/open", handler);
      app.get("/off", { casbin: { rest: false } }, handler).get("/empty", { casbin: {} }, handler);
      const asked = [["ann"], ["cy"], ["cy", "/notes/2"], ["ann", "/notes/1", "PUT"], []];
      expect(await Promise.all(asked.map((it) => status(...it)))).toEqual([
        200, 403, 200, 403, 403,
      ]);
      for (const url of ["/open", "/off", "/empty"]) expect(await status("bob", url)).toBe(200);
      expect((await ask("bob")).json()).toEqual({
        statusCode: 403,
        error: "Forbidden",
        message: "bob not allowed to GET /notes/1",
      });
      expect(logged).toContainEqual(
        expect.objectContaining({ level: 30, sub: "ann", obj: "/notes/1", act: "GET" }),
      );
    });

    test("an error handler gets the refusal as an HTTP error", async () => {
      const { app, ask } = await withRest();
      app.setErrorHandler(async ({ name, status, statusCode, expose }) => [
        name,
        status,
        statusCode,
        expose,
      ]);
      app.get("/notes/1", rest, handler);
      expect((await ask("bob")).json()).toEqual(["ForbiddenError", 403, 403, true]);
    });

    test("a route's getters and constants beat the plugin's", async () => {
      const model = modelOf(
        "r.sub == p.sub && r.dom == p.dom && r.obj == p.obj && r.act == p.act",
        {
          r: "sub, dom, obj, act",
          p: "sub, dom, obj, act",
          e: EFFECTS.allow,
        },
      );
      const constants = { getSub: "s", getDom: "d", getObj: "o", getAct: "a" };
      const getters = (prefix) =>
        Object.fromEntries(
          Object.entries(constants).map(([name, it]) => [name, ({ user }) => prefix + user + it]),
        );
      const policy =
        "p, s, d, o, a\np, P1s, P1d, P1o, P1a\np, R2s, R2d, R2o, R2a\np, P3s, P3d, o, P3a";
      const { app, ask, status } = await withRest(getters("P"), files(policy, model));
      app.get("/plugin", rest, handler);
      app.get("/route", { casbin: { rest: getters("R") } }, handler);
      app.get("/constant", { casbin: { rest: constants } }, handler);
      app.get("/mixed", { casbin: { rest: { getObj: "o" } } }, handler);
      const allowed = [];
      for (const url of ["/plugin", "/route", "/constant", "/mixed"])
        for (const user of "123") if ((await status(user, url)) === 200) allowed.push(user + url);
      expect(allowed.join(" ")).toBe("1/plugin 2/route 1/constant 2/constant 3/constant 3/mixed");
      expect((await ask("9", "/plugin")).json().message).toBe("P9s not allowed to P9a P9d P9o");
    });

    test("a getter that is null or false is left out", async () => {
      const { app, status } = await withRest({ getDom: null });
      app.get("/notes/1", { casbin: { rest: { getSub: false } } }, handler);
      expect([await status("ann"), await status("bob")]).toEqual([200, 403]);
    });

    test("log, onAllow and onDeny hear of each check", async () => {
      const heard = [];
      const { app, status } = await withRest({
        log: (fastify, request, permission) =>
          heard.push(["log", fastify === app, request.url, permission]),
        onAllow: async (reply, permission) => void heard.push(["allow", reply.sent, permission]),
        onDeny: (reply, permission) => (heard.push(["deny", permission]), reply.code(404).send()),
      });
      app.get("/notes/1", rest, async () => (heard.push("handler"), "private"));
      expect([await status("ann"), await status("bob")]).toEqual([200, 404]);
      const [ann, bob] = ["ann", "bob"].map((sub) => ({ sub, obj: "/notes/1", act: "GET" }));
      expect(heard).toEqual([
        ["log", true, "/notes/1", ann],
        ["allow", false, ann],
        "handler",
        ["log", true, "/notes/1", bob],
        ["deny", bob],
      ]);
    });

    test("onDeny, onAllow and a getter may throw", async () => {
      const failing = (statusCode) => () => {
        throw Object.assign(new Error("No"), { statusCode });
      };
      const { app, status } = await withRest({ onDeny: failing(402), onAllow: failing(429) });
      app
        .get("/notes/1", rest, handler)
        .get("/me", { casbin: { rest: { getSub: failing(401) } } }, handler);
      expect([await status("bob"), await status("ann"), await status("ann", "/me")]).toEqual([
        402, 429, 401,
      ]);
    });

    const HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"];
    test.each([...HOOKS, undefined])("with hook: %s, it follows the route's own", async (hook) => {
      const ran = [];
      const { app, status } = await withRest({
        ...(hook && { hook }),
        log: () => ran.push("check"),
      });
      const own = HOOKS.map((name, index) => {
        const run = async () => void ran.push(name);
        return [name, index % 2 ? run : [run]];
      });
      app.get("/notes/1", { ...rest, ...Object.fromEntries(own) }, handler);
      expect(await status("ann")).toBe(200);
      // Theirs adds to an array that GET shares with HEAD, and so checks twice.
      expect([...new Set(ran)]).toEqual(
        HOOKS.toSpliced(HOOKS.indexOf(hook ?? "preHandler") + 1, 0, "check"),
      );
    });

    test("reaches routes in a later plugin, with no await", async () => {
      const { app, status } = server(Fastify);
      app.register(casbinPlugin, files()).register(restPlugin);
      app.register(async (scope) => void scope.get("/:id", rest, handler), { prefix: "/notes" });
      expect([await status("ann"), await status("bob")]).toEqual([200, 403]);
    });

    test("asks an enforce that the app has replaced", async () => {
      const { app, status } = await withRest();
      app.casbin.enforce = async (user) => user === "bob";
      app.get("/notes/1", rest, handler);
      expect([await status("ann"), await status("bob")]).toEqual([403, 200]);
    });

    test("does not start without fastify-casbin", async () => {
      const start = (app) => app.register(restPlugin).ready();
      await expect(start(server(Fastify).app)).rejects.toThrow("decorator 'casbin'");
      await expect(start(server(Fastify).app.decorate("casbin", {}))).rejects.toThrow(
        "fastify-casbin",
      );
    });
  });
});
