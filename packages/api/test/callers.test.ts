import { db, grantline, hashSecret, identityOfKey } from "@app/db";
import { describe, expect, test } from "vitest";
import { addRule, admin, as, author, editor, refusal, viewer } from "./server.ts";

async function seenByVisitor(context, tenant = "acme") {
  const access = await grantline.accessFor({ visitor: true, tenant, context });
  return access.db.post.findMany({ orderBy: { id: "asc" } });
}
const idsOf = (records) => records.map(({ id }) => id);

describe("the public page", () => {
  const publicIds = async (tenant) => idsOf(await seenByVisitor({ onPublicPage: true }, tenant));

  test("has a workspace's posts that are published and public, with no view count", async () => {
    await editor.posts.edit.mutate({ id: "post-2", isPublic: true });
    await editor.posts.edit.mutate({ id: "post-3", isPublic: false });
    expect(await publicIds("acme")).toEqual(["post-1", "post-9"]);
    expect(await publicIds("globex")).toEqual(["post-19"]);
    const [post] = await seenByVisitor({ onPublicPage: true });
    expect(post.content).toContain("The night tram");
    expect(post).not.toHaveProperty("hit");
  });

  test("opens nothing else to outsiders", async () => {
    expect(await seenByVisitor({})).toEqual([]);
    await expect(
      as("science-desk", "acme").posts.show.query({ id: "post-1" }),
    ).rejects.toMatchObject(refusal("FORBIDDEN", "not a member"));
  });

  test("is closed to what authors and contributors choose", async () => {
    for (const [user, id] of [
      ["author", "post-2"],
      ["contributor", "post-6"],
    ])
      await expect(as(user).posts.edit.mutate({ id, isPublic: true })).rejects.toMatchObject(
        refusal("FORBIDDEN"),
      );
  });
});

describe("a preview link", () => {
  const create = (client, postId, days = 7) =>
    client.previewLinks.create.mutate({ postId, label: "Reviewer", days });
  const opens = async ({ token }, tenant) =>
    idsOf(await seenByVisitor({ previewHash: hashSecret(token) }, tenant));

  test("opens its own draft, with no view count, until it is revoked", async () => {
    const [first, second] = [await create(author, "post-2"), await create(editor, "post-4")];
    expect([await opens(first), await opens(second)]).toEqual([["post-2"], ["post-4"]]);
    expect([await opens({ token: "" }), await opens(first, "globex")]).toEqual([[], []]);
    const [post] = await seenByVisitor({ previewHash: hashSecret(first.token) });
    expect(post).not.toHaveProperty("hit");

    await expect(author.previewLinks.revoke.mutate({ id: second.id })).rejects.toMatchObject(
      refusal("NOT_FOUND"),
    );
    await author.previewLinks.revoke.mutate({ id: first.id });
    expect([await opens(first), await opens(second)]).toEqual([[], ["post-4"]]);
  });

  test("ends when it expires, or when its post is no longer a draft", async () => {
    const [first, second] = [await create(author, "post-2"), await create(editor, "post-4")];
    await db.previewLink.update({ where: { id: first.id }, data: { expiresAt: new Date(0) } });
    await editor.posts.edit.mutate({ id: "post-4", status: "archived" });
    expect([await opens(first), await opens(second)]).toEqual([[], []]);
    expect(await author.previewLinks.list.query({ postId: "post-2" })).toMatchObject([
      { hasExpired: true },
    ]);
    for (const [postId, days] of [
      ["post-4", 7],
      ["post-2", 31],
    ])
      await expect(create(editor, postId, days)).rejects.toMatchObject(refusal("BAD_REQUEST"));
  });

  test("is stored as a hash, which is never listed", async () => {
    const { token } = await create(author, "post-2");
    expect(JSON.stringify(await db.previewLink.findMany())).not.toContain(token);
    const listed = await admin.previewLinks.list.query({ postId: "post-2" });
    expect(listed).toMatchObject([{ label: "Reviewer", hasExpired: false }]);
    expect(JSON.stringify(listed)).not.toContain(hashSecret(token));
  });

  test("cannot be made by one who may not read the text", async () => {
    await addRule({
      effect: "deny",
      to: { user: "editor" },
      action: "show",
      resource: "posts",
      fields: ["content"],
    });
    await expect(create(editor, "post-2")).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("needs the Pro plan, even for the admin", async () => {
    const inGlobex = as("admin", "globex");
    await expect(create(inGlobex, "post-21")).rejects.toMatchObject(
      refusal("FORBIDDEN", "need the Pro plan"),
    );
    await db.workspace.update({ where: { id: "globex" }, data: { plan: "pro" } });
    expect(await opens(await create(inGlobex, "post-21"), "globex")).toEqual(["post-21"]);
  });
});

describe("an API key", () => {
  const create = (client, scopes = ["posts.show"]) =>
    client.apiKeys.create.mutate({ name: "Export", scopes });

  test("is stored as a hash, and listed only for its owner in its workspace", async () => {
    const { id, secret } = await create(editor);
    expect(JSON.stringify(await db.apiKey.findMany())).not.toContain(secret);
    const listed = await editor.apiKeys.list.query();
    expect(listed).toMatchObject([{ id, scopes: ["posts.show"] }]);
    expect(JSON.stringify(listed)).not.toContain(hashSecret(secret));
    for (const other of [admin, viewer, as("editor", "globex")])
      expect(await other.apiKeys.list.query()).toEqual([]);
  });

  test("cannot make keys or links, whatever its row says", async () => {
    const wide = ["*", "apiKeys.create", "previewLinks.create"];
    for (const scopes of [[], ...wide.map((it) => [it])])
      await expect(create(admin, scopes)).rejects.toMatchObject(refusal("BAD_REQUEST"));

    const { id, secret } = await create(admin);
    await db.apiKey.update({ where: { id }, data: { scopes: { push: wide } } });
    const access = await grantline.accessFor(await identityOfKey(db, secret));
    expect([
      access.canSome("show", "posts"),
      access.canSome("create", "apiKeys"),
      access.canSome("create", "previewLinks"),
    ]).toEqual([true, false, false]);
  });
});
