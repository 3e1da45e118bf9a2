import { initTRPC } from "@trpc/server";
import fc from "fast-check";
import { requestScope } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { soak } from "../../../../db/test/support/soak.ts";
import {
  allow,
  apply,
  createInstance,
  db,
  deny,
  errors,
  grantline,
  insertRow,
  member,
  model,
  refusal,
  removal,
} from "../../fixture/app.ts";
import { gate, tappedDb } from "../../fixture/tap.ts";
import { changesOf, linksIn, rulesIn, seed } from "../../fixture/worlds.ts";

const grant = allow("ann", "list", "docs", { tenant: "acme" });

let tap;
let server;

const lists = async (identity = {}, options = undefined) =>
  (await server.accessFor({ userId: "ann", tenant: "acme", ...identity }, options)).can(
    "list",
    "docs",
  );

beforeEach(async () => {
  tap = tappedDb();
  server = createInstance({ db: tap.db });
  await apply(grant);
});
afterEach(() => vi.useRealTimers());

describe("what a request reads", () => {
  test("a tenant loads on first use, a change comes as a delta, and otherwise one row is read", async () => {
    await apply(allow("bob", "list", "docs", { tenant: "globex" }));
    await lists();
    expect(tap.take()).toEqual(["head", "load *", "load acme"]);
    expect((await server.health()).cachedRows).toBe(1);
    tap.take();
    await lists();
    expect(tap.take()).toEqual(["head"]);
    await apply(removal(grant));
    expect(await lists()).toBe(false);
    expect(tap.take()).toEqual(["head", "delta"]);
  });

  test("one request reads the revision once, however its checks are spread", async () => {
    await lists();
    tap.take();
    // A scope is good for five seconds.
    vi.useFakeTimers({ toFake: ["performance"] });
    const request = requestScope();
    for (let check = 0; check < 3; check++) await lists({ request });
    expect(tap.take()).toEqual(["head"]);
  });

  test("a request sees its own change", async () => {
    const request = requestScope();
    await lists({ request });
    await server.change([removal(grant)], { author: "test" });
    expect(await lists({ request })).toBe(false);
  });

  test("a request never joins a read that began before it", async () => {
    await lists();
    const slow = gate();
    tap.after = () => ((tap.after = undefined), slow.wait());
    const early = lists();
    await slow.reached;
    await apply(removal(grant));
    expect(await lists()).toBe(false);
    slow.open();
    await early;
    expect(await lists()).toBe(false);
  });

  test("a query may opt into a staleness bound, and a mutation cannot", async () => {
    const { router, procedure } = initTRPC.context().create();
    const { guard } = createGuards(server, () => ({ userId: "ann", tenant: "acme" }));
    const relaxed = procedure.use(guard("list", "docs", { maxStaleMs: 2_000 }));
    const api = router({
      read: relaxed.query(() => "ran"),
      write: relaxed.mutation(() => "ran"),
    }).createCaller({});
    vi.useFakeTimers({ toFake: ["Date"] });
    await api.read();
    await apply(removal(grant));
    tap.take();

    vi.advanceTimersByTime(1_999);
    expect([await api.read(), tap.take()]).toEqual(["ran", []]);
    vi.advanceTimersByTime(1);
    await expect(api.read()).rejects.toMatchObject(refusal("FORBIDDEN"));
    await apply(grant);
    expect(await api.write()).toBe("ran");
  });
});

describe("the copy in memory", () => {
  test.each(["before", "after"])(
    "a revocation that commits just %s a tenant's load is not lost",
    async (when) => {
      await server.revision();
      const slow = gate();
      tap[when] = (kind) => kind === "load" && slow.wait();
      const early = lists();
      await slow.reached;
      await apply(removal(grant));
      if (when === "after") await server.revision();
      slow.open();
      await early;
      expect(await lists()).toBe(false);
    },
  );

  test("an access keeps its revision while later ones are applied, and compacted away", async () => {
    const early = await server.accessFor({ userId: "ann", tenant: "acme" });
    const many = Array.from({ length: 100 }, (_, index) =>
      member("bob", `r${index}`, { tenant: "acme" }),
    );
    for (const changes of [
      many,
      many.map(removal),
      [removal(grant), allow("ann", "*", "policy", { tenant: "acme" })],
    ]) {
      await apply(changes);
      await lists();
    }
    expect([early.can("list", "docs"), early.can("view", "policy"), await lists()]).toEqual([
      true,
      false,
      false,
    ]);
    expect((await server.health()).cachedRows).toBeLessThan(10);
  });

  test("tenants that are not in use leave memory, and come back right", async () => {
    server = createInstance({ maxCachedRows: 200, maxCachedUsers: 3 });
    const tenants = Array.from({ length: 30 }, (_, index) => `t${index}`);
    const crowd = (tenant) =>
      Array.from({ length: 20 }, (_, index) => member(`u${index}`, "r", { tenant }));
    await apply(
      tenants.flatMap((tenant) => [allow("ann", "list", "docs", { tenant }), ...crowd(tenant)]),
    );
    for (const tenant of tenants) expect(await lists({ tenant })).toBe(true);
    expect((await server.health()).cachedRows).toBeLessThanOrEqual(200);
    await apply(deny("ann", "list", "docs", { tenant: "t0" }));
    expect([await lists({ tenant: "t0" }), await lists({ tenant: "t1" })]).toEqual([false, true]);
  });

  test("a matcher that looks beyond the tenant gets the whole table", async () => {
    server = createInstance({
      model: model.replace("p.dom == r.dom", "p.dom == r.dom || p.dom == 'head-office'"),
    });
    await apply(deny("ann", "list", "docs", { tenant: "head-office" }));
    expect(await lists()).toBe(false);
  });

  test("a restore from backup is noticed, even at the same revision number", async () => {
    expect(await lists()).toBe(true);
    await db.$executeRawUnsafe(`
      SET LOCAL session_replication_role = replica; DELETE FROM casbin_rule;
      UPDATE grantline_head SET stamp = gen_random_uuid();
      UPDATE grantline_revision r SET stamp = h.stamp FROM grantline_head h WHERE r.revision = h.revision`);
    expect(await lists()).toBe(false);
  });

  test("a server that has missed pruned history loads afresh", async () => {
    await lists();
    const { revision } = await apply(removal(grant));
    await apply(member("ann", "other"));
    await db.$executeRaw`DELETE FROM grantline_revision WHERE revision <= ${revision}`;
    expect(await lists()).toBe(false);
  });

  test("after any changes, by code or by SQL, it decides as a fresh load of the whole table does", async () => {
    const words = ["ann", "bob", "a b"];
    const row = fc
      .nat()
      .map(
        (pick) =>
          `(SELECT id FROM casbin_rule ORDER BY id OFFSET ${pick} % GREATEST(1, (SELECT count(*) FROM casbin_rule)) LIMIT 1)`,
      );
    const damage = fc.constantFrom(
      "v5 = 'deny'",
      "v5 = 'Deny'",
      "v4 = '('",
      "v1 = 'bob'",
      "v1 = ' ann'",
      "v1 = '*'",
      "v2 = 'ann~x'",
      "v2 = 'bob'",
      "id = -id",
      "reason = 'why'",
    );
    const step = fc.oneof(
      fc.record({
        rules: fc.array(rulesIn(words), { maxLength: 4 }),
        links: fc.array(linksIn(words), { maxLength: 3 }),
      }),
      row.map((id) => `DELETE FROM casbin_rule WHERE id = ${id}`),
      fc.tuple(damage, row).map(([set, id]) => `UPDATE casbin_rule SET ${set} WHERE id = ${id}`),
    );
    // The same meaning, in a form that cannot be split by tenant.
    const unsplit = model.replace("p.dom == r.dom", "p.dom == r.dom + ''");
    const followers = [server, createInstance({ maxCachedRows: 1, maxCachedUsers: 1 })];
    const snapshots = (instance) =>
      Promise.all(
        ["ann", "bob"].flatMap((userId) =>
          words.map(async (tenant) => (await instance.accessFor({ userId, tenant })).snapshot()),
        ),
      );
    await db.person.updateMany({ data: { level: 1 } });
    let withRules = 0;

    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 4, maxLength: 8 }),
        async (rounds) => {
          await db.casbinRule.deleteMany();
          for (const steps of rounds) {
            for (const it of steps) {
              if (typeof it === "string") await db.$executeRawUnsafe(it);
              else
                await apply(changesOf(it)).catch((error) =>
                  expect(error.code).toMatch(/CONFLICT|BAD_REQUEST/),
                );
            }
            const expected = await snapshots(createInstance({ model: unsplit, verify: false }));
            for (const follower of followers) expect(await snapshots(follower)).toEqual(expected);
            withRules += expected.some((it) => Object.keys(it.actions).length > 0);
          }
        },
      ),
      { seed, numRuns: soak(5, 25), endOnFailure: true },
    );
    expect(withRules).toBeGreaterThan(soak(3, 50));
  });

  test("an unreadable row in one tenant is not even loaded for another", async () => {
    await insertRow("p", "role:x", "globex", "docs", "list", "(", "deny");
    expect([await lists(), errors]).toEqual([true, []]);
  });
});

describe("outages", () => {
  test.each(["head", "delta"])(
    "a %s read that hangs is 503, and the server recovers by itself",
    async (hung) => {
      await lists();
      server = createInstance({ db: tap.db, timeoutMs: 1_000 });
      await expect.poll(() => lists().catch(() => false), { timeout: 60_000 }).toBe(true);
      errors.length = 0;
      await apply(removal(grant));
      tap.before = (kind) => kind === hung && new Promise(() => undefined);
      await expect(lists()).rejects.toMatchObject(refusal("SERVICE_UNAVAILABLE"));
      expect((await server.health()).ready).toBe(false);
      expect(errors).toEqual([expect.stringContaining("cannot be confirmed")]);

      tap.before = undefined;
      await expect
        .poll(() => server.health(), { timeout: 60_000 })
        .toMatchObject({ ready: true, revision: await grantline.revision() });
      // On a busy machine, a sound read can take that second too.
      expect(await vi.waitFor(() => lists(), { timeout: 60_000 })).toBe(false);
    },
  );

  test("a load that fails is tried again by the next request", async () => {
    tap.before = (kind) => kind === "load" && Promise.reject(new Error("cut off"));
    await expect(lists()).rejects.toMatchObject(refusal("SERVICE_UNAVAILABLE"));
    tap.before = undefined;
    expect(await lists()).toBe(true);
  });

  test("a bad option is named at start", () => {
    expect(() => createInstance({ timeoutMs: NaN, audit: { allowedReads: 10 } })).toThrow(
      /timeoutMs[^]*audit\.allowedReads/,
    );
  });
});
