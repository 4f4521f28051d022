import { test as base, expect } from "../support/fixtures.ts";
import { DataScreen } from "./data-screen.ts";
import { Frame } from "./frame.ts";
import { PlanScreen } from "./plan-screen.ts";

export { expect, runCli } from "../support/fixtures.ts";

/** The app with its page objects, which stay good across a restart. An uncaught error fails the test. */
export const test = base.extend<{ frame: Frame; plan: PlanScreen; data: DataScreen }>({
  async frame({ app }, use) {
    const errors: Error[] = [];
    app.page.on("pageerror", (error) => errors.push(error));
    await use(new Frame(app));
    expect(errors).toEqual([]);
  },
  plan: ({ app }, use) => use(new PlanScreen(app)),
  data: ({ app }, use) => use(new DataScreen(app)),
});
