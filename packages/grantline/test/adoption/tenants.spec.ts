import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { cell, dialog, tab } from "../../../../apps/web/test/support/console.ts";
import { addMember, follow, statusOfDelete, test } from "./existing-app.ts";
import { applyDiff, guideBlocks, sh } from "./outside.ts";

const SCHEMA_EDIT = ` model Project {
+  orgId String
 …
 model Invoice {
+  orgId String`;

const MIGRATION = `
ALTER TABLE "Project" ADD "orgId" TEXT NOT NULL DEFAULT 'north';
ALTER TABLE "Invoice" ADD "orgId" TEXT NOT NULL DEFAULT 'north';
INSERT INTO "Project" VALUES ('p-2', 'New porch', 'u-owner', 'south');
INSERT INTO "Invoice" ("title", "amount", "issuerId", "projectId", "orgId")
  VALUES ('Timber', 900, 'u-clerk', 'p-2', 'south');`;

const SESSION_EDIT = ` import { getServerSession } from "next-auth";
+import { cookies } from "next/headers";
 …
-  return { userId: String(user.id) };
+  return { userId: String(user.id), tenant: (await cookies()).get("org")?.value ?? "north" };`;

test("an app whose session names the tenant keeps its tenants apart", async ({
  app: { folder, baseURL, applyMigrations, start, signIn },
}) => {
  applyDiff(path.join(folder, "prisma/schema.prisma"), SCHEMA_EDIT);
  mkdirSync(path.join(folder, "prisma/migrations/1_orgs"));
  writeFileSync(path.join(folder, "prisma/migrations/1_orgs/migration.sql"), MIGRATION);
  await applyMigrations();
  await sh("npx prisma generate", folder);

  await follow([guideBlocks[0]], folder);
  expect(await sh("! npx grantline init", folder)).toContain(
    "--tenant-field orgId  covers 2 models",
  );
  await sh("npx grantline init --tenant-field orgId", folder);
  applyDiff(path.join(folder, "src/authz/session.ts"), SESSION_EDIT);
  await sh("npx grantline migrate && npx grantline bootstrap u-owner --tenant north", folder);
  await follow(
    guideBlocks.filter(({ language }) => language === "diff"),
    folder,
  );
  await sh("npm run build", folder);
  await start();

  const [owner, clerk] = [await signIn("owner@example.com"), await signIn("clerk@example.com")];
  const enter = (page, org) =>
    page.context().addCookies([{ name: "org", value: org, url: baseURL }]);
  const TIMBER = 4;

  await expect(owner.getByRole("listitem")).toHaveText([/Survey/, /Scaffolding/, /Tiles/]);
  expect(await statusOfDelete(owner, TIMBER)).toBe(404);

  await test.step("a first role reaches the open page of someone who was no member", async () => {
    await expect(clerk.getByText(/not a member/)).toBeVisible();
    await addMember(owner, "clerk@example.com");
    await expect(clerk.getByRole("listitem")).toHaveText([/Survey/, /Scaffolding/, /Tiles/]);
  });

  await test.step("roles in one tenant give nothing in the other", async () => {
    await enter(clerk, "south");
    await clerk.reload();
    await expect(clerk.getByText(/not a member/)).toBeVisible();
    await enter(owner, "south");
    expect(await statusOfDelete(owner, TIMBER)).toBe(403);
    expect((await owner.request.get("/api/grantline/admin.overview")).status()).toBe(403);
  });

  await test.step("an open console does not follow a switch made in another tab", async () => {
    await sh("npx grantline bootstrap u-owner --tenant south", folder);
    await enter(owner, "north");
    await owner.goto("/admin/access");
    await tab(owner, "Matrix");
    await cell(owner, "member, delete invoices").click();
    const allow = dialog(owner).getByRole("button", { name: "Allow", exact: true });
    // The dialog's own question would be refused after the switch.
    await expect(allow).toBeEnabled();
    await enter(owner, "south");
    await allow.click();
    await expect(owner.getByText("You have switched tenants.").first()).toBeVisible();

    await owner.reload();
    await expect(owner.getByRole("heading", { name: "Access in south" })).toBeVisible();
    await expect(cell(owner, "member, delete invoices")).toBeVisible();
    await expect(owner.getByRole("link", { name: "Review and publish" })).toHaveCount(0);
    expect(await statusOfDelete(owner, TIMBER)).toBe(200);
  });
});
