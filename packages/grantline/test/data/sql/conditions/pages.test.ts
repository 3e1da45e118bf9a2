// A page under a recursive rule, by each of the ways round a long list of keys. `access.sql` takes none of them.
import { afterEach, expect, test } from "vitest";
import { ACME, allow, db, deny, GLOBEX, serve } from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import { folderId } from "../../../fixture/drive/worlds/shapes.ts";

const COUNT = 1_600;
const GRANTED = "record.grants.some(it => it.userId == user.id)";
const BY_NAME = [{ name: "desc" }, { id: "asc" }];

/** Ann sees most folders, and Bob a few. Each has a doc, and names repeat. */
async function plant() {
  const id = (n) => `('${folderId("").slice(0, -12)}' || lpad((${n})::text, 12, '0'))::uuid`;
  await db.$executeRawUnsafe(`
    INSERT INTO folders (folder_id, team_id, parent_id, name, private, owner_id)
    SELECT ${id("n")}, (CASE WHEN n > 1500 THEN '${GLOBEX}' ELSE '${ACME}' END)::uuid,
      CASE WHEN n > 0 THEN ${id("(n - 1) / 8")} END, 'name ' || n % 40, n % 13 = 12,
      CASE WHEN n % 50 = 0 THEN 'ann' END
    FROM generate_series(${COUNT - 1}, 0, -1) n;
    INSERT INTO docs (team_id, folder_id, title) SELECT team_id, folder_id, name FROM folders;
    INSERT INTO grants (team_id, folder_id, user_id) VALUES ('${ACME}', ${id(0)}, 'ann'), ('${ACME}', ${id(9)}, 'bob');
    ANALYZE folders, docs, grants`);
  await serve(catalog).apply(
    ...["ann", "bob"].map((who) => [
      allow(who, "show", "folders", {
        when: `${GRANTED} or (not record.isPrivate and record.parent.can('show'))`,
      }),
      deny(who, "show", "folders", { when: "record.name == 'banned'" }),
      allow(who, "edit", "folders", { when: "record.ownerId == user.id" }),
      allow(who, "show", "docs", { when: "record.folder.can('show')" }),
    ]),
  );
}

afterEach(() => db.$executeRaw`TRUNCATE folders CASCADE`);

/** A caller's client, and plain Prisma on just the rows that they see. */
async function clientsOf(who, client = db) {
  const access = await serve(catalog, { db: client }).accessOf(who);
  const seen = {};
  for (const [model, key] of Object.entries({ folder: "folder_id", doc: "id" })) {
    const { text, values } = access.sql("show", `${model}s`);
    const query = `SELECT ${key} AS id FROM ${model}s WHERE ${text}`;
    seen[model] = (await db.$queryRawUnsafe(query, ...values)).map(({ id }) => id);
  }
  const select = { id: true };
  return {
    access,
    seen,
    ours: (model, operation, args) => access.db[model][operation]({ ...args, select }),
    plain: (model, operation, { where = {}, ...args }) =>
      client[model][operation]({
        ...args,
        select,
        where: { AND: [where, { id: { in: seen[model] } }] },
      }),
  };
}

test("each kind of page is that of the visible rows, for one who sees most and one who sees few", async () => {
  await plant();
  for (const who of ["ann", "bob"]) {
    const { ours, plain, seen } = await clientsOf(who);
    expect(seen.folder.length > 1_000).toBe(who === "ann");
    for (const query of [
      ["folder", "findMany", { take: 25 }],
      ["folder", "findMany", { take: 25, orderBy: BY_NAME }],
      ["folder", "findMany", { take: 5, skip: 40, orderBy: BY_NAME }],
      ["folder", "findMany", { take: 25, orderBy: BY_NAME, where: { name: { contains: "1" } } }],
      // Hidden rows come first, more of them than the first look takes.
      ["folder", "findMany", { take: 25, orderBy: [{ isPrivate: "desc" }, { id: "desc" }] }],
      ["folder", "findMany", { take: 900, orderBy: BY_NAME, where: { name: { contains: "1" } } }],
      ["folder", "findFirst", { skip: 30, orderBy: BY_NAME }],
      ["doc", "findMany", { take: 25, orderBy: [{ title: "asc" }, { id: "desc" }] }],
      // These do not want the first rows.
      ["folder", "findMany", { take: -25, orderBy: BY_NAME }],
      ["folder", "findMany", { take: 10, orderBy: BY_NAME, distinct: ["name"] }],
      ["folder", "findMany", { take: 10, orderBy: { id: "asc" }, cursor: { id: folderId(600) } }],
      ["folder", "findMany", { skip: 10, orderBy: BY_NAME }],
    ])
      expect(await ours(...query), `${who} ${JSON.stringify(query)}`).toEqual(
        await plain(...query),
      );
  }
});

test("a page with an action, or sorted by a partly hidden relation, looks past the first rows", async () => {
  await plant();
  const { ours, plain, seen } = await clientsOf("ann");
  const page = { take: 10, orderBy: { id: "asc" } };
  expect(await ours("folder", "findMany", { ...page, action: "edit" })).toEqual(
    await plain("folder", "findMany", { ...page, where: { ownerId: "ann" } }),
  );
  // Many folders that Ann cannot see have children, who must not count.
  const orderBy = [{ children: { _count: "asc" } }, { id: "asc" }];
  const hidden = { id: { notIn: seen.folder } };
  await db.folder.updateMany({ where: hidden, data: { parentId: folderId(300), isPrivate: true } });
  const all = await ours("folder", "findMany", { orderBy });
  expect(all.slice(0, 130)).toContainEqual({ id: folderId(300) });
  expect(await ours("folder", "findMany", { orderBy, take: 130 })).toEqual(all.slice(0, 130));
});

test("pages whose order has ties neither repeat a row nor skip one", async () => {
  await plant();
  const { ours, plain } = await clientsOf("ann");
  const pages = [];
  for (const skip of [0, 400, 800, 1_200])
    pages.push(
      ...(await ours("folder", "findMany", { orderBy: { name: "desc" }, skip, take: 400 })),
    );
  expect(pages).toEqual(await plain("folder", "findMany", { orderBy: BY_NAME }));
});

test("a first page sends no long list of keys, and costs one who sees few two statements", async () => {
  await plant();
  const calls = [];
  const noting = db.$extends({
    query: { $allOperations: ({ args, query }) => (calls.push(JSON.stringify(args)), query(args)) },
  });
  for (const [who, statements] of Object.entries({ ann: 4, bob: 2 })) {
    const { ours } = await clientsOf(who, noting);
    calls.length = 0;
    expect(await ours("folder", "findMany", { take: 5, orderBy: BY_NAME })).toHaveLength(5);
    expect(calls).toHaveLength(statements);
    expect(calls.at(-1).length).toBeLessThan(5_000);
  }
});

test("an extension that narrows only findFirst still finds its row", async () => {
  await plant();
  const findFirst = ({ args, query }) =>
    query({ ...args, where: { AND: [args.where, { name: "name 1" }] } });
  const { ours, plain } = await clientsOf("ann", db.$extends({ query: { folder: { findFirst } } }));
  const query = ["folder", "findFirst", { orderBy: BY_NAME }];
  expect(await ours(...query)).toEqual(await plain(...query));
});

test("an extension that caps take cuts off a list's end, and nothing else", async () => {
  await plant();
  const findMany = ({ args, query }) => query({ ...args, take: Math.min(args.take ?? 20, 20) });
  const capped = db.$extends({ query: { folder: { findMany } } });
  const { access, ours, plain, seen } = await clientsOf("ann", capped);
  // 38 folders of the tenant have this name, so each is checked.
  const where = { name: "name 1" };
  const last = ["folder", "findMany", { where, orderBy: { id: "desc" }, take: 5 }];
  expect(await ours(...last)).toEqual(await plain(...last));
  const count = await db.folder.count({ where: { ...where, id: { in: seen.folder } } });
  expect(count).toBeGreaterThan(20);
  expect(await access.db.folder.count({ where })).toBe(count);

  const sorted = { where, orderBy: [{ children: { _count: "asc" } }, { id: "desc" }] };
  const whole = await (await clientsOf("ann")).ours("folder", "findMany", sorted);
  expect(await ours("folder", "findMany", sorted)).toEqual(whole.slice(0, 20));
});

test.for(["ann", "bob"])(
  "a row that a deny hides once its key is found is not given to %s",
  async (who) => {
    await plant();
    const [victim] = await (await clientsOf(who)).ours("folder", "findMany", { take: 3 });
    async function findMany({ args, query }) {
      if (args.take === 3) await db.folder.update({ where: victim, data: { name: "banned" } });
      return query(args);
    }
    const { ours } = await clientsOf(who, db.$extends({ query: { folder: { findMany } } }));
    expect(await ours("folder", "findMany", { take: 3 })).not.toContainEqual(victim);
  },
);
