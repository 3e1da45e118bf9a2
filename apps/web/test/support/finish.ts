import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** The page has no serious fault by axe, and nothing in it is wider than its window. */
export async function expectFinished(page, name) {
  // The other mode opens a second page each time, for frames from other origins. The app has none.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect.soft(serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([]);
  const overflowing = () =>
    [...document.querySelectorAll("html, dialog, .rt-ScrollAreaViewport")].filter(
      (it) => it.scrollWidth > it.clientWidth,
    ).length;
  expect.soft([name, await page.evaluate(overflowing)]).toEqual([name, 0]);
}
