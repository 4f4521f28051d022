import { expect, test } from "vitest";
import { gainOf } from "#shared/brief/gain.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { bothGain, discountForSaving, discountForShare } from "#shared/leverage/curve.ts";
import { goodsRevenue, pointAt, profitAt } from "#shared/leverage/curve.ts";
import { hasPlan } from "#shared/result.ts";
import { caseOf } from "../engine/testing/solving.ts";
import type { Solve } from "./solve.ts";
import { curveOf, planOf, solveHere } from "./testing/analysing.ts";

const about = (value: number) => expect.closeTo(value, 7);

/** Birch asks 10 for 100 units of each good, and Alder the price given, if any. */
function market(...rivalPrices: (number | null)[]) {
  return caseOf({
    demand: rivalPrices.map((_, at) => ({ product: `Good ${at}`, quantity: 100 })),
    offers: rivalPrices.flatMap((price, at) => [
      { supplier: "Birch", ingredient: `Good ${at}`, price: 10 },
      ...(price === null ? [] : [{ supplier: "Alder", ingredient: `Good ${at}`, price }]),
    ]),
  });
}

test("each good is won where the discount closes its price gap, and equal gaps make one step", async () => {
  const curve = await curveOf(market(null, 9.8, 9, 9), "Birch");
  expect(curve).toMatchObject({ proved: true, breakEven: about(0.02) });
  expect(curve.steps).toMatchObject([
    { from: 0, cost: about(3780), revenue: about(1000) },
    { from: about(0.02), cost: about(3760), revenue: about(1960), share: about(2000 / 3800) },
    { from: about(0.1), to: 0.15, cost: about(3600), revenue: about(3600), share: 1 },
  ]);
});

test("the curve is read forwards and backwards", async () => {
  const curve = await curveOf(market(null, 9.8, 9, 9), "Birch");
  const point = pointAt(curve, 0.05);
  expect(point).toMatchObject({ saving: { value: about(80) }, revenueGain: about(900) });
  expect(profitAt(curve, point, 0.2)).toBeCloseTo(1900 - 1600);
  expect(bothGain(curve)).toEqual([{ from: about(0.02), to: 0.15 }]);
  // Its profit is 200 today, 400 − 2,000x on the second step, and 800 − 4,000x on the third.
  expect(bothGain(curve, 0.2)).toEqual([{ from: about(0.02), to: about(0.15) }]);
  expect(bothGain(curve, 0.1)).toEqual([{ from: about(0.02), to: about(0.05) }]);
  expect(discountForShare(curve, 0.5)).toMatchObject({
    least: about(0.02),
    point: { extra: 0.0201 },
  });
  expect(discountForShare(curve, 0.1)).toMatchObject({ least: 0, point: { changes: [] } });
  expect(discountForSaving(curve, 80)).toMatchObject({
    least: about(0.05),
    point: { extra: 0.05 },
  });
  expect(discountForSaving(curve, 381)).toBeNull();
  expect(discountForShare(await curveOf(market(null, 8), "Birch"), 0.9)).toBeNull();
});

test("the range ends before a rate would reach 100%", async () => {
  const data = { ...market(9), discounts: [{ supplier: "Birch", from: 500, rate: 0.9 }] };
  expect((await curveOf(data, "Birch")).upTo).toBe(0.0999);
});

test("the range leaves room for a deal's rate", async () => {
  const deals = [{ supplier: "Birch", deal: "Growth", from: 500, rate: 0.9 }];
  expect((await curveOf({ ...market(9), deals }, "Birch")).upTo).toBe(0.0999);
});

test("payment terms and an adjustment weigh on the buyer's cost, and only what is paid on revenue", async () => {
  // Birch asks $20, or 10. A unit of its invoice is paid as 0.98, and counts as 1.03.
  const data = {
    ...market(null, 9.27),
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Birch", currency: "USD", cashDiscount: 0.02, adjustment: 0.05 }],
  };
  data.offers = data.offers.map((row) => (row.supplier === "Birch" ? { ...row, price: 20 } : row));
  const curve = await curveOf(data, "Birch");
  expect(curve).toMatchObject({ proved: true, breakEven: about(0.1) });
  expect(curve.steps).toMatchObject([
    { cost: about(1030 + 927), revenue: about(980) },
    { cost: about(2 * 927), revenue: about(2 * 882) },
  ]);
  expect(pointAt(curve, 0.05)).toMatchObject({
    saving: { value: about(51.5) },
    revenue: about(931),
  });
  expect(discountForSaving(curve, 51.5)?.least).toEqual(about(0.05));
});

test("revenue and profit on the curve are those that the brief gives for the same discount", async () => {
  const suppliers = [{ supplier: "Birch", fixedCost: 50, cashDiscount: 0.02, adjustment: 0.01 }];
  const data = { ...market(null, 9.5), suppliers };
  const curve = await curveOf(data, "Birch");
  const [today, point] = [pointAt(curve, 0), pointAt(curve, 0.1)];
  const asked = await planOf(withChanges(data, ...point.changes));
  expect(gainOf("Birch", await planOf(data), asked, 0.3)).toMatchObject({
    revenue: about(goodsRevenue(point)),
    profitGain: about(profitAt(curve, point, 0.3) - profitAt(curve, today, 0.3)),
  });
  expect(goodsRevenue(point)).toEqual(about(1800 * 0.98));
});

test("unproved solves make the saving a range", async () => {
  const unproved: Solve = async (question) => {
    const result = await solveHere(question);
    return hasPlan(result) ? { ...result, status: "feasible", bound: result.cost - 10 } : result;
  };
  const curve = await curveOf(market(null, 9.8), "Birch", 0.15, unproved);
  expect(curve.proved).toBe(false);
  expect(pointAt(curve, 0.05).saving).toMatchObject({ low: about(80), high: about(90) });
});
