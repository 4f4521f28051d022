import { type App, expect } from "../support/fixtures.ts";
import { Table } from "./table.ts";

export class CompareScreen {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #page() {
    return this.#app.page;
  }

  get dialog() {
    return this.#page.getByRole("dialog");
  }

  get names() {
    return this.table("Cost and saving").root.locator("thead th");
  }

  get lastYear() {
    return this.#page.getByRole("region", { name: "Against last year" });
  }

  table(name: string) {
    return new Table(this.#page, name);
  }

  /** One cell a column. */
  line(label: string) {
    const header = this.#page.getByRole("rowheader", { name: label, exact: true });
    return header.locator("..").getByRole("cell");
  }

  remarksOn(name: string) {
    return this.#page.getByRole("region", { name: `About ${name}` });
  }

  reference(name: string) {
    return this.#page.getByRole("radio", { name: `Measure from ${name}`, exact: true });
  }

  button(name: string) {
    return this.#page.getByRole("button", { name, exact: true });
  }

  async switchTo(name: string) {
    await this.#page.getByRole("radio", { name, exact: true }).press("Space");
  }

  async showUnchanged() {
    await this.#page.getByRole("checkbox", { name: "Only what changed" }).uncheck();
  }

  async toggleColumns(...names: string[]) {
    await this.button("Choose columns…").click();
    for (const name of names) await this.dialog.getByRole("checkbox", { name }).click();
    await this.button("Show").click();
  }

  async pasteToday(...rows: (string | number)[][]) {
    await this.button("What we buy today…").click();
    const lines = [
      ["Plant", "Supplier", "Ingredient", "Quantity", "Price"].slice(0, rows[0]?.length),
      ...rows,
    ];
    await this.dialog.getByRole("textbox").fill(lines.map((row) => row.join("\t")).join("\n"));
  }

  async keepToday() {
    await this.dialog
      .getByRole("button", { name: /^(Add|Replace) the (column|purchases)/ })
      .click();
    await expect(this.dialog).toBeHidden();
  }

  saveWorkbook() {
    return this.#app.saveFile(() => this.button("Save as a workbook").click());
  }
}
