import { metrics, trace } from "@opentelemetry/api";
import { initTRPC } from "@trpc/server";
import { createGuards } from "grantline/trpc";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { allow, apply, createInstance, db, errors, refusal } from "../../fixture/app.ts";

afterEach(() => [trace, metrics].forEach((it) => it.disable()));

const fail = () => {
  throw new Error("broken");
};
const everyMethod = (method) => new Proxy({}, { get: () => method });
const withTracer = (startActiveSpan) => () =>
  void trace.setGlobalTracerProvider({ getTracer: () => ({ startActiveSpan }) });
const withMeters = (getMeter) => () => void metrics.setGlobalMeterProvider({ getMeter });
const quietSpan = everyMethod(() => undefined);

/** A change, an allow, a refusal and a stream. Each must do as it does with no observer. */
async function expectNormalService(options) {
  const server = createInstance(options);
  const { guard } = createGuards(server, (identity) => identity);
  const { router, procedure } = initTRPC.context().create();
  const load = vi.fn(() => db.person.findFirst({ where: { id: "bob" } }));
  const api = router({
    show: procedure.use(guard("show", "people", { load })).query(({ ctx }) => ctx.record.id),
    list: procedure.use(guard("list", "docs")).query(() => "listed"),
    feed: procedure.use(guard.some("show", "people")).subscription(async function* ({ ctx }) {
      yield await db.person.count({ where: ctx.access.where("show", "people") });
    }),
  }).createCaller({ userId: "ann", tenant: "acme" });

  const committed = await server.change([allow("ann", "show", "people")], { author: "test" });
  expect(committed.added).toBe(1);
  expect([await api.show(), load.mock.calls.length]).toEqual(["bob", 1]);
  await expect(api.list()).rejects.toMatchObject(refusal("FORBIDDEN"));
  const counts = [];
  for await (const count of await api.feed()) counts.push(count);
  expect(counts).toEqual([3]);
  expect((await server.health()).audit.buffered).toBeGreaterThan(0);
}

test.each([
  ["a meter provider", withMeters(fail)],
  ["an instrument", withMeters(() => everyMethod(() => everyMethod(fail)))],
  ["a tracer provider", () => void trace.setGlobalTracerProvider({ getTracer: fail })],
  ["a tracer, before the work", withTracer(fail)],
  ["a tracer, after the work", withTracer((_, __, work) => (work(quietSpan), fail()))],
  ["a tracer, later", withTracer((_, __, work) => work(quietSpan).then(fail))],
  ["a span", withTracer((_, __, work) => work(everyMethod(fail)))],
])("a failure of %s changes nothing, and is reported once", async (_, breakIt) => {
  breakIt();
  await expectNormalService({ audit: { flushMs: 3_600_000 } });
  expect(errors).toEqual([expect.stringContaining("OpenTelemetry failed")]);
});

test.each([
  ["throws", fail],
  ["rejects", async () => fail()],
])("a logger that %s changes nothing, and is reported once", async (_, method) => {
  await expectNormalService({ logger: everyMethod(method), audit: { flushMs: 3_600_000 } });
  expect(errors).toEqual([expect.stringContaining("The logger failed")]);
});

test("with no onError, the console hears that the logger failed", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  await apply(allow("bob", "list", "docs"));
  await expectNormalService({
    logger: everyMethod(fail),
    onError: undefined,
    audit: { flushMs: 3_600_000 },
  });
  expect(printed.mock.calls).toEqual([
    [expect.stringContaining("logger failed"), expect.anything()],
  ]);
});
