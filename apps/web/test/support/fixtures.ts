import { createAppGrantline } from "@app/db/setup";
import { test as base, expect } from "@playwright/test";
import { PASSWORD, resetDemo } from "../../../../packages/db/test/support/demo.ts";
import { provideApp } from "./launch.ts";
import { windowsOf } from "./windows.ts";

export { expect, PASSWORD };

export const test = base.extend({
  sharedApp: [
    ({ browserName: _ }, provide) => provideApp(provide),
    { scope: "worker", timeout: 300_000 },
  ],

  // A file that declared a worker's fixture itself would need a worker of its own.
  sharedServerB: [
    async ({ sharedApp }, provide) =>
      provideApp(provide, {
        DATABASE_URL: (await sharedApp.postgres()).url,
        NEXTAUTH_SECRET: "b".repeat(32),
      }),
    { scope: "worker", timeout: 300_000 },
  ],

  windows: [({ browser }, provide) => provide(windowsOf(browser)), { scope: "worker" }],

  /** A second server on the app's database. A test may leave it stopped. */
  async serverB({ sharedServerB }, provide) {
    if (!sharedServerB.isRunning()) await sharedServerB.start();
    await provide(sharedServerB);
  },

  async app({ sharedApp }, provide, testInfo) {
    await sharedApp.withDb(resetDemo);
    sharedApp.output = "";
    await provide(sharedApp);
    if (testInfo.errors.length > 0) await testInfo.attach("server", { body: sharedApp.output });
  },

  /** Opens a page in an empty browser profile, signed in as a demo user. No page may log an error. */
  async open({ app, windows }, provide) {
    const borrowed = [];
    await provide(async (user, path, options = {}) => {
      const window = await windows.borrow({ baseURL: app.url, ...options });
      borrowed.push(window);
      const { page } = window;
      if (user) await signIn(page.request, `${user}@example.com`);
      if (path) await visit(page, path);
      return page;
    });
    const faults = borrowed.flatMap((window) => window.faults);
    await Promise.all(borrowed.map(windows.giveBack));
    expect(faults).toEqual([]);
  },

  async changePolicy({ app }, provide) {
    await provide((...changes) =>
      app.withDb((db) => createAppGrantline(db).change(changes, { author: "test" })),
    );
  },
});

export async function signIn(request, email, password = PASSWORD) {
  const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
  return request.post("/api/auth/callback/credentials", {
    form: { csrfToken, email, password, json: "true" },
  });
}

/** Loads a page, and waits until React has taken it over. */
export async function visit(page, path) {
  const response = await page.goto(path);
  await hydrated(page);
  return response;
}

export function hydrated(page) {
  return page.waitForFunction(() =>
    [...document.querySelectorAll("main h1")].some((it) =>
      Object.keys(it).some((key) => key.startsWith("__reactFiber")),
    ),
  );
}

/** Calls a mutation as a script would, with the page's cookies. */
export async function mutate(page, path, input, headers = {}) {
  const response = await page.request.post(`/api/trpc/${path}`, { data: { json: input }, headers });
  const body = await response.json();
  return { status: response.status(), code: body.error?.json.data.code ?? body.code };
}

export const row = (page, text) => page.getByRole("row").filter({ hasText: text });

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export const field = (scope, label) => scope.getByLabel(label, { exact: true });

export const heading = (page) => page.getByRole("heading", { level: 1 });

export const menu = (page) => page.getByRole("navigation", { name: "Main" }).getByRole("link");

export async function confirmDelete(page, scope = page) {
  await button(scope, "Delete").click();
  await button(page.getByRole("alertdialog"), "Delete").click();
  // An open dialog hides the page's roles, so a row would seem gone before the request had left.
  await expect(page.getByRole("alertdialog")).toHaveCount(0);
}

export const rule = (to, action, resource, rest = {}) => ({
  type: "addRule",
  rule: { effect: "allow", to, action, resource, ...rest },
});
