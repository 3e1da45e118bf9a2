import { expect, test } from "vitest";
import { accessOf, addDoc, allow, apply, db, deny, include, refusal } from "../../fixture/app.ts";

const forbidden = (message) => expect.objectContaining(refusal("FORBIDDEN", message));

test("masking drops hidden fields, and columns that the catalog does not know", async () => {
  await apply(
    allow("ann", "show", "docs"),
    deny("ann", "show", "docs", { fields: ["pages"], when: "record.ownerId != user.id" }),
  );
  const access = await accessOf("ann");
  const others = access.mask("docs", await addDoc({ pages: 3, score: 1 }));
  expect(others).toMatchObject({ score: 1 });
  expect(Object.keys(others)).not.toContain("pages");
  expect(Object.keys(others)).not.toContain("internal");
  expect(access.mask("docs", await addDoc({ pages: 3, ownerId: "ann" })).pages).toBe(3);
});

test("an allow for some fields shows the record, and hides the other hideable fields", async () => {
  await apply(allow("ann", "show", "docs", { fields: ["score"] }));
  const masked = (await accessOf("ann")).mask(
    "docs",
    await addDoc({ title: "t", pages: 3, score: 1 }),
  );
  expect([masked.title, masked.score, masked.pages]).toEqual(["t", 1, undefined]);
});

test("included relations are masked by their own rules, to-one and to-many", async () => {
  await db.team.create({ data: { id: "t", tenant: "acme", size: 1 } });
  await db.folder.create({
    data: { id: "f", tenant: "acme", locked: false, ownerId: "bob", teamId: "t" },
  });
  const doc = await addDoc({ folderId: "f", pages: 1 });
  await addDoc({ folderId: "f", secret: true });
  await apply(
    allow("ann", "show", "docs", { when: "not record.secret" }),
    deny("ann", "show", "docs", { fields: ["pages"] }),
    allow("ann", "show", "folders"),
    deny("ann", "show", "folders", { fields: ["ownerId"] }),
  );
  const access = await accessOf("ann");

  expect(access.mask("docs", doc).folder).toStrictEqual({
    id: "f",
    tenant: "acme",
    locked: false,
    teamId: "t",
  });
  const { docs } = access.mask(
    "folders",
    await db.folder.findFirst({ include: { docs: { include } } }),
  );
  expect(docs.map((it) => [it.id, it.pages])).toEqual([[doc.id, undefined]]);
});

test("masking a record that the user may not see is NOT_FOUND", async () => {
  await apply(allow("ann", "list", "docs"));
  const [access, doc] = [await accessOf("ann"), await addDoc()];
  expect(() => access.mask("docs", doc)).toThrow(expect.objectContaining(refusal("NOT_FOUND")));
});

test.each([
  ["a filter", { where: { pages: { gt: 1 } } }, "pages"],
  ["a nested filter", { where: { AND: [{ OR: [{ NOT: { pages: null } }] }] } }, "pages"],
  ["a sort", { orderBy: [{ title: "asc" }, { pages: "desc" }] }, "pages"],
  ["distinct", { distinct: ["pages"] }, "pages"],
  ["a comparison of columns", { where: { id: { gt: db.doc.fields.pages } } }, "pages"],
  ["a relation's field", { where: { folder: { is: { ownerId: "bob" } } } }, "folder.ownerId"],
  [
    "a way round through relations",
    { where: { folder: { docs: { some: { pages: 1 } } } } },
    "folder.docs.pages",
  ],
  ["a hidden relation", { orderBy: { folder: { team: { size: "asc" } } } }, "folder.team"],
  [
    "an include's own sort",
    { include: { folder: { select: { docs: { orderBy: { pages: "asc" } } } } } },
    "pages",
  ],
  ["a column outside the catalog", { where: { internal: "x" } }, "internal"],
])("%s on what is hidden is refused", async (_, query, path) => {
  await apply(
    allow("ann", "show", "docs"),
    deny("ann", "show", "docs", { fields: ["pages"], when: "record.secret" }),
    allow("ann", "show", "folders", { fields: [] }),
  );
  const access = await accessOf("ann");
  expect(() => access.query("docs", query)).toThrow(forbidden(`"${path}"`));
});

test("a query on visible fields runs, narrowed to the visible rows", async () => {
  await apply(
    allow("ann", "show", "docs", { when: "record.ownerId == user.id" }),
    deny("ann", "show", "docs", { fields: ["pages"] }),
  );
  const own = await addDoc({ ownerId: "ann", score: 2 });
  await addDoc({ ownerId: "bob", score: 2 });
  const query = (await accessOf("ann")).query("docs", {
    where: { OR: [{ score: 2 }] },
    orderBy: { score: "asc" },
  });
  expect((await db.doc.findMany(query)).map((doc) => doc.id)).toEqual([own.id]);
});

test("a condition on a hidden field stays on the server, which answers for it", async () => {
  await apply(
    allow("ann", "show", "docs", { when: "not record.secret" }),
    deny("ann", "show", "docs", { fields: ["pages"] }),
    allow("ann", "edit", "docs", { when: "record.pages < 4711", reason: "Under 4711 pages." }),
  );
  const docs = [
    await addDoc({ pages: 1 }),
    await addDoc({ pages: 9_000 }),
    await addDoc({ pages: 1, secret: true }),
  ];
  const access = await accessOf("ann");
  expect(JSON.stringify(access.snapshot())).not.toContain("4711");

  const answers = await access.answer(
    [...docs.map(({ id }) => id), -1, "x"].map((id) => ({ action: "edit", resource: "docs", id })),
  );
  expect(answers.map((it) => it.allowed)).toEqual([true, false, false, false, false]);
  expect(answers[2]).toEqual(answers[3]);
  expect(answers[0].rule).toBeUndefined();
});
