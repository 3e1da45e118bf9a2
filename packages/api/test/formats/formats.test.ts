// A released format must open whole in every later release. Never edit its .sql or its .json.
import { readFileSync } from "node:fs";
import { contributorPolicy, linkAndKeyPolicy } from "@app/authz";
import { db, grantline, hashSecret } from "@app/db";
import { migrate, seedDemo } from "@app/db/setup";
import { afterAll, expect, test } from "vitest";
import { sql } from "../../../db/test/support/database.ts";
import { as, contents } from "./contents.ts";

const url = process.env.DATABASE_URL;
const read = (name) => readFileSync(`${import.meta.dirname}/${name}`, "utf8");

afterAll(async () => {
  await grantline.close();
  await db.$disconnect();
});

const APP_TABLES = ["Workspace", "User", "Account", "Category", "Post", "Canvas"];
const appRows = () =>
  Promise.all(APP_TABLES.map((table) => sql(url, `SELECT * FROM "${table}" ORDER BY 1, 2`)));

async function restoreAndMigrate(format) {
  await grantline.audit.written();
  await sql(url, "DROP SCHEMA public CASCADE; CREATE SCHEMA public");
  await sql(url, read(`${format}.sql`));
  const stored = await appRows();
  // This also refuses a migration that was edited after the dump recorded it.
  await migrate(url);
  await seedDemo(db, "unused");
  expect(await appRows()).toMatchObject(stored);
}

async function importInConsole(file) {
  const { admin } = as("admin");
  await admin.discard();
  await admin.upload({ file: "rules", index: 0, base64: readFileSync(file, "base64") });
  await admin.import({ file: "rules", parts: 1, replace: false, everywhere: true });
  await admin.publish({ version: (await admin.review()).version });
}

/** Imports a file, and checks that it holds these default rules and no other. */
async function importDefaults(name, defaults) {
  const before = await grantline.listPolicy();
  await importInConsole(`packages/authz/${name}`);
  const { rules } = await grantline.listPolicy();
  expect(rules).toEqual(expect.arrayContaining(before.rules));
  expect(await grantline.change(defaults, { author: "test" })).toMatchObject({ added: 0 });
  expect(rules).toHaveLength(before.rules.length + defaults.length);
}

test.each([1, 2])("a dump of format %d opens whole, and work on it goes on", async (format) => {
  await restoreAndMigrate(format);
  const recorded = JSON.parse(read(`${format}.json`));
  expect(await contents()).toMatchObject(recorded);

  const { admin } = as("admin");
  await admin.import({ file: "half-sent", parts: 1, replace: false, everywhere: false });
  await admin.publish({ version: (await admin.review()).version });
  expect(await grantline.revision()).toBe(recorded.revision + 1);
  const viewer = await grantline.accessFor({ userId: "viewer", tenant: "acme" });
  const [fromDraft, fromUpload] = [
    viewer.can("list", "users"),
    viewer.canSome("promote", "canvases"),
  ];
  expect([fromDraft, fromUpload]).toEqual([true, true]);

  await admin.undo({ from: 2 });
  await admin.publish({ version: (await admin.review()).version });
  await expect(as("viewer").users.list()).rejects.toMatchObject({ code: "FORBIDDEN" });

  // Only the second migration's triggers keep a source through this.
  await grantline.syncRoles("viewer", "idp", [{ role: "editor", tenant: "globex" }]);
  await sql(
    url,
    `CREATE TEMP TABLE kept AS SELECT ptype, v0, v1, v2, v3, v4, v5 FROM casbin_rule;
     DELETE FROM casbin_rule; INSERT INTO casbin_rule (ptype, v0, v1, v2, v3, v4, v5) TABLE kept`,
  );
  expect(await grantline.syncRoles("viewer", "idp", [])).toMatchObject({ removed: 1 });
});

test.each([1, 2])(
  "a dump of format %d gets contributors once an admin imports their rules",
  async (format) => {
    await restoreAndMigrate(format);
    const { categories, contributors } = as("admin");
    await categories.edit({ id: "culture", parentId: "letters" });
    const viewer = { categoryId: "letters", email: "viewer@example.com" };
    await expect(contributors.add(viewer)).rejects.toThrow("lets them contribute");
    await db.contributor.create({
      data: { workspaceId: "acme", categoryId: "letters", userId: "viewer" },
    });
    const editDraft = () => as("viewer").posts.edit({ id: "post-7", title: "Changed" });
    await expect(editDraft()).rejects.toMatchObject({ code: "NOT_FOUND" });

    await importDefaults("contributor-rules.csv", contributorPolicy);
    await editDraft();
  },
);

test.each([1, 2])(
  "a dump of format %d gets public posts, links and keys once their rules are imported",
  async (format) => {
    await restoreAndMigrate(format);
    const { posts, previewLinks } = as("admin");
    await posts.edit({ id: "post-1", isPublic: true });
    const { token } = await previewLinks.create({ postId: "post-2", label: "Reviewer", days: 1 });
    const context = { onPublicPage: true, previewHash: hashSecret(token) };
    const seenByVisitor = async () => {
      const access = await grantline.accessFor({ visitor: true, tenant: "acme", context });
      return access.db.post.findMany({ select: { id: true }, orderBy: { id: "asc" } });
    };
    const makeKey = () => as("viewer").apiKeys.create({ name: "Export", scopes: ["posts.show"] });
    expect(await seenByVisitor()).toEqual([]);
    await expect(makeKey()).rejects.toMatchObject({ code: "FORBIDDEN" });

    await importDefaults("link-and-key-rules.csv", linkAndKeyPolicy);
    expect(await seenByVisitor()).toEqual([{ id: "post-1" }, { id: "post-2" }]);
    await makeKey();
  },
);
