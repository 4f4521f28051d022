import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import { withChanges } from "../changes/apply-changes.ts";
import { required } from "../collections.ts";
import { pricePlan } from "../pricing/price-plan.ts";
import { tierPositions } from "./tiers.ts";

const about = (value: number) => expect.closeTo(value, 7);

/** The plan buys 80 t from Alder at $20, which is €10, and 20 t from Birch. */
const BASE: Case = {
  ...emptyCase("Resin"),
  currency: "EUR",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 20 },
    { supplier: "Birch", ingredient: "Resin", price: 10 },
  ],
  currencies: [{ currency: "USD", rate: 0.5 }],
  suppliers: [{ supplier: "Alder", currency: "USD" }],
};
const PLAN = {
  production: [{ plant: "Plant", product: "Resin", recipe: null, quantity: 100 }],
  purchases: Object.entries({ Alder: 80, Birch: 20 }).map(([supplier, quantity]) => ({
    plant: "Plant",
    supplier,
    ingredient: "Resin",
    quantity,
    spot: false,
  })),
};
const priced = (data: Case) => required(pricePlan(data, PLAN).plan);

/** It also holds each figure against the variant that it opens. */
function positionIn(part: Partial<Case>) {
  const data = { ...BASE, ...part };
  const plan = priced(data);
  const position = required(tierPositions(data, plan, "Alder")[0]);
  const { next, cushion } = position;
  if (next)
    expect(plan.cost - priced(withChanges(data, ...next.changes)).cost).toEqual(about(next.worth));
  if (cushion)
    expect(priced(withChanges(data, ...cushion.changes)).cost - plan.cost).toEqual(
      about(cushion.lossCost),
    );
  return position;
}

const onSpend = { supplier: "Alder", basis: "spend" } as const;
const discounts = [
  { ...onSpend, from: 1200, rate: 0.02 },
  { ...onSpend, from: 2000, rate: 0.05 },
];

test("a spend and its thresholds are in the supplier's currency, and their worth in the case's", () => {
  expect(positionIn({ discounts })).toMatchObject({
    currency: "USD",
    amount: 1600,
    next: { from: 2000, distance: 400, worth: about(24) },
    cushion: { from: 1200, amount: 400, lossCost: about(16) },
  });
});

test("a margin on tiers moves the next tier away, and is part of the cushion", () => {
  expect(positionIn({ discounts, options: { ...BASE.options, tierMargin: 0.1 } })).toMatchObject({
    next: { distance: about(600), worth: about(24) },
    cushion: { amount: 400 },
  });
});

test("a deal has a next tier and a cushion, weighed as the supplier's invoice is", () => {
  const deal = { supplier: "Alder", deal: "Bonus" };
  const deals = [
    { ...deal, from: 60, amount: 100 },
    { ...deal, from: 90, amount: 100, perUnit: 1 },
  ];
  const suppliers = [{ supplier: "Alder", currency: "USD", adjustment: 0.1 }];
  expect(positionIn({ deals, suppliers })).toMatchObject({
    deal: "Bonus",
    next: { perUnit: 1, bonus: 100, distance: 10, worth: about(44) },
    cushion: { amount: 20, fraction: 0.25, lossCost: about(55) },
  });
});

test("a loyalty rebate is read at the supplier's share", () => {
  const deals = [
    { supplier: "Alder", deal: "Loyalty", basis: "share", from: 0.9, rate: 0.03 } as const,
  ];
  expect(positionIn({ deals })).toMatchObject({
    amount: 0.8,
    next: { distance: about(0.1), worth: about(24) },
  });
});

test("a growth rebate cannot be granted below the spend that it pays above", () => {
  const deals = [{ ...onSpend, deal: "Growth", from: 1800, above: 1800, rate: 0.04 }];
  expect(positionIn({ deals }).next).toMatchObject({ distance: 200, worth: 0, changes: [] });
});
