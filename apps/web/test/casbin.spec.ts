import { createAppGrantline } from "@app/db/setup";
import { item, region, tab } from "./support/console.ts";
import { button, expect, test } from "./support/fixtures.ts";

test("Casbin gives a role that an open page and History show, and agrees with more decisions as the app is used", async ({
  app,
  open,
}) => {
  const admin = await open("admin", "/admin#health");
  const opinions = region(admin, "Second opinion");
  async function agreed() {
    await button(opinions, "Refresh").click();
    return Number((await opinions.getByText(/\d agreed/).innerText()).replace(/\D/g, ""));
  }
  const before = await agreed();

  const viewer = await open("viewer", "/posts/post-1");
  await expect(button(viewer, "Edit")).toBeDisabled();
  await app.withDb(async (db) => {
    const enforcer = await createAppGrantline(db).writableEnforcer({ author: "onboarding" });
    expect(await enforcer.addRoleForUser("user:viewer", "editor", "acme")).toBe(true);
  });
  await expect(button(viewer, "Edit")).toBeEnabled();

  // After other tests, the second opinion may have to rest before it takes more.
  const afterUse = () => viewer.request.get("/posts").then(agreed);
  await expect.poll(afterUse, { timeout: 120_000 }).toBeGreaterThan(before);
  await expect(opinions).toContainText("none disagreed");

  await tab(admin, "History");
  await item(region(admin, "History"), "onboarding")
    .getByText(/^Revision/)
    .click();
  await expect(admin.getByText(/Demo Viewer has.*editor/)).toBeVisible();
});
