import type { Locator, Page } from "@playwright/test";
import { expect } from "../support/fixtures.ts";

export class WhatIfPage {
  readonly page: Page;
  readonly answer: Locator;
  readonly sentence: Locator;
  readonly changes: Locator;
  readonly dialog: Locator;
  readonly why: Locator;

  constructor(page: Page) {
    this.page = page;
    this.answer = page.getByRole("region", { name: "Answer" });
    this.sentence = this.answer.getByRole("status");
    this.changes = page.getByRole("list", { name: "Changes made" }).getByRole("listitem");
    this.dialog = page.getByRole("dialog");
    this.why = page.getByRole("region", { name: "Why" });
  }

  static async open(page: Page): Promise<WhatIfPage> {
    await page.getByRole("tab", { name: "What if" }).click();
    return new WhatIfPage(page);
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("tabpanel").getByRole("button", { name, exact: true });
  }

  /** A field or a select: the dialog's while one is open. */
  field(label: string): Locator {
    return this.page
      .locator("dialog, [role=tabpanel]:not([hidden]):not(:has(dialog))")
      .getByLabel(label, { exact: true });
  }

  corner(tier: number): Locator {
    return this.page.getByRole("slider", { name: `Tier ${tier}`, exact: true });
  }

  async choose(label: string, option: string): Promise<void> {
    await this.field(label).selectOption({ label: option });
  }

  async type(label: string, text: string): Promise<void> {
    await this.field(label).fill(text);
    await this.field(label).press("Tab");
  }

  async switchTo(group: "Schedule" | "Shares of", scope: string): Promise<void> {
    await this.page.getByRole("radiogroup", { name: group }).getByLabel(scope).check();
  }

  async openVariant(name: string): Promise<void> {
    await this.page.getByRole("navigation").getByRole("button", { name, exact: true }).click();
  }

  async match(): Promise<void> {
    await this.button("Match…").click();
    await this.confirm();
  }

  /** The items of "Add a change" that open a form. */
  async forms(): Promise<string[]> {
    const items = this.page.getByRole("menuitem", { name: /…$/, disabled: false });
    await this.button("Add a change").click();
    await items.first().waitFor();
    const names = await items.allInnerTexts();
    await items.first().press("Escape");
    await expect(items).toHaveCount(0);
    return names;
  }

  async startChange(item: string): Promise<void> {
    await this.button("Add a change").click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  async confirm(): Promise<void> {
    await this.dialog.locator("[type=submit]").click();
    await expect(this.dialog).toBeHidden();
  }

  /** Drags a corner by so many pixels, and keeps hold of it. */
  async pull(tier: number, by: { right: number; up: number }): Promise<void> {
    await this.corner(tier).hover();
    const { x = 0, y = 0, width = 0, height = 0 } = (await this.corner(tier).boundingBox()) ?? {};
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + by.right, y + height / 2 - by.up, { steps: 4 });
  }

  async letGo(): Promise<void> {
    await this.page.mouse.up();
  }

  async waitForAnswer(): Promise<void> {
    await expect(this.answer).toHaveAttribute("aria-busy", "false");
  }

  /** The tier table, with rates as fractions. */
  async tiers(): Promise<{ from: number; rate: number }[]> {
    const read = async (row: Locator, label: RegExp) =>
      (await row.getByRole("textbox", { name: label }).inputValue()).replaceAll(",", "");
    const table = this.page.getByRole("table", { name: "Tiers" });
    await table.waitFor();
    const rows = await table.locator("tbody tr").all();
    return Promise.all(
      rows.map(async (row) => ({
        from: Number(await read(row, /^Threshold/)),
        rate: Number(`${await read(row, /^Discount/)}e-2`),
      })),
    );
  }

  /** Each supplier's row of the shares table, as shown. */
  async shares(): Promise<Record<string, string[]>> {
    const table = this.page.getByRole("table", { name: "Shares by supplier" });
    await this.waitForAnswer();
    const rows = await table.locator("tbody tr").all();
    const cells = await Promise.all(rows.map((row) => row.getByRole("cell").allInnerTexts()));
    return Object.fromEntries(
      cells.map(([name = "", ...figures]) => [
        name.trim().replace(/\s+(Near-tie|Unsure)$/, ""),
        figures,
      ]),
    );
  }
}
