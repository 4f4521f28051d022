import { expect, type Locator, type Page } from "@playwright/test";

const MOST_PRESSES = 80;

async function pressUntilFocused(key: string, target: Locator): Promise<void> {
  await expect(target).toBeEnabled();
  const page = target.page();
  const focused = target.and(page.locator(":focus"));
  for (let presses = 0; presses < MOST_PRESSES && (await focused.count()) === 0; presses++)
    await page.keyboard.press(key);
  await expect(target).toBeFocused();
}

export function tabTo(target: Locator): Promise<void> {
  return pressUntilFocused("Tab", target);
}

/** In the menu that is open. */
export async function pickFromMenu(page: Page, name: string): Promise<void> {
  await pressUntilFocused("ArrowDown", page.getByRole("menuitem", { name }));
  await page.keyboard.press("Enter");
}
