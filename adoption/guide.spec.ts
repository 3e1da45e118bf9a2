import { spawn } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { freePort, migrate, startPostgres } from "@app/db/setup";
import { expect } from "@playwright/test";
import {
  cell,
  choose,
  dialog,
  pick,
  publish,
  review,
  save,
  tab,
} from "../apps/web/test/support/console.ts";
import { applyDiff, guideBlocks, ROOT, sh, shellEnv, test } from "./outside.ts";

const cleanUps = [];
test.afterEach(async ({ outside: _stillThere }) => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** The app as its team has it before they hear of Grantline. */
async function existingApp(outside, url) {
  const app = path.join(outside, "invoicing");
  cpSync(path.join(ROOT, "adoption/app"), app, { recursive: true });
  const postgres = await startPostgres({
    folder: path.join(outside, "postgres"),
    password: crypto.randomUUID(),
    throwaway: true,
  });
  cleanUps.push(() => postgres.stop());
  await migrate(postgres.url, path.join(app, "prisma/migrations"));
  const settings = {
    DATABASE_URL: postgres.url,
    NEXTAUTH_SECRET: crypto.randomUUID(),
    NEXTAUTH_URL: url,
  };
  writeFileSync(
    path.join(app, ".env"),
    Object.entries(settings)
      .map((pair) => pair.join("="))
      .join("\n"),
  );
  await sh("npm install && npx prisma generate", app);
  return app;
}

async function followGuide(app) {
  let output = "";
  for (const { language, target, text } of guideBlocks.filter((it) => it.target !== "git")) {
    await test.step(target ?? text, async () => {
      if (language === "sh") output += await sh(text, app, { USER_ID: "u-owner" });
      else if (language === "diff") applyDiff(path.join(app, target), text);
      else writeFileSync(path.join(app, target), text);
    });
  }
  return output;
}

test("an app follows the guide, and has an allow, a deny and a change in the console", async ({
  outside,
  browser,
}) => {
  const port = await freePort();
  const baseURL = `http://localhost:${port}`;
  const app = await existingApp(outside, baseURL);
  const output = await followGuide(app);
  expect(output).toMatch(/Tests\s+1 passed/);
  expect(output).not.toMatch(/warning|module not found/i);
  expect(await sh("npx grantline init", app)).toContain("There is nothing to add.");
  // A test runner loads this entry with no bundler.
  await sh(`node -e 'import("grantline/next")'`, app);
  expect(await sh("npx grantline explain u-owner delete invoices 2", app)).toMatch(/^allow\n/);

  const next = ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", port];
  const server = spawn(process.execPath, next, { cwd: app, env: shellEnv, stdio: "inherit" });
  cleanUps.push(() => server.kill("SIGKILL"));
  await expect.poll(() => fetch(baseURL).then(({ status }) => status, String)).toBe(200);

  async function signIn(email) {
    const page = await browser.newPage({ baseURL });
    await page.goto("/");
    await expect(page.getByText("Sign in to continue.")).toBeVisible();
    await page.goto("/api/auth/signin?callbackUrl=/");
    await page.getByLabel("Address").fill(email);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.waitForURL("/");
    return page;
  }
  const [owner, clerk] = [await signIn("owner@example.com"), await signIn("clerk@example.com")];
  const remove = (page, title) =>
    page.getByRole("listitem").filter({ hasText: title }).getByRole("button");
  const statusOfDelete = async (id) =>
    (await clerk.request.post("/api/trpc/deleteInvoice", { data: { id } })).status();

  await expect(owner.getByRole("listitem")).toHaveCount(3);
  await expect(remove(owner, "Tiles")).toBeEnabled();
  const headers = { "x-page-tenant": encodeURIComponent('"other"') };
  expect((await owner.request.get("/api/grantline/admin.overview", { headers })).status()).toBe(
    409,
  );
  await clerk.goto("/admin/access");
  await expect(clerk.getByText("Your user id is u-clerk.")).toBeVisible();
  expect((await clerk.request.get("/api/grantline/admin.overview")).status()).toBe(403);
  await clerk.goto("/");
  await expect(clerk.getByText("You do not have permission to list invoices.")).toBeVisible();

  await owner.goto("/admin/access");
  await tab(owner, "Members");
  await owner.getByRole("button", { name: "Add a member" }).click();
  await pick(dialog(owner), "Person", "Demo Clerk");
  await pick(dialog(owner), "Role", "member");
  await save(owner);
  await review(owner);
  await publish(owner, "The clerk joins");
  await expect(clerk.getByRole("listitem")).toHaveText([/Scaffolding/, /Tiles/]);
  await expect(remove(clerk, "Tiles")).toBeDisabled();
  expect([await statusOfDelete(3), await statusOfDelete(1)]).toEqual([403, 404]);

  await tab(owner, "Matrix");
  await cell(owner, "member, delete invoices").click();
  await expect(dialog(owner)).toContainText("Allow covers all invoices");
  await owner.getByRole("button", { name: "Add a rule…" }).click();
  await owner.getByRole("button", { name: "Add a condition" }).click();
  await choose(dialog(owner), { Attribute: "the issuer", "Compared with": "them" });
  await owner.getByRole("button", { name: "Save to draft" }).click();
  await expect(owner.getByRole("dialog")).toHaveCount(1);
  await save(owner, "Close");
  await review(owner);
  await publish(owner, "Members tidy up");
  await remove(clerk, "Tiles").click();
  await expect(clerk.getByRole("listitem")).toHaveText([/Scaffolding/]);
  expect(await statusOfDelete(1)).toBe(404);

  // This app has no transformer, unlike the demo, so each screen must do with plain JSON.
  await tab(owner, "History");
  await expect(owner.getByText("Members tidy up")).toBeVisible();
  await expect(async () => {
    await tab(owner, "Health");
    await tab(owner, "Decisions");
    await expect(owner.getByRole("row").filter({ hasText: "Demo Clerk" }).first()).toBeVisible({
      timeout: 2_000,
    });
  }).toPass();

  // Open pages must not hold the server up.
  server.kill("SIGTERM");
  await expect.poll(() => server.exitCode ?? server.signalCode).not.toBeNull();
});
