import {
  button,
  confirmDelete,
  expect,
  field,
  menu,
  mutate,
  row,
  test,
  visit,
} from "./support/fixtures.ts";

const TRAM = "The night tram returns";

test("the editor cannot delete until the admin grants it, and the grant survives a restart", async ({
  app,
  open,
}) => {
  const editor = await open("editor", "/posts");
  const denied = button(row(editor, TRAM), "Delete");
  const reason = "You do not have permission to delete posts.";
  await expect(denied).toBeDisabled();
  await expect(denied).toHaveAccessibleDescription(reason);
  await denied.hover({ force: true });
  await expect(editor.getByRole("tooltip")).toHaveText(reason);
  expect(await mutate(editor, "posts.delete", { id: "post-1" })).toEqual({
    status: 403,
    code: "FORBIDDEN",
  });

  const admin = await open("admin", "/admin");
  await field(admin, "Role").selectOption("editor");
  await field(admin, "Resource").selectOption("posts");
  await field(admin, "Action").selectOption("delete");
  await button(admin, "Add rule").click();
  await expect(admin.getByText("editor can delete posts")).toBeVisible();

  await visit(editor, "/posts");
  await confirmDelete(editor, row(editor, TRAM));
  await expect(row(editor, TRAM)).toHaveCount(0);

  await Promise.all([editor, admin].map((page) => page.goto("about:blank")));
  await app.stop();
  await app.start();
  await visit(editor, "/posts");
  await expect(row(editor, TRAM)).toHaveCount(0);
  await expect(button(row(editor, "Five small theatres"), "Delete")).toBeEnabled();
  expect((await mutate(editor, "posts.delete", { id: "post-3" })).status).toBe(200);
});

test("a membership is added and removed, and an open page follows", async ({ open }) => {
  const viewer = await open("viewer", "/w/acme");
  const admin = await open("admin", "/admin");
  await button(admin, "Members").click();
  await field(admin, "Search people").fill("viewer");
  await field(admin, "Person").selectOption({ label: "Demo Viewer (viewer@example.com)" });
  await field(admin, "Role").selectOption("author");
  await button(admin, "Add member").click();
  const entry = admin.getByRole("listitem").filter({ hasText: "Demo Viewer has the role author" });
  await expect(entry).toBeVisible();

  await menu(viewer).getByText("Users").click();
  await expect(viewer.getByRole("table")).toContainText("Demo Viewer");

  await button(entry, "Remove").click();
  await button(entry, "Yes, remove").click();
  await expect(entry).toHaveCount(0);
  await expect(viewer.getByText("You do not have permission to list users.")).toBeVisible();
  await expect(menu(viewer).getByText("Users")).toHaveCount(0);
});

test("a bad condition is explained and keeps the form, and a name stays text", async ({ open }) => {
  const admin = await open("admin", "/admin");
  await field(admin, "Role").selectOption("A new role");
  await field(admin, "Name of the role").fill("<b>night, desk</b>");
  await field(admin, "Resource").selectOption("posts");
  await field(admin, "Action").selectOption("edit");
  await admin.getByText("Condition, fields").click();
  await field(admin, "title").check();
  await field(admin, "Condition").fill("record.stats == 'draft'");
  await button(admin, "Add rule").click();
  await expect(admin.getByRole("main").getByRole("alert")).toContainText(
    'At character 1: "record.stats" is unknown. Did you mean "record.status"?',
  );

  await field(admin, "Condition").fill("record.status == 'draft'");
  await button(admin, "Add rule").click();
  await expect(admin.getByRole("listitem").first()).toContainText(
    "<b>night, desk</b> can edit posts: only titleWhen record.status == 'draft'",
  );
});

test("the last admin's role cannot be removed", async ({ open }) => {
  const admin = await open("admin", "/admin");
  const entry = admin.getByRole("listitem").filter({ hasText: "admin can do anything" });
  await button(entry, "Remove").click();
  await button(entry, "Yes, remove").click();
  await expect(entry.getByRole("alert")).toContainText("nobody who can manage the policy");
});

test("an unreadable row is shown, and can be removed", async ({ app, open }) => {
  await app.withDb((db) =>
    db.casbinRule.create({
      data: {
        ptype: "p",
        v0: "role:viewer",
        v1: "acme",
        v2: "posts",
        v3: "list",
        v4: "(",
        v5: "deny",
      },
    }),
  );
  const viewer = await open("viewer");
  expect((await visit(viewer, "/posts")).status()).toBe(403);
  const rows = (await open("admin", "/admin")).getByRole("region", { name: "Unreadable rows" });
  await button(rows, "Remove").click();
  await button(rows, "Yes, remove").click();
  await expect(rows).toHaveCount(0);
  expect((await visit(viewer, "/posts")).status()).toBe(200);
});
