import { expect, type App } from "../support/fixtures.ts";
import { Table } from "./table.ts";

type Step = "Proposals" | "Target prices" | "Rounds" | "Brief";

export class NegotiateScreen {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #page() {
    return this.#app.page;
  }

  get supplier() {
    return this.#page.getByRole("combobox", { name: "Supplier" });
  }

  get advice() {
    return this.#page.getByRole("status", { name: "Advice" });
  }

  /** After an agreement, at another demand. */
  get worth() {
    return this.#page.getByRole("status", { name: "What the deal is worth" });
  }

  get worthHeld() {
    return this.#page.getByRole("status", { name: "What it is worth with the plan held" });
  }

  get dialog() {
    return this.#page.getByRole("dialog", { name: /offer$/ });
  }

  card(name: string) {
    return this.#page.getByRole("region", { name, exact: true });
  }

  table(name: "Proposals" | "Equal offers" | "Rates of exchange" | "The log" | "Target prices") {
    return new Table(this.#page, name);
  }

  /** Each round's saving against no deal. */
  get savings() {
    return this.table("The log").column(3);
  }

  async open(supplier: string, step: Step = "Proposals") {
    await this.#page.getByRole("tab", { name: "Negotiate" }).click();
    await this.supplier.selectOption({ label: supplier });
    await this.goTo(step);
  }

  async goTo(step: Step) {
    await this.#page.getByRole("radio", { name: step, exact: true }).press("Space");
  }

  /** Tab takes the figure. Enter would also submit a dialog. */
  async type(label: string, value: string) {
    const field = this.#page.getByRole("textbox", { name: label, exact: true });
    await field.fill(value);
    await field.press("Tab");
  }

  async press(name: string) {
    await this.#page.getByRole("button", { name, exact: true }).click();
  }

  /** `fields` are typed over the terms that the form starts from. */
  async log(side: "Their offer" | "Your offer", fields: Record<string, string> = {}) {
    await this.press("Log an offer…");
    await this.dialog.getByRole("radio", { name: side }).press("Space");
    for (const [label, value] of Object.entries(fields)) await this.type(label, value);
    await this.press("Log it");
    await expect(this.dialog).toBeHidden();
  }
}
