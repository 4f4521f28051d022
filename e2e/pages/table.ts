import type { Locator, Page } from "@playwright/test";

export class Table {
  readonly root: Locator;

  constructor(page: Page, name: string) {
    this.root = page.getByRole("table", { name, exact: true });
  }

  /** The cells of the first row that holds this text. */
  cells(text: string) {
    return this.root.getByRole("row").filter({ hasText: text }).first().getByRole("cell");
  }

  /** One column's cells, counted from 1, without the total. */
  column(number: number) {
    return this.root.locator(`tbody td:nth-child(${number})`);
  }

  async sortBy(heading: string) {
    await this.root.getByRole("button", { name: heading, exact: true }).click();
  }
}
