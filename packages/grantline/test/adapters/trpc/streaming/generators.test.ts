import { describe, expect, test } from "vitest";
import { addDoc, allow, apply, db, include, refusal, removal } from "../../../fixture/app.ts";
import { gate, guardsOn, listenTo, nextOf, procedure, router, serve, soon } from "./support.ts";

const lists = allow("ann", "list", "docs", { tenant: "acme" });
const sees = allow("ann", "show", "docs", { tenant: "acme" });
const iteratorOf = async (stream) => (await stream)[Symbol.asyncIterator]();

async function all(stream) {
  const items = [];
  for await (const item of await stream) items.push(item);
  return items;
}

function twoSteps(later) {
  return async function* () {
    yield "first";
    await later;
    yield "second";
  };
}

describe("under httpBatchStreamLink, a revocation stops", () => {
  test.each([
    ["a generator query", (base, steps) => base.query(steps), (it) => it.query()],
    ["a generator mutation", (base, steps) => base.mutation(steps), (it) => it.mutate()],
    [
      "a generator in a result",
      (base, steps) => base.query(() => ({ total: 2, rows: steps() })),
      async (it) => (await it.query()).rows,
    ],
    [
      "a generator behind a promise and an item",
      (base, steps) =>
        base.query(async function* () {
          yield { later: Promise.resolve({ rows: steps() }) };
        }),
      async (it) => (await (await nextOf(await iteratorOf(it.query()))).later).rows,
    ],
    [
      "a ReadableStream",
      (base, steps) => base.query(() => ReadableStream.from(steps())),
      (it) => it.query(),
    ],
  ])("%s", async (_, define, call) => {
    await apply(lists, sees);
    const later = gate();
    const base = procedure.use(guardsOn().guard("list", "docs"));
    const { batch } = await serve(router({ rows: define(base, twoSteps(later)) }));
    const rows = await iteratorOf(call(batch.rows));
    expect(await nextOf(rows)).toBe("first");
    await apply(removal(lists));
    later.open();
    expect(await nextOf(rows)).toBe("FORBIDDEN");
  });

  test("a promise in a result, and a generator's return value", async () => {
    await apply(lists, sees);
    const later = gate();
    const base = procedure.use(guardsOn().guard("list", "docs"));
    const app = router({
      promise: base.query(() => ({ total: later.then(() => 7) })),
      returns: base.query(async function* () {
        yield "first";
        return later.then(() => 7);
      }),
    });
    const { batch } = await serve(app);
    const [{ total }, rows] = [
      await batch.promise.query(),
      await iteratorOf(batch.returns.query()),
    ];
    const outcome = total.catch((error) => error.data.code);
    await nextOf(rows);
    await apply(removal(lists));
    later.open();
    expect([await outcome, await nextOf(rows)]).toEqual(["FORBIDDEN", "FORBIDDEN"]);
  });
});

describe("a generator query", () => {
  async function exporting() {
    const { guard, server } = guardsOn();
    const app = router({
      rows: procedure.use(guard("list", "docs")).query(async function* ({ ctx }) {
        ctx.access.where("show", "docs");
        yield* ["first", "second"];
        return "done";
      }),
    });
    const rows = await app.createCaller({}).rows();
    expect(await nextOf(rows)).toBe("first");
    return { rows, server };
  }

  test("runs to its end through new grants and a shutdown", async () => {
    await apply(lists, allow("ann", "show", "docs", { record: 1 }));
    const { rows, server } = await exporting();
    await apply(allow("ann", "show", "docs", { record: 2 }));
    await server.close();
    expect([await nextOf(rows), await rows.next()]).toEqual([
      "second",
      { done: true, value: "done" },
    ]);
  });

  test("ends when its filter admits too much", async () => {
    await apply(lists, sees);
    const { rows } = await exporting();
    await apply(removal(sees));
    expect(await nextOf(rows)).toBe("SERVICE_UNAVAILABLE");
  });

  test("gives a refusal inside it the refusal's code", async () => {
    await apply(lists, sees);
    const doc = await addDoc();
    const app = router({
      rows: procedure.use(guardsOn().guard("list", "docs")).query(async function* ({ ctx }) {
        yield ctx.access.require("edit", "docs", doc);
      }),
    });
    expect(await nextOf(await iteratorOf((await serve(app)).batch.rows.query()))).toBe("FORBIDDEN");
  });

  test("keeps the answer that its guard had from a decider", async () => {
    await apply(sees, allow("ann", "edit", "docs"));
    await addDoc();
    const { guard } = guardsOn({ deciders: { docs: { edit: () => true } } });
    const load = () => db.doc.findFirst({ include });
    const app = router({
      rows: procedure.use(guard("edit", "docs", { load })).query(async function* ({ ctx }) {
        for (let step = 0; step < 2; step++) yield ctx.access.can("edit", "docs", ctx.record);
      }),
    });
    expect(await all(app.createCaller({}).rows())).toEqual([true, true]);
  });
});

describe("a generator mutation", () => {
  const deletes = allow("ann", "delete", "docs", { tenant: "acme" });

  test("may delete the record of its guard, and the write is audited", async () => {
    await apply(sees, deletes);
    await addDoc();
    const logged = [];
    const { guard } = guardsOn({ onLog: ({ action }) => logged.push(action) });
    const other = await addDoc();
    const load = () => db.doc.findFirst({ where: { id: { not: other.id } }, include });
    const app = router({
      purge: procedure.use(guard("delete", "docs", { load })).mutation(async function* ({ ctx }) {
        await ctx.access.delete("docs", ctx.record.id);
        yield "deleted";
        ctx.access.require("show", "docs", other);
        yield "checked";
      }),
    });
    expect(await all((await serve(app)).batch.purge.mutate())).toEqual(["deleted", "checked"]);
    expect(logged.at(-1)).toBe("show");
  });

  test("takes no further step for a reader who comes back after a revocation", async () => {
    await apply(lists, sees);
    await addDoc();
    const app = router({
      purge: procedure.use(guardsOn().guard("list", "docs")).mutation(async function* () {
        yield "starting";
        yield await db.doc.deleteMany();
      }),
    });
    const steps = await app.createCaller({}).purge();
    await nextOf(steps);
    await apply(removal(lists));
    expect([await nextOf(steps), await db.doc.count()]).toEqual(["FORBIDDEN", 1]);
  });

  test("cannot make a checked write once its stream has been refused", async () => {
    await apply(sees, deletes, lists);
    const [{ id }, later, waiting, outcome] = [await addDoc(), gate(), gate(), gate()];
    const app = router({
      purge: procedure
        .use(guardsOn({ pollMs: 20 }).guard("list", "docs"))
        .mutation(async function* ({ ctx }) {
          waiting.open();
          await later;
          yield outcome.open(await ctx.access.delete("docs", id).catch((error) => error.code));
        }),
    });
    const end = nextOf(await app.createCaller({}).purge());
    await waiting;
    await apply(removal(lists), removal(deletes));
    expect(await end).toBe("FORBIDDEN");
    later.open();
    expect([await outcome, await db.doc.count()]).toEqual(["FORBIDDEN", 1]);
  });
});

describe("guard.some", () => {
  async function careful({ access }) {
    return db.doc.count({ where: access.where("show", "docs") });
  }

  async function served() {
    await apply(sees);
    await addDoc();
    const base = procedure.use(guardsOn().guard.some("show", "docs"));
    async function* enforcing({ ctx }) {
      await db.doc.count();
      yield await careful(ctx);
      yield "more";
    }
    async function* careless({ ctx }) {
      yield "leaked";
      yield await careful(ctx);
    }
    const app = router({
      query: base.query(enforcing),
      mutation: base.mutation(enforcing),
      nested: base.query((call) => ({ rows: enforcing(call) })),
      feed: base.subscription(enforcing),
      careless: {
        query: base.query(careless),
        feed: base.subscription(careless),
        beside: base.query((call) => ({ total: "leaked", rows: enforcing(call) })),
        silent: base.mutation(async function* () {
          yield* [];
        }),
      },
    });
    return { ...(await serve(app)), caller: app.createCaller({}) };
  }

  test("admits a generator that enforces before its first item", async () => {
    const { batch, sse } = await served();
    const heard = listenTo(sse.feed);
    const streams = [
      batch.query.query(),
      batch.mutation.mutate(),
      (await batch.nested.query()).rows,
    ];
    expect(await Promise.all(streams.map(all))).toEqual(Array(3).fill([1, "more"]));
    await soon(() => heard.items).toEqual([1, "more"]);
  });

  test.each(["query", "feed", "beside", "silent"])("fails a careless %s", async (name) => {
    const { caller } = await served();
    const first = caller.careless[name]().then((stream) => stream.next());
    await expect(first).rejects.toThrow("never enforced show on docs");
  });

  test("turns away whoever has the action on no record", async () => {
    const { caller } = await served();
    await apply(lists, removal(sees));
    await expect(caller.query()).rejects.toMatchObject(refusal("FORBIDDEN"));
  });
});
