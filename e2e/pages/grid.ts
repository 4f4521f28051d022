import type { Page } from "@playwright/test";
import { clipboardOf } from "../support/clipboard.ts";
import { expect } from "../support/fixtures.ts";

/** A table on the Data screen. Rows are counted from 1, as they are shown. */
export class Grid {
  readonly #page: Page;
  readonly #name: string;

  constructor(page: Page, name: string) {
    this.#page = page;
    this.#name = name;
  }

  get root() {
    return this.#page.getByRole("grid", { name: this.#name, exact: true });
  }

  get scroller() {
    return this.root.getByRole("rowgroup").last();
  }

  get headings() {
    return this.root.getByRole("columnheader");
  }

  get active() {
    return this.root.locator("[data-active]");
  }

  get selected() {
    return this.root.getByRole("gridcell", { selected: true });
  }

  get message() {
    return this.#page.getByRole("status", { name: "About this cell" });
  }

  get suggestions() {
    return this.#page.getByRole("listbox", { name: "Suggestions" }).getByRole("option");
  }

  /** Counted from 1, without the row's number. */
  cell(row: number, column: number) {
    return this.#row(row)
      .getByRole("gridcell")
      .nth(column - 1);
  }

  rowNumber(row: number) {
    return this.#row(row).getByRole("rowheader");
  }

  /** Each row as its cells between bars, without the empty ones at its end, or the blank row. */
  async expectRows(rows: string[]) {
    const read = () =>
      this.root.locator("[aria-rowindex]").evaluateAll((lines) =>
        lines.map((line) =>
          [...line.querySelectorAll("[role=gridcell]")]
            .map((cell) => cell.textContent)
            .join("|")
            .replace(/\|+$/, ""),
        ),
      );
    await this.saved();
    await expect.poll(read).toEqual([...rows, ""]);
  }

  async saved() {
    await expect(this.root.locator("..")).toHaveAttribute("aria-busy", "false");
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.#page.keyboard.press(key);
  }

  /** A tab character presses Tab, and a line break Enter. */
  async type(text: string) {
    for (const part of text.split(/(\t)/))
      await (part === "\t" ? this.press("Tab") : this.#page.keyboard.type(part));
  }

  async paste(text: string) {
    await clipboardOf(this.#page).write(text);
    await this.press("ControlOrMeta+v");
  }

  clipboard() {
    return clipboardOf(this.#page).read();
  }

  /** Picks from the context menu, which the keyboard opens on the selected cells. */
  async choose(item: string | RegExp) {
    await this.press("ContextMenu");
    await this.#page.getByRole("menuitem", { name: item }).click();
    await expect(this.root.locator("..").getByRole("textbox")).toBeFocused();
  }

  async sortBy(name: string) {
    await this.root.getByRole("columnheader", { name, exact: true }).click();
  }

  async filter(text: string) {
    await this.#page.getByRole("searchbox", { name: "Filter the rows" }).fill(text);
  }

  #row(row: number) {
    return this.root.locator(`[aria-rowindex="${row + 1}"]`);
  }
}
