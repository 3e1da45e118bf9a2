import { button, expect, field } from "./fixtures.ts";

export const dialog = (page) => page.getByRole("dialog").last();

export const region = (page, name) => page.getByRole("region", { name, exact: true });

export const item = (scope, text) => scope.getByRole("listitem").filter({ hasText: text }).first();

export const cell = (page, name) => page.getByRole("button", { name: `${name}:` });

export const alert = (page) => page.getByRole("main").getByRole("alert");

export const tab = (page, name) =>
  page
    .getByRole("navigation", { name: "Access console" })
    .getByRole("link", { name, exact: true })
    .click();

export async function pick(scope, label, text) {
  await scope.getByRole("combobox", { name: label, exact: true }).fill(text);
  await scope.getByRole("listbox").getByRole("option").filter({ hasText: text }).first().click();
}

export async function choose(scope, choices) {
  for (const [label, value] of Object.entries(choices))
    await field(scope, label).selectOption(value);
}

export async function save(page, name = "Save to draft") {
  await button(dialog(page), name).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

export async function setCell(page, name, effect) {
  await cell(page, name).click();
  await save(page, effect);
}

export const review = (page) => page.getByRole("link", { name: "Review and publish" }).click();

export async function publish(page, note = "") {
  if (!page.url().endsWith("#review")) await review(page);
  await field(page, "Note").fill(note);
  await button(page, "Publish").click();
  await expect(page.getByText(/Published as revision/)).toBeVisible();
}
