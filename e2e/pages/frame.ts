import { readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { type App, expect } from "../support/fixtures.ts";

/** The rail, the tabs and the messages: what stands round every screen. */
export class Frame {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #page() {
    return this.#app.page;
  }

  get rail() {
    return this.#page.getByRole("navigation", { name: "Cases and variants" });
  }

  get selected() {
    return this.rail.locator("[aria-current=true]");
  }

  get notes() {
    return this.#page.getByRole("region", { name: "Notes" });
  }

  get status() {
    return this.#page.getByRole("status", { name: "Plan status" });
  }

  get failure() {
    return this.#page.getByRole("alert");
  }

  get openTab() {
    return this.#page.getByRole("tab", { selected: true });
  }

  entry(name: string) {
    return this.rail.getByRole("button", { name, exact: true });
  }

  /** Why the variant's changes no longer apply. */
  flagOn(name: string) {
    return this.entry(name).locator("..").getByRole("img");
  }

  async goTo(tab: "Data" | "Plan" | "What if" | "Compare" | "Leverage" | "Negotiate") {
    await this.#page.getByRole("tab", { name: tab }).click();
  }

  async select(name: string) {
    await this.entry(name).click();
    await expect(this.selected).toHaveText(name);
  }

  async add(item: string | RegExp) {
    await this.#page.getByRole("button", { name: "Add a case" }).click();
    await this.#page.getByRole("menuitem", { name: item }).click();
  }

  async choose(name: string, item: string | RegExp) {
    await this.rail.getByRole("button", { name: `Actions for ${name}`, exact: true }).click();
    await this.#page.getByRole("menuitem", { name: item }).click();
  }

  async openFile(file: string) {
    await this.#app.pickFiles([file], () => this.add("Open a case file"));
  }

  async openText(text: string) {
    const file = path.join(this.#app.folder, "case.json");
    await writeFile(file, text);
    await this.openFile(file);
  }

  async openCase(data: { name: string } & Record<string, unknown>) {
    await this.openText(JSON.stringify(data));
    await expect(this.selected).toHaveText(data.name);
  }

  saveCase(name: string) {
    return this.#app.saveFile(() => this.choose(name, "Save as a case file"));
  }

  async newCase(name: string) {
    await this.add("New case");
    await this.#answer(name, "Create");
  }

  /** It opens on What if once it is stored, and would take the place of a tab chosen before that. */
  async newVariant(of: string) {
    await this.choose(of, "New variant");
    await expect(this.selected).toHaveAccessibleName(/^Variant \d+$/);
    await expect(this.openTab).toHaveText("What if");
  }

  /** The day's backup is taken beside the app's start, and the list is read only as it opens. */
  async openBackups() {
    const folder = path.join(this.#app.dataDir, "backups");
    await expect(async () => {
      expect(await readdir(folder)).toContainEqual(expect.stringMatching(/-daily\.db$/));
    }).toPass({ timeout: 30_000 });
    await this.#page.getByRole("button", { name: "Backups" }).click();
  }

  dialog(title: string | RegExp) {
    return this.#page.getByRole("dialog", { name: title });
  }

  async rename(name: string, to: string) {
    await this.choose(name, "Rename");
    await this.#answer(to, "Rename");
  }

  async writeNotes(name: string, notes: string) {
    await this.choose(name, "Notes");
    await this.#answer(notes, "Keep notes");
  }

  async bringBack(name: string) {
    await this.add("Bring back a deleted case");
    const row = this.dialog("Deleted cases").getByRole("listitem").filter({ hasText: name });
    await row.getByRole("button", { name: "Bring back" }).click();
    await expect(this.selected).toHaveText(name);
  }

  async undo() {
    await this.#page.keyboard.press("ControlOrMeta+z");
  }

  async redo() {
    await this.#page.keyboard.press("ControlOrMeta+Shift+z");
  }

  async #answer(text: string, submit: string) {
    const dialog = this.#page.getByRole("dialog");
    await dialog.getByRole("textbox").fill(text);
    await dialog.getByRole("button", { name: submit }).click();
    await expect(dialog).toBeHidden();
  }
}
