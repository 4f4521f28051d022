// Takes the pictures of the README and the docs, and checks the figures that the guide quotes.
import path from "node:path";
import type { Page } from "@playwright/test";
import { BriefScreen } from "../pages/brief-screen.ts";
import { NegotiateScreen } from "../pages/negotiate-screen.ts";
import { expect, test } from "../pages/import-dialog.ts";
import { LeverageScreen } from "../pages/leverage-screen.ts";
import { WhatIfPage } from "../pages/what-if-page.ts";
import { BAKERY, REVISED_QUOTE } from "./bakery.ts";

const CASE_NAME = "Bakery (synthetic)";
/** Charts are drawn on a canvas, which does not say when it has stopped moving. */
const CHARTS_SETTLE_MS = 1500;

async function take(page: Page, name: string) {
  await page.mouse.move(0, 0);
  for (const focused of await page.locator(":focus").all()) await focused.blur();
  await expect(page.locator("[aria-busy=true]:visible, progress")).toHaveCount(0);
  await expect(page.getByText("Imported. Undo takes it all back.")).toBeHidden();
  await page.waitForTimeout(CHARTS_SETTLE_MS);
  await page.screenshot({ path: path.join(import.meta.dirname, `../../docs/images/${name}.png`) });
}

test("the README's picture", async ({ page }) => {
  const whatIf = await WhatIfPage.open(page);
  await whatIf.match();
  await whatIf.waitForAnswer();
  await take(page, "what-if");
});

test("the pictures of Leverage and Negotiate", async ({ app, page, frame }) => {
  await frame.goTo("Leverage");
  await expect(new LeverageScreen(page).figure("Your saving")).toContainText("€");
  await take(page, "leverage");

  const negotiate = new NegotiateScreen(app);
  await negotiate.open("Kestrel");
  await negotiate.press("15%");
  await expect(negotiate.table("Rates of exchange").root).toBeVisible();
  await take(page, "negotiate");
  await negotiate.goTo("Brief");
  await expect(new BriefScreen(app).row("Our saving")).toHaveText([/€/, /€/, /€/]);
  await take(page, "brief");
});

test("the guide's pictures", async ({ app, page, dialog, frame, plan }) => {
  await dialog.pick(BAKERY);
  await dialog.field("Name").fill(CASE_NAME);
  await dialog.showSheet("Forecast");
  await take(page, "guide-import");
  await dialog.field(/How many GBP is 1 EUR/).fill("0.85");
  await dialog.field(/How many GBP is 1 EUR/).press("Enter");
  await dialog.confirm();
  // 800 × 380 + 20 × 665 from Alder Mills, and 30 × 1,445 from Cedar.
  await expect(plan.cost).toHaveText("£360,650");
  await take(page, "guide-plan");

  const whatIf = await WhatIfPage.open(page);
  await whatIf.choose("Supplier", "Birch Foods");
  await page
    .getByRole("textbox", { name: /^Discount/ })
    .last()
    .fill("3");
  await page.keyboard.press("Tab");
  // 800 × 378.30 from Birch Foods, and 20 × 680 + 30 × 1,445 from Cedar.
  await expect(whatIf.sentence).toContainText("£1,060");
  await take(page, "guide-what-if");

  await frame.select(CASE_NAME);
  await dialog.pick(REVISED_QUOTE);
  await expect(dialog.field("A quote, as a what-if")).toBeChecked();
  await dialog.confirm();
  // 800 × 369.60 + 30 × 1,440 from Birch Foods, and 20 × 680 from Cedar.
  await expect(whatIf.sentence).toContainText("£8,170");
  await frame.goTo("Compare");
  await take(page, "guide-compare");

  await frame.select(CASE_NAME);
  await frame.goTo("Leverage");
  const leverage = new LeverageScreen(page);
  await leverage.choose("Birch Foods");
  await expect(leverage.figure("Your saving")).toContainText("£");
  await expect(leverage.progress).toBeHidden();
  await take(page, "guide-leverage");

  const [negotiate, brief] = [new NegotiateScreen(app), new BriefScreen(app)];
  await negotiate.open("Birch Foods");
  await negotiate.press("15%");
  await negotiate.goTo("Brief");
  await expect(brief.row("Our saving")).toHaveText([/£/, /£/, /£/]);
  await take(page, "guide-brief");
});
