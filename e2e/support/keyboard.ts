import { expect, type Locator } from "@playwright/test";

const MOST_PRESSES = 80;

/** Presses Tab until the control has the focus. */
export async function tabTo(target: Locator): Promise<void> {
  await expect(target).toBeEnabled();
  const page = target.page();
  const focused = target.and(page.locator(":focus"));
  for (let presses = 0; presses < MOST_PRESSES && (await focused.count()) === 0; presses++)
    await page.keyboard.press("Tab");
  await expect(target).toBeFocused();
}
