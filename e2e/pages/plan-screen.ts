import type { App } from "../support/fixtures.ts";
import { fillRule, type RuleWords } from "./rule-dialog.ts";
import { Table } from "./table.ts";

export class PlanScreen {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #page() {
    return this.#app.page;
  }

  get cost() {
    return this.figure("Total cost");
  }

  get conflict() {
    return this.#page.getByRole("list", { name: "Requirements in conflict" }).getByRole("listitem");
  }

  figure(label: string) {
    return this.#page.locator(`dt:text-is("${label}") + dd`);
  }

  table(name: string) {
    return new Table(this.#page, name);
  }

  rule(sentence: string) {
    return this.#item("Rules in the plan", sentence);
  }

  async addRule(words: RuleWords) {
    await this.#press("Add a rule");
    await fillRule(this.#page, words);
  }

  async showRuleCosts() {
    await this.#press("Show what each costs");
  }

  async applyRemedy(text: string, to: "the case" | "this variant" | "a new variant") {
    const name = to === "a new variant" ? "Try as a variant" : `Apply to ${to}`;
    await this.#item("Remedies", text).getByRole("button", { name }).click();
  }

  async waitForPlanSoFar() {
    await this.#page
      .getByText("The best plan so far", { exact: true })
      .waitFor({ timeout: 90_000 });
  }

  async goodEnough() {
    await this.#press("Good enough");
  }

  async searchOn() {
    await this.#press("Search on");
  }

  #item(list: string, hasText: string) {
    return this.#page.getByRole("list", { name: list }).getByRole("listitem").filter({ hasText });
  }

  async #press(name: string) {
    await this.#page.getByRole("button", { name }).click();
  }
}
