// What `access.query` and `access.mask` let a caller learn through a query's shape.
import { defineCatalog } from "grantline";
import { beforeEach, describe, expect, test } from "vitest";
import { evaluatorOf } from "../../../src/core/snapshot/evaluator.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  include,
  refusal,
} from "../../fixture/app.ts";

const { subject, resources } = catalog.definition;
const refused = (code, text) => expect.objectContaining(refusal(code, text));
const hidden = (path) => refused("FORBIDDEN", `"${path}"`);
const annWith = (changed, options = {}) =>
  createInstance({
    catalog: defineCatalog({ subject, resources: { ...resources, ...changed } }),
    ...options,
  }).accessFor({ userId: "ann", tenant: "acme" });

beforeEach(async () => {
  await db.folder.create({ data: { id: "vault", tenant: "acme", locked: true, ownerId: "bob" } });
});

describe("a relation that a filter left out", () => {
  beforeEach(() =>
    apply(
      allow("ann", "*", "docs"),
      allow("ann", "show", "folders"),
      allow("ann", "show", "teams"),
      deny("ann", "edit", "docs", { when: "record.folder.locked" }),
      deny("ann", "delete", "docs", { when: "record.folder.team != null" }),
    ),
  );

  test("is not taken for none, on the server or in the browser", async () => {
    await db.team.create({ data: { id: "t", tenant: "acme", size: 1 } });
    await db.folder.update({ where: { id: "vault" }, data: { teamId: "t" } });
    const [filed, loose] = [await addDoc({ folderId: "vault" }), await addDoc()];
    const ann = await accessOf("ann");
    const inBrowser = evaluatorOf(JSON.parse(JSON.stringify(ann.snapshot())));
    const codes = (action, doc) => [
      ann.decide(action, "docs", doc).code,
      inBrowser(action, "docs", doc, undefined, 0).code,
    ];

    expect(codes("edit", { ...filed, folder: null })).toEqual(["bad-record", "bad-record"]);
    expect(codes("edit", { ...filed, folder: null, folderId: undefined })).toEqual([
      "bad-record",
      "bad-record",
    ]);
    expect(codes("delete", { ...filed, folder: { ...filed.folder, team: null } })).toEqual([
      "bad-record",
      "bad-record",
    ]);
    expect([...codes("edit", loose), ...codes("delete", loose)]).toEqual(Array(4).fill("allowed"));
  });

  test("is told from one that is null, at any depth", async () => {
    expect((await accessOf("ann")).can("delete", "docs", await addDoc({ folderId: "vault" }))).toBe(
      true,
    );
  });

  test("is refused by query, which says to include it whole", async () => {
    const ann = await accessOf("ann");
    expect(() => ann.query("docs", { include: { folder: { where: { locked: false } } } })).toThrow(
      refused("BAD_REQUEST", "Include it whole"),
    );
    expect(ann.query("docs", { include }).include).toEqual(include);
  });
});

describe("a hidden foreign key", () => {
  let ann;
  beforeEach(async () => {
    await addDoc({ folderId: "vault", title: "leak", secret: true });
    await addDoc({ folderId: "vault", title: "open" });
    await apply(allow("ann", "show", "docs"), allow("ann", "show", "folders"));
    const docs = { ...resources.docs, hideable: ["folderId"] };
    const app = createInstance({
      catalog: defineCatalog({ subject, resources: { ...resources, docs } }),
    });
    await app.change(
      [deny("ann", "show", "docs", { fields: ["folderId"], when: "record.secret" })],
      { author: "test" },
    );
    ann = await app.accessFor({ userId: "ann", tenant: "acme" });
  });

  test("takes its relation out of a masked row, from either end", async () => {
    const docs = await db.doc.findMany({ include, orderBy: { title: "asc" } });
    expect(docs.map((doc) => ann.mask("docs", doc).folder?.id)).toEqual([undefined, "vault"]);
    const folder = await db.folder.findFirst({ include: { docs: true } });
    expect(ann.mask("folders", folder).docs.map(({ title }) => title)).toEqual(["open"]);
  });

  test.each([
    ["docs", { where: { folder: { id: "vault" } } }, "folder"],
    ["docs", { where: { folder: null } }, "folder"],
    ["docs", { orderBy: { folder: { id: "asc" } } }, "folder"],
    ["docs", { include: { folder: { where: { id: "vault" } } } }, "folder"],
    ["folders", { where: { docs: { some: { title: "leak" } } } }, "docs"],
  ])("cannot be asked of %s through %j", (resource, query, path) => {
    expect(() => ann.query(resource, query)).toThrow(hidden(path));
  });

  test("is not counted from the other end", async () => {
    const query = ann.query("folders", { include: { _count: { select: { docs: true } } } });
    expect((await db.folder.findFirst(query))._count).toEqual({ docs: 1 });
  });
});

describe("arguments", () => {
  let ann;
  beforeEach(async () => {
    await addDoc({ folderId: "vault", title: "a", pages: 4711, score: 9, secret: true });
    await addDoc({ folderId: "vault", title: "b", pages: 1, score: 2 });
    await apply(
      allow("ann", "show", "docs", { fields: ["score"], when: "not record.secret" }),
      allow("ann", "show", "folders"),
    );
    ann = await accessOf("ann");
  });

  test.each([
    [{ by: "pages" }],
    [{ by: ["id", "pages"] }],
    [{ distinct: "pages" }],
    [{ by: ["id"], having: { OR: [{ pages: { _max: { gt: 1 } } }] } }],
    [{ by: ["id"], orderBy: { _sum: { pages: "asc" } } }],
    [{ orderBy: { _relevance: { fields: ["title", "pages"], search: "x", sort: "asc" } } }],
    [{ where: { score: { not: { gt: { _ref: "pages", _container: "Doc" } } } } }],
    [{ where: Object.create({ pages: 1 }) }],
    [{ select: { pages: true } }],
    [{ select: { tenant: true, pages: true } }],
    [{ select: { _all: true, tenant: true, secret: true, pages: true } }],
    ...["_count", "_sum", "_avg", "_min", "_max"].map((name) => [{ [name]: { pages: true } }]),
  ])("%j on a hidden field is refused", (query) => {
    expect(() => ann.query("docs", query)).toThrow(hidden("pages"));
  });

  test.each([
    [{ select: { _count: { select: { docs: { where: { pages: 1 } } } } } }, "pages"],
    [{ include: { _count: true } }, "docs"],
    [{ include: { _count: { select: { notes: { where: { body: "x" } } } } } }, "notes"],
    [{ orderBy: { docs: { _count: "asc" } } }, "docs"],
  ])("%j, a count of what is hidden, is refused", (query, path) => {
    expect(() => ann.query("folders", query)).toThrow(hidden(path));
  });

  test("a relation filter that mixes operators with fields, or a field list that is none, is refused", () => {
    expect(() => ann.query("docs", { where: { folder: { is: {}, ownerId: {} } } })).toThrow(
      hidden("folder.is"),
    );
    expect(() => ann.query("docs", { distinct: { set: "pages" } })).toThrow("hidden");
  });

  test("one that is not known to be safe is refused, at any depth", () => {
    expect(() => ann.query("docs", { wher: {} })).toThrow(
      refused("BAD_REQUEST", 'Did you mean "where"'),
    );
    expect(() => ann.query("folders", { include: { docs: { future: 1 } } })).toThrow(
      refused("BAD_REQUEST", '"future"'),
    );
    expect(() => ann.query("folders", { include: { docs: { cursor: { id: 1 } } } })).toThrow(
      "cursor can reveal",
    );
  });

  test("nesting past the limit is refused", () => {
    const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, {});
    const negated = (times) => ({ where: nest(times, (it) => ({ NOT: it })) });
    for (const query of [negated(65), { where: { title: nest(70, (it) => ({ not: it })) } }])
      expect(() => ann.query("docs", query)).toThrow("can nest 64");
    expect(ann.query("docs", negated(64)).where.AND[1]).toEqual(negated(64).where);
    const filled = Array.from({ length: 64 }).reduce((it) => ({ NOT: it }), { title: "a" });
    expect(ann.query("docs", { where: filled }).where.AND[1]).toEqual(filled);
    const deep = nest(8, (it) => ({
      include: { folder: { include: { docs: { omit: {}, ...it } } } },
    }));
    expect(ann.query("docs", deep)).toMatchObject(deep);
    expect(() => ann.query("folders", { include: { docs: deep } })).toThrow("can nest 16");
  });

  test.each([
    ["docs", { include: null, distinct: null }],
    ["docs", { select: { title: true, pages: false } }],
    ["docs", { select: { _count: true } }],
    ["docs", { include: { notes: { take: 1 } } }],
    ["folders", { include: { _count: false } }],
    ["folders", { include: { _count: { select: { docs: false, notes: true } } } }],
  ])("on %s, %j asks nothing of what is hidden, and is passed on", (resource, query) => {
    expect(ann.query(resource, query)).toEqual({ ...query, where: expect.anything() });
  });

  test("plain values in a filter are passed on, for Prisma to judge", () => {
    const where = { ownerId: null, title: "a", folder: "vault" };
    expect(ann.query("docs", { where }).where.AND[1]).toEqual(where);
  });

  test("groups, sums and counts of what is visible cover the visible rows", async () => {
    const grouped = {
      by: ["title"],
      having: { score: { _max: { gt: 0 } } },
      orderBy: { _sum: { score: "asc" } },
      _count: { _all: true, pages: false },
    };
    expect(await db.doc.groupBy(ann.query("docs", grouped))).toEqual([
      { title: "b", _count: { _all: 1 } },
    ]);
    expect(
      await db.doc.aggregate(ann.query("docs", { _sum: { score: true }, cursor: undefined })),
    ).toEqual({ _sum: { score: 2 } });
    expect(await db.doc.count(ann.query("docs", { select: { _all: true, score: true } }))).toEqual({
      _all: 1,
      score: 1,
    });
    const counted = ann.query("folders", {
      select: { tenant: true, _count: { select: { docs: true } } },
    });
    expect((await db.folder.findFirst(counted))._count).toEqual({ docs: 1 });
  });

  test("a hidden field can be selected for mask to drop", async () => {
    const query = ann.query("docs", { select: { tenant: true, secret: true, pages: true } });
    expect(ann.mask("docs", await db.doc.findFirst(query))).toEqual({
      tenant: "acme",
      secret: null,
    });
  });

  test.each([
    [{ take: 1 }, ["b"]],
    [{ skip: 1 }, []],
    [{ distinct: "folderId" }, ["b"]],
    [{ where: { title: "a" } }, []],
  ])("an include with %j chooses among the visible rows only", async (choice, titles) => {
    const query = ann.query("folders", {
      include: { docs: { orderBy: { title: "asc" }, ...choice } },
    });
    expect((await db.folder.findFirst(query)).docs.map(({ title }) => title)).toEqual(titles);
  });
});

test("an include's filter tells nothing of a related record that is hidden", async () => {
  await addDoc({ folderId: "vault" });
  await apply(allow("ann", "show", "docs"));
  const ann = await accessOf("ann");
  const ask = async (ownerId) =>
    ann.mask(
      "docs",
      await db.doc.findFirst(ann.query("docs", { include: { folder: { where: { ownerId } } } })),
    );
  expect(await ask("bob")).toEqual(await ask("cy"));
});

describe("a relation that leads into another tenant", () => {
  beforeEach(async () => {
    await db.folder.create({ data: { id: "theirs", tenant: "globex", locked: true } });
    await addDoc({ tenant: "globex", folderId: "vault", title: "merger" });
    await addDoc({ folderId: "vault", title: "ours" });
    await addDoc({ folderId: "theirs", title: "stray" });
    await apply(allow("ann", "show", "*"));
  });

  test.each([
    [{ some: { title: "merger" } }, 0],
    [{ some: { title: "ours" } }, 1],
    [{ none: { title: "merger" } }, 1],
    [{ every: { title: "ours" } }, 1],
    [{ every: { title: "merger" } }, 0],
    [{ every: {} }, 1],
    [{ some: { folder: { docs: { some: { title: "merger" } } } } }, 0],
  ])("%j ranges over this tenant's records", async (docs, count) => {
    expect(
      await db.folder.count((await accessOf("ann")).query("folders", { where: { docs } })),
    ).toBe(count);
  });

  test.each([
    [{ locked: true }, ["ours"]],
    [{ is: { locked: true } }, ["ours"]],
    [{ isNot: { locked: true } }, ["stray"]],
    [{ isNot: null }, ["ours", "stray"]],
    [{ locked: undefined }, ["ours", "stray"]],
    [null, []],
  ])("%j reads no to-one record of theirs", async (folder, titles) => {
    const query = (await accessOf("ann")).query("docs", {
      where: { folder },
      orderBy: { title: "asc" },
    });
    expect((await db.doc.findMany(query)).map(({ title }) => title)).toEqual(titles);
  });

  test("a sort or a count through a user, who can work in several, is refused", async () => {
    // Folders stand in for users here.
    const docs = { ...resources.docs, record: resources.docs.record.omit({ folder: true }) };
    const find = async (ids) => ids.map((id) => ({ id, level: null, region: null, teams: [] }));
    const ann = await annWith({ docs }, { users: { resource: "folders", find } });
    const [byFolder, counted] = [
      { orderBy: { folder: { locked: "asc" } } },
      { include: { _count: true } },
    ];
    expect(() => ann.query("docs", byFolder)).toThrow(hidden("folder"));
    expect(() => ann.query("folders", counted)).toThrow(hidden("docs"));
    const elsewhere = await annWith({ docs });
    expect([elsewhere.query("docs", byFolder), elsewhere.query("folders", counted)]).toMatchObject([
      byFolder,
      counted,
    ]);
  });

  test("a record that all tenants share is no way in", async () => {
    const ann = await annWith({ folders: { ...resources.folders, tenant: null } });
    expect(() => ann.query("folders", { where: { docs: { some: { title: "x" } } } })).toThrow(
      hidden("docs"),
    );
  });
});

describe("what a relation is taken to give away", () => {
  const byOwner = {
    relations: { folder: "folders", owner: "people" },
    hideable: ["ownerId", "folderId"],
  };
  const hide = async (app, field) => {
    await app.change(
      [allow("ann", "show", "*"), deny("ann", "show", "docs", { fields: [field] })],
      { author: "test" },
    );
    return app.accessFor({ userId: "ann", tenant: "acme" });
  };
  const appWith = (changed) =>
    createInstance({
      catalog: defineCatalog({ subject, resources: { ...resources, ...changed } }),
    });

  test("not the key of another relation", async () => {
    const ann = await hide(appWith({ docs: { ...resources.docs, ...byOwner } }), "ownerId");
    expect([ann.alwaysSees("folders", "docs"), ann.alwaysSees("docs", "owner")]).toEqual([
      true,
      false,
    ]);
  });

  test("not a key back, if it has one of its own", async () => {
    const folders = {
      ...resources.folders,
      relations: { team: "teams", cover: "docs" },
      foreignKeys: { cover: "ownerId" },
    };
    const ann = await hide(
      appWith({ folders, docs: { ...resources.docs, ...byOwner } }),
      "folderId",
    );
    expect(ann.alwaysSees("folders", "cover")).toBe(true);
  });

  test("no tenant, if all share its records, or if checked writes keep it inside", async () => {
    await apply(allow("ann", "show", "*"));
    const ann = await annWith({ docs: { ...resources.docs, ...byOwner } });
    for (const [resource, orderBy] of [
      ["docs", { owner: { level: "asc" } }],
      ["folders", { docs: { _count: "asc" } }],
    ])
      expect(ann.query(resource, { orderBy })).toMatchObject({ orderBy });
  });

  test("another tenant, if any of its ways back may cross", async () => {
    await apply(allow("ann", "show", "*"));
    const docs = { ...resources.docs, relations: { folder: "folders", owner: "folders" } };
    const find = async (ids) => ids.map((id) => ({ id, level: null, region: null, teams: [] }));
    const ann = await annWith({ docs }, { users: { resource: "folders", find } });
    expect(() => ann.query("folders", { orderBy: { docs: { _count: "asc" } } })).toThrow(
      hidden("docs"),
    );
  });
});

test("a snapshot does not count on a related field that is denied for a while", async () => {
  await apply(
    allow("ann", "show", "docs", { when: "record.folder.ownerId != 'spy'" }),
    allow("ann", "show", "folders"),
    deny("ann", "show", "folders", { fields: ["ownerId"], until: "2031-01-01" }),
  );
  expect(JSON.stringify((await accessOf("ann")).snapshot())).not.toContain("spy");
});

test("a related field is judged now for a query, and at any time for a snapshot", async () => {
  await apply(
    allow("ann", "show", "docs", { when: "record.folder.ownerId != 'spy'" }),
    allow("ann", "show", "folders", { fields: [] }),
    allow("ann", "show", "folders", { until: "2031-01-01" }),
  );
  const ann = await accessOf("ann");
  expect(ann.query("docs", { where: { folder: { ownerId: "bob" } } }).where.AND).toHaveLength(2);
  expect(JSON.stringify(ann.snapshot())).not.toContain("spy");
  // A relation that the rules read can be added after the check, so this select can be masked.
  const select = { tenant: true, internal: true };
  expect(ann.query("docs", { select })).toMatchObject({ select });
});
