import type { Locator, Page } from "@playwright/test";
import { expect } from "../support/fixtures.ts";

/** The line of caution under a headline, and the dialog behind it. */
export class TrustDialog {
  readonly caution: Locator;
  readonly dialog: Locator;
  readonly sentence: Locator;

  constructor(page: Page) {
    this.caution = page.getByRole("note", { name: "Caution" });
    this.dialog = page.getByRole("dialog", { name: "How sure is this answer?" });
    this.sentence = this.dialog.getByRole("status");
  }

  async waitForChecks(): Promise<void> {
    await expect(this.caution).toHaveAttribute("aria-busy", "false", { timeout: 30_000 });
  }

  async open(panel: string): Promise<void> {
    if (!(await this.dialog.isVisible())) await this.caution.getByRole("button").click();
    await this.dialog.getByRole("radio", { name: panel }).check();
  }

  async close(): Promise<void> {
    await this.button("Close").click();
    await expect(this.dialog).toBeHidden();
  }

  button(name: string | RegExp): Locator {
    return this.dialog.getByRole("button", { name, exact: true });
  }

  async type(label: string, text: string): Promise<void> {
    const field = this.dialog.getByLabel(label, { exact: true }).last();
    await field.fill(text);
    await field.press("Enter");
  }

  table(name: string): Locator {
    return this.dialog.getByRole("table", { name });
  }

  /** The cells of the row that starts with `first`. */
  cells(table: string, first: string): Locator {
    const starts = this.dialog.page().locator("td:first-child", { hasText: first });
    return this.table(table).getByRole("row").filter({ has: starts }).getByRole("cell");
  }
}
