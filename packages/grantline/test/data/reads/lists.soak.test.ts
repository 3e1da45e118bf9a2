import { PrismaPg } from "@prisma/adapter-pg";
import { expect, test } from "vitest";
import { longTest } from "../../../../db/test/support/soak.ts";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  deny,
  member,
  url,
} from "../../fixture/app.ts";
import { PrismaClient } from "../../fixture/generated/client.ts";

const titles = async (where) =>
  (await db.doc.findMany({ where, orderBy: { title: "asc" } })).map((doc) => doc.title);

test("no access returns no rows, however it is nested", async () => {
  await apply(member("ann", "nobody"));
  await db.folder.create({ data: { id: "f", tenant: "acme", locked: false } });
  await addDoc({ folderId: "f" });
  const none = (await accessOf("ann")).where("show", "docs");
  for (const where of [
    none,
    { ...none, tenant: "acme" },
    { AND: [none, {}] },
    { OR: [none] },
    { AND: [{ OR: [{ AND: none }] }] },
    { NOT: { NOT: none } },
  ]) {
    expect(await db.doc.count({ where })).toBe(0);
  }
  expect(await db.folder.count({ where: { docs: { some: none } } })).toBe(0);
  expect(await db.doc.count({ where: { NOT: none } })).toBe(1);
});

test("full access counts under OR, where Prisma ignores an empty filter", async () => {
  await apply(allow("ann", "show", "people"));
  expect(
    await db.person.count({
      where: { OR: [(await accessOf("ann")).where("show", "people"), { id: "cy" }] },
    }),
  ).toBe(3);
});

test.each([
  ["record.ownerId != 'bob'", ["ann's", "no folder"]],
  ["not (record.ownerId in ['bob', 'cy'])", ["ann's", "no folder"]],
  ["not (record.pages > 5)", ["ann's", "no folder"]],
  ["record.pages <= 5", ["ann's"]],
  ["record.folder.ownerId != 'bob'", ["ann's", "no folder"]],
  ["record.folder.ownerId == null", ["ann's", "no folder"]],
  ["record.folder == null", ["no folder"]],
  ["not record.folder.locked", ["ann's", "no folder"]],
])("NULL and absent relations: %s", async (when, expected) => {
  await db.folder.createMany({
    data: [
      { id: "open", tenant: "acme", locked: false },
      { id: "shut", tenant: "acme", locked: true, ownerId: "bob" },
    ],
  });
  await addDoc({ title: "ann's", ownerId: "ann", pages: 1, folderId: "open" });
  await addDoc({ title: "bob's", ownerId: "bob", pages: 9, folderId: "shut" });
  await addDoc({ title: "no folder" });
  await apply(allow("ann", "show", "docs", { when }));
  const where = (await accessOf("ann")).where("show", "docs");
  expect(await titles(where)).toEqual(expected);
  expect((await titles({ NOT: where })).length).toBe(3 - expected.length);
});

test("Prisma's cursor is refused, since it shows where a hidden record sorts", async () => {
  await apply(allow("ann", "show", "docs", { when: "not record.secret" }));
  await Promise.all([addDoc({ title: "a" }), addDoc({ title: "z" })]);
  const { id } = await addDoc({ title: "m", secret: true });
  const access = await accessOf("ann");
  const query = { cursor: { id }, orderBy: [{ title: "asc" }, { id: "asc" }] };
  expect(await db.doc.findMany({ ...query, where: access.where("show", "docs") })).toMatchObject([
    { title: "z" },
  ]);
  expect(() => access.query("docs", query)).toThrow("cursor can reveal");
});

longTest("50,000 single-record grants for one user still page, count and check", async () => {
  await db.$executeRaw`INSERT INTO "Doc" (id, tenant) SELECT n, 'acme' FROM generate_series(1, 100000) n`;
  const grants = Array.from({ length: 50_000 }, (_, index) =>
    allow("ann", "show", "docs", { tenant: "acme", record: 2 * index + 1 }),
  );
  await apply(grants, deny("ann", "show", "docs", { record: 3 }));
  const access = await createInstance({ verify: false }).accessFor({
    userId: "ann",
    tenant: "acme",
  });
  const where = access.where("show", "docs");

  expect(await db.doc.count({ where })).toBe(49_999);
  expect(await db.$transaction((tx) => tx.doc.count({ where: { NOT: where } }))).toBe(50_001);
  const page = await db.doc.findMany({
    where,
    orderBy: { id: "asc" },
    skip: 1,
    take: 3,
    include: { folder: true },
  });
  expect(page.map((doc) => doc.id)).toEqual([5, 7, 9]);
  expect([99_999, 99_998].map((id) => access.can("show", "docs", { ...page[0], id }))).toEqual([
    true,
    false,
  ]);

  expect(JSON.stringify(access.snapshot()).length).toBeLessThan(1_000);
  const answers = await access.answer(
    [1, 2, 3].map((id) => ({ action: "show", resource: "docs", id })),
  );
  expect(answers.map((it) => it.allowed)).toEqual([true, false, false]);

  // Without withLongLists, Prisma fails rather than return other rows.
  const plain = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
  await expect(plain.doc.findMany({ where, take: 3 })).rejects.toMatchObject({ code: "P2029" });
  await plain.$disconnect();
});
