import { crowdedCase } from "./cases/crowded.ts";
import { RESIN } from "./cases/resin.ts";
import { expect, runCli, test } from "./pages/screens.ts";
import { UNPROVED } from "./support/fixtures.ts";

test("the example's cost and shares are the command line's", async ({ frame, plan }) => {
  const file = await frame.saveCase(await frame.selected.innerText());
  const result = JSON.parse(runCli("solve", file, "--json").stdout);
  await expect(plan.cost).toHaveText(`€${Math.round(result.cost).toLocaleString("en")}`);
  expect(result.suppliers).toHaveLength(8);
  for (const { supplier, share } of result.suppliers)
    await expect(plan.table("Shares by supplier").cells(supplier).nth(2)).toHaveText(
      share === 0 ? "–" : `${(share * 100).toFixed(1)}%`,
    );
});

test("orders, freight, fixed costs and surplus stand apart", async ({ frame, plan }) => {
  await frame.openCase({
    ...RESIN,
    options: { surplusCost: 2 },
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10, freight: 0.5 },
      { supplier: "Birch", ingredient: "Wax", price: 20 },
    ],
    suppliers: [{ supplier: "Alder", fixedCost: 300 }],
    ordered: [
      { plant: "North", supplier: "Alder", ingredient: "Resin", quantity: 250 },
      { plant: "South", supplier: "Birch", ingredient: "Wax", quantity: 10 },
    ],
  });
  await expect(plan.table("How the cost adds up").root.locator("th, td")).toHaveText(
    [
      ["Contract volume, before discount", "€10,200"],
      ["Discount earned", "−€500"],
      ["Freight and duty", "€500"],
      ["Suppliers' fixed costs", "€300"],
      ["Cost of unused surplus", "€20"],
      ["Total", "€10,520"],
    ].flat(),
  );
  await expect(plan.figure("Still to buy")).toHaveText("750 t");
  await expect(plan.table("Purchases").cells("North")).toHaveText([
    "Resin",
    "Alder",
    "North",
    "250 t",
    "350 t",
    "600 t",
    "€10.00",
    "€6,000",
  ]);
  await expect(plan.table("Surplus").cells("Wax")).toHaveText(["Wax", "South", "10 t"]);
  await expect(plan.table("Discount tiers reached").cells("Alder")).toHaveText([
    "Alder",
    "1 of 2",
    "1,000 t",
    "5.00%",
    "8.00%",
    "1,500 t",
    "500 t",
  ]);

  await plan.table("Purchases").sortBy("Still to buy");
  await expect(plan.table("Purchases").column(5)).toHaveText(["400 t", "350 t", "–"]);
});

test(
  "a long search shows its best plan, and stops at good enough",
  UNPROVED,
  async ({ page, frame, plan }) => {
    await frame.openCase(crowdedCase());
    await expect(page.getByText(/At most €[\d,]+\s+\([\d.]+%\)\s+more/)).toBeVisible({
      timeout: 90_000,
    });
    await expect(plan.cost).toBeVisible();
    await plan.goodEnough();
    await expect(frame.status).toHaveText("Not proved best");
    await expect(page.getByText(/Not proved best: at most €/)).toBeVisible();

    await plan.searchOn();
    await expect(frame.status).toHaveText("Searching on…");
    await plan.goodEnough();
    await expect(frame.status).toHaveText("Not proved best");

    await plan.addRule({ atMost: "4" });
    await expect(frame.status).toHaveText("Out of date, solving…");
  },
);

test(
  "leaving a case in mid-search shows nothing of it in the next",
  UNPROVED,
  async ({ page, frame, plan }) => {
    await frame.openCase(RESIN);
    await frame.openCase(crowdedCase());
    await plan.waitForPlanSoFar();
    await frame.select("Resin");
    await expect(plan.cost).toHaveText("€9,500");
    await expect(page.getByRole("button", { name: "Good enough" })).toBeHidden();
  },
);
