import { deepStrictEqual, ok } from "node:assert";
import { model } from "@app/authz";
import type { Db } from "@app/db/setup";
import { newEnforcer, newModelFromString, type Enforcer } from "casbin";
import { PrismaAdapter } from "casbin-prisma-adapter";
import { defineCatalog } from "grantline";
import { casbinRequest, createGrantline } from "grantline/server";
import { z } from "zod";
import { freshDatabase } from "../database.ts";
import {
  figureOf,
  heapMegabytes,
  inTurns,
  race,
  randomBelow,
  timed,
  type Loop,
  type Result,
} from "../measure.ts";

const catalog = defineCatalog({
  subject: z.object({ id: z.string() }),
  resources: {
    data: {
      record: z.object({ id: z.string(), tenant: z.string() }),
      tenant: "tenant",
      actions: ["show", "edit"],
    },
  },
});

const grantlineOn = (db: Db) =>
  createGrantline({
    catalog,
    model,
    db,
    verify: false,
    users: { find: (ids) => Promise.resolve(ids.map((id) => ({ id }))) },
  });

/** Casbin's sizes in the stored format, with the roles dealt out over some tenants. */
async function rbacDatabase(roles: number, tenants = 1): Promise<Db> {
  const { db } = await freshDatabase();
  await db.$executeRawUnsafe(`
    INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5)
      SELECT 'p', 'role:group' || n, 't' || n % ${tenants}, 'data/' || n / 10, 'show', 'true', 'allow' FROM generate_series(0, ${roles - 1}) n;
    INSERT INTO casbin_rule (ptype, v0, v1, v2)
      SELECT 'g', 'user:' || n, 'role:group' || n / 10, 't' || n / 10 % ${tenants} FROM generate_series(0, ${10 * roles - 1}) n;
    INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5) VALUES ('p', 'user:root', '*', '*', '*', 'true', 'allow');
    ANALYZE casbin_rule`);
  return db;
}

/** Whether a user sees their role's record, and the next one. */
async function answersOf(
  grantline: ReturnType<typeof grantlineOn>,
  user: number,
  tenant = "t0",
): Promise<boolean[]> {
  const access = (await grantline.accessFor({ userId: String(user), tenant }))!;
  return [0, 1].map((step) =>
    access.can("show", "data", { id: String(Math.floor(user / 100) + step), tenant }),
  );
}

/** No membership here ends, so Casbin is spared the domain function, which slows it. */
function stockOn(db: Db): Promise<Enforcer> {
  const timeless = model.replace(" + '/' + r.ctx.now", "");
  return newEnforcer(newModelFromString(timeless), new PrismaAdapter(db));
}

/** The check that a guard makes, for 1,024 users in turn. Half are allowed. */
export async function catalogLarge(): Promise<Result> {
  const db = await rbacDatabase(10_000);
  const [grantline, casbin, below] = [grantlineOn(db), await stockOn(db), randomBelow()];
  const cases = await Promise.all(
    Array.from({ length: 1_024 }, async (_, at) => {
      const user = below(100_000);
      const record = { id: String(Math.floor(user / 100) + Number(at % 4 === 1)), tenant: "t0" };
      const action = at % 4 === 3 ? "edit" : "show";
      const check = { user: { id: String(user) }, tenant: "t0", action, resource: "data", record };
      const access = (await grantline.accessFor({ userId: String(user), tenant: "t0" }))!;
      return { access, action, record, request: casbinRequest(catalog, check) } as const;
    }),
  );
  const ours: Loop = (from, to) => {
    let allowed = 0;
    for (let at = from; at < to; at++) {
      const { access, action, record } = cases[at % cases.length]!;
      if (access.can(action, "data", record)) allowed++;
    }
    return allowed;
  };
  const peer: Loop = (from, to) => {
    let allowed = 0;
    for (let at = from; at < to; at++)
      if (casbin.enforceSync(...cases[at % cases.length]!.request)) allowed++;
    return allowed;
  };
  return { ...race({ ours, peer }, 64), unit: "ns" };
}

export async function load(): Promise<Result> {
  const db = await rbacDatabase(10_000);
  const check = { user: { id: "501" }, tenant: "t0", action: "show", resource: "data" };
  const { ours, peer } = await inTurns(
    {
      ours: () =>
        timed(async () => deepStrictEqual(await answersOf(grantlineOn(db), 501), [true, false])),
      async peer() {
        let allows!: (id: string) => boolean;
        const time = await timed(async () => {
          const casbin = await stockOn(db);
          allows = (id) =>
            casbin.enforceSync(
              ...casbinRequest(catalog, { ...check, record: { id, tenant: "t0" } }),
            );
          ok(allows("5"));
        });
        ok(!allows("6"));
        return time;
      },
    },
    3,
  );
  return { ours: figureOf(ours), peer: figureOf(peer), unit: "ms" };
}

/** From the call to the first check that sees it. */
export async function change(): Promise<Result> {
  const changing = async (roles: number) => {
    const grantline = grantlineOn(await rbacDatabase(roles));
    const rule = {
      effect: "allow",
      to: { role: "group50" },
      resource: "data",
      action: "show",
      record: "6",
      tenant: "t0",
    } as const;
    return (round: number) =>
      timed(async () => {
        await grantline.change([{ type: round % 2 ? "removeRule" : "addRule", rule }], {
          author: "bench",
        });
        deepStrictEqual(await answersOf(grantline, 501), [true, round % 2 === 0]);
      });
  };
  const { large, small } = await inTurns(
    { large: await changing(10_000), small: await changing(100) },
    100,
    20,
  );
  return { ours: figureOf(large), peer: figureOf(small), unit: "ms" };
}

/** The first request in each tenant, at 1,100,000 rules over 10,000 tenants, and at a tenth of both. */
export async function tenants(): Promise<Result> {
  const visitAll = async (count: number) => {
    const grantline = grantlineOn(await rbacDatabase(10 * count, count));
    const before = heapMegabytes();
    const samples: number[] = [];
    for (let at = 0; at < count; at++) {
      samples.push(
        await timed(async () =>
          deepStrictEqual(await answersOf(grantline, 10 * at, `t${at}`), [true, false]),
        ),
      );
    }
    const note = `${count} tenants: ${(heapMegabytes() - before).toFixed(0)} MB, ${(await grantline.health()).cachedRows} rows kept`;
    return { figure: figureOf(samples), note };
  };
  const [tenth, whole] = [await visitAll(1_000), await visitAll(10_000)];
  return {
    ours: whole.figure,
    peer: tenth.figure,
    unit: "ms",
    note: `${whole.note}; ${tenth.note}`,
  };
}
