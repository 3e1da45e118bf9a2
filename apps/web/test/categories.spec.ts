import { expectFinished } from "./support/finish.ts";
import {
  button,
  confirmDelete,
  expect,
  field,
  heading,
  row,
  test,
  visit,
} from "./support/fixtures.ts";

// It is in City › Transport › Cycling › Bike routes, and the contributor was added to City.
const DEEP_POST = "/w/acme/posts/post-10";

const contributors = (page) => page.getByRole("region", { name: "Contributors" });

async function addContributor(page, email) {
  await field(page, "Email").fill(email);
  await button(page, "Add contributor").click();
}

test("removing a contributor from a top category takes Edit from a post three levels down", async ({
  open,
}) => {
  const still = await open("contributor", undefined, { javaScriptEnabled: false });
  await still.goto(DEEP_POST);
  await expect(button(still, "Edit")).toBeEnabled();

  const contributor = await open("contributor");
  // A page whose stream has yet to open would find the change by asking, which proves less.
  await Promise.all([contributor.waitForResponse(/authz\.watch/), visit(contributor, DEEP_POST)]);
  await contributor.evaluate(() => (window.isSameDocument = true));
  await expect(button(contributor, "Edit")).toBeEnabled();

  const editor = await open("editor", "/categories/city");
  await button(editor, "Remove Demo Contributor").click();
  await expect(button(contributor, "Edit")).toBeDisabled();
  await addContributor(editor, "contributor@example.com");
  await expect(button(contributor, "Edit")).toBeEnabled();
  expect(await contributor.evaluate(() => window.isSameDocument)).toBe(true);
});

test("a contributor's list and form offer what they may change", async ({ open }) => {
  const still = await open("contributor", undefined, { javaScriptEnabled: false });
  await still.goto("/posts");
  await expect(button(row(still, "Cycle lanes"), "Edit")).toBeEnabled();
  await expect(button(row(still, "Five small theatres"), "Edit")).toBeDisabled();

  const contributor = await open("contributor", `${DEEP_POST}/edit`);
  await expect(field(contributor, "Status")).toBeDisabled();
  await field(contributor, "Category").selectOption("Food");
  await button(contributor, "Save").click();
  await expect(contributor.getByRole("main").getByRole("alert")).toContainText("your reach");
  await field(contributor, "Category").selectOption("transport");
  await button(contributor, "Save").click();
  await expect(contributor.getByRole("main")).toContainText("CategoryTransport");

  await visit(contributor, "/categories/city");
  await expect(contributors(contributor).getByRole("listitem")).toHaveText(["Demo Contributor"]);
  await expect(contributors(contributor).getByRole("button")).toHaveCount(0);
});

test("the tree and its contributors are managed on a phone", async ({ open }) => {
  const admin = await open("admin", "/categories", { viewport: { width: 360, height: 800 } });
  await expect(row(admin, "Bike routes")).toContainText("in Cycling");
  await admin.getByRole("link", { name: "Cycling" }).click();
  await expect(admin.getByRole("main")).toContainText("City › Transport › Cycling");
  await expect(admin.getByRole("main")).toContainText("SubcategoriesBike routes");
  await addContributor(admin, "nobody@example.com");
  await expect(contributors(admin).getByRole("alert")).toContainText("Nobody with the address");
  await expectFinished(admin, "a refused contributor");
  await addContributor(admin, "viewer@example.com");
  const listed = contributors(admin).getByRole("listitem");
  await expect(listed).toHaveText([/Culture Desk/, /Demo Viewer/, /Contributor.*from City/]);
  await expect(field(admin, "Email")).toBeEmpty();

  await confirmDelete(admin);
  await expect(admin.getByText("This category still has subcategories.")).toBeVisible();
  await button(admin, "Edit").click();
  await expect(field(admin, "Parent").locator("option")).toHaveText([
    "None",
    "City",
    "– Transport",
    "Culture",
    "Food",
    "Letters",
  ]);
  await field(admin, "Parent").selectOption("Food");
  await button(admin, "Save").click();
  await expect(heading(admin)).toHaveText("Cycling");
  await expect(admin.getByRole("main")).toContainText("Food › Cycling");
  await expect(listed).toHaveText([/Culture Desk/, /Demo Viewer/]);
});
