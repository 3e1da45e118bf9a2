// What a checked write may reach, tell and leave behind.
import { defineCatalog } from "grantline";
import { beforeEach, describe, expect, test } from "vitest";
import { consoleOf, publish } from "../../fixture/admin.ts";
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
} from "../../fixture/app.ts";

const { subject, resources } = catalog.definition;
const acme = { tenant: "acme" };
const appWith = (changed, options = {}) =>
  createInstance({
    catalog: defineCatalog({ subject, resources: { ...resources, ...changed } }),
    ...options,
  });
const as = (app, userId, tenant = "acme") => app.accessFor({ userId, tenant });
const ruledRecords = async () =>
  (await grantline.listPolicy()).rules.flatMap(({ record }) => record ?? []);
const toBob = { action: "show", to: { user: "bob" } };

describe.each([true, false])("an action listed under `collection`, with verify %s", (verify) => {
  const docs = { ...resources.docs, collection: ["edit", "delete", "share"], actions: ["show"] };
  const app = appWith({ docs }, { verify });
  beforeEach(() => apply(allow("ann", "*", "docs")));

  test("does not reach another tenant's record", async () => {
    const theirs = await addDoc({ tenant: "globex", title: "theirs" });
    for (const ann of [await as(app, "ann"), await as(app, "ann", null)]) {
      for (const call of [
        () => ann.delete("docs", theirs.id),
        () => ann.update("docs", theirs.id, { title: "overwritten" }),
        () => ann.shares("docs", theirs.id),
      ])
        await expect(call()).rejects.toMatchObject(refusal("NOT_FOUND"));
      expect([ann.can("edit", "docs", theirs), ann.can("edit", "docs")]).toEqual([false, true]);
    }
    expect(await db.doc.findMany()).toMatchObject([{ title: "theirs" }]);
  });

  test("writes this tenant's record, but does not move it out", async () => {
    const [ann, { id }] = [await as(app, "ann"), await addDoc()];
    await ann.update("docs", id, { title: "ours" });
    await expect(ann.update("docs", id, { tenant: "globex" })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
    await ann.delete("docs", id);
    expect(await db.doc.count()).toBe(0);
  });
});

test("the fields of an update are checked on its result too", async () => {
  await apply(
    allow("ann", "*", "docs"),
    deny("ann", "edit", "docs", { fields: ["stage"], when: "record.stage == 'final'" }),
  );
  const { id } = await addDoc();
  await expect(
    (await accessOf("ann")).update("docs", id, { stage: "final" }),
  ).rejects.toMatchObject(refusal("FORBIDDEN", '"stage"'));
});

describe.each([
  ["nested", resources.docs.record],
  ["known by its key", resources.docs.record.omit({ folder: true })],
])("a record that all tenants share, with a relation %s", (_, record) => {
  const app = appWith({ docs: { ...resources.docs, record, tenant: null } });
  beforeEach(async () => {
    await db.folder.createMany({
      data: ["acme", "globex"].map((id) => ({ id, tenant: id, locked: false })),
    });
    await apply(allow("ann", "*", "docs"), allow("cy", "*", "*"));
  });

  test("is tied only to the request's tenant", async () => {
    const ann = await as(app, "ann");
    const absent = refusal("BAD_REQUEST", "folder does not exist");
    await expect(ann.create("docs", { tenant: "", folderId: "globex" })).rejects.toMatchObject(
      absent,
    );
    const { id } = await ann.create("docs", { tenant: "", folderId: "acme" });
    await expect(ann.update("docs", id, { folderId: "globex" })).rejects.toMatchObject(absent);
    await expect(
      (await as(app, "ann", null)).update("docs", id, { folderId: "globex" }),
    ).rejects.toMatchObject(absent);
  });

  test("can be tied anywhere by a manager of every tenant, and then edited from any", async () => {
    const { id } = await (await as(app, "cy")).create("docs", { tenant: "", folderId: "globex" });
    await (await as(app, "ann")).update("docs", id, { title: "edited" });
    expect(await db.doc.findMany()).toMatchObject([{ title: "edited", folderId: "globex" }]);
  });
});

describe("a key in a write whose rules read what it leads to", () => {
  const outcome = (write) =>
    write.then(
      () => "stored",
      ({ code, message }) => `${code} ${message}`,
    );
  beforeEach(async () => {
    await db.folder.createMany({
      data: [
        { id: "hidden", tenant: "acme", locked: true },
        { id: "theirs", tenant: "globex", locked: false, ownerId: "ann" },
        { id: "seen", tenant: "acme", locked: false },
        { id: "own", tenant: "acme", locked: true, ownerId: "ann" },
      ],
    });
    await apply(
      allow("ann", "*", "docs", { when: "record.folder.ownerId == user.id" }),
      allow("ann", "show", "folders", { when: "not record.locked" }),
    );
  });

  test("fails alike for a hidden record, another tenant's and an absent one", async () => {
    const [ann, { id }] = [await accessOf("ann"), await addDoc({ folderId: "own" })];
    for (const folderId of ["hidden", "theirs", "absent"]) {
      for (const write of [
        () => ann.create("docs", { folderId }),
        () => ann.update("docs", id, { folderId: { set: folderId } }),
      ])
        expect(await outcome(write())).toBe("BAD_REQUEST The folder does not exist.");
    }
  });

  test("is refused with the rule's reason for a visible one, and stored where the rule allows", async () => {
    const ann = await accessOf("ann");
    expect(await outcome(ann.create("docs", { folderId: "seen" }))).toMatch(/^FORBIDDEN/);
    expect(await outcome(ann.create("docs", { folderId: "own" }))).toBe("stored");
  });

  test("does not change the refusal of a record that could not be edited anyway", async () => {
    const { id } = await addDoc({ folderId: "seen" });
    await apply(allow("ann", "show", "docs"));
    expect(
      await outcome((await accessOf("ann")).update("docs", id, { folderId: "hidden" })),
    ).toMatch(/^FORBIDDEN/);
  });
});

describe("a delete that cascades", () => {
  const app = appWith({ folders: { ...resources.folders, actions: ["show", "delete"] } });
  const onDelete = (action) =>
    db.$executeRawUnsafe(`ALTER TABLE "Doc" DROP CONSTRAINT "Doc_folderId_fkey",
      ADD CONSTRAINT "Doc_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES "Folder" ON DELETE ${action}`);

  beforeEach(async () => {
    await onDelete("CASCADE");
    await apply(allow("ann", "*", "*", acme));
    await db.folder.createMany({
      data: ["gone", "kept"].map((id) => ({ id, tenant: "acme", locked: false })),
    });
    await db.doc.createMany({
      data: [
        { id: 1, folderId: "gone", ...acme },
        { id: 2, folderId: "kept", ...acme },
      ],
    });
    return () =>
      db
        .$executeRawUnsafe(`DROP FUNCTION IF EXISTS follow CASCADE`)
        .then(() => onDelete("NO ACTION"));
  });

  const trigger = (table, statement) =>
    db.$executeRawUnsafe(`CREATE FUNCTION follow() RETURNS TRIGGER LANGUAGE plpgsql AS $$ BEGIN ${statement}; RETURN NULL; END $$;
      CREATE TRIGGER follow AFTER DELETE ON "${table}" FOR EACH ROW EXECUTE FUNCTION follow()`);

  test("takes the rules of the records that it reaches, and of no other", async () => {
    for (const id of [1, 2]) await (await as(app, "ann")).share("docs", id, toBob);
    await apply(
      deny("cy", "show", "docs", { record: 1 }),
      deny("cy", "show", "docs", { record: 3 }),
    );
    await apply(allow("cy", "show", "folders", { record: "gone", ...acme }));
    await (await as(app, "ann")).delete("folders", "gone");
    expect(await ruledRecords()).toEqual([2, 3]);
    expect(await db.doc.findMany()).toMatchObject([{ id: 2 }]);
  });

  test("does so within one table too, as for a tree", async () => {
    await trigger("Doc", `DELETE FROM "Doc" WHERE id = OLD.id + 1`);
    await (await as(app, "ann")).share("docs", 2, toBob);
    await (await as(app, "ann")).delete("docs", 1);
    expect([await ruledRecords(), await db.doc.count()]).toEqual([[], 0]);
  });

  test("takes a user's roles in every tenant, and never the last manager", async () => {
    await trigger(
      "Folder",
      `DELETE FROM "Person" WHERE id = CASE OLD.id WHEN 'gone' THEN 'bob' ELSE 'ann' END`,
    );
    await apply(member("bob", "staff", { tenant: "globex" }));
    await (await as(app, "ann")).delete("folders", "gone");
    expect((await grantline.listPolicy()).memberships).toEqual([]);
    await expect((await as(app, "ann")).delete("folders", "kept")).rejects.toMatchObject(
      refusal("CONFLICT"),
    );
    expect(await db.folder.count()).toBe(1);
  });
});

describe("the next record with a deleted one's id", () => {
  const bobSees = async () =>
    db.doc.count({ where: (await accessOf("bob")).where("show", "docs") });
  const undo = async (revision) => {
    const staged = await consoleOf("cy").undo({ from: revision });
    if (staged.changed > 0) await publish(consoleOf("cy"));
    return staged.notices;
  };
  const unshare = async () => {
    const ann = await accessOf("ann");
    return ann.unshare("docs", 77, (await ann.shares("docs", 77))[0].id);
  };

  beforeEach(async () => {
    await apply(allow("cy", "*", "*"), allow("ann", "*", "docs", acme));
    await addDoc({ id: 77 });
    await (await accessOf("ann")).share("docs", 77, toBob);
  });

  test("gets no share back from a rollback of the delete", async () => {
    await (await accessOf("ann")).delete("docs", 77);
    await addDoc({ id: 77 });
    expect(await undo(await grantline.revision())).toEqual([
      expect.stringContaining("was deleted"),
    ]);
    expect(await bobSees()).toBe(0);
  });

  test("nor from a rollback of an earlier unshare, which restores it while the record exists", async () => {
    expect(await undo((await unshare()).revision)).toEqual([]);
    expect(await bobSees()).toBe(1);
    const { revision } = await unshare();
    await db.doc.deleteMany();
    await undo(revision);
    expect(await ruledRecords()).toEqual([]);
  });

  test("inherits no share when the delete went round Grantline, but keeps the policy's own rules", async () => {
    await apply(deny("cy", "edit", "docs", { record: 77 }));
    await db.doc.deleteMany();
    await (await accessOf("ann")).create("docs", { id: 77 });
    expect([await bobSees(), await ruledRecords()]).toEqual([0, [77]]);
  });
});
