import { db } from "@app/db";
import { afterEach, describe, expect, test, vi } from "vitest";
import { addRule, admin, as, author, editor, refusal, viewer } from "./server.ts";

const idsOf = ({ items }) => items.map(({ id }) => id);
const stored = (id) => db.post.findUnique({ where: { id } });

describe("lists", () => {
  test("viewers see published posts only, and authors their own as well", async () => {
    const published = await viewer.posts.list.query(null);
    expect(new Set(published.items.map((post) => post.status))).toEqual(new Set(["published"]));
    expect(published.total).toBe(11);
    expect(idsOf(await author.posts.list.query({ status: "draft" }))).toEqual([
      "post-2",
      "post-13",
    ]);
  });

  test("they page, sort and search on the server", async () => {
    const titles = [];
    for (let cursor = 0; cursor !== null;) {
      const page = await viewer.posts.list.query({ sort: "title", order: "asc", limit: 4, cursor });
      expect(page.items.length).toBeLessThanOrEqual(4);
      titles.push(...page.items.map((post) => post.title));
      cursor = page.nextCursor;
    }
    expect(titles).toEqual([...new Set(titles)].sort());
    expect(titles).toHaveLength(11);
    expect(idsOf(await editor.posts.list.query({ search: "WINTER" }))).toEqual(["post-2"]);
    expect(await viewer.posts.list.query({ search: "winter" })).toEqual({
      items: [],
      nextCursor: null,
      total: 0,
    });
  });

  test("a search is text, not a pattern", async () => {
    const { id } = await admin.posts.create.mutate({ title: "100%_\\ sure" });
    for (const search of ["%", "_", "\\"])
      expect(idsOf(await admin.posts.list.query({ search }))).toEqual([id]);
    await expect(admin.posts.list.query({ search: "\0" })).rejects.toMatchObject(
      refusal("BAD_REQUEST", "search:"),
    );
  });

  test("a condition can follow the post to its category", async () => {
    await db.category.update({ where: { id: "food" }, data: { ownerId: "viewer" } });
    await addRule({
      to: { role: "viewer" },
      action: "show",
      resource: "posts",
      when: "record.category.ownerId == user.id",
    });
    expect(idsOf(await viewer.posts.list.query({ status: "draft" }))).toEqual(["post-2"]);
  });

  test("one user has a different role in each workspace, within one moment", async () => {
    const [home, other] = await Promise.all([
      editor.posts.list.query(),
      as("editor", "globex").posts.list.query(),
    ]);
    expect([home.total, idsOf(other)]).toEqual([18, ["post-19", "post-20", "post-22"]]);
    expect((await editor.session.me.query()).workspaces.map(({ id }) => id)).toEqual([
      "acme",
      "globex",
    ]);
    expect((await viewer.session.me.query()).workspaces.map(({ id }) => id)).toEqual(["acme"]);
  });

  test("each procedure in a batch has its own decision", async () => {
    const outcomes = await Promise.allSettled([
      editor.posts.list.query(),
      editor.users.list.query(),
      editor.canvases.list.query(),
    ]);
    expect(outcomes.map((it) => it.status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  });
});

describe("fields", () => {
  test("editors get no hit count, and cannot sort by it", async () => {
    expect(
      JSON.stringify([
        await editor.posts.list.query(),
        await editor.posts.show.query({ id: "post-1" }),
      ]),
    ).not.toContain('"hit"');
    await expect(editor.posts.list.query({ sort: "hit" })).rejects.toMatchObject(
      refusal("FORBIDDEN", '"hit"'),
    );
    expect((await admin.posts.list.query({ sort: "hit", order: "asc" })).items[0].hit).toBe(0);
  });

  test("a hidden field is masked in an included relation, and is not searched", async () => {
    await addRule({
      effect: "deny",
      to: { role: "viewer" },
      action: "show",
      resource: "categories",
      fields: ["description"],
    });
    await addRule({
      effect: "deny",
      to: { role: "viewer" },
      action: "show",
      resource: "posts",
      fields: ["content"],
    });
    expect((await viewer.posts.show.query({ id: "post-1" })).category).toEqual({
      id: "city",
      workspaceId: "acme",
      title: "City",
      ownerId: "editor",
      parentId: null,
    });
    expect((await viewer.posts.list.query({ search: "sample text" })).total).toBe(0);
    expect((await admin.posts.list.query({ search: "sample text" })).total).toBe(18);
  });

  test("editors may change only `promoted` on a canvas", async () => {
    await expect(
      editor.canvases.promote.mutate({ id: "canvas-2", caption: "Mine" }),
    ).rejects.toMatchObject(refusal("FORBIDDEN", '"caption"'));
    await editor.canvases.promote.mutate({ id: "canvas-2" });
    await admin.canvases.promote.mutate({ id: "canvas-3", caption: "Mine" });
    expect(
      await db.canvas.findMany({
        where: { id: { in: ["canvas-2", "canvas-3"] } },
        orderBy: { id: "asc" },
      }),
    ).toMatchObject([
      { promoted: true, caption: null },
      { promoted: true, caption: "Mine" },
    ]);
  });
});

describe("writes", () => {
  test("authors edit their own drafts, and cannot publish", async () => {
    await author.posts.edit.mutate({ id: "post-2", title: "Mine" });
    await expect(
      author.posts.edit.mutate({ id: "post-2", status: "published" }),
    ).rejects.toMatchObject(refusal("FORBIDDEN", '"status"'));
    await expect(
      author.posts.create.mutate({ title: "Now", status: "published" }),
    ).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect(await stored("post-2")).toMatchObject({ title: "Mine", status: "draft" });
    expect(await db.post.count({ where: { title: "Now" } })).toBe(0);
  });

  test("nobody moves a post out of their own reach", async () => {
    await addRule({
      to: { user: "viewer" },
      action: "edit",
      resource: "posts",
      when: "record.categoryId == 'city'",
    });
    await expect(
      viewer.posts.edit.mutate({ id: "post-1", categoryId: "food" }),
    ).rejects.toMatchObject(refusal("FORBIDDEN", "out of your reach"));
  });

  test("a post cannot be moved or tied to another workspace", async () => {
    await expect(
      admin.posts.edit.mutate({ id: "post-1", workspaceId: "globex" }),
    ).rejects.toMatchObject(refusal("BAD_REQUEST", "workspaceId"));
    for (const categoryId of ["space", "no-such"]) {
      await expect(admin.posts.edit.mutate({ id: "post-1", categoryId })).rejects.toMatchObject(
        refusal("BAD_REQUEST", "The category does not exist."),
      );
    }
  });

  test("a bulk action is all or nothing", async () => {
    await addRule({
      to: { role: "editor" },
      action: "delete",
      resource: "posts",
      when: "record.status == 'draft'",
    });
    await expect(
      editor.posts.deleteMany.mutate({ ids: ["post-2", "post-1"] }),
    ).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect(await stored("post-2")).not.toBeNull();
    await editor.posts.deleteMany.mutate({ ids: ["post-2", "post-4"] });
    expect(await stored("post-2")).toBeNull();
  });

  test("a broken constraint is explained", async () => {
    await expect(admin.categories.create.mutate({ title: "City" })).rejects.toMatchObject(
      refusal("CONFLICT", "exists already"),
    );
    await expect(admin.categories.delete.mutate({ id: "city" })).rejects.toMatchObject(
      refusal("CONFLICT", "still has posts"),
    );
  });
});

describe("sharing", () => {
  afterEach(() => vi.useRealTimers());
  const share = (rest) =>
    author.shares.add.mutate({ postId: "post-2", to: { email: "Viewer@example.com" }, ...rest });

  test("a reviewer gets one post until a date", async () => {
    const until = new Date(Date.now() + 3_600_000);
    await share({ until });
    expect(idsOf(await viewer.posts.list.query({ status: "draft" }))).toEqual(["post-2"]);
    await expect(viewer.posts.edit.mutate({ id: "post-2", title: "No" })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );

    vi.useFakeTimers({ toFake: ["Date"], now: until });
    await expect(viewer.posts.show.query({ id: "post-2" })).rejects.toMatchObject(
      refusal("NOT_FOUND"),
    );
  });

  test("a reviewer who may edit still cannot publish", async () => {
    await share({ canEdit: true });
    await viewer.posts.edit.mutate({ id: "post-2", title: "Reviewed" });
    await expect(
      viewer.posts.setStatus.mutate({ ids: ["post-2"], status: "published" }),
    ).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("viewing and editing are one share: narrowing it or removing it ends the editing", async () => {
    const edit = () => viewer.posts.edit.mutate({ id: "post-2", title: "Reviewed" });
    await share({ canEdit: true });
    await share();
    await expect(edit()).rejects.toMatchObject(refusal("FORBIDDEN"));
    await share({ canEdit: true });
    const { items } = await author.shares.list.query({ postId: "post-2" });
    expect(items).toMatchObject([{ name: "Demo Viewer", actions: ["show", "edit"] }]);
    await author.shares.remove.mutate({ postId: "post-2", shareIds: items[0].shareIds });
    await expect(edit()).rejects.toMatchObject(refusal("NOT_FOUND"));
  });

  test("a guest from another workspace gets that post and nothing else", async () => {
    await share({ to: { email: "science-desk@example.com" } });
    expect(JSON.stringify(await author.shares.list.query({ postId: "post-2" }))).not.toContain(
      "Science Desk",
    );
    const guest = as("science-desk", "acme");
    expect((await guest.posts.show.query({ id: "post-2" })).id).toBe("post-2");
    await expect(guest.posts.show.query({ id: "post-1" })).rejects.toMatchObject(
      refusal("NOT_FOUND"),
    );
    await expect(guest.posts.list.query()).rejects.toMatchObject(refusal("FORBIDDEN"));
  });

  test("deleting the post removes its shares", async () => {
    await share();
    const grants = () => db.casbinRule.count({ where: { v2: "posts/post-2" } });
    expect(await grants()).toBe(1);
    await admin.posts.delete.mutate({ id: "post-2" });
    expect(await grants()).toBe(0);
  });
});
