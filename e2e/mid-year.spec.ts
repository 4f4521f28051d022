import { writeFile } from "node:fs/promises";
import path from "node:path";
import { ImportDialog } from "./pages/import-dialog.ts";
import { expect, runCli, test } from "./pages/screens.ts";
import { expectAccessible, expectWellMade } from "./support/accessible.ts";

const QUARTERS = ["Q1", "Q2", "Q3", "Q4"];
const YEAR = {
  version: 2,
  name: "Resin by quarter",
  currency: "EUR",
  unit: "t",
  periods: QUARTERS.map((period) => ({ period })),
  demand: QUARTERS.map((period) => ({ product: "Resin", period, quantity: 100 })),
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
  ],
  discounts: [
    { supplier: "Alder", from: 200, rate: 0.02 },
    { supplier: "Alder", from: 400, rate: 0.05 },
    { supplier: "Birch", from: 60, rate: 0.01 },
    { supplier: "Birch", from: 300, rate: 0.02 },
  ],
};
const BOUGHT = [
  "Period,Supplier,Ingredient,Quantity",
  "Q1,Alder,Resin,70",
  "Q2,Alder,Resin,60",
  "Q2,Birch,Resin,40",
].join("\n");

test("half a year is imported as bought, and each tier's course follows", async ({
  app,
  page,
  frame,
  plan,
}) => {
  await frame.openCase(YEAR);
  await expect(plan.cost).toHaveText("€3,800");
  await page.getByRole("button", { name: "Mark periods as over…" }).press("Enter");
  await page.getByLabel("The last period that is over").selectOption({ label: "Q2" });
  await expectAccessible(page, "dialog[open]");
  const file = path.join(app.folder, "Bought.csv");
  await writeFile(file, BOUGHT);
  await app.pickFiles([file], () => page.getByRole("button", { name: "Mark and import…" }).click());
  await new ImportDialog(app).confirm();
  await frame.goTo("Plan");

  // 330 t from Alder at 2% off, and the 40 t from Birch.
  await expect(plan.cost).toHaveText("€3,674");
  const tiers = plan.table("Tiers for the rest of the year");
  await expect(tiers.column(6)).toHaveText(["On course", "Out of reach", "At risk"]);
  await expect(tiers.cells("Birch").last()).toContainText(
    "Buy 20 t more from Birch than planned. That costs €17.40 more than the plan.",
  );
  await page.getByRole("button", { name: "Show 1 more tier" }).click();
  await expect(tiers.column(6)).toHaveCount(4);
  await expectWellMade(page);

  const saved = await frame.saveCase(YEAR.name);
  expect(JSON.parse(runCli("tiers", saved, "--json").stdout).tiers).toMatchObject([
    { state: "onCourse", bought: 130, planned: 330 },
    { state: "outOfReach", rescue: { surplus: 70 } },
    { state: "atRisk" },
    { state: "outOfReach" },
  ]);

  await page.getByRole("button", { name: "Try it: Reach Birch's 1%" }).click();
  await expect(plan.cost).toHaveText("€3,691");
});
