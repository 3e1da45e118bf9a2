// Where ours differs on purpose: each test shows what theirs does, too.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import Fastify from "fastify";
import Fastify4 from "fastify-4";
import theirCasbin from "fastify-casbin";
import theirRest from "fastify-casbin-rest";
import ourCasbin from "grantline/fastify-casbin";
import ourRest from "grantline/fastify-casbin-rest";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { modelOf } from "../../casbin/models.ts";
import { policyFiles, rest, server } from "./support.ts";

const files = policyFiles();
const handler = async () => "private";
const [THEIRS, OURS] = [
  [theirCasbin, theirRest],
  [ourCasbin, ourRest],
];

async function serve([casbinPlugin, restPlugin], source, options) {
  const made = server(Fastify);
  await made.app.register(casbinPlugin, source).register(restPlugin, options);
  made.app.get("/notes/:id", rest, handler);
  return made;
}

test.each([
  [5, Fastify],
  [4, Fastify4],
])("on Fastify %i, a route that comes before the plugin has run is checked", async (_, Version) => {
  const statuses = async ([casbinPlugin, restPlugin]) => {
    const { app, status } = server(Version);
    app.get("/notes/1", rest, handler);
    app.register(async (scope) => void scope.get("/", rest, handler), { prefix: "/notes/2" });
    app.register(casbinPlugin, files()).register(restPlugin, { hook: "onRequest" });
    app.get("/notes/3", rest, handler);
    const asked = [
      ["bob"],
      ["bob", "/notes/1", "HEAD"],
      ["bob", "/notes/2"],
      ["bob", "/notes/2/"],
      ["bob", "/notes/3"],
    ];
    return Promise.all([...asked, ["ann", "/notes/3"]].map((it) => status(...it)));
  };
  expect(await statuses(THEIRS)).toEqual([200, 200, 200, 200, 200, 200]);
  expect(await statuses(OURS)).toEqual([403, 403, 403, 403, 403, 200]);
});

test("a route outside the plugin's scope stops the start", async () => {
  const start = ([casbinPlugin, restPlugin]) => {
    const { app, status } = server(Fastify);
    app.register(casbinPlugin, files()).register(async (scope) => void scope.register(restPlugin));
    app.get("/notes/1", rest, handler);
    return status("bob");
  };
  expect(await start(THEIRS)).toBe(200);
  await expect(start(OURS)).rejects.toThrow("cannot check them: GET /notes/1.");
});

test.each([
  ["an onDeny that sends nothing", files(), { onDeny() {} }, ["bob"], 200, "onDeny sent no reply"],
  ["another spelling of a denied path", files(), {}, ["cy", "/notes/%31"], 200, "another spelling"],
  [
    "an error in the matcher",
    files(undefined, modelOf("r.sub.team.id == p.sub")),
    {},
    ["ann"],
    500,
    '"id" cannot be read',
  ],
  [
    "JSON text for a user",
    files("p, true, a, b, allow\np, r.sub.age < 18, a, b, deny", modelOf("eval(p.sub)")),
    {},
    ['{"age": 12}'],
    200,
    "acceptJsonRequest",
  ],
])(
  "%s is refused, with a word in the log",
  async (_, source, options, asked, theirStatus, word) => {
    expect(await (await serve(THEIRS, source, options)).status(...asked)).toBe(theirStatus);
    const { status, warnings } = await serve(OURS, source, options);
    expect([await status(...asked), warnings()]).toEqual([403, [expect.stringContaining(word)]]);
  },
);

test("another spelling is refused on their decorator too", async () => {
  const { status } = await serve(
    [theirCasbin, ourRest],
    files("p, cy, /*, GET, allow\np, cy, /notes/1, GET, deny"),
  );
  expect([await status("cy", "/notes/1", "GET"), await status("cy", "/notes/2")]).toEqual([
    403, 200,
  ]);
  const regex = modelOf("keyMatch(r.obj, p.obj) && regexMatch(r.act, p.act)");
  const loose = await serve(
    [theirCasbin, ourRest],
    files("p, cy, /*, .*, allow\np, cy, /notes/1, GET, deny", regex),
  );
  expect(await loose.status("cy", "/notes/1", "HEAD")).toBe(403);
});

test.each([
  ["a row that does not fit the model", files("p, ann, /notes/1"), {}, "line 1"],
  ["a bad pattern", files("p, ann, /notes/**, GET, allow"), {}, "is no pattern"],
  ["a hook that does not exist", files(), { hook: "preHandle" }, "The hook must be one of"],
])("%s stops the start", async (_, source, options, cause) => {
  const start = async (plugins) => (await serve(plugins, source, options)).app.ready();
  await start(THEIRS);
  await expect(start(OURS)).rejects.toThrow(cause);
});

test("with Fastify's logger off, each warning goes to the console once", async () => {
  const printed = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  const app = Fastify()
    .register(ourCasbin, files())
    .register(ourRest, { onDeny() {} });
  onTestFinished(() => app.close());
  app.get("/notes/1", rest, handler);
  for (const user of ["ann", "bob"]) {
    await app.inject("/notes/1");
    await app.casbin.casbinJsGetPermissionForUser(user);
  }
  expect(printed.mock.calls.flat()).toEqual([
    expect.stringContaining("onDeny"),
    expect.stringContaining("everyone's rules"),
  ]);
});

describe("in a CommonJS program that makes its server first", () => {
  const { model, adapter } = files();
  const PLUGINS = `
    app.register(require("grantline/fastify-casbin"), { modelPath: ${JSON.stringify(model)}, adapter: ${JSON.stringify(adapter)} });
    app.register(require("grantline/fastify-casbin-rest"), { getSub: (request) => request.user.name });`;
  const ROUTE = `
    const signIn = async (request) => void (request.user = { name: request.headers.user });
    app.get("/notes/1", { preValidation: [signIn], casbin: { rest: true } }, async () => "private");`;
  const PRELOADED = `
    const { Model, FileAdapter } = require("casbin");
    const plugin = require("grantline/fastify-casbin");
    const model = new Model();
    model.loadModel(${JSON.stringify(model)});
    app.register(plugin, { model, adapter: new FileAdapter(${JSON.stringify(adapter)}) });
    app.register(require("grantline/fastify-casbin-rest"), { getSub: (request) => request.user.name });`;

  test.concurrent.for([
    ["the plugins and then a route", "fastify", PLUGINS + ROUTE, "200,403"],
    ["the same on Fastify 4", "fastify-4", PLUGINS + ROUTE, "200,403"],
    [
      "the same inside a plugin",
      "fastify",
      `app.register(async (app) => { ${PLUGINS + ROUTE} });`,
      "200,403",
    ],
    ["a model that is loaded beforehand", "fastify", PRELOADED + ROUTE, "200,403"],
    [
      "a route before the first require",
      "fastify",
      ROUTE + PLUGINS,
      "Import grantline/fastify-casbin-rest before",
    ],
  ])("%s", async ([, fastify, steps, outcome], { expect }) => {
    const program = `const app = require("${fastify}")(); ${steps}
      Promise.all(["ann", "bob"].map((user) => app.inject({ url: "/notes/1", headers: { user } })))
        .then((all) => console.log(all.map((it) => it.statusCode).join()), (error) => console.log(error.message));`;
    const args = ["--input-type=commonjs", "-e", program];
    expect((await promisify(execFile)(process.execPath, args)).stdout).toContain(outcome);
  });
});
