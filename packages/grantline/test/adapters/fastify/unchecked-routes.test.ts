import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { promisify } from "node:util";
import Fastify from "fastify";
import { fastifyGrantline } from "grantline/fastify";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { modelOf } from "../../casbin/models.ts";

const folder = mkdtempSync(`${os.tmpdir()}/grantline-routes-`);
afterAll(() => rmSync(folder, { recursive: true }));
const [model, adapter] = [`${folder}/model.conf`, `${folder}/policy.csv`];
writeFileSync(model, modelOf("r.sub == p.sub && r.obj == p.obj && r.act == p.act"));
writeFileSync(adapter, "p, ann, /notes, GET");

const getSub = (request) => request.headers.user;
const options = { model, adapter, getSub, allowEarlierRoutes: true };
const addNotes = (app) => app.get("/notes", { casbin: { rest: true } }, async () => "private");
const withPlugin = async (scope) => void (await scope.register(fastifyGrantline, options));
const statusFor = async (app, user, url = "/notes") =>
  (await app.inject({ url, headers: { user } })).statusCode;

function server() {
  const app = Fastify();
  onTestFinished(() => app.close());
  return app;
}

test.each([
  ["before the plugin", (app) => addNotes(app).register(fastifyGrantline, options)],
  [
    "after a registration with no await",
    (app) => void addNotes(app.register(fastifyGrantline, options)),
  ],
  ["outside the plugin's scope", async (app) => void addNotes(await app.register(withPlugin))],
  [
    "in a scope beside the plugin's",
    (app) => app.register(withPlugin).register(async (scope) => void addNotes(scope)),
  ],
  [
    "that a later hook marked",
    async (app) => {
      await withPlugin(app);
      app.addHook("onRoute", (route) => void (route.casbin = { rest: true }));
      app.get("/notes", async () => "private");
    },
  ],
])("a server does not start with a casbin.rest route %s", async (_, build) => {
  const app = server();
  const start = async () => (await build(app), await app.ready());
  await expect(start()).rejects.toThrow("cannot check them: GET /notes.");
});

test("earlier routes that ask for no check stay open, and each scope may have its own plugin", async () => {
  const app = server().get("/health", async () => "ok");
  app.register(async (scope) => void (await withPlugin(scope), addNotes(scope)));
  app.register(
    async (scope) => {
      await withPlugin(scope);
      scope.get("/", { casbin: { rest: true } }, async () => "private");
    },
    { prefix: "/files" },
  );
  const asked = [["bob", "/health"], ["ann"], ["bob"], ["bob", "/files"], ["bob", "/files/"]];
  const statuses = await Promise.all(asked.map((it) => statusFor(app, ...it)));
  expect(statuses).toEqual([200, 200, 403, 403, 403]);
});

describe("when grantline/fastify is imported after the server is made", () => {
  test.each([
    ["an earlier route", "notes(app); await plugin(app);", "cannot tell"],
    ["a route in another scope", "await app.register(plugin); notes(app);", "cannot check them"],
    ["a route after the plugin", "await plugin(app); notes(app);", "403"],
  ])("%s is not served unchecked", async (_, steps, outcome) => {
    const script = `import Fastify from "fastify";
      const app = Fastify();
      const { fastifyGrantline } = await import("grantline/fastify");
      const plugin = async (it) => void (await it.register(fastifyGrantline, ${JSON.stringify(options)}));
      const notes = (it) => it.get("/notes", { casbin: { rest: true } }, async () => "private");
      try { ${steps} console.log((await app.inject("/notes")).statusCode); }
      catch (error) { console.log(error.message); }`;
    const run = promisify(execFile)(process.execPath, ["--input-type=module", "-e", script]);
    expect((await run).stdout).toContain(outcome);
  });
});

test("modelPath names the model too, and with neither the error names both", async () => {
  const app = server();
  await app.register(fastifyGrantline, { modelPath: model, adapter, getSub });
  addNotes(app);
  expect([await statusFor(app, "ann"), await statusFor(app, "bob")]).toEqual([200, 403]);
  const start = Fastify().register(fastifyGrantline, { adapter }).ready();
  await expect(start).rejects.toThrow("a model, a modelPath or a grantline");
});

test("a log that throws changes no answer, and is reported once", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  const app = server();
  const log = () => {
    throw new Error("broken");
  };
  await app.register(fastifyGrantline, { ...options, log });
  addNotes(app);
  expect([await statusFor(app, "ann"), await statusFor(app, "bob")]).toEqual([200, 403]);
  expect(printed).toHaveBeenCalledOnce();
});
