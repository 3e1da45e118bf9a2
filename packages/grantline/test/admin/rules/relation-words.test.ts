import { expect, test } from "vitest";
import { adminOf } from "../../fixture/admin.ts";
import { ACME, allow, deny, member, serve } from "../../fixture/drive/app.ts";
import { catalog } from "../../fixture/drive/catalog.ts";

const { grantline, apply } = serve(catalog);
const { admin } = adminOf(grantline)("cy", ACME);

const may = (action, resource, when) => allow("role:author", action, resource, { when });

test("the matrix says conditions on related records in words", async () => {
  await apply(
    allow("role:root", "*", "*"),
    member("cy", "root"),
    may("show", "folders", "record.grants.some(it => it.userId == user.id)"),
    may("edit", "folders", "record.ownerId == user.id or record.parent.can('edit')"),
    may("share", "folders", "record.grants.none()"),
    may("delete", "folders", "record.can('edit')"),
    deny("role:author", "delete", "folders", { when: "record.docs.some()" }),
    may("edit", "docs", "record.folder.can('edit')"),
    deny("role:author", "edit", "docs", { when: "record.status == 'final'" }),
  );
  const { resources } = await admin.matrix({ search: "author" });
  const briefs = resources.items.flatMap(({ name: resource, actions }) =>
    actions.flatMap(({ name, cells: [{ limits }] }) =>
      limits ? [`${name} ${resource}: ${limits.brief}`] : [],
    ),
  );
  expect(briefs).toEqual([
    "show folders: where it has some grants where that grant’s user is them",
    "edit folders: own, or where they can edit its parent",
    "delete folders: where (the owner is them or they can edit its parent) and it has no docs",
    "share folders: where it has no grants",
    "edit docs: where they can edit its folder, except where the status is “final”",
  ]);
});
