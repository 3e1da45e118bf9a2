import {
  cell,
  choose,
  dialog,
  item,
  pick,
  publish,
  region,
  review,
  save,
  setCell,
  tab,
} from "./support/console.ts";
import { expectFinished } from "./support/finish.ts";
import { button, expect, field, row, test } from "./support/fixtures.ts";

test("opening an action to anyone is the first thing in the review, and reaches a visitor", async ({
  open,
}) => {
  const admin = await open("admin", "/admin");
  await field(admin, "Every member and the public").check();
  await setCell(admin, "Anyone, delete posts", "Allow");
  await expect(cell(admin, "Every member, delete posts")).toContainText("from Anyone");
  await expectFinished(admin, "the audiences");
  await field(admin, "Roles").check();
  await expect(cell(admin, "viewer, delete posts")).toContainText("from Anyone");

  await review(admin);
  await expect(admin.locator(".grantline-console section").first()).toContainText(
    /lets in people from outside\s*Anyone, without signing in, can delete all posts/,
  );
  await expectFinished(admin, "an opening");
  await publish(admin);

  await tab(admin, "Why?");
  await choose(admin, { Caller: "visitor", Resource: "posts", Action: "delete" });
  await expect(region(admin, "Why?").getByRole("status")).toContainText("Allowed");
  await tab(admin, "Who can?");
  await expect(region(admin, "Who can?")).toBeVisible();
  await choose(admin, { Resource: "posts", Action: "delete" });
  await expect(admin.locator(".glc-callout", { hasText: "from outside" })).toContainText(
    "Anyone can delete posts",
  );
});

test("a service account gets a role and a rule, and scopes narrow it", async ({ open }) => {
  const admin = await open("admin", "/admin#members");
  await button(admin, "Add a member").click();
  await field(dialog(admin), "A service account").check();
  await field(dialog(admin), "Service account").fill("sync");
  await pick(dialog(admin), "Role", "viewer");
  await save(admin);
  await expect(item(admin, "The service account “sync” has the role “viewer”")).toBeVisible();

  await tab(admin, "Rules");
  await button(admin, "New rule").click();
  await choose(dialog(admin), { For: "service", Resource: "posts", Action: "edit" });
  await field(dialog(admin), "Service account").fill("sync");
  await save(admin);
  await button(item(admin, "“sync” can edit posts"), "Edit").click();
  await choose(dialog(admin), { Action: "delete" });
  await save(admin);
  await publish(admin);

  await tab(admin, "View as");
  await choose(admin, { Caller: "service" });
  await field(admin, "Service account").fill("sync");
  await expect(row(admin, "“sync” can delete posts")).toContainText("Allowed");
  await admin.getByText("With a key’s scopes").click();
  await choose(admin, { Scopes: "list posts" });
  await expect(row(admin, "“sync” can delete posts")).toContainText("The scopes do not cover it");
  await expectFinished(admin, "scopes");
});
