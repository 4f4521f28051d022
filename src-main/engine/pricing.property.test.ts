import { beforeAll, expect, test } from "vitest";
import { exchangeRateOf } from "#shared/case/currency.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { required, sum } from "#shared/collections.ts";
import { costLines } from "#shared/pricing/cost-parts.ts";
import { priceAnyway, pricePlan } from "#shared/pricing/price-plan.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan } from "#shared/result.ts";
import { diceOf } from "./testing/dice.ts";
import { solved } from "./testing/solving.ts";
import { ADDED_TERMS, caseWith } from "./testing/term-cases.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 60);
const samples: { data: Case; plan: PricedPlan }[] = [];

function expectSame(value: number, expected: number): void {
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(expected)));
}

// The solver is here only to find valid plans for cases that mix the terms.
beforeAll(async () => {
  for (let seed = 1; samples.length < RUNS && seed < 20 * RUNS; seed++) {
    const { pick } = diceOf(seed);
    const terms = new Set([pick(ADDED_TERMS), pick(ADDED_TERMS), pick(ADDED_TERMS)]);
    const data = caseWith(
      ADDED_TERMS.filter((term) => terms.has(term)),
      seed,
    );
    const plan = data && (await solved(data, { skipExplanation: true }));
    if (plan && hasPlan(plan)) samples.push({ data, plan });
  }
  expect(samples).toHaveLength(RUNS);
});

test("the parts, the suppliers and the purchases each add up to the cost and to what is paid", () => {
  for (const { plan } of samples) {
    const { parts, purchases, cost, paid } = plan;
    expectSame(
      sum(costLines([plan]), ({ amounts }) => amounts[0] ?? 0),
      cost,
    );
    expectSame(paid - parts.timeValue + parts.adjustments, cost);
    const beside = parts.fixed + parts.orders + parts.holding + parts.surplus;
    expectSame(sum(purchases, (line) => line.cost) + beside, cost);
    expectSame(sum(purchases, (line) => line.paid) + beside, paid);
    for (const { deals, rebates, revenue, freight, ...supplier } of plan.suppliers) {
      expectSame(
        sum(deals, ({ rebate }) => rebate),
        rebates,
      );
      expectSame(revenue + freight, supplier.paid);
    }
  }
});

test("a plan costs the same with its lines halved and in another order", () => {
  const halved = <Row extends { quantity: number }>(rows: Row[]): Row[] =>
    [...rows, ...rows].map((row) => ({ ...row, quantity: row.quantity / 2 })).reverse();
  for (const { data, plan } of samples) {
    const split = { production: halved(plan.production), purchases: halved(plan.purchases) };
    expectSame(required(pricePlan(data, split).plan).cost, plan.cost);
  }
});

test("a plan that leaves out any one purchase of goods that are all used is refused", () => {
  for (const { data, plan } of samples.filter((sample) => sample.plan.surplus.length === 0))
    for (const line of plan.purchases.filter(({ quantity }) => quantity > 1e-3)) {
      const purchases = plan.purchases.filter((other) => other !== line);
      expect(pricePlan(data, { ...plan, purchases }).plan).toBeNull();
    }
});

test("an adjustment moves the cost by its part of the net invoice, and nothing that is paid", () => {
  for (const { data, plan } of samples)
    for (const { supplier, net, adjustment, revenue } of plan.suppliers) {
      const adjusted = withChanges(data, { kind: "setSupplierTerms", supplier, adjustment: 0.25 });
      const after = required(pricePlan(adjusted, plan).plan);
      expectSame(after.cost, plan.cost - adjustment + 0.25 * net);
      expectSame(after.paid, plan.paid);
      expectSame(
        required(after.suppliers.find((one) => one.supplier === supplier)).revenue,
        revenue,
      );
    }
});

test("a currency that is worth twice as much doubles all that its supplier costs, at the same tiers", () => {
  // What was bought in a period that is over keeps its rate.
  for (const { data, plan } of samples.filter((each) => !each.data.periods.some((row) => row.over)))
    plan.suppliers.forEach(({ supplier, cost, standings }, at) => {
      const dearer = withChanges(
        data,
        { kind: "setExchangeRate", currency: "XXX", rate: 2 * exchangeRateOf(data, supplier) },
        { kind: "setSupplierTerms", supplier, currency: "XXX" },
      );
      const after = required(priceAnyway(dearer, plan).plan.suppliers[at]);
      expectSame(after.cost, 2 * cost);
      expect(after.standings.map(({ tier }) => tier)).toEqual(standings.map(({ tier }) => tier));
      expect(lowered(lowered(dearer))).toBe(lowered(dearer));
    });
});

test("a price change from each period on reaches just the contract purchases from then on", () => {
  for (const { data, plan } of samples)
    data.periods.forEach(({ period: fromPeriod }, first) => {
      const later = data.periods.slice(first).flatMap(({ period, over }) => (over ? [] : period));
      const change = { kind: "scalePrices", factor: 2 } as const;
      const [fromThen, always] = [{ ...change, fromPeriod }, change].map(
        (each) => priceAnyway(withChanges(data, each), plan).plan.purchases,
      );
      plan.purchases.forEach(({ period = "", volume }, at) =>
        expectSame(
          required(fromThen?.[at]).volume,
          later.includes(period) ? required(always?.[at]).volume : volume,
        ),
      );
    });
});
