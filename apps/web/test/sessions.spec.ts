import {
  button,
  expect,
  field,
  heading,
  hydrated,
  menu,
  mutate,
  PASSWORD,
  signIn,
  test,
} from "./support/fixtures.ts";

test("a visitor is sent to sign in, is told of a wrong password, and gets in with the right one", async ({
  open,
}) => {
  const page = await open(undefined, "/posts");
  await expect(page).toHaveURL("/sign-in");
  await field(page, "Email").fill("editor@example.com");
  await field(page, "Password").fill("wrong");
  await button(page, "Sign in").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("is wrong");
  await field(page, "Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(heading(page)).toHaveText("Welcome, Demo Editor");
  expect(await (await page.request.get("/api/auth/session")).json()).toEqual({
    expires: expect.any(String),
    user: { id: "editor" },
  });
});

test("a link survives signing in, unless it leads out of the app", async ({ open }) => {
  for (const [link, title] of [
    ["/w/acme/posts/post-1", "The night tram returns in spring"],
    ["/sign-in?next=//other.example/w/a", "Welcome, Demo Viewer"],
  ]) {
    const page = await open(undefined, link);
    await page.getByRole("button", { name: "viewer@example.com" }).click();
    await expect(heading(page)).toHaveText(title);
  }
});

test("guessing is throttled", async ({ open }) => {
  const page = await open(undefined, "/sign-in");
  for (let attempt = 0; attempt < 10; attempt++)
    await signIn(page.request, "admin@example.com", "guess");
  await page.getByRole("button", { name: "admin@example.com" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Too many attempts");
});

test("signing out and in as another user drops the snapshot, in other tabs too", async ({
  open,
}) => {
  const page = await open("admin", "/");
  await button(page, "Account: Demo Admin").click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(heading(page)).toHaveText("Sign in to Grantline");
  await hydrated(page);
  await page.getByRole("button", { name: "viewer@example.com" }).click();
  await expect(heading(page)).toHaveText("Welcome, Demo Viewer");
  await expect(menu(page)).toHaveText(["Overview", "Posts", "Categories", "Canvases", "API keys"]);

  // As another tab would, while this one is hidden.
  await signIn(page.request, "author@example.com");
  await page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true })),
  );
  await expect(heading(page)).toHaveText("Welcome, Demo Author");
  await expect(menu(page)).toHaveText([
    "Overview",
    "Posts",
    "Categories",
    "Canvases",
    "Users",
    "API keys",
  ]);
});

test("a disabled user is out on their next request", async ({ open }) => {
  const editor = await open("editor", "/w/acme");
  const admin = await open("admin", "/users/editor/edit");
  await field(admin, "Account").selectOption("Disabled");
  await button(admin, "Save").click();
  await expect(heading(admin)).toHaveText("Demo Editor");

  expect((await editor.request.get("/api/trpc/posts.list")).status()).toBe(401);
  await expect(editor).toHaveURL("/sign-in");
});

test("a mutation from another site is refused", async ({ app, open }) => {
  const admin = await open("admin");
  const remove = (headers) => mutate(admin, "posts.delete", { id: "post-1" }, headers);
  for (const headers of [
    { origin: "https://other.example" },
    { origin: "null" },
    { "sec-fetch-site": "same-site", origin: "http://localhost:1" },
  ]) {
    expect(await remove(headers)).toEqual({ status: 403, code: "FORBIDDEN" });
  }
  expect(
    (await admin.request.get('/api/trpc/posts.delete?input={"json":{"id":"post-1"}}')).status(),
  ).toBe(405);
  expect((await remove({ origin: app.url })).status).toBe(200);
});

test("the API names its health, refuses a huge body, and hides a stack", async ({ open }) => {
  const { request } = await open("admin");
  expect(await (await request.get("/api/health")).json()).toMatchObject({
    status: "ok",
    ready: true,
    revision: 1,
    audit: { dropped: 0 },
  });
  expect(
    (
      await request.post("/api/trpc/posts.create", {
        data: { json: { title: "x".repeat(1_000_001) } },
      })
    ).status(),
  ).toBe(413);
  const malformed = await request.post("/api/trpc/posts.create", {
    data: Buffer.from("{"),
    headers: { "content-type": "application/json" },
  });
  expect(malformed.status()).toBe(400);
  expect(await malformed.text()).not.toContain("stack");
});
