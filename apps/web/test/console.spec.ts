import { readFile } from "node:fs/promises";
import { seedLarge } from "@app/db/setup";
import {
  alert,
  cell,
  choose,
  dialog,
  item,
  pick,
  publish,
  region,
  review,
  setCell,
  tab,
} from "./support/console.ts";
import { expectFinished } from "./support/finish.ts";
import { button, expect, field, mutate, row, rule, test, visit } from "./support/fixtures.ts";

const BROKEN_DENY = {
  ptype: "p",
  v0: "role:viewer",
  v1: "acme",
  v2: "posts",
  v3: "list",
  v4: "(",
  v5: "deny",
};

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path(), "utf8");
}

async function importFile(page, content) {
  await field(page, "Policy file").setInputFiles({
    name: "policy.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(content),
  });
  await button(page, "Import to draft").click();
}

test("Why?, Who can? and View as answer about people and records by name", async ({ open }) => {
  const admin = await open("admin", "/admin#why");
  await pick(admin, "Person", "Demo Author");
  await choose(admin, { Resource: "posts", Action: "see" });
  await pick(admin, "Record", "budget");
  const answer = region(admin, "Why?").getByRole("status");
  await expect(answer).toContainText("Denied. No rule allows it.");
  await expect(item(admin, "Viewers can see posts")).toContainText(
    /author → viewer\s*Fails: the status is “published” \(here, the status is “draft”\)/,
  );
  await pick(admin, "Person", "Demo Editor");
  await expect(answer).toHaveText("Allowed.");
  await choose(admin, { Field: "view count" });
  await expect(item(admin, "Decides")).toContainText(
    "Editors cannot see the field view count of posts",
  );

  await tab(admin, "Who can?");
  await expect(region(admin, "Who can?")).toBeVisible();
  await choose(admin, { Resource: "posts", Action: "edit" });
  await pick(admin, "Record", "budget");
  await expect(admin.locator(".glc-name")).toHaveText([
    "Demo Admin",
    "Demo Contributor",
    "Demo Editor",
    "News Desk",
  ]);

  await tab(admin, "View as");
  await pick(admin, "Person", "Demo Viewer");
  await expect(row(admin, "see posts")).toContainText(
    /Conditional\s*Viewers can see posts where the status is “published”/,
  );
  await expect(row(admin, "delete posts")).toContainText("No access");
});

test("the history shows a diff, and rolls back as a new revision", async ({
  open,
  changePolicy,
}) => {
  await changePolicy(rule({ role: "viewer" }, "list", "users"));
  await changePolicy(rule({ role: "viewer" }, "delete", "posts"));
  const admin = await open("admin", "/admin#history");
  await admin.getByText("Revision 2", { exact: true }).click();
  await expect(item(admin, "Revision 2")).toContainText(/Added\s*Viewers can list users/);
  await button(admin, "Roll back to this revision").click();
  await expect(item(region(admin, "Who gains and who loses"), "Demo Contributor")).toContainText(
    "Loss delete posts",
  );
  await publish(admin, "Too much");
  await expect(item(admin, "Revision 4")).toContainText("0 added, 1 removed");
  const viewer = await open("viewer");
  expect((await mutate(viewer, "posts.delete", { id: "post-1" })).status).toBe(403);
  expect((await visit(viewer, "/users")).status()).toBe(200);
});

test("the decision log is filtered and exported", async ({ app, open }) => {
  const viewer = await open("viewer");
  // The log is written in order but in batches, so an earlier test's entries can land after the reset.
  const last = await viewer.request.post("/api/trpc/posts.delete", {
    data: { json: { id: "post-1" } },
  });
  const where = { requestId: last.headers()["x-request-id"] };
  await expect.poll(() => app.withDb((db) => db.grantlineDecision.count({ where }))).toBe(1);
  await app.withDb((db) => db.grantlineDecision.deleteMany());

  await mutate(viewer, "posts.delete", { id: "post-1" });
  await mutate(await open("editor"), "posts.edit", { id: "post-3", title: "New" });
  const admin = await open("admin", "/admin#decisions");
  await expect(row(admin, "Demo Editor").first()).toContainText("edit posts");
  await choose(admin, { Outcome: "Denied" });
  await pick(admin, "Person", "Demo Viewer");
  await expect(admin.getByRole("row")).toHaveText([
    /When/,
    /Demo Viewer\s*delete posts\s*post-1\s*Denied/,
  ]);
  expect((await downloaded(admin, "Export CSV")).trim().split("\n")).toEqual([
    "at,user,name,tenant,action,resource,record,field,allowed,code,rule,revision,requestId",
    expect.stringContaining(",viewer,Demo Viewer,acme,delete,posts,post-1,,false,no-rule,,1,"),
  ]);
});

test("Health lists an unreadable row and a pointless rule, and they can be removed", async ({
  app,
  open,
  changePolicy,
}) => {
  await changePolicy(
    rule({ role: "author" }, "list", "canvases"),
    rule({ role: "intern" }, "list", "users"),
  );
  await app.withDb((db) => db.casbinRule.create({ data: BROKEN_DENY }));
  const viewer = await open("viewer");
  expect((await visit(viewer, "/posts")).status()).toBe(403);
  const admin = await open("admin", "/admin");
  await admin.getByRole("link", { name: "See them in Health." }).click();
  await expect(field(admin, "Covered by another rule")).toContainText(
    "This rule covers it: Viewers can list canvases.",
  );
  await expect(field(admin, "Roles with no members")).toContainText("intern");
  await button(field(admin, "Cannot be read"), "Remove").click();
  await publish(admin);
  expect((await visit(viewer, "/posts")).status()).toBe(200);
});

test("an export imports with no change, a bad file names its line, and a good one is reviewed", async ({
  open,
}) => {
  const admin = await open("admin", "/admin#transfer");
  const exported = await downloaded(admin, "Download CSV");
  await field(admin, "Remove them").check();
  // Long enough to travel in three parts.
  await importFile(admin, exported.replace("\n", `\n${"# a comment\n".repeat(100_000)}`));
  await expect(admin.getByText("Nothing changed: the policy says this already.")).toBeVisible();
  const warning = admin.getByText("Publishing it for every workspace holds up each one");
  await expect(warning).toBeVisible();

  await field(admin, "Keep them").check();
  await importFile(admin, "p, editor, posts/*, delete\np, editor, posts/*, publish");
  await expect(alert(admin)).toContainText('line 2: there is no action "publish" here');
  await expect(warning).toBeHidden();
  await importFile(
    admin,
    Buffer.from("\uFEFFP;editor;posts/*;(delete)\r\np;author;posts/hit;field;Deny\r\n", "utf16le"),
  );
  await expect(region(admin, "What changes").getByRole("listitem")).toHaveText([
    /Editors can delete posts/,
    /Authors cannot see the field view count of posts/,
  ]);
  await publish(admin);
  expect((await mutate(await open("editor"), "posts.delete", { id: "post-1" })).status).toBe(200);
});

test("an import, its review and its publication show how far they have come", async ({ open }) => {
  const admin = await open("admin", "/admin#transfer");
  // Each task is held back until its progress has been seen.
  let release;
  await admin.route(/admin\.(import|review|publish)\b/, async (route) => {
    await new Promise((resolve) => (release = resolve));
    await route.continue();
  });
  await admin.route(/admin\.progress/, (route) =>
    route.fulfill({
      json: [{ result: { data: { json: { step: "Checking each row", share: 0.425 } } } }],
    }),
  );
  async function seeProgress(name) {
    const bar = region(admin, name).getByRole("progressbar", { name: "Checking each row, 42%" });
    await expect(bar).toHaveAttribute("value", "0.425");
    release();
    await expect(bar).toBeHidden();
  }
  await importFile(admin, "p, editor, posts/*, delete");
  await seeProgress("Import");
  await seeProgress("Who gains and who loses");
  await button(admin, "Publish").click();
  for (const name of ["Discard", "Take out"]) await expect(button(admin, name)).toBeDisabled();
  await seeProgress("Publish");
  await admin.unrouteAll({ behavior: "ignoreErrors" });
});

test("a discard that comes after the publication says that it dropped nothing", async ({
  open,
}) => {
  const admin = await open("admin", "/admin#transfer");
  await importFile(admin, "p, editor, posts/*, delete");
  await expect(button(admin, "Publish")).toBeEnabled();
  const other = await open("admin", "/admin");
  let release;
  const published = new Promise((resolve) => (release = resolve));
  await other.route(/admin\.discard/, (route) => published.then(() => route.continue()));
  await button(other, "Discard").click();
  await button(other, "Discard the draft").click();
  await button(admin, "Publish").click();
  await expect(admin.getByText(/Published as revision/)).toBeVisible();
  release();
  await expect(other.getByText(/Nothing was dropped/)).toBeVisible();
  await other.unrouteAll({ behavior: "ignoreErrors" });
});

test("long lists are paged and searched", async ({ app, open }) => {
  await app.withDb((db) => seedLarge(db, 3_000));
  const admin = await open("admin", "/admin");
  await button(admin, "Next roles").click();
  await expect(admin.getByText("34 roles, page 2 of 6")).toBeVisible();
  await field(admin, "Find a role").fill("team-30");
  await expect(admin.getByRole("columnheader")).toHaveText(["Action", "team-30"]);

  await tab(admin, "Members");
  await expect(admin.getByText("3,007 members, page 1 of 121")).toBeVisible();
  await field(admin, "Search").fill("Staff 2999");
  await expect(region(admin, "Members").getByRole("listitem")).toHaveText([
    /Staff 2999 has the role “team-30”/,
  ]);

  await tab(admin, "Who can?");
  await choose(admin, { Resource: "posts", Action: "list" });
  await button(admin, "Next people").click();
  await expect(admin.getByText("Page 2")).toBeVisible();
  await expect(admin.locator(".glc-name")).toHaveCount(25);

  await tab(admin, "Matrix");
  await field(admin, "Find a role").fill("viewer");
  await setCell(admin, "viewer, list canvases", "Deny");
  await review(admin);
  await expect(admin.getByText("Access changes for 3,006 people")).toBeVisible();
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`each screen of the console passes axe and fits: ${colorScheme}, ${width} px @long`, async ({
    app,
    open,
    changePolicy,
  }) => {
    await app.withDb((db) => db.casbinRule.create({ data: { ...BROKEN_DENY, v3: "gone" } }));
    const admin = await open("admin", "/admin", {
      colorScheme,
      viewport: { width, height: 800 },
    });
    const check = async (name, ready) => {
      await admin.getByText(ready).first().waitFor();
      await expectFinished(admin, name);
    };
    await setCell(admin, "editor, delete posts", "Allow");
    await changePolicy(
      rule({ role: "editor" }, "delete", "posts", { effect: "deny", record: "post-1" }),
    );
    await check("matrix", "in draft");
    await cell(admin, "author, edit posts").click();
    await check("cell", "Message when denied");
    await button(dialog(admin), "Edit").first().click();
    await check("editor", "Write it as text");
    await button(admin, "Cancel").click();
    await button(admin, "Close").click();

    for (const [name, ready] of [
      ["Rules", "Admins can do anything"],
      ["Roles", "inherits “viewer”"],
      ["Members", "Demo Admin has"],
      ["Decisions", "A rule allowed it"],
      ["Health", "is not an action"],
      ["Import and export", "Policy file"],
    ]) {
      await tab(admin, name);
      await check(name, ready);
    }
    await tab(admin, "Why?");
    await pick(admin, "Person", "Demo Editor");
    await choose(admin, { Resource: "posts", Action: "see" });
    await pick(admin, "Record", "budget");
    await check("why", "Fails:");
    await tab(admin, "Who can?");
    await expect(region(admin, "Who can?")).toBeVisible();
    await choose(admin, { Resource: "posts", Action: "edit" });
    await check("who can", "News Desk");
    await tab(admin, "View as");
    await field(admin, "Person").fill("Demo");
    await check("picker", "author@example.com");
    await pick(admin, "Person", "Demo Author");
    await check("view as", "Authors can list users");
    await tab(admin, "History");
    await admin.getByText("Default policy").click();
    await check("history", "Viewers can list posts");
    await review(admin);
    await check("review", "Drop mine");
  });
}
