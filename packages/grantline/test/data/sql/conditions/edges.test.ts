// Corners of conditions on relations, each of which was once decided wrongly.
import { defineCatalog } from "grantline";
import { casbinRequest } from "grantline/server";
import { expect, test } from "vitest";
import { ACME, allow, db, deny, refusal, serve } from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import { schema } from "../../../fixture/drive/generated/schema.ts";

const { accessOf, apply, grantline } = serve(catalog);

const addFolder = (data) => db.folder.create({ data: { teamId: ACME, ...data } });

test.for([
  ["record.parent != null", ["child"]],
  ["record.parent == null", ["top"]],
  ["record.parent.ownerId != 'bob'", ["top"]],
])("a compound foreign key that is null in part leads to no record: %s", async ([when, names]) => {
  const data = [
    { name: "top", ownerId: "bob" },
    { name: "child", parentName: "top" },
  ];
  await db.label.createMany({ data: data.map((it) => ({ ...it, teamId: ACME })) });
  await apply(allow("ann", "show", "labels", { when }));

  const labels = await (await accessOf("ann")).db.label.findMany();
  expect(labels.map(({ name }) => name)).toEqual(names);
});

test("outside an update there is no old row, so nothing is allowed on it", async () => {
  const folder = await addFolder();
  await apply(
    allow("ann", "show", "folders"),
    allow("ann", "edit", "folders", { when: "before.can('show')" }),
  );

  expect(await (await accessOf("ann")).check("edit", "folders", folder)).toMatchObject({
    allowed: false,
  });
});

test("a deny of a change reads the old row among the old rows, and the new among the new", async () => {
  const parent = await addFolder();
  const [first, last] = [
    await addFolder({ parentId: parent.id }),
    await addFolder({ parentId: parent.id }),
  ];
  const anyOpen = "record.parent.children.some(it => not it.isPrivate)";
  const following = serve(
    defineCatalog({
      schema,
      subject: { model: "User" },
      resources: {
        folders: {
          model: "Folder",
          tenant: "teamId",
          actions: ["show", "edit"],
          follows: ["parent.children"],
        },
      },
    }),
  );
  await following.apply(
    allow("ann", "*", "folders"),
    deny("ann", "edit", "folders", { when: anyOpen, after: `not ${anyOpen}` }),
  );
  const { folder } = (await following.accessOf("ann")).db;
  const close = ({ id }) => folder.update({ where: { id }, data: { isPrivate: true } });

  await close(first);
  await expect(close(last)).rejects.toMatchObject(refusal("FORBIDDEN"));
});

test("Casbin keeps apart what a related row allowed before an update and what it allows after", async () => {
  const folder = await addFolder();
  await apply(
    allow("ann", "show", "folders", { when: "record.docs.some(it => it.status == 'draft')" }),
    allow("ann", "edit", "docs", {
      when: "record.folder.can('show')",
      after: "record.folder.can('show')",
    }),
  );
  const draft = await db.doc.create({ data: { teamId: ACME, folderId: folder.id } });
  const inFolder = (doc) => ({
    ...doc,
    author: null,
    folder: { ...folder, parent: null, docs: [doc] },
  });
  const update = { before: inFolder(draft), after: inFolder({ ...draft, status: "final" }) };
  const user = { id: "ann", limit: null, badges: [] };
  const check = {
    user,
    tenant: ACME,
    action: "edit",
    resource: "docs",
    record: update.after,
    update,
  };

  expect((await grantline.enforcer()).enforceSync(...casbinRequest(catalog, check))).toBe(false);
});
