import { spawn } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { freePort, migrate, startPostgres } from "@app/db/setup";
import { expect } from "@playwright/test";
import { dialog, pick, publish, save, tab } from "../../../../apps/web/test/support/console.ts";
import { applyDiff, test as base, ROOT, sh, shellEnv } from "./outside.ts";

export const test = base.extend({
  /** The app as its team has it before they hear of Grantline. */
  async app({ outside, browser }, provide) {
    const folder = path.join(outside, "invoicing");
    const port = await freePort();
    const baseURL = `http://localhost:${port}`;
    cpSync(path.join(ROOT, "apps/invoices"), folder, { recursive: true });
    const postgres = await startPostgres({
      folder: path.join(outside, "postgres"),
      password: crypto.randomUUID(),
      throwaway: true,
    });
    const applyMigrations = () => migrate(postgres.url, path.join(folder, "prisma/migrations"));

    let server;
    async function start() {
      const next = ["node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1", "-p", port];
      server = spawn(process.execPath, next, { cwd: folder, env: shellEnv, stdio: "inherit" });
      await expect.poll(() => fetch(baseURL).then(({ status }) => status, String)).toBe(200);
      return server;
    }

    async function signIn(email) {
      const context = await browser.newContext({ baseURL });
      const page = await context.newPage();
      await page.goto("/");
      await expect(page.getByText("Sign in to continue.")).toBeVisible();
      await page.goto("/api/auth/signin?callbackUrl=/");
      await page.getByLabel("Address").fill(email);
      await page.getByRole("button", { name: "Sign in" }).click();
      await page.waitForURL("/");
      return page;
    }

    try {
      await applyMigrations();
      const settings = [
        `DATABASE_URL=${postgres.url}`,
        `NEXTAUTH_SECRET=${crypto.randomUUID()}`,
        `NEXTAUTH_URL=${baseURL}`,
      ];
      writeFileSync(path.join(folder, ".env"), settings.join("\n"));
      await sh("npm install && npx prisma generate", folder);
      await provide({ folder, baseURL, databaseUrl: postgres.url, applyMigrations, start, signIn });
    } finally {
      server?.kill("SIGKILL");
      await postgres.stop();
    }
  },
});

/** Carries out blocks of the guide, and gives what their commands printed. */
export async function follow(blocks, folder) {
  let output = "";
  for (const { language, target, text } of blocks) {
    await test.step(target ?? text, async () => {
      if (language === "sh") output += await sh(text, folder, { USER_ID: "u-owner" });
      else if (language === "diff") applyDiff(path.join(folder, target), text);
      else writeFileSync(path.join(folder, target), text);
    });
  }
  return output;
}

export async function addMember(admin, person) {
  await admin.goto("/admin/access");
  await tab(admin, "Members");
  await admin.getByRole("button", { name: "Add a member" }).click();
  await pick(dialog(admin), "Person", person);
  await pick(dialog(admin), "Role", "member");
  await save(admin);
  await publish(admin, `${person} joins`);
}

export async function statusOfDelete(page, id) {
  return (await page.request.post("/api/trpc/deleteInvoice", { data: { id } })).status();
}
