import { defineCatalog } from "grantline";
import pg from "pg";
import { beforeEach, expect, test } from "vitest";
import {
  accessOf,
  addDoc,
  allow,
  apply,
  catalog,
  createInstance,
  db,
  deny,
  grantline,
  member,
  refusal,
  url,
} from "../../fixture/app.ts";

const own = { when: "record.ownerId == user.id" };
const stored = (doc) => db.doc.findUnique({ where: { id: doc.id } });

beforeEach(() =>
  apply(
    allow("ann", "show", "docs", { when: "not record.secret" }),
    ...["create", "edit", "delete"].map((action) => allow("ann", action, "docs", own)),
  ),
);

test("a create is checked on the record as it would be, defaults included", async () => {
  await apply(
    deny("ann", "create", "docs", { when: "record.stage == 'draft'", reason: "No drafts." }),
  );
  const access = await accessOf("ann");
  await expect(access.create("docs", { ownerId: "ann" })).rejects.toMatchObject(
    refusal("FORBIDDEN", "No drafts."),
  );
  await expect(access.create("docs", { ownerId: "bob", stage: "final" })).rejects.toMatchObject(
    refusal("FORBIDDEN"),
  );
  await expect(
    access.create("docs", { ownerId: "ann", stage: "final", tenant: "globex" }),
  ).rejects.toMatchObject(refusal("FORBIDDEN", "tenant"));
  expect(await db.doc.count()).toBe(0);
  expect(
    await stored(await access.create("docs", { ownerId: "ann", stage: "final" })),
  ).toMatchObject({ tenant: "acme" });
});

test.each([
  [{ ownerId: "bob" }, "out of your reach"],
  [{ tenant: "globex" }, "another tenant"],
])("an update is checked afterwards too: %j", async (data, message) => {
  const doc = await addDoc({ ownerId: "ann" });
  await expect((await accessOf("ann")).update("docs", doc.id, data)).rejects.toMatchObject(
    refusal("FORBIDDEN", message),
  );
  expect(doc).toMatchObject(await stored(doc));
});

test("an update is checked beforehand, so nobody takes a record", async () => {
  const doc = await addDoc({ ownerId: "bob" });
  await expect(
    (await accessOf("ann")).update("docs", doc.id, { ownerId: "ann" }),
  ).rejects.toMatchObject(refusal("FORBIDDEN"));
});

test("the check afterwards sees what the database computed", async () => {
  await apply(deny("ann", "edit", "docs", { when: "record.pages > 10" }));
  const doc = await addDoc({ ownerId: "ann", pages: 10 });
  await expect(
    (await accessOf("ann")).update("docs", doc.id, { pages: { increment: 1 } }),
  ).rejects.toMatchObject(refusal("FORBIDDEN"));
});

test("an input that touches a forbidden field is refused by name", async () => {
  await apply(
    ...["create", "edit"].map((action) =>
      deny("ann", action, "docs", { fields: ["stage"], reason: "Ask an editor." }),
    ),
  );
  const [access, doc] = [await accessOf("ann"), await addDoc({ ownerId: "ann" })];
  const named = refusal("FORBIDDEN", 'the field "stage". Ask an editor.');
  await expect(access.update("docs", doc.id, { title: "t", stage: "final" })).rejects.toMatchObject(
    named,
  );
  await expect(access.create("docs", { ownerId: "ann", stage: "final" })).rejects.toMatchObject(
    named,
  );
  await access.update("docs", doc.id, { title: "t", stage: undefined });
  expect(await db.doc.findMany()).toMatchObject([{ title: "t", stage: "draft" }]);
});

test("nested writes, unknown columns and a new id are refused", async () => {
  const [access, doc] = [await accessOf("ann"), await addDoc({ ownerId: "ann" })];
  for (const data of [{ folder: { connect: { id: "f" } } }, { internal: "x" }, { id: 7 }]) {
    await expect(access.update("docs", doc.id, data)).rejects.toMatchObject(
      refusal("BAD_REQUEST", Object.keys(data)[0]),
    );
  }
  await access.update("docs", doc.id, { internal: "x" }, { unchecked: ["internal"] });
  expect((await stored(doc)).internal).toBe("x");
});

test("another tenant's record and an absent one fail alike, in a relation that is not nested too", async () => {
  const { resources, subject } = catalog.definition;
  const docs = { ...resources.docs, record: resources.docs.record.omit({ folder: true }) };
  const flat = createInstance({
    catalog: defineCatalog({ subject, resources: { ...resources, docs } }),
  });
  await db.folder.create({ data: { id: "theirs", tenant: "globex", locked: false } });
  await db.folder.create({ data: { id: "ours", tenant: "acme", locked: false } });
  const doc = await addDoc({ ownerId: "ann" });
  for (const instance of [grantline, flat]) {
    const access = await instance.accessFor({ userId: "ann", tenant: "acme" });
    for (const folderId of ["theirs", "absent"]) {
      const refused = refusal("BAD_REQUEST", "The folder does not exist.");
      await expect(access.update("docs", doc.id, { folderId })).rejects.toMatchObject(refused);
      await expect(access.create("docs", { ownerId: "ann", folderId })).rejects.toMatchObject(
        refused,
      );
    }
    expect(await db.doc.findMany()).toMatchObject([{ folderId: null }]);
    for (const folderId of ["ours", null]) {
      await access.update("docs", doc.id, { folderId });
      expect(await stored(doc)).toMatchObject({ folderId });
    }
  }
});

test("a nested record of another tenant refuses every update, since conditions would read it", async () => {
  await db.folder.create({ data: { id: "theirs", tenant: "globex", locked: false } });
  const [access, doc] = [
    await accessOf("ann"),
    await addDoc({ ownerId: "ann", folderId: "theirs" }),
  ];
  await expect(access.update("docs", doc.id, { title: "New" })).rejects.toMatchObject(
    refusal("BAD_REQUEST", "The folder does not exist."),
  );
});

test("a record cannot be tied to one of another tenant", async () => {
  await db.folder.create({ data: { id: "theirs", tenant: "globex", locked: false } });
  const [access, doc] = [await accessOf("ann"), await addDoc({ ownerId: "ann" })];
  const refused = refusal("BAD_REQUEST", "The folder does not exist");
  await expect(access.update("docs", doc.id, { folderId: "theirs" })).rejects.toMatchObject(
    refused,
  );
  await expect(access.create("docs", { ownerId: "ann", folderId: "theirs" })).rejects.toMatchObject(
    refused,
  );
});

const WRITES = {
  update: (access, ids) => access.update("docs", ids, { title: "written" }),
  // Writing the old owner back would pass the check afterwards.
  "update that restores the owner": (access, ids) =>
    access.update("docs", ids, { title: "written", ownerId: "ann" }),
  delete: (access, ids) => access.delete("docs", ids),
};

test.each(Object.keys(WRITES))(
  "a record that changes owner between check and write is not written: %s",
  async (kind) => {
    const doc = await addDoc({ ownerId: "ann" });
    const rival = new pg.Client(url);
    await rival.connect();
    await rival.query(`BEGIN; UPDATE "Doc" SET "ownerId" = 'bob'`);

    const outcome = WRITES[kind](await accessOf("ann"), doc.id).catch((error) => error);
    // Waiting on the row's lock proves that the check has passed.
    const waiting = () =>
      db.$queryRaw`SELECT 1 AS one FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    await expect.poll(waiting, { timeout: 60_000 }).toHaveLength(1);
    await rival.query("COMMIT");
    await rival.end();

    expect(await outcome).toMatchObject(refusal("FORBIDDEN"));
    expect(await stored(doc)).toMatchObject({ ownerId: "bob", title: "" });
  },
);

test.each(["update", "delete"])("a bulk %s is all or nothing", async (kind) => {
  const [mine, alsoMine, theirs, hidden] = await Promise.all(
    [{ ownerId: "ann" }, { ownerId: "ann" }, {}, { secret: true }].map(
      async (data) => (await addDoc(data)).id,
    ),
  );
  const access = await accessOf("ann");
  const untouched = () => db.doc.count({ where: { title: "" } });
  await expect(WRITES[kind](access, [mine, theirs])).rejects.toMatchObject(refusal("FORBIDDEN"));
  await expect(WRITES[kind](access, [mine, theirs, hidden])).rejects.toMatchObject(
    refusal("NOT_FOUND"),
  );
  await expect(WRITES[kind](access, [mine, -1])).rejects.toMatchObject(refusal("NOT_FOUND"));
  await expect(WRITES[kind](access, Array(1_001).fill(mine))).rejects.toMatchObject(
    refusal("BAD_REQUEST", "1000"),
  );
  await expect(WRITES[kind](access, undefined)).rejects.toMatchObject(refusal("NOT_FOUND"));
  expect(await untouched()).toBe(4);
  await WRITES[kind](access, [mine, alsoMine]);
  expect(await untouched()).toBe(2);
});

test("deleting a record, a user or a role removes its grants", async () => {
  const doc = await addDoc({ ownerId: "ann" });
  await apply(allow("ann", "*", "people"));
  const before = await grantline.listPolicy();
  await apply(
    allow("cy", "show", "docs", { record: doc.id }),
    allow("bob", "list", "docs"),
    member("bob", "other"),
    allow("role:temp", "list", "docs"),
    member("cy", "temp"),
    member("role:heir", "temp"),
    member("role:temp", "other"),
  );

  await (await accessOf("ann")).delete("docs", doc.id);
  await (await accessOf("ann")).delete("people", "bob");
  await apply({ type: "removeGrantee", grantee: { role: "temp" } });
  expect(await grantline.listPolicy()).toEqual({ ...before, revision: before.revision + 4 });
});
