// Deep and wide trees, and the stated limits. Work is counted in rows that a plan handles, never in time.
import { PrismaPg } from "@prisma/adapter-pg";
import { afterEach, expect, test } from "vitest";
import { lacksPgBouncer, startPgBouncer } from "../../../../../db/test/support/pgbouncer.ts";
import { longTest, soak } from "../../../../../db/test/support/soak.ts";
import {
  ACME,
  allow,
  connect,
  db,
  GLOBEX,
  refusal,
  serve,
  url,
} from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import { folderId } from "../../../fixture/drive/worlds/shapes.ts";

const DEPTH = soak(250, 1_000);

const statements = [];
const logged = connect(url, { log: [{ emit: "event", level: "query" }] });
logged.$on("query", ({ query, params }) => statements.push([query, params]));
const { accessOf, apply } = serve(catalog, { db: logged });

const GRANTED = "record.grants.some(it => it.userId == user.id)";
const RULES = {
  linear: (action) => `${GRANTED} or (not record.isPrivate and record.parent.can('${action}'))`,
  nonLinear: (action) =>
    `${RULES.linear(action)} and record.children.every(it => it.isPrivate or record.parent.can('${action}'))`,
};

const inherit = (rule) => [
  ...["show", "edit"].map((action) =>
    allow("ann", action, "folders", { when: RULES[rule](action) }),
  ),
  allow("ann", "show", "docs", { when: "record.folder.can('show')" }),
];

/** Folder `n` is under folder `(n - 1) / width`, and Ann has a grant on the top one. */
async function plant(count, width) {
  const id = (n) => `('${folderId("").slice(0, -12)}' || lpad((${n})::text, 12, '0'))::uuid`;
  await db.$executeRawUnsafe(`
    INSERT INTO folders (folder_id, team_id, parent_id)
    SELECT ${id("n")}, '${ACME}', CASE WHEN n > 0 THEN ${id(`(n - 1) / ${width}`)} END
    FROM generate_series(0, ${count - 1}) n`);
  await db.grant.create({ data: { teamId: ACME, folderId: folderId(0), userId: "ann" } });
  return db.folder.findUnique({ where: { id: folderId(count - 1) } });
}

// Deleting row by row would look for each one's children and docs.
afterEach(() => db.$executeRaw`TRUNCATE folders CASCADE`);

/** The rows that PostgreSQL handles in the recursive statements of some work. */
async function rowsHandledBy(work) {
  statements.length = 0;
  await work();
  const rowsIn = (node) =>
    node["Actual Loops"] * (node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0)) +
    (node.Plans ?? []).reduce((sum, it) => sum + rowsIn(it), 0);
  const recursive = statements.filter(([text]) => text.includes("WITH RECURSIVE"));
  expect(recursive).not.toEqual([]);
  let rows = 0;
  for (const [text, values] of recursive) {
    const [row] = await db.$queryRawUnsafe(
      `EXPLAIN (ANALYZE, TIMING off, FORMAT json) ${text}`,
      ...JSON.parse(values),
    );
    rows += rowsIn(row["QUERY PLAN"][0].Plan);
  }
  return rows;
}

test.for(["linear", "nonLinear"])(
  "a deep tree is checked, listed and written under a %s rule",
  async (rule) => {
    const leaf = await plant(DEPTH, 1);
    await apply(inherit(rule));
    const access = await accessOf("ann");
    const rename = () => access.db.folder.update({ where: { id: leaf.id }, data: { name: "new" } });

    expect(await access.check("edit", "folders", leaf)).toMatchObject({ allowed: true });
    expect(await access.db.folder.count({ action: "edit" })).toBe(DEPTH);
    expect(await rename()).toMatchObject({ name: "new" });

    await db.folder.update({ where: { id: folderId(10) }, data: { isPrivate: true } });
    expect(await access.check("edit", "folders", leaf)).toMatchObject({ allowed: false });
    expect(await access.db.folder.count()).toBe(10);
    await expect(rename()).rejects.toMatchObject({ code: "NOT_FOUND" });
  },
);

// PostgreSQL rightly scans a small table at each step, so these need a large one.
soak(test.skip, test).for([
  ["a check", "nonLinear", (access, leaf) => access.check("edit", "folders", leaf)],
  ["a list", "nonLinear", (access) => access.db.folder.count()],
  [
    "the answers for a long list",
    "linear",
    (access) => access.db.folder.findMany({ answers: true }),
  ],
  [
    "a write",
    "linear",
    (access, { id }) => access.db.folder.update({ where: { id }, data: { name: "new" } }),
  ],
])("the work of %s grows with a tree's depth, and not with its square", async ([, rule, work]) => {
  const leaf = await plant(DEPTH, 1);
  await db.$executeRaw`INSERT INTO folders (folder_id, team_id)
    SELECT gen_random_uuid(), ${GLOBEX}::uuid FROM generate_series(1, 20000)`;
  await db.$executeRaw`ANALYZE folders, grants`;
  await apply(inherit(rule));
  const access = await accessOf("ann");
  expect(await rowsHandledBy(() => work(access, leaf))).toBeLessThan(DEPTH ** 2 / 4);
});

test("a check walks from its own record, and not from every row of a table with no index", async () => {
  await plant(DEPTH, DEPTH);
  await db.$executeRaw`INSERT INTO docs (team_id, folder_id) SELECT team_id, folder_id FROM folders`;
  await db.$executeRaw`ANALYZE folders, docs, grants`;
  await apply(
    inherit("linear"),
    allow("ann", "share", "folders", { when: "record.docs.some(it => it.can('show'))" }),
  );
  const [access, folder] = [
    await accessOf("ann"),
    await db.folder.findUnique({ where: { id: folderId(1) } }),
  ];
  expect(await rowsHandledBy(() => access.check("share", "folders", folder))).toBeLessThan(
    4 * DEPTH,
  );
});

longTest(
  "100,000 visible folders are listed, counted and paged, and none is in the snapshot",
  async () => {
    const leaf = await plant(100_000, 10);
    await db.$executeRaw`INSERT INTO docs (team_id, folder_id) SELECT team_id, folder_id FROM folders`;
    await db.folder.update({ where: { id: leaf.id }, data: { isPrivate: true } });
    await apply(
      inherit("linear"),
      allow("ann", "share", "folders", { when: RULES.nonLinear("share") }),
    );
    await db.$executeRaw`ANALYZE folders, docs, grants`;
    const access = await serve(catalog).accessOf("ann");
    const last = { orderBy: { id: "desc" }, take: 25 };

    expect(await access.db.folder.count()).toBe(99_999);
    expect(await access.db.folder.findMany({ select: { id: true } })).toHaveLength(99_999);
    expect((await access.db.folder.findMany(last))[0].id).toBe(folderId(99_998));
    expect(await access.db.doc.count()).toBe(99_999);
    expect(await access.db.doc.findMany(last)).toHaveLength(25);
    expect(
      await rowsHandledBy(async () => (await accessOf("ann")).check("share", "folders", leaf)),
    ).toBeLessThan(2_000);
    expect(JSON.stringify(access.snapshot())).not.toContain(folderId("").slice(0, 8));
  },
);

longTest("without withLongLists, a long list of keys fails, and is never split", async () => {
  await plant(33_000, 200);
  await db.doc.create({ data: { teamId: ACME, folderId: folderId(0) } });
  await apply(inherit("linear"));
  const bare = connect(url, { adapter: new PrismaPg({ connectionString: url }) });
  const { folder, doc } = (await serve(catalog, { db: bare }).accessOf("ann")).db;
  for (const read of [
    () => folder.count(),
    () => folder.findMany({ select: { id: true } }),
    () => folder.findUnique({ where: { id: folderId(0) }, include: { children: true } }),
    () => doc.findMany({ where: { folder: { name: "" } } }),
  ])
    await expect(read()).rejects.toThrow("Wrap the Prisma client's adapter in withLongLists");
});

longTest("past 250,000 keys a list fails, and SQL does not", async () => {
  await plant(250_001, 500);
  await apply(inherit("linear"));
  const access = await accessOf("ann");
  await expect(access.db.folder.count()).rejects.toMatchObject(
    refusal("FORBIDDEN", "over 250000 records"),
  );
  const { text, values } = access.sql("show", "folders");
  const counted = await db.$queryRawUnsafe(
    `SELECT count(*)::int FROM folders WHERE ${text}`,
    ...values,
  );
  expect(counted).toEqual([{ count: 250_001 }]);
});

longTest("past the limit on rounds a check fails", async () => {
  const leaf = await plant(3_300, 1);
  await apply(inherit("nonLinear"));
  await expect((await accessOf("ann")).check("show", "folders", leaf)).rejects.toMatchObject(
    refusal("FORBIDDEN", "looked at over 5000000 rows"),
  );
});

/** Each action asks about the next in so many ways, and the last is allowed. */
function fanningOut(ways, asking) {
  const actions = ["show", "edit", "share", "create", "delete"];
  const each = (action) =>
    Array.from(
      { length: ways },
      (_, at) => `(record.quota == ${at} and ${asking}.can('${action}'))`,
    );
  return actions.map((action, at) =>
    allow(
      "ann",
      action,
      "folders",
      actions[at + 1] && { when: each(actions[at + 1]).join(" or ") },
    ),
  );
}

test("rules that would join too many tables fail", async () => {
  const leaf = await plant(2, 1);
  await apply(fanningOut(18, "record.parent"));
  const access = await accessOf("ann");
  const tooMany = refusal("FORBIDDEN", "join over 5000 tables");
  await expect(access.check("show", "folders", { ...leaf, quota: 0 })).rejects.toMatchObject(
    tooMany,
  );
  expect(() => access.sql("show", "folders")).toThrow(expect.objectContaining(tooMany));
});

test("rules that ask about the same record too often deny, and say why", async () => {
  const leaf = { ...(await plant(1, 1)), quota: 0 };
  await apply(fanningOut(7, "record"));
  const access = await accessOf("ann");
  expect(await access.check("edit", "folders", leaf)).toMatchObject({ allowed: true });
  expect(await access.check("show", "folders", leaf)).toMatchObject({
    allowed: false,
    reason: expect.stringContaining("over 2000 times"),
  });
});

async function expectTreeToWork(client) {
  const leaf = await plant(300, 3);
  await db.folder.update({ where: { id: leaf.id }, data: { isPrivate: true } });
  const server = serve(catalog, { db: client });
  await server.apply(inherit("nonLinear"));
  const access = await server.accessOf("ann");
  const rename = (id) => access.db.folder.update({ where: { id }, data: { name: "new" } });

  expect(await access.db.folder.findMany({ answers: true })).toHaveLength(299);
  expect(await access.db.folder.count({ where: { parentId: leaf.parentId } })).toBe(1);
  expect(await rename(leaf.parentId)).toMatchObject({ name: "new" });
  await expect(rename(leaf.id)).rejects.toMatchObject({ code: "NOT_FOUND" });
  await server.grantline.close();
}

test("recursion works on an extended client", () =>
  expectTreeToWork(db.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })));

test.skipIf(lacksPgBouncer)("recursion works through PgBouncer", async ({ onTestFinished }) => {
  const bouncer = await startPgBouncer(url);
  onTestFinished(() => bouncer.stop());
  const client = connect(bouncer.through(url));
  await expectTreeToWork(client);
  await client.$disconnect();
});
