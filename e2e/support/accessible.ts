import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** The open screen, without the frame round it. */
export const SCREEN = "[role=tabpanel]:not([hidden])";

/** `within` is a selector. Without it, the whole page is checked. */
export async function violationsIn(page: Page, within?: string): Promise<string[]> {
  // Legacy mode opens no second page, which an Electron window cannot do.
  const axe = new AxeBuilder({ page }).setLegacyMode();
  const { violations } = await (within ? axe.include(within) : axe).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export async function expectAccessible(page: Page, within?: string) {
  expect(await violationsIn(page, within)).toEqual([]);
}

/** Axe finds nothing in either theme, and no window size scrolls the screen sideways. */
export async function expectWellMade(page: Page) {
  const panel = page.locator(SCREEN);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page, SCREEN);
  }
  for (const [width, height] of [
    [3840, 2160],
    [1024, 700],
    [1280, 800],
  ] as const) {
    await page.setViewportSize({ width, height });
    await expect.poll(() => panel.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
  }
}
