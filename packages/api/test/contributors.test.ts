import { db, grantline } from "@app/db";
import { describe, expect, test } from "vitest";
import { addRule, admin, as, author, editor, refusal, viewer } from "./server.ts";

// City holds the drafts post-4 and post-13. Below it: Transport (post-6), Cycling, Bike routes (post-10).
const contributor = as("contributor");
const cultureDesk = as("culture-desk");

const edit = (caller, id, changes = { title: "Changed" }) =>
  caller.posts.edit.mutate({ id, ...changes });
const add = (caller, categoryId, user) =>
  caller.contributors.add.mutate({ categoryId, email: `${user}@example.com` });
const drafts = async (caller) =>
  (await caller.posts.list.query({ status: "draft" })).items.map(({ id }) => id);
const expectRefusal = (call, ...how) => expect(call).rejects.toMatchObject(refusal(...how));

describe("a contributor", () => {
  test("sees and edits posts down the tree, and not beside or above", async () => {
    await db.post.update({ where: { id: "post-10" }, data: { status: "draft" } });
    expect(await drafts(contributor)).toEqual(["post-4", "post-10", "post-13"]);
    for (const id of ["post-1", "post-6", "post-10"]) await edit(contributor, id);
    await edit(cultureDesk, "post-10");

    await expectRefusal(edit(cultureDesk, "post-6"), "FORBIDDEN");
    await expectRefusal(edit(contributor, "post-3"), "FORBIDDEN");
    for (const id of ["post-2", "post-11"]) await expectRefusal(edit(contributor, id), "NOT_FOUND");
    await expectRefusal(edit(viewer, "post-10"), "NOT_FOUND");
    expect(await db.post.count({ where: { title: "Changed" } })).toBe(3);
  });

  test("does not publish, delete, share, create, or change the tree", async () => {
    const calls = [
      edit(contributor, "post-4", { status: "published" }),
      contributor.posts.setStatus.mutate({ ids: ["post-1"], status: "archived" }),
      contributor.posts.delete.mutate({ id: "post-4" }),
      contributor.posts.create.mutate({ title: "New", categoryId: "city" }),
      contributor.shares.add.mutate({ postId: "post-4", to: { role: "viewer" } }),
      contributor.categories.edit.mutate({ id: "food", parentId: "city" }),
      add(contributor, "transport", "viewer"),
      contributor.contributors.remove.mutate({ id: "contributor-2" }),
    ];
    await Promise.all(calls.map((call) => expectRefusal(call, "FORBIDDEN")));
  });

  test("moves a post only within their categories", async () => {
    await edit(contributor, "post-4", { categoryId: "cycling" });
    for (const categoryId of ["food", null])
      await expectRefusal(edit(contributor, "post-4", { categoryId }), "FORBIDDEN", "your reach");
    await expectRefusal(edit(contributor, "post-3", { categoryId: "city" }), "FORBIDDEN");
  });

  test("loses access with the row, with a move of the category, and with their role", async () => {
    await editor.contributors.remove.mutate({ id: "contributor-2" });
    await expectRefusal(edit(cultureDesk, "post-10"), "FORBIDDEN");

    await editor.categories.edit.mutate({ id: "cycling", parentId: "food" });
    await expectRefusal(edit(contributor, "post-10"), "FORBIDDEN");
    await edit(contributor, "post-6");

    const membership = { member: { user: "contributor" }, role: "viewer", tenant: "acme" };
    await grantline.change([{ type: "removeMember", membership }], { author: "test" });
    await expectRefusal(edit(contributor, "post-6"), "FORBIDDEN", "not a member");
  });

  test("keeps the limits of their other roles", async () => {
    await add(admin, "city", "editor");
    expect(await editor.posts.show.query({ id: "post-10" })).not.toHaveProperty("hit");
    await add(admin, "city", "author");
    await expectRefusal(edit(author, "post-13", { status: "published" }), "FORBIDDEN");
  });

  test("is stopped by a deny on a category, for all that is below it", async () => {
    const closed = { action: "contribute", resource: "categories", record: "transport" };
    await addRule({ effect: "deny", to: { user: "contributor" }, ...closed });
    await edit(contributor, "post-1");
    await expectRefusal(edit(contributor, "post-10"), "FORBIDDEN");
  });
});

describe("managing contributors", () => {
  test("an editor adds someone, and the list says where each comes from", async () => {
    await add(editor, "bike-routes", "Viewer");
    await edit(viewer, "post-10");
    const listed = await viewer.contributors.list.query({ categoryId: "bike-routes" });
    expect(listed.map(({ name, category }) => `${name}, ${category.title}`)).toEqual([
      "Demo Viewer, Bike routes",
      "Culture Desk, Cycling",
      "Demo Contributor, City",
    ]);
    expect(JSON.stringify(listed)).not.toContain("@example.com");
    await expectRefusal(add(editor, "bike-routes", "viewer"), "CONFLICT", "already");
  });

  test("an editor does not add themselves, and a category's owner adds nobody", async () => {
    await expectRefusal(add(editor, "food", "editor"), "FORBIDDEN", "only other people");
    for (const user of ["author", "viewer", "nobody"])
      await expectRefusal(add(author, "food", user), "FORBIDDEN");
    expect(await db.contributor.count({ where: { categoryId: "food" } })).toBe(0);
  });

  test("an editor who may not edit a category does not manage its contributors", async () => {
    const locked = { action: "edit", resource: "categories", record: "city" };
    await addRule({ effect: "deny", to: { role: "editor" }, ...locked });
    await expectRefusal(add(editor, "city", "viewer"), "FORBIDDEN");
    await expectRefusal(editor.contributors.remove.mutate({ id: "contributor-1" }), "FORBIDDEN");
  });

  test("an outsider, a guest and a disabled user are refused like an unknown address", async () => {
    await admin.shares.add.mutate({ postId: "post-1", to: { email: "science-desk@example.com" } });
    await db.user.update({ where: { id: "news-desk" }, data: { disabled: true } });
    for (const user of ["science-desk", "news-desk", "nobody"])
      await expectRefusal(add(editor, "city", user), "BAD_REQUEST", "Nobody with the address");
    await expectRefusal(add(as("author", "globex"), "space", "viewer"), "BAD_REQUEST", "Nobody");
  });

  test("a user who is deleted is no longer one", async () => {
    await admin.users.delete.mutate({ id: "contributor" });
    expect(await viewer.contributors.list.query({ categoryId: "city" })).toEqual([]);
  });
});
