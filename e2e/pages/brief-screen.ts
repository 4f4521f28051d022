import { spawnSync } from "node:child_process";
import type { App } from "../support/fixtures.ts";
import { Table } from "./table.ts";

type Position = "Opening ask" | "Target" | "Walk-away";

/** Poppler's tool, which reads a PDF as its receiver could. */
export const canReadPdf = spawnSync("pdftotext", ["-v"]).error === undefined;

export class BriefScreen {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #page() {
    return this.#app.page;
  }

  get sheet() {
    return this.#page.getByRole("article");
  }

  get notes() {
    return this.#page.getByRole("textbox", { name: "Your notes" });
  }

  /** Those above the page, which are about handing it over. */
  get warnings() {
    return this.#page.getByRole("region", { name: "The page" }).getByRole("note");
  }

  row(label: string, table: "Positions" | "On the table" = "Positions") {
    return new Table(this.#page, table).cells(label);
  }

  position(name: Position) {
    return this.#page.getByRole("region", { name: "Your positions" }).getByRole("group", { name });
  }

  async open() {
    await this.#page.getByRole("tab", { name: "Negotiate" }).click();
    await this.#page.getByRole("radio", { name: "Brief" }).press("Space");
  }

  async choose(supplier: string) {
    await this.#page.getByRole("combobox", { name: "Supplier" }).selectOption({ label: supplier });
  }

  async pick(name: Position, variant: string) {
    await this.position(name).getByRole("combobox").selectOption({ label: variant });
  }

  async show(choice: "For you" | "For the supplier" | "Target") {
    await this.#page.getByRole("radio", { name: choice, exact: true }).press("Space");
  }

  /** `text` has the PDF's title and other properties too. */
  async pdf(format: "A4" | "Letter") {
    const input = await this.#page.pdf({ format });
    const text = spawnSync("pdftotext", ["-htmlmeta", "-", "-"], {
      input,
      encoding: "utf8",
    }).stdout;
    return { text, pages: input.toString("latin1").match(/\/Type \/Page\b/g)?.length };
  }
}
