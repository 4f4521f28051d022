import { test as base } from "../support/fixtures.ts";
import { DataScreen } from "./data-screen.ts";
import { Frame } from "./frame.ts";
import { PlanScreen } from "./plan-screen.ts";

export { expect, runCli } from "../support/fixtures.ts";

/** The app with its page objects, which stay good across a restart. */
export const test = base.extend<{ frame: Frame; plan: PlanScreen; data: DataScreen }>({
  frame: ({ app }, use) => use(new Frame(app)),
  plan: ({ app }, use) => use(new PlanScreen(app)),
  data: ({ app }, use) => use(new DataScreen(app)),
});
