import { PrismaPg } from "@prisma/adapter-pg";
import { newEnforcer, newModelFromString } from "casbin";
import { PrismaAdapter } from "casbin-prisma-adapter";
import { withLongLists } from "grantline/server";
import { afterAll, describe, expect, test } from "vitest";
import { longTest, soak } from "../../../../../db/test/support/soak.ts";
import { fitStatement } from "../../../../src/data/sql/connection/fit-statement.ts";
import { addDoc, db as plainly, model, url } from "../../../fixture/app.ts";
import { PrismaClient } from "../../../fixture/generated/client.ts";

const commented = new PrismaClient({
  adapter: withLongLists(new PrismaPg({ connectionString: url })),
  comments: [() => ({ route: "it's IN ($1,$2)" })],
});
afterAll(() => commented.$disconnect());

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const LONG = 66_000;

describe.each([
  ["withLongLists", plainly],
  ...soak([], [["withLongLists and Prisma's comments", commented]]),
])("%s", (_, db) => {
  const docs = times(20_000, (at) => ({
    tenant: "acme",
    title: `(${at}'`,
    pages: at % 2 ? at : null,
  }));

  longTest("creates many rows, and gives them back in order", async () => {
    expect(await db.doc.createMany({ data: docs, skipDuplicates: true })).toEqual({
      count: 20_000,
    });
    const select = { tenant: true, title: true, pages: true };
    expect(await db.doc.createManyAndReturn({ data: docs, select })).toEqual(docs);
  });

  longTest("creates all of them or none, alone and in a transaction", async () => {
    const bad = [...docs, { tenant: "acme", folderId: "absent" }];
    await expect(db.doc.createMany({ data: bad })).rejects.toMatchObject({ code: "P2003" });
    const undone = db.$transaction(
      async (tx) => Promise.reject(new Error(`${(await tx.doc.createMany({ data: docs })).count}`)),
      { timeout: 120_000 },
    );
    await expect(undone).rejects.toThrow("20000");
    expect(await db.doc.count()).toBe(0);
  });

  test("takes a long list beside a text search, of an enum, and without regard to case", async () => {
    const { id } = await addDoc({ title: "Needle", stage: "final" });
    await addDoc({ title: "hay" });
    const titles = ["nEEDLE", ...times(LONG, (at) => `t${at}`)];
    const ids = [id, ...times(LONG, (at) => -at)];
    const stages = times(LONG, () => "final");
    const found = [];
    for (const where of [
      { id: { in: ids }, title: { contains: "eed" } },
      { title: { in: titles, mode: "insensitive" } },
      { stage: { in: stages }, id: { in: ids } },
      { id: { notIn: ids } },
      { title: { notIn: titles, mode: "insensitive" } },
      { stage: { notIn: stages }, id: { notIn: ids } },
    ])
      found.push((await db.doc.findMany({ where })).map(({ title }) => title).join());
    expect(found).toEqual(["Needle", "Needle", "Needle", "hay", "hay", "hay"]);
  });

  longTest("includes the relations of many rows", async () => {
    await db.$executeRawUnsafe(
      `INSERT INTO "Folder" (id, tenant, locked) SELECT n, 'acme', FALSE FROM generate_series(1, ${LONG}) n`,
    );
    await addDoc({ folderId: "7", title: "needle" });
    const where = { title: { startsWith: "nee" } };
    const folders = await db.folder.findMany({ include: { docs: { where } } });
    expect(folders.filter((it) => it.docs.length > 0).map(({ id }) => id)).toEqual(["7"]);
    // The fixture's DELETE would scan the docs once for each folder.
    await db.$executeRawUnsafe(`TRUNCATE "Folder" CASCADE`);
  });
});

test("raw SQL that PostgreSQL accepts is left alone, and what we could misread is refused", async () => {
  const ask = (count, text) =>
    plainly.$queryRawUnsafe(
      `SELECT ${text} AS text WHERE 1 IN (${times(count, (at) => `$${at + 1}`).join()})`,
      ...times(count, (at) => at),
    );
  expect(await ask(40_000, "$q$ $1 $q$")).toEqual([{ text: " $1 " }]);
  const list = times(LONG, (at) => `$${at + 1}`).join();
  const fit = (text) =>
    fitStatement({
      sql: `SELECT ${text} WHERE 1 IN (${list})`,
      args: times(LONG, Number),
      argTypes: times(LONG, () => ({})),
    });
  expect(fit(`'$2 IN ($3)' AS "$4"`)[0].sql).toBe(`SELECT '$2 IN ($3)' AS "$4" WHERE 1 = ANY($1)`);
  for (const text of ["$q$ $1 $q$", String.raw`E'\' $1'`, "1 -- $1\n", "/* /* */ $1 */ 1"])
    expect(() => fit(text)).toThrow("65535 values");
});

longTest("a stock savePolicy of many rules keeps them all", async () => {
  await plainly.$executeRawUnsafe(`INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5)
    VALUES ('p', 'user:u', 'acme', 'docs', 'list', 'true', 'allow')`);
  const enforcer = await newEnforcer(newModelFromString(model), new PrismaAdapter(plainly));
  const { policy } = enforcer.getModel().model.get("p").get("p");
  for (let at = 1; at < 12_000; at++) policy.push([`user:u${at}`, ...policy[0].slice(1)]);
  await enforcer.savePolicy();
  expect(await plainly.casbinRule.count()).toBe(12_000);
});
