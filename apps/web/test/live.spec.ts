import {
  button,
  expect,
  field,
  heading,
  test as base,
  menu,
  mutate,
  row,
  rule,
  visit,
} from "./support/fixtures.ts";

// Server A is the shared app. Server B is a second one on its database.
const test = base.extend({
  /** Opens a page on B, once its stream speaks. `page.polls` counts the snapshots that it asks for. */
  async onB({ open, serverB }, provide) {
    await provide(async (user, path, prepare = undefined) => {
      const page = await open(user, undefined, { baseURL: serverB.url });
      page.polls = 0;
      page.on("request", (request) => (page.polls += request.url().includes("authz.snapshot")));
      await page.addInitScript(() => {
        const channel = new BroadcastChannel("grantline");
        channel.onmessage = ({ data }) => (window.hasHeard ||= data.type === "event");
      });
      await prepare?.(page);
      await visit(page, path);
      if (!prepare) {
        await page.waitForFunction(() => window.hasHeard);
        // A page rightly polls while a slow stream has yet to speak.
        page.polls = 0;
      }
      await page.evaluate(() => (window.isSameDocument = true));
      return page;
    });
  },

  async onA({ open }, provide) {
    const admin = await open("admin");
    const call = async (path, input) => expect((await mutate(admin, path, input)).status).toBe(200);
    await provide({ call, change: (...changes) => call("admin.change", { changes }) });
  },
});

const mayDelete = rule({ role: "editor" }, "delete", "posts", { tenant: "acme" });
const revoke = (change) => ({ ...change, type: "removeRule" });
const deny = (...args) => ({ type: "addRule", rule: { ...rule(...args).rule, effect: "deny" } });
const wasNotReloaded = async (page) =>
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);

test("the button on B disables after a revoke on A, with no reload and no polling", async ({
  onA,
  onB,
}) => {
  await onA.change(mayDelete);
  const editor = await onB("editor", "/posts/post-1");
  await expect(button(editor, "Delete")).toBeEnabled();
  await onA.change(revoke(mayDelete));
  await expect(button(editor, "Delete")).toBeDisabled();
  await onA.change(mayDelete);
  await expect(button(editor, "Delete")).toBeEnabled();
  await wasNotReloaded(editor);
  expect(editor.polls).toBe(0);
});

test("columns, rows, the menu and the page itself follow, there and back", async ({ onA, onB }) => {
  const viewer = await onB("viewer", "/posts");
  const me = { user: "viewer" };
  await onA.change(
    deny(me, "show", "posts", { fields: ["hit"] }),
    deny(me, "show", "posts", { record: "post-1" }),
    deny(me, "list", "canvases"),
  );
  await expect(viewer.getByRole("columnheader", { name: "Hits" })).toHaveCount(0);
  await expect(row(viewer, "The night tram")).toHaveCount(0);
  await expect(menu(viewer)).toHaveText(["Overview", "Posts", "Categories", "API keys"]);

  const closed = deny(me, "list", "posts", { reason: "Closed for now." });
  await onA.change(closed);
  await expect(viewer.getByRole("main")).toContainText(
    "403You cannot open this pageClosed for now.",
  );
  await onA.change(revoke(closed));
  await expect(row(viewer, "Five small theatres")).toBeVisible();
  await wasNotReloaded(viewer);
});

test("cached data that the user may no longer see goes, and what they typed stays", async ({
  onA,
  onB,
}) => {
  const editor = await onB("editor", "/w/acme/posts");
  await row(editor, "The night tram").getByRole("link").click();
  await expect(heading(editor)).toContainText("The night tram");
  await button(editor, "Edit").click();
  await field(editor, "Title").fill("Half typed");
  await expect(field(editor, "Category")).toContainText("Culture");

  await onA.change(
    deny({ user: "editor" }, "show", "categories", { record: "culture" }),
    deny({ user: "editor" }, "show", "posts", { record: "post-3" }),
  );
  await expect(field(editor, "Category").locator("option")).toHaveText([
    "None",
    "City",
    "– Transport",
    "– – Cycling",
    "– – – Bike routes",
    "Food",
    "Letters",
  ]);
  await expect(field(editor, "Title")).toHaveValue("Half typed");
  await editor.goBack();
  await editor.goBack();
  await expect(heading(editor)).toHaveText("Posts");
  await expect(row(editor, "Five small theatres")).toHaveCount(0);
});

test("a change of department, and a disabled account, reach the open page", async ({
  onA,
  onB,
}) => {
  const author = await onB("author", "/users");
  await onA.call("users.edit", { id: "author", department: "Culture" });
  await expect(author.locator("tbody").getByRole("link")).toHaveText([
    "Culture Desk",
    "Demo Author",
  ]);
  await wasNotReloaded(author);
  await onA.call("users.edit", { id: "author", disabled: true });
  await expect(author).toHaveURL(/sign-in/);
});

test("when a role expires, the rows that it showed go too", async ({ onA, onB }) => {
  const viewer = await onB("viewer", "/posts");
  const membership = { member: { user: "viewer" }, role: "editor", tenant: "acme" };
  await onA.change({ type: "addMember", membership });
  await expect(row(viewer, "A winter guide")).toBeVisible();
  await onA.change({
    type: "addMember",
    membership: { ...membership, until: new Date(Date.now() + 3_000).toISOString() },
  });
  await expect(row(viewer, "A winter guide")).toHaveCount(0);
  await wasNotReloaded(viewer);
});

test("it catches up after a lost connection", async ({ onA, onB, serverB }) => {
  const editor = await onB("editor", "/posts/post-1");
  await serverB.stop("SIGKILL");
  // The server outlives its launcher for a moment, in which it could still pass the change on.
  const isUp = () => fetch(`${serverB.url}/api/health`).then(Boolean, () => false);
  await expect.poll(isUp).toBe(false);
  await onA.change(mayDelete);
  await serverB.start();
  await expect(button(editor, "Delete")).toBeEnabled();
  await wasNotReloaded(editor);
});

for (const [what, prepare] of [
  ["the stream is blocked", (page) => page.route(/authz\.watch/, (route) => route.abort())],
  ["a proxy holds the stream back", (page) => page.route(/authz\.watch/, () => undefined)],
]) {
  test(`it polls when ${what}`, async ({ onA, onB }) => {
    const editor = await onB("editor", "/posts/post-1", prepare);
    await onA.change(mayDelete);
    await expect(button(editor, "Delete")).toBeEnabled();
    expect(editor.polls).toBeGreaterThan(0);
  });
}

for (const [tabs, tag] of [
  [3, ""],
  [10, " @long"],
]) {
  test(`${tabs} tabs in two workspaces share one stream, which outlives the tab that opened it${tag}`, async ({
    onA,
    onB,
  }) => {
    const first = await onB("editor", "/w/acme/posts/post-1");
    const context = first.context();
    const openers = new Set();
    context.on(
      "request",
      (request) => request.url().includes("authz.watch") && openers.add(request.frame().page()),
    );
    const others = [];
    for (let tab = 1; tab < tabs; tab++) {
      others.push(await context.newPage());
      await visit(others.at(-1), tab % 2 ? "/w/globex/posts/post-19" : "/w/acme/posts/post-1");
    }
    const everywhere = rule({ user: "editor" }, "delete", "posts");
    await onA.change(everywhere);
    for (const tab of [first, ...others]) await expect(button(tab, "Delete")).toBeEnabled();
    expect([...openers]).toEqual([first]);

    await first.close();
    await onA.change(revoke(everywhere));
    for (const tab of others) await expect(button(tab, "Delete")).toBeDisabled();
    await expect.poll(() => openers.size).toBe(2);
  });
}

test("a denial is in the audit log under its request's id, even when the server stops at once", async ({
  app,
  onB,
  serverB,
}) => {
  const editor = await onB("editor", "/");
  const response = await editor.request.post("/api/trpc/posts.delete", {
    data: { json: { id: "post-1" } },
  });
  await serverB.stop("SIGTERM");
  const requestId = response.headers()["x-request-id"];
  expect(
    await app.withDb((db) => db.grantlineDecision.findMany({ where: { requestId } })),
  ).toMatchObject([
    {
      user: "editor",
      tenant: "acme",
      action: "delete",
      resource: "posts",
      record: "post-1",
      allowed: false,
      revision: 1,
    },
  ]);
});
