import { writeFile } from "node:fs/promises";
import path from "node:path";
import { type App, expect } from "../support/fixtures.ts";
import { test as base } from "./screens.ts";

export { expect } from "./screens.ts";

/** By file name. */
export type Files = Record<string, string | Uint8Array>;

export class ImportDialog {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get root() {
    return this.#app.page.getByRole("dialog", { name: "Import spreadsheets" });
  }

  get opener() {
    return this.#app.page.getByRole("button", { name: "Import your files" });
  }

  get status() {
    return this.root.getByRole("status");
  }

  get submit() {
    return this.root.locator("[type=submit]");
  }

  get outcome() {
    return this.root.getByRole("group", { name: "Outcome" }).getByRole("listitem");
  }

  list(name: "Faults" | "Questions" | "Rows left out" | "Still missing" | "Checks") {
    return this.root.getByRole("list", { name }).getByRole("listitem");
  }

  field(label: string | RegExp) {
    return this.root.getByLabel(label, { exact: true });
  }

  /** By the rail's button, or by a shortcut. */
  pick(files: Files, keys?: string) {
    return this.pickBy(() => (keys ? this.opener.press(keys) : this.opener.click()), files);
  }

  async pickBy(open: () => Promise<void>, files: Files) {
    const pathOf = (name: string) => path.join(this.#app.folder, name);
    for (const [name, content] of Object.entries(files)) await writeFile(pathOf(name), content);
    await this.#app.page.getByRole("tablist").waitFor();
    await this.#app.pickFiles(Object.keys(files).map(pathOf), open);
    await this.#read();
  }

  async drop(files: Record<string, string>) {
    const { page } = this.#app;
    await page.getByRole("tablist").waitFor();
    const dataTransfer = await page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await page.dispatchEvent("body", "dragenter", { dataTransfer });
    await expect(page.getByRole("heading", { name: /^Drop to/ })).toBeVisible();
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await this.#read();
  }

  async showSheet(name: string) {
    await this.root.getByRole("navigation").getByRole("button").filter({ hasText: name }).click();
  }

  async choose(label: string, option: string) {
    await this.field(label).selectOption({ label: option });
    await this.#read();
  }

  async sendTo(destination: string) {
    await this.field(destination).check();
    await this.#read();
  }

  async confirm() {
    await this.submit.click();
    await expect(this.root).toBeHidden();
  }

  async #read() {
    await this.root.locator("[aria-busy=false]").waitFor();
  }
}

export const test = base.extend<{ dialog: ImportDialog }>({
  dialog: ({ app }, use) => use(new ImportDialog(app)),
});
