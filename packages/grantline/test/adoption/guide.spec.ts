import { expect } from "@playwright/test";
import {
  cell,
  choose,
  dialog,
  publish,
  review,
  save,
  tab,
} from "../../../../apps/web/test/support/console.ts";
import { addMember, follow, statusOfDelete, test } from "./existing-app.ts";
import { guideBlocks, sh } from "./outside.ts";

test("an app follows the guide, and has an allow, a deny and a change in the console", async ({
  app: { folder, start, signIn },
}) => {
  const output = await follow(
    guideBlocks.filter(({ target }) => !["git", "monorepo"].includes(target)),
    folder,
  );
  expect(output).toMatch(/Tests\s+1 passed/);
  expect(output).not.toMatch(/warning|module not found/i);
  expect(await sh("npx grantline init", folder)).toContain("There is nothing to add.");
  // A test runner loads this entry with no bundler.
  await sh(`node -e 'import("grantline/next")'`, folder);
  expect(await sh("npx grantline explain u-owner delete invoices 2", folder)).toMatch(/^allow\n/);

  const server = await start();
  const [owner, clerk] = [await signIn("owner@example.com"), await signIn("clerk@example.com")];
  const remove = (page, title) =>
    page.getByRole("listitem").filter({ hasText: title }).getByRole("button");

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

  await addMember(owner, "Demo Clerk");
  await expect(clerk.getByRole("listitem")).toHaveText([/Scaffolding/, /Tiles/]);
  await expect(remove(clerk, "Tiles")).toBeDisabled();
  expect([await statusOfDelete(clerk, 3), await statusOfDelete(clerk, 1)]).toEqual([403, 404]);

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
  expect(await statusOfDelete(clerk, 1)).toBe(404);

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
