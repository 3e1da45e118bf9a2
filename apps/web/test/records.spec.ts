import { expectFinished } from "./support/finish.ts";
import {
  button,
  confirmDelete,
  expect,
  field,
  heading,
  row,
  rule,
  signIn,
  test,
  visit,
} from "./support/fixtures.ts";

for (const { path, noun, name, more } of [
  { path: "/posts", noun: "post", name: "Title", more: { Content: "Some text" } },
  { path: "/categories", noun: "category", name: "Title", more: { Description: "Some text" } },
  { path: "/users", noun: "user", name: "Name", more: { Email: "new@example.com" } },
]) {
  test(`a ${noun} is created, shown, edited, listed and deleted`, async ({ open }) => {
    const admin = await open("admin", path);
    await button(admin, `New ${noun}`).click();
    for (const [label, value] of Object.entries({ [name]: "<i>First</i>", ...more }))
      await field(admin, label).fill(value);
    await button(admin, "Create").click();
    await expect(heading(admin)).toHaveText("<i>First</i>");

    await button(admin, "Edit").click();
    await field(admin, name).fill("Second");
    await button(admin, "Save").click();
    await expect(heading(admin)).toHaveText("Second");
    await expect(admin.getByRole("main")).toContainText(Object.values(more)[0]);

    await admin.getByRole("navigation").getByText(path.slice(1)).click();
    await row(admin, "Second").getByRole("link").click();
    await expect(heading(admin)).toHaveText("Second");
    await confirmDelete(admin);
    await expect(admin).toHaveURL(`/w/acme${path}`);
    await expect(admin.getByRole("table")).not.toContainText("Second");
  });
}

test("a refused form says why and keeps what was typed, and a new user has no role", async ({
  open,
}) => {
  const admin = await open("admin", "/users/new");
  await field(admin, "Name").fill("Newcomer");
  await field(admin, "Email").fill("editor@example.com");
  await field(admin, "Password").fill("twelve letters");
  await button(admin, "Create").click();
  await expect(admin.getByRole("main").getByRole("alert")).toContainText("exists already");
  await field(admin, "Email").fill("new@example.com");
  await button(admin, "Create").click();
  await expect(heading(admin)).toHaveText("Newcomer");

  const newcomer = await open();
  await signIn(newcomer.request, "new@example.com", "twelve letters");
  await visit(newcomer, "/");
  await expect(heading(newcomer)).toHaveText("You have no role yet");
});

test("a list pages, sorts and searches", async ({ open }) => {
  const admin = await open("admin", "/posts");
  const titles = admin.locator("tbody").getByRole("link");
  await button(admin, "Title").click();
  await expect(titles.first()).toHaveText("A bakery that opens at midnight");
  await button(admin, "Next").click();
  await expect(admin.getByText("11–18 of 18")).toBeVisible();
  await expect(titles.last()).toHaveText("Where the allotments went");

  const search = async (text) => {
    await admin.getByRole("searchbox").fill(text);
    await admin.keyboard.press("Enter");
  };
  await search("soups");
  await expect(titles).toHaveText(["Ten soups for short days"]);
  await search("100%");
  await expect(admin.getByText("No posts match “100%”.")).toBeVisible();
  expect((await visit(admin, "/posts?page=-1&sort=nope&order=up&search=%00")).status()).toBe(200);
});

test("a bulk action is all or nothing", async ({ open, changePolicy }) => {
  await changePolicy(
    rule({ role: "editor" }, "delete", "posts", {
      when: "record.status == 'draft'",
      reason: "Only drafts.",
    }),
  );
  const editor = await open("editor", "/posts");
  const selected = editor.getByRole("group", { name: "Selected posts" });
  await editor.getByLabel("Select A winter guide").click();
  await editor.getByLabel("Select The night tram").click();
  await confirmDelete(editor, selected);
  await expect(editor.getByRole("region", { name: /Notifications/ })).toContainText("Only drafts.");
  await editor.getByLabel("Select The night tram").click();
  await confirmDelete(editor, selected);
  await expect(editor.getByText("1–10 of 17")).toBeVisible();
});

test("the keyboard reaches a disabled button's reason", async ({ open }) => {
  const editor = await open("editor", "/posts/post-1");
  await button(editor, "Edit").focus();
  await editor.keyboard.press("Tab");
  await expect(editor.getByRole("tooltip")).toHaveText(
    "You do not have permission to delete posts.",
  );
  await editor.keyboard.press("Escape");
  await expect(editor.getByRole("tooltip")).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`every screen passes axe and fits its window: ${colorScheme}, ${width} px @long`, async ({
    open,
  }) => {
    const admin = await open("admin", undefined, {
      colorScheme,
      viewport: { width, height: 800 },
    });
    for (const path of [
      "/sign-in",
      "/",
      "/posts",
      "/posts/post-1",
      "/posts/post-1/edit",
      "/categories",
      "/categories/cycling",
      "/canvases",
      "/users",
      "/users/new",
      "/posts/none",
    ]) {
      await visit(admin, path);
      await expectFinished(admin, path);
    }
    await expect(admin.locator("html")).toHaveClass(colorScheme);
  });
}
