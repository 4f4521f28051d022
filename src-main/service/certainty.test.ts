import { expect, test } from "vitest";
import { changeFor, describeCurve } from "#shared/certainty/upheaval.ts";
import type { Change } from "#shared/changes/change.ts";
import { formatterFor } from "#shared/format.ts";
import { RESIN, startApp } from "./testing/harness.ts";

const workerFile = new URL("../jobs/worker.ts", import.meta.url);
const lane = "test";
const HALF: Change = { kind: "scaleDemand", factor: 0.5 };
const near = (value: number) => expect.closeTo(value, 2);

test("a deal is measured in its own world, and from the parent on request", async () => {
  const app = startApp({ workerFile });
  const caseId = await app.open();
  // At 50 t Alder's tier is out of reach: Birch costs 475, and 427.50 with ten points off.
  const offer: Change = { kind: "shiftRates", supplier: "Birch", by: 0.1 };
  const parentId = await app.addVariant(caseId, [HALF]);
  const variantId = await app.addVariant(caseId, [offer], parentId);
  expect(await app.call("solve.answer", { caseId, variantId, lane })).toMatchObject({
    saving: { value: near(472.5) },
    world: { effect: { value: near(425) }, worth: { value: near(47.5) } },
  });
  const fromParent = await app.call("certainty.measure", {
    caseId,
    variantId,
    lane,
    from: "parent",
  });
  expect([fromParent.baseline.cost, fromParent.saving?.value, fromParent.world]).toEqual([
    475,
    near(47.5),
    undefined,
  ]);

  const worlds = [
    { name: "Double", changes: [{ kind: "scaleDemand", factor: 2 }] },
    { name: "Gone", changes: [{ kind: "scaleDemand", product: "Chalk", factor: 2 }] },
  ] as const;
  expect(await app.call("certainty.stress", { caseId, variantId, lane, worlds })).toMatchObject([
    { noDeal: { held: 950, replanned: 900 }, plan: { held: near(855), replanned: near(855) } },
    { faults: [expect.stringContaining('no product "Chalk"')] },
  ]);
});

test("ranges are of shares, within a sum of money that may not be negative", async () => {
  const app = startApp({ workerFile });
  const asked = { caseId: await app.open(), variantId: null, lane, side: "after" } as const;
  // Each tonne moved to Birch costs 0.50, so 5 allows 10 t, or 95 of 995.
  const { suppliers } = await app.call("certainty.ranges", { ...asked, almost: 5 });
  expect(suppliers[1]).toMatchObject({
    low: { bound: 0 },
    high: { bound: expect.closeTo(95 / 995, 5), proved: true },
  });
  expect((await app.refused("certainty.ranges", { ...asked, almost: -1 })).code).toBe("invalid");
});

test("a point of the curve, kept as a variant, costs what the curve says", async () => {
  const app = startApp({ workerFile });
  const caseId = await app.open({
    demand: ["Resin", "Chalk"].map((product) => ({ product, quantity: 100 })),
    offers: [
      ...["Resin", "Chalk"].map((ingredient) => ({ supplier: "Alder", ingredient, price: 10 })),
      { supplier: "Birch", ingredient: "Resin", price: 10.1 },
      { supplier: "Birch", ingredient: "Chalk", price: 11 },
    ],
  });
  const variantId = await app.addVariant(caseId, [
    { kind: "shiftRates", supplier: "Birch", by: 0.1 },
  ]);
  const curve = await app.call("certainty.upheaval", { caseId, variantId, lane });
  // Resin saves 91 of the 101, and is just under half of the move.
  expect(describeCurve(curve, formatterFor({ currency: "", unit: "" }, "en"))).toBe(
    "Moving half as much keeps 90% of the saving.",
  );
  const point = curve.points[2];
  const kept = await app.addVariant(caseId, [changeFor(curve, point)], variantId);
  const { saving } = await app.call("solve.answer", { caseId, variantId: kept, lane });
  expect(saving?.value).toBeCloseTo(point.saving, 2);

  const purchases = ["Resin", "Chalk"].map((ingredient) => ({
    supplier: "Birch",
    ingredient,
    quantity: 100,
  }));
  await app.call("today.set", { caseId, purchases });
  const { points } = await app.call("certainty.upheaval", {
    caseId,
    variantId: null,
    lane,
    fromToday: true,
  });
  expect([points[0], points.at(-1)]).toMatchObject([
    { moved: near(0), saving: near(0) },
    { moved: near(2055), saving: near(110) },
  ]);
});

test("draws are seeded, and a margin pays where half of them would lose the tier", async () => {
  const app = startApp({ workerFile });
  const caseId = await app.open({
    ...RESIN,
    currencies: [{ currency: "USD", rate: 1 }],
    suppliers: [{ supplier: "Birch", currency: "USD" }],
    offers: [RESIN.offers[0], { supplier: "Birch", ingredient: "Resin", price: 8, capacity: 20 }],
  });
  const doubts = { demand: 0.05, products: [], currencies: [{ currency: "USD", spread: 0.1 }] };
  const ask = () => app.call("certainty.forecast", { caseId, variantId: null, lane, doubts });
  const forecast = await ask();
  // As forecast it costs 720 + 160. Half the draws lose Alder's 10%, and the others pass Birch's capacity.
  const [none] = forecast.margins;
  expect(none).toMatchObject({
    cost: near(880),
    tiers: [{ supplier: "Alder", from: 80, chance: 0.5, isPlanned: true }],
    breaks: [{ sentence: "Birch cannot deliver that much Resin.", chance: 0.5 }],
  });
  expect(none.mean).toBeGreaterThan(915);
  expect(none.mean).toBeLessThan(920);
  expect(forecast.recommended).toBeGreaterThanOrEqual(0.05);
  await app.restart();
  expect(await ask()).toEqual(forecast);
});
