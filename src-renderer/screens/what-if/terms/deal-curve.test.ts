import { expect, test } from "vitest";
import type { Deal } from "#shared/case/deals.ts";
import { emptyCase } from "#shared/case/types.ts";
import { withRate, withTier } from "#renderer/charts/curve/tier-edits.ts";
import { dealChange, dealCurve, lookOf, withCorners, type Payment } from "./deal-curve.ts";

const GROWTH: Deal = {
  supplier: "Alder",
  deal: "Growth",
  basis: "spend",
  above: 1000,
  tiers: [{ from: 1000, rate: 0.04, perUnit: 0, amount: 500 }],
};

function drawn(pays: Payment) {
  const [look, data] = [lookOf(GROWTH, pays), emptyCase("")];
  return { look, ...dealCurve(GROWTH, look, { data, earlier: data }).schedule };
}

test("a bonus is bent as a rate is, and the rate beside it stays", () => {
  const { look, tiers } = drawn("amount");
  expect(tiers).toMatchObject([{ from: 1000, rate: 0.05 }]);
  const bent = withTier(withRate(tiers, 0, 0.06), { from: 2000, rate: 0.09 });
  expect(dealChange(withCorners(GROWTH, bent, look)).tiers).toEqual([
    { from: 1000, rate: 0.04, amount: 600 },
    { from: 2000, rate: 0.04, amount: 900 },
  ]);
});

test("growth is measured from the first threshold, wherever that moves", () => {
  const { look, tiers } = drawn("rate");
  const moved = tiers.map((tier) => ({ ...tier, from: 800 }));
  expect(dealChange(withCorners(GROWTH, moved, look))).toMatchObject({ above: 800 });
});
