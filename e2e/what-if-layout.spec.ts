import type { Page } from "@playwright/test";
import { openSmallCase } from "./pages/what-if-cases.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectAccessible } from "./support/accessible.ts";

/** How far the screen could be scrolled, sideways and down. */
function overflowOf(page: Page) {
  return page
    .getByRole("tabpanel")
    .evaluate((panel) => [
      panel.scrollWidth - panel.clientWidth,
      panel.scrollHeight - panel.clientHeight,
    ]);
}

for (const colorScheme of ["light", "dark"] as const)
  test(`the example fits the window and passes axe, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const whatIf = await WhatIfPage.open(page);
    await whatIf.waitForAnswer();
    await expectAccessible(page);
    await whatIf.button("Match…").click();
    await expectAccessible(page);
    await whatIf.confirm();
    await expect(whatIf.why).toBeVisible();
    await expectAccessible(page);
    await expect.poll(() => overflowOf(page)).toEqual([0, 0]);
    await expect(whatIf.why).toBeInViewport({ ratio: 0.99 });
  });

test("every form passes axe, and Escape gives the keyboard back to the menu", async ({
  app,
  page,
}) => {
  const whatIf = await openSmallCase(app, {
    rules: [{ measure: "suppliers", max: 2 }],
    priceBreaks: [{ supplier: "Alder", ingredient: "Resin", from: 900, price: 9 }],
  });
  await whatIf.choose("Supplier", "Alder");
  await whatIf.waitForAnswer();
  const items = await whatIf.forms();
  expect(items.length).toBeGreaterThan(10);
  for (const item of items) {
    await whatIf.startChange(item);
    await expect(whatIf.dialog.locator(":focus")).toHaveCount(1);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
    await expect(whatIf.button("Add a change")).toBeFocused();
  }
});

test("sixty suppliers with long names keep the answer in view", async ({ app, page }) => {
  const names = Array.from(
    { length: 60 },
    (_, at) => `Vereinigte <b>Harz</b>- und Lackrohstoffwerke Niederrhein GmbH & Co. KG ${at}`,
  );
  const whatIf = await openSmallCase(app, {
    offers: names.map((supplier, at) => ({
      supplier,
      ingredient: "Resin",
      price: 100_000 + 100 * at,
      capacity: 10,
    })),
    discounts: names
      .slice(0, -1)
      .map((supplier, at) => ({ supplier, from: 5, rate: at === 0 ? 0.09 : at / 10_000 })),
  });
  await whatIf.match();
  await expect(whatIf.sentence).toContainText(
    `If ${names[59]} matches ${names[0]}'s discounts, the best plan gives it`,
  );
  await expect(whatIf.answer).toBeInViewport({ ratio: 1 });
  await expect.poll(() => overflowOf(page)).toEqual([0, 0]);
  expect(Object.keys(await whatIf.shares())).toHaveLength(60);
});
