import type { Page } from "@playwright/test";
import { Table } from "./table.ts";

export class LeverageScreen {
  readonly #page: Page;
  readonly table: Table;
  readonly tiers: Table;
  readonly steps: Table;

  constructor(page: Page) {
    this.#page = page;
    this.table = new Table(page, "Leverage");
    this.tiers = new Table(page, "Tiers");
    this.steps = new Table(page, "Steps");
  }

  get progress() {
    return this.#page.getByRole("group", { name: "Working out the table" });
  }

  get marks() {
    return this.#page.getByRole("list", { name: "Marks on the curve" });
  }

  card(title: string) {
    return this.#page.getByRole("region", { name: title });
  }

  /** A figure at the chosen point of the curve. */
  figure(name: string) {
    return this.#page.getByRole("figure", { name }).locator("strong");
  }

  async choose(supplier: string) {
    await this.table.root.getByRole("button", { name: supplier, exact: true }).press("Enter");
  }

  async type(field: string, text: string) {
    const box = this.#page
      .getByRole("textbox", { name: field })
      .or(this.#page.getByRole("spinbutton", { name: field }));
    await box.fill(text);
    await box.press("Enter");
  }

  /** Returns the answer. */
  async askBackwards(question: string, goal: string) {
    await this.type(question, goal);
    return this.#page.getByRole("group", { name: question }).getByRole("status");
  }
}
