import { metrics, trace } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { initTRPC } from "@trpc/server";
import { requestScope } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { pino } from "pino";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import {
  addDoc,
  allow,
  apply,
  clock,
  createInstance,
  db,
  deny,
  errors,
  grantline,
  include,
  T0,
} from "../../fixture/app.ts";
import { tappedDb } from "../../fixture/tap.ts";

let doc;
let rules;

beforeEach(async () => {
  await db.$executeRaw`DELETE FROM grantline_decision`;
  doc = await addDoc({ title: "A private title" });
  const acme = { tenant: "acme" };
  await apply(
    ["list", "show", "edit", "create", "share"].map((action) => allow("ann", action, "docs", acme)),
    deny("ann", "edit", "docs", { ...acme, fields: ["stage"] }),
    deny("ann", "show", "docs", { ...acme, fields: ["pages"] }),
    allow("ann", "manage", "policy", acme),
  );
  ({ rules } = await grantline.listPolicy());
});

/** A server whose entries are written only when the test says so, unless it asks otherwise. */
function serve({ audit, ...options } = {}) {
  const server = createInstance({
    ...options,
    audit: audit !== false && { flushMs: 3_600_000, ...audit },
  });
  onTestFinished(() => server.close());
  const { router, procedure } = initTRPC.context().create();
  const { guard } = createGuards(server, (identity) => identity);
  const onDoc = (action) =>
    procedure
      .input(z.looseObject({}))
      .use(
        guard(action, "docs", { load: () => db.doc.findFirst({ where: { id: doc.id }, include }) }),
      );
  const app = router({
    list: procedure
      .input(z.looseObject({}).default({}))
      .use(guard("list", "docs"))
      .query(({ ctx, input }) => ctx.access.query("docs", input)),
    edit: onDoc("edit").mutation(({ ctx, input }) => ctx.access.update("docs", doc.id, input)),
    remove: onDoc("delete").mutation(() => undefined),
  });
  const api = (identity = {}) => app.createCaller({ userId: "ann", tenant: "acme", ...identity });
  const log = async () => (await server.audit.flush(), stored());
  return { server, api, log };
}

const stored = () => db.$queryRaw`SELECT * FROM grantline_decision ORDER BY id`;
const quietly = (call) => call.catch(() => undefined);
const brief = (entries) =>
  entries.map(({ action, code, field }) => [action, code, field].filter(Boolean).join(" "));

test("a mutation is recorded once, with who, where, what, why and which request, and no values", async () => {
  const { api, log } = serve();
  await api({ request: requestScope("request-1") }).edit({ title: "Another private title" });
  expect(await log()).toEqual([
    {
      id: expect.any(String),
      at: new Date(T0),
      user_id: "ann",
      tenant: "acme",
      action: "edit",
      resource: "docs",
      record: String(doc.id),
      field: null,
      allowed: true,
      code: "allowed",
      rule: rules.find((rule) => rule.action === "edit" && rule.effect === "allow").id,
      revision: await grantline.revision(),
      request_id: "request-1",
      via: null,
    },
  ]);
});

test("every kind of denial is recorded, and allowed reads are not", async () => {
  const { server, api, log } = serve();
  await api().list();
  await quietly(api().remove({}));
  await quietly(api().edit({ stage: "final" }));
  await quietly(api().list({ orderBy: { pages: "asc" } }));
  await quietly(api({ tenant: "else\0where" }).list());
  await quietly(
    (await server.accessFor({ userId: "ann", tenant: "acme" })).change([
      allow("bob", "delete", "docs", { tenant: "acme" }),
    ]),
  );
  const entries = await log();
  expect(brief(entries)).toEqual([
    "delete no-rule",
    "edit allowed",
    "edit denied stage",
    "show hidden-field pages",
    "list not-member",
    "manage allowed",
    "manage safeguard",
  ]);
  expect(entries[2].rule).toBe(rules.find((rule) => rule.fields?.includes("stage")).id);
  expect(entries[4].tenant).toBe("else\uFFFDwhere");
});

test("creates, bulk writes and shares name each record, and a write that is undone is no allow", async () => {
  const { server, log } = serve();
  const access = await server.accessFor({ userId: "ann", tenant: "acme" });
  const { id } = await access.create("docs", {});
  await quietly(access.update("docs", [doc.id, id], { tenant: "globex" }));
  await access.update("docs", [doc.id, id], { title: "t" });
  await access.share("docs", id, { action: "show", to: { user: "bob" } });
  const allowed = (await log()).filter((it) => it.allowed).map((it) => `${it.action} ${it.record}`);
  expect(allowed.sort()).toEqual(
    [`create ${id}`, `edit ${doc.id}`, `edit ${id}`, `share ${id}`].sort(),
  );
});

test("allowed reads are recorded by option, or by sample", async () => {
  const { api, log } = serve({ audit: { allowedReads: 0.25 } });
  const random = vi.spyOn(Math, "random");
  onTestFinished(() => random.mockRestore());
  for (const draw of [0.1, 0.24, 0.25, 0.9]) {
    random.mockReturnValue(draw);
    await api().list();
  }
  expect(brief(await log())).toEqual(["list allowed", "list allowed"]);
});

test("entries are written together, off the request's path, by the timer or at shutdown", async () => {
  const tap = tappedDb();
  const { server, api } = serve({ db: tap.db, audit: { retentionDays: Infinity } });
  for (let call = 0; call < 5; call++) await quietly(api().remove({}));
  expect(tap.seen).not.toContain("audit");
  await server.close();
  expect([(await stored()).length, tap.seen.filter((kind) => kind === "audit").length]).toEqual([
    5, 1,
  ]);

  const timed = serve({ audit: { flushMs: 10 } });
  await quietly(timed.api().remove({}));
  await timed.server.audit.written();
  expect(await stored()).toHaveLength(6);
});

test("while the log cannot be written, requests go on, the buffer is bounded, and drops are counted", async () => {
  const tap = tappedDb();
  const { server, api, log } = serve({ db: tap.db, audit: { maxBuffered: 3 } });
  // The write lands, and its answer is lost. A second attempt must not double it.
  tap.after = (kind) => kind === "audit" && Promise.reject(new Error("cut off"));
  for (let call = 0; call < 5; call++) await api().edit({ title: "t" });
  await server.audit.flush();
  expect((await server.health()).audit).toEqual({ buffered: 3, dropped: 2 });
  expect(errors).toEqual([
    expect.stringContaining("cannot be written"),
    "2 audit entries were dropped.",
  ]);

  tap.after = undefined;
  expect(await log()).toHaveLength(3);
  expect(server.audit.status()).toEqual({ buffered: 0, dropped: 2 });
});

test("entries past the retention are deleted", async () => {
  const { api, log } = serve({ audit: { retentionDays: 30 } });
  for (const days of [31, 29]) {
    clock.now = Date.now() - days * 86_400_000;
    await quietly(api().remove({}));
  }
  expect((await log()).map(({ at }) => +at)).toEqual([clock.now]);
});

test("hooks hear of decisions, and one that fails changes nothing", async () => {
  const heard = [];
  const hook = (name) => (entry) => void heard.push(`${name} ${entry.action}`);
  const onDeny = async (entry) => {
    hook("deny")(entry);
    entry.allowed = true;
  };
  const { api, log } = serve({ audit: false, onAllow: hook("allow"), onDeny, onLog: hook("log") });
  await api().list();
  await expect(api().remove({})).rejects.toMatchObject({ code: "FORBIDDEN" });
  expect(heard).toEqual(["allow list", "deny delete", "log delete"]);
  expect([await log(), errors]).toEqual([[], ["A decision hook failed."]]);
});

test("pino gets structured lines", async () => {
  const lines = [];
  const { server, api } = serve({
    logger: pino({}, { write: (line) => lines.push(JSON.parse(line)) }),
  });
  await quietly(api().remove({}));
  const { revision } = await server.change([allow("bob", "list", "docs")], { author: "ops" });
  expect(lines).toMatchObject([
    { msg: "Denied", decision: { user: "ann", action: "delete", code: "no-rule" } },
    { msg: "Policy changed", revision, author: "ops", added: 1 },
  ]);
});

test("OpenTelemetry gets spans and metrics, from an SDK that registers late", async () => {
  const { api } = serve();
  await api({ tenant: "other" })
    .list()
    .catch(() => undefined);
  const exporter = new InMemorySpanExporter();
  const reader = new (class extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  })();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  onTestFinished(() => [trace, metrics].forEach((it) => it.disable()));

  await quietly(api().remove({}));
  const spans = exporter.getFinishedSpans();
  expect(spans.map(({ name }) => name)).toEqual([
    "grantline.load",
    "grantline.access",
    "grantline.guard",
  ]);
  expect(spans[2]).toMatchObject({
    attributes: { path: "remove" },
    events: [{ attributes: { action: "delete", code: "no-rule" } }],
  });
  const [{ metrics: collected }] = (await reader.collect()).resourceMetrics.scopeMetrics;
  expect(
    collected.find(({ descriptor }) => descriptor.name === "grantline.decisions").dataPoints,
  ).toMatchObject([
    { value: 1, attributes: { action: "delete", resource: "docs", code: "no-rule" } },
  ]);

  const sampling = createInstance({ secondOpinion: { rate: 1 } });
  (await sampling.accessFor({ userId: "ann" })).can("list", "docs");
  const opinions = async () =>
    (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics.find(
      ({ descriptor }) => descriptor.name === "grantline.second_opinions",
    )?.dataPoints;
  await expect.poll(opinions).toMatchObject([{ value: 1, attributes: { outcome: "agreed" } }]);
});
