// Takes the pictures of the README and the docs, and checks the figures that the guide quotes.
import path from "node:path";
import type { Page } from "@playwright/test";
import { FEED_MILL } from "../cases/feed-mill.ts";
import { BriefScreen } from "../pages/brief-screen.ts";
import { NegotiateScreen } from "../pages/negotiate-screen.ts";
import { expect, test } from "../pages/import-dialog.ts";
import { LeverageScreen } from "../pages/leverage-screen.ts";
import { WhatIfPage } from "../pages/what-if-page.ts";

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
  await dialog.pick(FEED_MILL);
  await dialog.showSheet("Quotes");
  await take(page, "guide-import");
  await dialog.field(/How many GBP is 1 EUR/).fill("0.85");
  await dialog.field(/How many GBP is 1 EUR/).press("Enter");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("£11,126,009");
  await take(page, "guide-plan");

  await frame.goTo("Leverage");
  const leverage = new LeverageScreen(page);
  await leverage.choose("Brook Agri");
  await expect(leverage.figure("Your saving")).toContainText("£");
  await expect(leverage.table.cells("Ashby Grain")).toContainText(["−£129,088"]);
  await take(page, "guide-leverage");

  const whatIf = await WhatIfPage.open(page);
  await whatIf.choose("Supplier", "Brook Agri");
  await whatIf.type("Discount of tier 1", "4");
  await expect(whatIf.sentence).toContainText("£103,497");
  await take(page, "guide-what-if");
  await frame.select("Feed mill (synthetic)");

  const [negotiate, brief] = [new NegotiateScreen(app), new BriefScreen(app)];
  await negotiate.open("Brook Agri");
  await negotiate.press("5%");
  await expect(negotiate.card("The room for a deal")).toContainText("£209,342");
  await negotiate.goTo("Brief");
  await expect(brief.row("Our saving")).toHaveText(["£166,727", "£103,497", "£9,078"]);
  await take(page, "guide-brief");

  await negotiate.goTo("Rounds");
  await negotiate.log("Your offer");
  await negotiate.log("Their offer", { "Discount of tier 2": "2.5" });
  await negotiate.press("Log it as your offer");
  await negotiate.log("Their offer", { "Discount of tier 2": "3.2", "Days to pay": "60" });
  await expect(page.getByRole("table", { name: "Reply" })).toContainText("£103,478");
  await take(page, "guide-rounds");
  await negotiate.press("Log it as your offer");
  await negotiate.log("Their offer", {
    "Discount of tier 2": "3.7",
    "Threshold of tier 2": "40000",
  });
  await expect(negotiate.advice).toContainText("Take it");
  await negotiate.press("Agreed");
  await negotiate.type("Change in demand", "-15");
  await expect(negotiate.worth).toContainText("£59,");
  await expect(negotiate.worthHeld).toContainText("£138,342");
  await take(page, "guide-agreed");
});
