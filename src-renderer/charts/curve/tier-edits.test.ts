import fc from "fast-check";
import { expect, test } from "vitest";
import { averageOf, extentOf, stepsOf } from "./curve-lines.ts";
import { afterKey, convertTiers, moveCorner, nextTier, withTier } from "./tier-edits.ts";

const tiers = [
  { from: 100, rate: 0.02 },
  { from: 200, rate: 0.03 },
  { from: 400, rate: 0.05 },
];

test("a corner stops short of its neighbours", () => {
  const fromAfter = (position: number, from: number) =>
    moveCorner(tiers, position, { from, rate: 0.03 }, 5)[position]?.from;
  expect([fromAfter(1, 900), fromAfter(1, 0), fromAfter(0, -50)]).toEqual([395, 105, 0]);
});

test("a rate carries along the tiers in its way", () => {
  const ratesAfter = (rate: number) =>
    moveCorner(tiers, 1, { from: 200, rate }, 5).map((tier) => tier.rate);
  expect(ratesAfter(0.06)).toEqual([0.02, 0.06, 0.06]);
  expect(ratesAfter(0.01)).toEqual([0.01, 0.01, 0.05]);
});

test("no run of edits makes an unsound schedule", () => {
  const edit = fc.record({
    adds: fc.boolean(),
    position: fc.nat(2),
    from: fc.nat(600),
    rate: fc.double({ min: -1, max: 2, noNaN: true }),
  });
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const result = edits.reduce(
        (now, { adds, position, ...to }) =>
          adds ? withTier(now, to) : moveCorner(now, position, to, 5),
        tiers,
      );
      result.forEach(({ from, rate }, at) => {
        expect(from).toBeGreaterThan(result[at - 1]?.from ?? -1);
        expect(rate).toBeGreaterThanOrEqual(result[at - 1]?.rate ?? 0);
        expect(rate).toBeLessThan(1);
      });
    }),
    { seed: 1 },
  );
});

test("an arrow moves one step along one axis, and ten with Shift", () => {
  const press = (key: string, shiftKey = false) =>
    afterKey({ from: 123, rate: 0.029 }, { key, shiftKey }, { from: 5, rate: 0.001 });
  expect(press("ArrowUp")).toEqual({ from: 123, rate: 0.03 });
  expect(press("ArrowLeft", true)).toEqual({ from: 73, rate: 0.029 });
  expect(press("Tab")).toBeUndefined();
});

test("a new tier carries on the pattern", () => {
  expect(nextTier(tiers, 1000)).toEqual({ from: 600, rate: 0.06 });
  expect(nextTier([], 1234)).toEqual({ from: 620, rate: 0.02 });
});

test("converted thresholds are rounded, unless that merges two", () => {
  const froms = (...from: number[]) =>
    convertTiers(
      from.map((from) => ({ from, rate: 0 })),
      12.34,
    ).map((tier) => tier.from);
  expect(froms(100, 200)).toEqual([1230, 2470]);
  expect(froms(1000, 1000.5)).toEqual([12340, 12346.17]);
});

test("the outline rises at each threshold, and ends at the axis", () => {
  expect(stepsOf(tiers, 150).map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [100, 0],
    [100, 0.02],
    [150, 0.02],
  ]);
});

test("a stepped discount averages its bands", () => {
  expect(averageOf(tiers, 400).at(-1)?.y).toBeCloseTo((100 * 0.02 + 200 * 0.03) / 400, 12);
});

test("the axes hold the curve and the plan, but not a far larger rival", () => {
  const schedule = { supplier: "A", basis: "quantity", kind: "all-units", tiers } as const;
  const rivals = [{ ...schedule, tiers: [{ from: 1e6, rate: 0.5 }] }];
  expect(extentOf({ schedule, rivals, volume: 500, potential: 1e4 })).toEqual({
    from: 600,
    rate: 0.06,
  });
});
