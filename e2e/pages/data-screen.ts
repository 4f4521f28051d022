import type { App } from "../support/fixtures.ts";
import { Grid } from "./grid.ts";
import { fillRule, type RuleWords } from "./rule-dialog.ts";

export class DataScreen {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #page() {
    return this.#app.page;
  }

  get problems() {
    return this.#page.getByRole("list", { name: "Problems" }).getByRole("listitem");
  }

  get rules() {
    return this.#page.getByRole("list", { name: "Rules", exact: true }).getByRole("listitem");
  }

  section(label: string) {
    return this.#page
      .getByRole("navigation", { name: "Parts of the case" })
      .getByRole("button", { name: new RegExp(`^${label}`) });
  }

  async open(label: string) {
    await this.#page.getByRole("tab", { name: "Data" }).click();
    await this.section(label).click();
  }

  async openGrid(label: string) {
    await this.open(label);
    return new Grid(this.#page, label);
  }

  /** Brings a term into sight from "Add…". */
  async add(item: string) {
    await this.#page.getByRole("tab", { name: "Data" }).click();
    await this.#page.getByRole("button", { name: "Add…" }).click();
    await this.#page.getByRole("menuitem", { name: new RegExp(`^${item}`) }).click();
  }

  setting(name: string) {
    return this.#page.getByRole("textbox", { name, exact: true });
  }

  async set(name: string, text: string) {
    await this.setting(name).fill(text);
    await this.setting(name).press("Enter");
  }

  async addRule(words: RuleWords) {
    await this.#page.getByRole("button", { name: "Add a rule" }).click();
    await fillRule(this.#page, words);
  }

  async editRule(sentence: string, words: RuleWords) {
    await this.#rule(sentence).getByRole("button", { name: "Edit rule" }).click();
    await fillRule(this.#page, words);
  }

  async switchRule(sentence: string) {
    await this.#rule(sentence).getByRole("switch").click();
  }

  async deleteRule(sentence: string) {
    await this.#rule(sentence).getByRole("button", { name: "Delete rule" }).click();
  }

  #rule(hasText: string) {
    return this.rules.filter({ hasText });
  }
}
