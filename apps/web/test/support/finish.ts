import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** The page has no serious fault by axe, and nothing in it is wider than its window. */
export async function expectFinished(page, name) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect.soft(serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([]);
  const overflowing = () =>
    [...document.querySelectorAll("html, dialog, .rt-ScrollAreaViewport")].filter(
      (it) => it.scrollWidth > it.clientWidth,
    ).length;
  expect.soft([name, await page.evaluate(overflowing)]).toEqual([name, 0]);
}
