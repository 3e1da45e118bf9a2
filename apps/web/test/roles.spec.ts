import {
  button,
  expect,
  field,
  heading,
  menu,
  row,
  rule,
  test,
  visit,
} from "./support/fixtures.ts";

const COMMON = ["Overview", "Posts", "Categories", "Canvases"];

/** A page rightly polls once its stream is five seconds late, which would count as a request. */
const stopClock = (page) => page.clock.setFixedTime(Date.now());

test("the menu shows only what each role may list", async ({ open }) => {
  const menus = {
    admin: [...COMMON, "Users", "API keys", "Access"],
    editor: [...COMMON, "API keys"],
    author: [...COMMON, "Users", "API keys"],
    viewer: [...COMMON, "API keys"],
  };
  for (const [user, entries] of Object.entries(menus))
    await expect(menu(await open(user, "/"))).toHaveText(entries);
});

test("a forbidden URL is a 403 page with the reason, and a hidden record a 404", async ({
  open,
}) => {
  const editor = await open("editor");
  for (const [path, reason] of [
    ["/users", "You do not have permission to list users."],
    ["/users/admin", "You do not have permission to see users."],
    ["/users/new", "You do not have permission to create users."],
    ["/admin", "You do not have permission to view policy."],
    ["/posts?sort=hit", 'You cannot filter or sort by "hit"'],
    ["/w/globex/posts/post-19/edit", "You do not have permission to edit this record."],
    ["/w/elsewhere/posts", "You are not a member"],
  ]) {
    const response = await visit(editor, path);
    expect([path, response.status()]).toEqual([path, 403]);
    expect(await response.text()).not.toContain("admin@example.com");
    await expect(editor.getByRole("main")).toContainText(reason);
  }
  for (const path of [
    "/w/globex/posts/post-21",
    "/posts/post-19",
    "/posts/no-such",
    "/posts/%00",
  ]) {
    expect([path, (await visit(editor, path)).status()]).toEqual([path, 404]);
  }
});

test("the first paint is right before any script runs, and checks send no request", async ({
  open,
}) => {
  const still = await open("author", undefined, { javaScriptEnabled: false });
  await still.goto("/posts");
  await expect(button(row(still, "A winter guide"), "Edit")).toBeEnabled();
  await expect(button(row(still, "The night tram"), "Edit")).toBeDisabled();

  const live = await open("author");
  await stopClock(live);
  const calls = [];
  live.on(
    "request",
    (request) => /\/api\/(?!trpc\/authz\.watch)/.test(request.url()) && calls.push(request.url()),
  );
  await Promise.all([live.waitForResponse(/authz\.watch/), visit(live, "/posts")]);
  expect(calls).toEqual([]);
});

test("authors edit their own drafts, and the form locks what they cannot set", async ({ open }) => {
  const author = await open("author", "/posts");
  await expect(button(row(author, "The night tram"), "Edit")).toHaveAccessibleDescription(
    /their own drafts/,
  );
  await button(row(author, "A winter guide"), "Edit").click();
  await expect(heading(author)).toHaveText("Edit post");
  await expect(field(author, "Status")).toBeDisabled();
  await field(author, "Title").fill("A spring guide");
  await field(author, "Category").selectOption("City");
  await button(author, "Save").click();
  await expect(heading(author)).toHaveText("A spring guide");
  await expect(author.getByRole("main")).toContainText("CategoryCity");
});

test("viewers see published posts only", async ({ open }) => {
  const viewer = await open("viewer", "/posts");
  await expect(viewer.locator("tbody tr")).toHaveText(Array(10).fill(/Published/));
  await expect(button(viewer, "New post")).toHaveCount(0);
  await field(viewer, "Status").selectOption("Draft");
  await expect(viewer.getByText("There are no posts to show here.")).toBeVisible();
});

test("editors get no hit count, on the page or in what the server sends", async ({ app, open }) => {
  await app.withDb((db) => db.post.updateMany({ data: { hit: 9_876_543 } }));
  const paths = [
    "/posts",
    "/posts/post-1",
    "/posts/post-1/edit",
    "/posts/post-1/download",
    "/api/trpc/posts.list",
  ];
  const [admin, editor] = [await open("admin", "/posts"), await open("editor", "/posts")];
  for (const path of paths) {
    expect(await (await admin.request.get(path)).text()).toContain("9876543");
    expect(await (await editor.request.get(path)).text()).not.toMatch(/9,?876,?543/);
  }
  await expect(admin.getByRole("columnheader", { name: "Hits" })).toBeVisible();
  await expect(editor.getByRole("columnheader", { name: "Hits" })).toHaveCount(0);
});

test("a check on a hidden field is asked of the server, once for the page", async ({
  open,
  changePolicy,
}) => {
  await changePolicy(rule({ role: "editor" }, "delete", "posts", { when: "record.hit == 0" }));
  const editor = await open("editor");
  await stopClock(editor);
  const calls = [];
  editor.on(
    "request",
    (request) =>
      /\/api\/(?!trpc\/authz\.watch)/.test(request.url()) &&
      calls.push(new URL(request.url()).pathname),
  );
  await visit(editor, "/posts");
  await expect(button(row(editor, "A winter guide"), "Delete")).toBeEnabled();
  await expect(button(row(editor, "The night tram"), "Delete")).toBeDisabled();
  expect(calls).toEqual(["/api/trpc/authz.ask"]);
});

test("authors see the users of their own department", async ({ open }) => {
  const author = await open("author", "/users");
  await expect(author.locator("tbody").getByRole("link")).toHaveText([
    "Demo Author",
    "Demo Editor",
    "News Desk",
  ]);
});

test("on canvases an editor only promotes, an admin also captions and deletes, and a viewer looks", async ({
  open,
}) => {
  const lido = async (user) =>
    (await open(user, "/canvases")).getByRole("article", { name: "Lido" });
  await expect((await lido("viewer")).getByRole("button")).toHaveCount(0);

  const editors = await lido("editor");
  await expect(editors.getByRole("button")).toHaveText(["Promote"]);
  await expect(editors.getByRole("textbox")).toHaveCount(0);
  await button(editors, "Promote").click();
  await button(editors, "Unpromote").click();
  await expect(button(editors, "Promote")).toBeEnabled();

  const admins = await lido("admin");
  await field(admins, "Caption").fill("Summer");
  await button(admins, "Promote").click();
  await expect(admins).toContainText("PromotedSummer");
  await button(admins, "Delete").click();
  await button(admins.page().getByRole("alertdialog"), "Delete").click();
  await expect(admins.page().getByText("1–5 of 5")).toBeVisible();
});

test("two tabs work in two workspaces, with a different role in each", async ({ open }) => {
  const first = await open("author", "/posts");
  const second = await first.context().newPage();
  await visit(second, "/");
  await button(second, "Workspace: Acme Daily").click();
  await second.getByRole("menuitemradio", { name: "Globex Journal" }).click();
  await expect(second.getByText("Your roles here: editor, viewer.")).toBeVisible();
  await menu(second).getByText("Posts").click();
  await second.getByLabel("Select Mapping the far side").click();
  await button(second, "Publish").click();
  await expect(row(second, "Mapping the far side")).toContainText("Published");

  await button(first, "New post").click();
  await field(first, "Title").fill("Still in Acme");
  await button(first, "Create").click();
  await expect(heading(first)).toHaveText("Still in Acme");
  await expect(first).toHaveURL(/\/w\/acme\/posts\//);
});

test("the Share dialog gives a reviewer one post until a date", async ({ open }) => {
  const author = await open("author", "/posts/post-2");
  await button(author, "Share").click();
  const dialog = author.getByRole("dialog");
  await field(dialog, "Email").fill("nobody@example.com");
  await field(dialog, "Until").fill("2099-03-04");
  await button(dialog, "Share").click();
  await expect(dialog.getByRole("alert")).toContainText("No active user");
  await field(dialog, "Email").fill("viewer@example.com");
  await button(dialog, "Share").click();
  await expect(dialog.getByRole("listitem")).toContainText(
    "Demo Viewer can view, until 4 Mar 2099",
  );

  const viewer = await open("viewer", "/posts?status=draft");
  await expect(viewer.locator("tbody").getByRole("link")).toHaveText([
    "A winter guide to the covered market",
  ]);
  await button(dialog, "Remove").click();
  await expect(dialog).toContainText("not shared with anyone");
  expect((await visit(viewer, "/posts/post-2")).status()).toBe(404);
});

test("a share expires in an open page", async ({ open, changePolicy }) => {
  await changePolicy(
    rule({ user: "viewer" }, "delete", "posts", {
      record: "post-1",
      until: new Date(Date.now() + 3_600_000),
    }),
  );
  const viewer = await open("viewer");
  await viewer.clock.install();
  await visit(viewer, "/posts/post-1");
  await expect(button(viewer, "Delete")).toBeEnabled();
  await viewer.clock.fastForward("01:00:05");
  await expect(button(viewer, "Delete")).toBeDisabled();
});

test("the Server Action and the route handler have the same guards", async ({
  open,
  changePolicy,
}) => {
  const viewer = await open("viewer");
  const status = async (page, id) => (await page.request.get(`/posts/${id}/download`)).status();
  expect([
    await status(viewer, "post-1"),
    await status(viewer, "post-2"),
    await status(await open(), "post-1"),
  ]).toEqual([200, 404, 401]);

  const author = await open("author", "/w/acme/posts/post-3");
  await button(author, "Duplicate").click();
  await expect(heading(author)).toHaveText("Copy of Five small theatres worth the trip");
  // A page that heard of the change would take the button away.
  await author.route(/authz\.(watch|snapshot)/, (route) => route.abort());
  await visit(author, "/w/acme/posts/post-3");
  await changePolicy(
    rule({ user: "author" }, "create", "posts", { effect: "deny", reason: "The issue is closed." }),
  );
  await button(author, "Duplicate").click();
  await expect(author.getByText("The issue is closed.")).toBeVisible();
});
