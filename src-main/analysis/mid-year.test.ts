import { expect, test } from "vitest";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { format, smallCase } from "#shared/changes/testing/small-case.ts";
import { readLadders } from "#shared/certainty/thresholds.ts";
import { tierPositions } from "#shared/leverage/tiers.ts";
import { courseText } from "#shared/periods/course-text.ts";
import { Budget } from "../engine/budget.ts";
import { spreadOf } from "./draws.ts";
import { midYearTiers } from "./mid-year.ts";
import { planOf, solveHere } from "./testing/analysing.ts";

/** 100 t a half-year were forecast. In the first, 60 t came from Alder and 25 t from Birch. */
function halfway(tables: Partial<Case>): Case {
  return smallCase({
    periods: [{ period: "H1", over: true }, { period: "H2" }],
    demand: ["H1", "H2"].map((period) => ({ product: "Resin", period, quantity: 100 })),
    recipes: [],
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Resin", price: 11 },
    ],
    ordered: [
      { supplier: "Alder", ingredient: "Resin", period: "H1", quantity: 60 },
      { supplier: "Birch", ingredient: "Resin", period: "H1", quantity: 25 },
    ],
    discounts: [],
    ...tables,
  });
}

async function coursesOf(data: Case): Promise<string[]> {
  const tiers = await midYearTiers(solveHere, data, await planOf(data));
  return tiers.map((tier) => `${tier.from} ${tier.course.state}: ${courseText(tier, format)}`);
}

const tiersOf = (supplier: string, ...tiers: [from: number, rate: number][]): Case["discounts"] =>
  tiers.map(([from, rate]) => ({ supplier, from, rate }));

test("what was bought stays, though it is not the forecast, and only the rest is planned", async () => {
  const plan = await planOf(halfway({}));
  expect(plan.cost).toBeCloseTo(600 + 275 + 1000);
  expect(plan.production).toMatchObject([{ period: "H2", quantity: 100 }]);
});

test("a price change leaves the periods that are over alone", async () => {
  const cheaper = withChanges(halfway({}), { kind: "scalePrices", supplier: "Alder", factor: 0.9 });
  expect((await planOf(cheaper)).cost).toBeCloseTo(600 + 275 + 900);
});

test("a new quote, its freight and its breaks leave them alone too", async () => {
  const offers = [{ ingredient: "Resin", price: 9, freight: 0.5 }];
  const breaks = [{ ingredient: "Resin", from: 50, price: 8 }];
  const quoted = withChanges(
    halfway({ discounts: tiersOf("Alder", [150, 0.1]) }),
    { kind: "setOffers", supplier: "Alder", offers },
    { kind: "setPriceBreaks", supplier: "Alder", breaks },
  );
  expect((await planOf(quoted)).cost).toBeCloseTo((600 + 800) * 0.9 + 50 + 275);
});

test.each([0.5, 0.9])(
  "at a rate of %d, past dollars keep their cost and count as dollars",
  async (rate) => {
    const costWith = async (from: number): Promise<number> => {
      const data = halfway({
        currencies: [{ currency: "USD", rate: 0.8 }],
        suppliers: [{ supplier: "Alder", currency: "USD" }],
        discounts: [{ supplier: "Alder", basis: "spend", from, rate: 0.1 }],
      });
      return (await planOf(withChanges(data, { kind: "setExchangeRate", currency: "USD", rate })))
        .cost;
    };
    // $600 at the old rate, and $1,000 at the new.
    expect(await costWith(1600)).toBeCloseTo((480 + 1000 * rate) * 0.9 + 275);
    expect(await costWith(1601)).toBeCloseTo(480 + 1000 * rate + 275);
  },
);

test("a spend is shown in dollars as it was bought, whatever the rate has done since", async () => {
  const dollars = halfway({
    currencies: [{ currency: "USD", rate: 0.8 }],
    suppliers: [{ supplier: "Alder", currency: "USD" }],
    discounts: [{ supplier: "Alder", basis: "spend", from: 1500, rate: 0.1 }],
  });
  const data = withChanges(dollars, { kind: "setExchangeRate", currency: "USD", rate: 0.5 });
  const { suppliers } = await planOf(data);
  expect(readLadders(data, suppliers)).toMatchObject([{ amount: expect.closeTo(1600), tier: 0 }]);
  expect(tierPositions(data, await planOf(data), "Alder")[0]?.amount).toBeCloseTo(1600);

  // Only the $900 still to pay move with the rate, by a tenth nine times in ten.
  const doubts = { demand: 0, products: [], currencies: [{ currency: "USD", spread: 0.1 }] };
  const { low, high } = spreadOf(
    { case: dollars, plan: await planOf(dollars), doubts },
    new Budget(60),
  );
  expect((high - low) / (0.2 * 900 * 0.8)).toBeCloseTo(1, 1);
});

test("a price before rebates earns them, and a price paid does not", async () => {
  const bought = { supplier: "Alder", ingredient: "Resin", period: "H1", quantity: 20 };
  const ordered = [bought, { ...bought, priceBeforeRebates: 12 }, { ...bought, price: 13 }];
  const plan = await planOf(halfway({ ordered, discounts: tiersOf("Alder", [160, 0.1]) }));
  expect(plan.cost).toBeCloseTo((200 + 240 + 1000) * 0.9 + 260);
});

test("a tier is worth what it pays beyond the one below, on the plan's purchases", async () => {
  const data = halfway({
    discounts: tiersOf("Alder", [20, 0.005], [50, 0.01], [170, 0.04]),
    deals: [{ supplier: "Alder", deal: "Bonus", from: 150, amount: 70 }],
  });
  const tiers = await midYearTiers(solveHere, data, await planOf(data));
  expect(tiers.map(({ worth }) => worth)).toEqual([8, 48, 70].map((sum) => expect.closeTo(sum)));
});

test("each tier is secured, on course, at risk or out of reach", async () => {
  const discounts = [
    ...tiersOf("Alder", [20, 0.005], [50, 0.01], [120, 0.02], [158, 0.03], [170, 0.04]),
    ...tiersOf("Birch", [27, 0.001]),
  ];
  expect(await coursesOf(halfway({ discounts }))).toEqual([
    "50 secured: Nothing more.",
    "120 onCourse: Keep to the plan, which has 40 t to spare.",
    "158 atRisk: Keep to the plan: it needs 98 t more, and has only 2 t to spare.",
    // 1,700 × 0.96 against 1,600 × 0.97.
    "170 outOfReach: Buy 10 t that you do not need. After the rebate, that costs €80 more than the plan. Or have the threshold lowered to 160 t.",
    // 27 × 11 × 0.999 − 275, less 2 × 9.70.
    "27 atRisk: Buy 2 t more from Birch than planned. After the rebate, that costs €2.30 more than the plan.",
  ]);
});

test("a tier beyond the supplier's capacity has no rescue", async () => {
  const offers = [
    { supplier: "Alder", ingredient: "Resin", price: 10, capacity: 150 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
  ];
  expect(await coursesOf(halfway({ offers, discounts: tiersOf("Alder", [155, 0.02]) }))).toEqual([
    "155 outOfReach: No purchases can reach it: have the threshold lowered to 150 t.",
  ]);
});

test("spot goods rescue no tier, and the rescue's changes give its plan", async () => {
  const data = halfway({
    offers: [
      { supplier: "Alder", ingredient: "Resin", price: 10 },
      { supplier: "Birch", ingredient: "Resin", price: 11, spotPrice: 10.5 },
    ],
    deals: [{ supplier: "Birch", deal: "Bonus", from: 45, amount: 5 }],
  });
  const [tier] = await midYearTiers(solveHere, data, await planOf(data));
  const rescue = tier?.course.state === "atRisk" ? tier.course.rescue : undefined;
  expect(rescue?.extraCost.value).toBeCloseTo(20 * 1 - 5);
  const rescued = await planOf(withChanges(data, ...(rescue?.changes ?? [])));
  expect(rescued.suppliers[1]?.deals).toMatchObject([{ tier: 0, rebate: 5 }]);
});

test.each([
  ["worked out", undefined, 30 + 85 - 100],
  ["counted", 40, 40],
])("the stock that the past leaves is %s", async (_, onHand, left) => {
  const stock = [{ ingredient: "Resin", opening: 30, holdingCost: 2, onHand }];
  const plan = await planOf(halfway({ stock }));
  expect(plan.stock.map(({ quantity }) => quantity)).toEqual([left, 0]);
  expect(plan.cost).toBeCloseTo(875 + 2 * left + 10 * (100 - left));
});

test("goods that were bought ahead and cannot be kept count as made into a stocked product", async () => {
  const data = halfway({
    demand: ["H1", "H2"].map((period) => ({ product: "Paint", period, quantity: 100 })),
    recipes: [{ product: "Paint", recipe: "Thin", ingredient: "Resin", amount: 0.5 }],
    stock: [{ product: "Paint" }],
  });
  // The 85 t of resin made 170 t of paint, so 30 t are left to make.
  expect((await planOf(data)).production).toMatchObject([{ period: "H2", quantity: 30 }]);
});
