import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@app/db";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { addRule, admin, editor, refusal, viewer } from "./server.ts";

const outline = ({ items }) => items.map(({ id, depth }) => "-".repeat(depth) + id).join(" ");
const move = (id, parentId) => editor.categories.edit.mutate({ id, parentId });
const LOOP = refusal("CONFLICT", "cannot be moved under itself");

describe("the tree", () => {
  test("puts each category under its parent, and pages, sorts and searches", async () => {
    const tree = async (input) => outline(await viewer.categories.tree.query(input));
    expect(await tree()).toBe("city -transport --cycling ---bike-routes culture food letters");
    expect(await tree({ order: "desc", cursor: 2, limit: 3 })).toBe("culture city -transport");
    expect(await tree({ search: "ou" })).toBe("bike-routes");
    expect((await viewer.categories.list.query({ limit: 1 })).items[0].id).toBe("bike-routes");
  });

  test("shows what is under a hidden category, and not that category", async () => {
    const hidden = { action: "show", resource: "categories", record: "transport" };
    await addRule({ effect: "deny", to: { role: "viewer" }, ...hidden });
    const tree = await editor.categories.tree.query();
    expect(outline(tree)).toBe("city culture cycling -bike-routes food letters");
    const cycling = await editor.categories.show.query({ id: "cycling" });
    expect(JSON.stringify([tree, cycling])).not.toContain("Transport");
    // The form sends the parent back as it is.
    await editor.categories.edit.mutate({ id: "cycling", title: "Bikes", parentId: "transport" });
    await expect(move("food", "transport")).rejects.toMatchObject(refusal("BAD_REQUEST"));
  });
});

describe("moving", () => {
  test("a category moves with all below it, and an edit that names no parent keeps it", async () => {
    const { id } = await editor.categories.create.mutate({ title: "New", parentId: "cycling" });
    await move("cycling", "food");
    await move("transport", null);
    await editor.categories.edit.mutate({ id: "cycling", description: "Other" });
    expect(outline(await viewer.categories.tree.query())).toBe(
      `city culture food -cycling --bike-routes --${id} letters transport`,
    );
  });

  test("not under itself, a descendant, or a category of another workspace", async () => {
    for (const parentId of ["city", "transport", "bike-routes"])
      await expect(move("city", parentId)).rejects.toMatchObject(LOOP);
    for (const parentId of ["space", "no-such"]) {
      await expect(move("city", parentId)).rejects.toMatchObject(
        refusal("BAD_REQUEST", "The parent does not exist."),
      );
    }
    expect(await db.category.findUnique({ where: { id: "city" } })).toMatchObject({
      parentId: null,
    });
  });

  test("a move waits for another that is under way, and is refused if they close a loop", async () => {
    const other = new pg.Client(process.env.DATABASE_URL);
    await other.connect();
    onTestFinished(() => other.end());
    await other.query(`BEGIN; UPDATE "Category" SET "parentId" = 'food' WHERE id = 'city'`);
    const outcome = expect(move("food", "bike-routes")).rejects.toMatchObject(LOOP);
    const waiting = "SELECT FROM pg_locks WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid))";
    while ((await other.query(waiting)).rowCount === 0) await sleep(10);
    await other.query("COMMIT");
    await outcome;
  });

  test("of two opposite moves at once, one is made", async () => {
    const outcomes = await Promise.allSettled([move("food", "letters"), move("letters", "food")]);
    expect(outcomes.flatMap(({ reason }) => reason ?? [])).toMatchObject([LOOP]);
    const where = { id: { in: ["food", "letters"] }, parentId: null };
    expect(await db.category.count({ where })).toBe(1);
  });
});

test("a category with subcategories stays, and one that goes takes its contributors", async () => {
  const remove = (id) => admin.categories.delete.mutate({ id });
  await expect(remove("cycling")).rejects.toMatchObject(refusal("CONFLICT", "has subcategories"));
  await move("bike-routes", null);
  await remove("cycling");
  expect(await db.contributor.count({ where: { categoryId: "cycling" } })).toBe(0);
});
