// The job that docs/buyers/guide.md follows, on the synthetic workbook in examples/.
import { FEED_MILL } from "../cases/feed-mill.ts";
import { BriefScreen } from "../pages/brief-screen.ts";
import { expect, test } from "../pages/import-dialog.ts";
import { NegotiateScreen } from "../pages/negotiate-screen.ts";

test("a feed mill prepares a meeting, answers three offers, agrees, and tries a fall in demand", async ({
  app,
  dialog,
  frame,
  plan,
}) => {
  const [negotiate, brief] = [new NegotiateScreen(app), new BriefScreen(app)];
  await dialog.pick(FEED_MILL);
  await expect(dialog.status).toHaveText("1 question to answer.");
  await dialog.field(/How many GBP is 1 EUR/).fill("0.85");
  await dialog.field(/How many GBP is 1 EUR/).press("Enter");
  await dialog.confirm();

  await expect(frame.status).toContainText("Proved best");
  await expect(plan.cost).toHaveText("£11,126,009");
  // 3% of the €1,940,000 above last year's spend, at 0.85.
  await expect(plan.table("Deals").cells("Growth rebate")).toContainText(["€5,340,000", "£49,470"]);
  // The premix is 2% of Northam's 25,000 t, and cheaper to make than to buy.
  await expect(plan.table("Made or bought").cells("Northam")).toContainText(["500 t", "–"]);
  await expect(plan.table("Purchases").cells("Wheat")).toContainText([/× 29 t/, "£192.08"]);

  await negotiate.open("Brook Agri");
  await negotiate.press("5%");
  await expect(negotiate.table("Proposals").cells("Bold").first()).toHaveText("£103,497");
  await negotiate.goTo("Brief");
  await expect(brief.row("Our saving")).toHaveText(["£166,727", "£103,497", "£9,078"]);
  await brief.show("For the supplier");
  await expect(brief.sheet).toContainText("4.6% from 43,500 t");
  await expect(brief.sheet).not.toContainText(/Ashby|Corvo|166,727/);

  await negotiate.goTo("Rounds");
  await negotiate.log("Your offer");
  await negotiate.log("Their offer", { "Discount of tier 2": "2.5" });
  await expect(negotiate.advice).toContainText("Do not take it");
  await negotiate.press("Log it as your offer");
  await negotiate.log("Their offer", { "Discount of tier 2": "3.2", "Days to pay": "60" });
  await expect(negotiate.advice).toContainText("£50,324 short of your target");
  await negotiate.press("Log it as your offer");
  await negotiate.log("Their offer", {
    "Discount of tier 2": "3.7",
    "Threshold of tier 2": "40000",
  });
  await expect(negotiate.advice).toContainText("Take it");
  // The plan buys 43,964 t from Brook Agri.
  await expect(negotiate.advice).toContainText("over 9.0% less than planned, you lose the tier");
  await expect(negotiate.advice).toContainText("The money that you pay falls by £23,044");
  await expect(negotiate.savings).toHaveText([
    "£166,727",
    "£0",
    "£145,650",
    "£53,173",
    "£103,478",
    "£105,579",
  ]);

  await negotiate.press("Agreed");
  await expect(negotiate.card("Agreed")).toContainText("It saves you £105,579");
  await negotiate.type("Change in demand", "-15");
  await expect(negotiate.worth).toContainText("£59,");
  // 2.7 points are lost on 85% of the spend, and the old terms would lose some growth rebate.
  await expect(negotiate.worthHeld).toContainText("it costs you £138,342");
  await expect(negotiate.worthHeld).toContainText("miss the tier of 3.7% from 40,000 t");
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("£11,020,429");
});
