import { NAMES } from "./cases/awkward.ts";
import { RESIN } from "./cases/resin.ts";
import { Grid } from "./pages/grid.ts";
import { expect, test } from "./pages/import-dialog.ts";
import { WhatIfPage } from "./pages/what-if-page.ts";
import { expectAccessible, expectWellMade } from "./support/accessible.ts";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

test("a monthly forecast is imported, a price rises from July, and the plan buys ahead", async ({
  page,
  dialog,
  frame,
  data,
  plan,
}) => {
  await dialog.pick({
    "Forecast.csv": `Product,${MONTHS.join()}\nSugar,${MONTHS.map(() => 100).join()}`,
    "Offers.csv": "Supplier,Ingredient,Price (EUR/t)\nAlder,Sugar,500",
    "Discounts.csv": "Supplier,From,Rate\nAlder,800,2%",
  });
  await dialog.sendTo("A new case");
  await dialog.sendTo("Period by period");
  await dialog.confirm();
  await expect(plan.cost).toHaveText("€588,000");
  await data.add("Stock");
  const stock = new Grid(page, "Stock");
  await stock.cell(1, 2).click();
  await stock.type("Sugar\t\t\t\t200\t5\n");
  await stock.saved();
  await frame.goTo("Plan");
  await expect(plan.table("Running totals").cells("Alder")).toContainText(["2% in Aug"]);

  const whatIf = await WhatIfPage.open(page);
  await whatIf.startChange("Prices rise or fall");
  await whatIf.choose("Direction", "Up");
  await whatIf.type("By", "10");
  await whatIf.choose("From", "Jul");
  await whatIf.confirm();
  // The silo holds July's and August's sugar: 200 t for a month, and 100 t for another.
  await expect(whatIf.why).toContainText(
    "Sugar: 200 t brought forward to Jun from Jul and Aug; holding costs €1,500 more",
  );
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€609,100");
  const times = (count: number, text: string) => Array<string>(count).fill(text);
  await expect(plan.table("Buying calendar").cells("Sugar")).toHaveText([
    ...["Sugar", "Alder", ...times(5, "100"), "300", "–", "–", ...times(4, "100"), "1,200"],
  ]);
  await expect(plan.table("Stock over time").cells("Sugar")).toHaveText([
    ...["Sugar", ...times(5, "–"), "200", "100", ...times(5, "–"), "€1,500"],
  ]);
  await expect(plan.table("Running totals").cells("Alder")).toContainText(["2% in Jun"]);
  await expectWellMade(page);

  // Room for September's sugar too saves €4,900, less €1,500 for holding it.
  await frame.goTo("What if");
  await whatIf.startChange("Stock and storage");
  await whatIf.type("At most", "300");
  await expectAccessible(page);
  await whatIf.confirm();
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€605,700");
});

test("a case is spread by a profile, edited with periods as columns, and summed again", async ({
  page,
  frame,
  data,
  plan,
}) => {
  await frame.openCase(RESIN);
  await data.add("Months or quarters");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Quarters").check();
  await dialog.getByLabel("By a profile").check();
  await dialog.getByLabel("Weight of Q4").fill("2");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Spread" }).click();
  const demand = new Grid(page, "Demand");
  await demand.expectRows(["North|Resin|120|120|120|240", "South|Resin|80|80|80|160"]);
  await demand.cell(2, 4).click();
  await demand.type("oops\n");
  await expect(demand.cell(2, 4)).toHaveAttribute("aria-invalid", "true");
  await expect(data.problems).toContainText(["Row 2, Q2"]);
  await frame.undo();
  await expect(data.problems).toHaveCount(0);
  await demand.cell(1, 3).click();
  await demand.press("Delete");
  await demand.cell(3, 1).click();
  await demand.type("East\tResin\t\t20\n");
  const edited = ["North|Resin||120|120|240", "South|Resin|80|80|80|160", "East|Resin||20"];
  await demand.expectRows(edited);
  await page.getByLabel("Periods as columns").uncheck();
  await expect(demand.rowNumber(9)).toHaveText("New");
  await expect(demand.cell(8, 3)).toHaveText("Q2");

  const whatIf = await WhatIfPage.open(page);
  await whatIf.startChange("Demand for one product");
  await whatIf.choose("Period", "Q4");
  await whatIf.type("Quantity", "340");
  await whatIf.confirm();
  await frame.goTo("Plan");
  await expect(plan.cost).toHaveText("€9,500");

  await frame.select("Resin");
  await data.open("Periods");
  await page.getByRole("button", { name: "Sum into one period" }).click();
  await dialog.getByRole("button", { name: "Sum", exact: true }).click();
  await demand.expectRows(["North|Resin|480", "South|Resin|400", "East|Resin|20"]);
  await expect(data.section("Periods")).toHaveCount(0);
});

test("awkward periods and deals stay text, and the year's screens fit at 200% zoom", async ({
  page,
  frame,
  data,
}) => {
  const { html, formula, arabic } = NAMES;
  const periods = [html, formula, arabic];
  await frame.openCase({
    ...RESIN,
    version: 2,
    periods: periods.map((period) => ({ period })),
    demand: periods.map((period) => ({ product: "Resin", period, quantity: 300 })),
    stock: [{ ingredient: "Resin", opening: 400, holdingCost: 1 }],
    deals: [{ supplier: "Alder", deal: html, from: 100, perUnit: 1 }],
  });
  const panel = page.getByRole("tabpanel");
  await page.setViewportSize({ width: 512, height: 350 });
  for (const open of [
    () => data.open("Demand"),
    () => data.open("Deals"),
    () => frame.goTo("Plan"),
    async () => (await WhatIfPage.open(page)).choose("Supplier", "Alder"),
  ]) {
    await open();
    await expect(panel).toContainText(html);
    await expect(page.locator("img[src=x]")).toHaveCount(0);
    await expect.poll(() => panel.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  }
});
