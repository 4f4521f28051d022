import { expect, type Page } from "@playwright/test";

export interface RuleWords {
  /** As the list "Put a limit on" words it. */
  limitOn?: string;
  supplier?: string;
  plant?: string;
  atMost: string;
}

export async function fillRule(page: Page, { limitOn, supplier, plant, atMost }: RuleWords) {
  const dialog = page.getByRole("dialog");
  const choices = { "What to limit": limitOn, Supplier: supplier, Plant: plant };
  for (const [name, label] of Object.entries(choices))
    if (label) await dialog.getByRole("combobox", { name }).selectOption({ label });
  await dialog.getByRole("textbox", { name: "At most" }).fill(atMost);
  await dialog.getByRole("button", { name: /^(Add|Change) rule$/ }).click();
  await expect(dialog).toBeHidden();
}
