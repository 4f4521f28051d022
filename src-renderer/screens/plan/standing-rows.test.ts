import { expect, test } from "vitest";
import { emptyCase, type Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { standingRows } from "./standing-rows.ts";

test("each schedule says where it applies, and how far off a better rate is", () => {
  const demand = [
    { plant: "North", product: "Resin", quantity: 600 },
    { plant: "South", product: "Resin", quantity: 400 },
  ];
  const data: Case = {
    ...emptyCase("Resin"),
    demand,
    offers: [{ supplier: "Alder", ingredient: "Resin", price: 10 }],
    discounts: [
      { supplier: "Alder", from: 800, rate: 0.02 },
      { supplier: "Alder", from: 1100, rate: 0.02 },
      { supplier: "Alder", from: 1500, rate: 0.03 },
      { supplier: "Alder", plant: "North", from: 600, rate: 0.04 },
    ],
  };
  const { plan } = pricePlan(data, {
    production: demand.map((row) => ({ ...row, recipe: null })),
    purchases: demand.map(({ plant, quantity }) => ({
      plant,
      quantity,
      supplier: "Alder",
      ingredient: "Resin",
      spot: false,
    })),
  });
  expect(standingRows(required(plan), data)).toMatchObject([
    { rate: 0.02, appliesAt: ["South"], next: { rate: 0.03 }, shortBy: 500 },
    { plant: "North", rate: 0.04, appliesAt: ["North"], next: undefined },
  ]);
});
