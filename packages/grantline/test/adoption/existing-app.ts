import { cpSync } from "node:fs";
import path from "node:path";
import { migrate } from "@app/db/setup";
import { expect } from "@playwright/test";
import { dialog, pick, publish, save, tab } from "../../../../apps/web/test/support/console.ts";
import { applyDiff, ROOT, sh } from "./outside.ts";
import { test as base, envText, write } from "./site.ts";

export const test = base.extend({
  /** Files to write over the invoicing app before it is installed. */
  variant: [{}, { option: true }],

  /** The app as its team has it before they hear of Grantline. */
  async app({ outside, site, variant }, provide) {
    const folder = path.join(outside, "invoicing");
    const { baseURL, databaseUrl } = site;
    cpSync(path.join(ROOT, "apps/invoices"), folder, { recursive: true });
    const applyMigrations = () => migrate(databaseUrl, path.join(folder, "prisma/migrations"));

    async function signIn(email) {
      const page = await site.newPage();
      await page.goto("/");
      await expect(page.getByText("Sign in to continue.")).toBeVisible();
      await page.goto("/api/auth/signin?callbackUrl=/");
      await page.getByLabel("Address").fill(email);
      await page.getByRole("button", { name: "Sign in" }).click();
      await page.waitForURL("/");
      return page;
    }

    const settings = {
      DATABASE_URL: databaseUrl,
      NEXTAUTH_SECRET: crypto.randomUUID(),
      NEXTAUTH_URL: baseURL,
    };
    write(folder, { ...variant, ".env": envText(settings) });
    await applyMigrations();
    await sh("npm install && npx prisma generate", folder);
    await provide({ ...site, folder, applyMigrations, start: () => site.start(folder), signIn });
  },
});

/** Carries out blocks of the guide, and gives what their commands printed. */
export async function follow(blocks, folder, ids = { USER_ID: "u-owner" }) {
  let output = "";
  for (const { language, target, text } of blocks) {
    await test.step(target ?? text, async () => {
      if (language === "sh") output += await sh(text, folder, ids);
      else if (language === "diff") applyDiff(path.join(folder, target), text);
      else write(folder, { [target]: text });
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
