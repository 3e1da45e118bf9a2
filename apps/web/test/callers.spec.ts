import { spawn } from "node:child_process";
import { once } from "node:events";
import { freePort } from "@app/db/setup";
import { button, expect, field, heading, rule, test as base, visit } from "./support/fixtures.ts";

const test = base.extend({
  /** The address of the REST service, on the app's database. */
  async rest({ app }, provide) {
    const port = await freePort();
    const env = {
      ...process.env,
      DATABASE_URL: (await app.postgres()).url,
      DATABASE_DIRECT_URL: "",
      NEXTAUTH_SECRET: "s".repeat(32),
      REST_PORT: String(port),
    };
    const service = spawn(process.execPath, ["scripts/run.js", "rest"], { env, stdio: "ignore" });
    const exited = once(service, "exit");
    const url = `http://127.0.0.1:${port}`;
    const isUp = () =>
      fetch(`${url}/health`).then(
        ({ ok }) => ok,
        () => false,
      );
    try {
      await expect.poll(isUp, { timeout: 60_000 }).toBe(true);
      await provide(url);
    } finally {
      service.kill();
      await exited;
    }
  },
});

test("a preview link opens with no sign-in, and an open page loses it when it is revoked", async ({
  app,
  open,
}) => {
  const author = await open("author", "/posts/post-2");
  await field(author, "Who it is for").fill("The printer");
  await button(author, "Create link").click();
  const link = await field(author, "Your new link").inputValue();
  await expect(button(author, "Revoke The printer")).toBeVisible();

  const visitor = await open();
  const [response] = await Promise.all([
    visit(visitor, link),
    visitor.waitForResponse(/authz\.watch/),
  ]);
  await expect(heading(visitor)).toHaveText("A winter guide to the covered market");
  expect(response.headers()).toMatchObject({
    "referrer-policy": "no-referrer",
    "x-robots-tag": "noindex, nofollow",
    "cache-control": expect.stringContaining("no-store"),
  });
  expect((await visitor.request.get(link.replace("post-2", "post-4"))).status()).toBe(404);

  await visitor.evaluate(() => (window.isSameLoad = true));
  await button(author, "Revoke The printer").click();
  await expect(heading(visitor)).toHaveText("This link does not work");
  await expect(visitor.getByText("A winter guide")).toHaveCount(0);
  expect(await visitor.evaluate(() => window.isSameLoad)).toBe(true);
  expect((await visit(visitor, link)).status()).toBe(404);

  const decisions = await app.withDb((db) => db.grantlineDecision.findMany());
  expect(app.output + JSON.stringify(decisions)).not.toContain(link.split("/").at(-1));
});

test("a key works on the REST service, and loses an action the moment its owner does", async ({
  open,
  rest,
  request,
  changePolicy,
}) => {
  const editor = await open("editor", "/keys");
  await field(editor, "Name").fill("Spelling checker");
  await editor.getByRole("checkbox", { name: "Edit posts" }).check();
  await button(editor, "Create key").click();
  const key = await field(editor, "Your new key").inputValue();
  await button(editor, "Done").click();
  await expect(editor.getByRole("checkbox", { name: "Edit posts" })).not.toBeChecked();
  const [url, headers] = [`${rest}/posts/post-2`, { authorization: `Bearer ${key}` }];
  const readAndEdit = async () => [
    (await request.get(url, { headers })).status(),
    (await request.patch(url, { headers, data: { title: "Checked" } })).status(),
  ];
  expect(await readAndEdit()).toEqual([200, 204]);

  await changePolicy(rule({ user: "editor" }, "edit", "posts", { effect: "deny" }));
  expect(await readAndEdit()).toEqual([200, 403]);

  expect(await (await visit(editor, "/keys")).text()).not.toContain(key);
  await button(editor, "Revoke Spelling checker").click();
  await expect(editor.getByText("You have no key")).toBeVisible();
  expect(await readAndEdit()).toEqual([401, 401]);
});

test("the public page has the posts that editors put there, and no view count", async ({
  app,
  open,
}) => {
  await app.withDb((db) => db.post.updateMany({ data: { hit: 9_876_543 } }));
  const editor = await open("editor", "/posts/post-5/edit");
  await field(editor, "Once published").selectOption("On the public page");
  await button(editor, "Save").click();
  await expect(editor.getByRole("link", { name: "Open the page" })).toBeVisible();

  const visitor = await open(undefined, "/public/acme");
  const titles = [/night tram/, /small theatres/, /sourdough/, /Ten soups/];
  await expect(visitor.getByRole("heading", { level: 2 })).toHaveText(titles);
  await visitor.getByRole("link", { name: /sourdough/ }).click();
  await expect(visitor.getByText("This is sample text.")).toBeVisible();
  for (const path of ["/public/acme", "/public/acme/post-5"])
    expect(await (await visitor.request.get(path)).text()).not.toMatch(/9,?876,?543/);
  for (const id of ["post-2", "post-6", "post-19"])
    expect((await visitor.request.get(`/public/acme/${id}`)).status()).toBe(404);

  const outsider = await open("viewer", "/public/globex/post-19");
  await expect(heading(outsider)).toHaveText(/winter constellations/);
  expect((await visit(outsider, "/w/globex/posts/post-19")).status()).toBe(403);
});

test("the free plan asks for an upgrade, but not where that would not help", async ({
  open,
  changePolicy,
}) => {
  const author = await open("author", "/w/globex/posts/post-21");
  const links = author.getByRole("region", { name: "Preview links" });
  await expect(links).toContainText("Upgrade to use this. Preview links need the Pro plan.");
  await expect(button(links, "Create link")).toHaveCount(0);

  await changePolicy(rule({ user: "author" }, "create", "previewLinks", { effect: "deny" }));
  await expect(links).toContainText("Not allowed.");
});
