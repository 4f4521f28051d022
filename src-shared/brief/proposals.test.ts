import { expect, test } from "vitest";
import type { ResponseCurve } from "../leverage/types.ts";
import { proposedExtras } from "./proposals.ts";

/** Steps of a supplier with no discount of its own, as [from, volume]. */
function curveOf(...edges: [number, number][]): ResponseCurve {
  const steps = edges.map(([from, volume], at) => ({
    from,
    to: edges[at + 1]?.[0] ?? 0.15,
    cost: 10_000,
    revenue: volume * (1 - from),
    discountedVolume: volume,
    contractVolume: volume,
    volume,
    quantity: volume,
    share: volume / 10_000,
  }));
  return {
    supplier: "Birch",
    upTo: 0.15,
    steps,
    breakEven: edges[1]?.[0] ?? null,
    proved: true,
    bounds: [],
  };
}

test("the target is the fair ask at which the supplier gains most", () => {
  const curve = curveOf([0, 0], [0.0123, 1000], [0.0304, 3000], [0.09, 9000]);
  expect(proposedExtras(curve)).toEqual({
    opening: 0.062,
    target: 0.031,
    least: 0.013,
    shared: true,
  });
});

test("the opening ask stops where the supplier's gain does", () => {
  // 1,050 at 4.76 points off is the 1,000 that it has now.
  expect(proposedExtras(curveOf([0, 1000], [0.0304, 1050]))).toMatchObject({
    opening: 0.047,
    target: 0.031,
  });
});

test("a thin margin can leave no ask at which it gains", () => {
  expect(proposedExtras(curveOf([0, 1000], [0.0304, 1050]), 0.1)).toEqual({
    opening: 0.02,
    target: 0.01,
    least: null,
    shared: false,
  });
});

test("order costs are no gain of the supplier's", () => {
  // Its goods bring 2,961 at 1.3 points, and 2,914 at 3.2.
  const curve = curveOf([0, 0], [0.0123, 3000], [0.0304, 3010]);
  const steps = curve.steps.map((step, at) =>
    at === 2 ? { ...step, revenue: step.revenue + 500, charges: 500 } : step,
  );
  expect(proposedExtras({ ...curve, steps }).target).toBe(0.013);
});
