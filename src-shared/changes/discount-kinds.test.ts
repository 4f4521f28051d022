import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { indexOf } from "../case/case-index.ts";
import { rateAt } from "../case/schedules.ts";
import type { Case, DiscountRow } from "../case/types.ts";
import { applyChanges, withChanges } from "./apply-changes.ts";
import type { Change } from "./change.ts";
import { rivalsByGenerosity } from "./matching.ts";
import { smallCase } from "./testing/small-case.ts";

const rowsAfter = (data: Case, change: Change & { supplier: string }) =>
  withChanges(data, change)
    .discounts.filter((row) => row.supplier === change.supplier)
    .map(({ supplier, ...row }) => row);

describe("matchSupplier", () => {
  test("replaces company and plant schedules with the rival's", () => {
    expect(
      rowsAfter(smallCase(), { kind: "matchSupplier", supplier: "Alder", like: "Birch" }),
    ).toEqual([{ plant: "North", from: 50, rate: 0.03 }]);
  });

  test("copies the most generous rival when none is named", () => {
    expect(rowsAfter(smallCase(), { kind: "matchSupplier", supplier: "Kestrel" })).toEqual([
      { from: 100, rate: 0.02 },
      { from: 400, rate: 0.05 },
    ]);
  });

  test("never picks the supplier itself", () => {
    expect(rivalsByGenerosity(smallCase(), "Alder").map((rival) => rival.supplier)).toEqual([
      "Birch",
    ]);
  });

  test("breaks a tie by the alphabet, whatever the capitals", () => {
    const names = ["Birch", "de Vries", "Elm"];
    const data = smallCase({
      offers: names.map((supplier) => ({ supplier, ingredient: "Resin", price: 10 })),
      discounts: names.map((supplier) => ({ supplier, from: 100, rate: 0.05 })),
    });
    expect(rivalsByGenerosity(data, "Birch")[0]?.supplier).toBe("de Vries");
  });

  test.each<[string, Partial<DiscountRow>, Partial<DiscountRow>, string]>([
    ["the higher rate", { from: 1 }, { rate: 0.06 }, "Birch"],
    ["then quantity before spend", { basis: "spend", from: 1 }, {}, "Birch"],
    ["then the lower threshold", {}, { from: 99 }, "Birch"],
    ["then the name", {}, {}, "Alder"],
  ])("ranks by %s", (_, alder, birch, first) => {
    const discounts = [
      { supplier: "Birch", from: 100, rate: 0.05, ...birch },
      { supplier: "Alder", from: 100, rate: 0.05, ...alder },
    ];
    expect(rivalsByGenerosity(smallCase({ discounts }), "Kestrel")[0]?.supplier).toBe(first);
  });

  test("is a fault where no rival has a discount", () => {
    const applied = applyChanges(smallCase({ discounts: [] }), [
      { kind: "matchSupplier", supplier: "Kestrel" },
    ]);
    expect(applied.faults).toEqual([{ index: 0, message: "No rival of Kestrel has a discount." }]);
  });

  test("scales the thresholds to what the recipes could buy of each", () => {
    const data = smallCase({
      recipes: [
        { product: "Paint", recipe: "Classic", ingredient: "Resin", amount: 1 },
        { product: "Paint", recipe: "Oily", ingredient: "Oil", amount: 0.25 },
      ],
    });
    expect(rowsAfter(data, { kind: "matchSupplier", supplier: "Kestrel", scaled: true })).toEqual([
      { from: 25, rate: 0.02 },
      { from: 100, rate: 0.05 },
    ]);
  });

  test("takes the best of all rivals at every volume, reading spend at its own price", () => {
    const discounts: DiscountRow[] = [
      { supplier: "Alder", from: 100, rate: 0.02 },
      { supplier: "Alder", from: 400, rate: 0.05 },
      { supplier: "Birch", from: 500, rate: 0.03, basis: "spend" },
    ];
    expect(
      rowsAfter(smallCase({ discounts }), {
        kind: "matchSupplier",
        supplier: "Kestrel",
        bestOfAll: true,
      }),
    ).toEqual([
      { from: 50, rate: 0.03 },
      { from: 400, rate: 0.05 },
    ]);
  });
});

describe("setSchedule", () => {
  const tiers = [{ from: 10, rate: 0.01 }];

  test("replaces one schedule and keeps the others", () => {
    expect(rowsAfter(smallCase(), { kind: "setSchedule", supplier: "Birch", tiers })).toEqual([
      { plant: "North", from: 50, rate: 0.03 },
      ...tiers,
    ]);
    expect(rowsAfter(smallCase(), { kind: "setSchedule", supplier: "Alder", tiers })).toEqual(
      tiers,
    );
  });

  test("removes the schedule when it has no tiers", () => {
    expect(
      rowsAfter(smallCase(), { kind: "setSchedule", supplier: "Birch", plant: "North", tiers: [] }),
    ).toEqual([]);
  });

  test("carries the basis and the kind", () => {
    expect(
      rowsAfter(smallCase(), {
        kind: "setSchedule",
        supplier: "Alder",
        tiers,
        basis: "spend",
        scheduleKind: "incremental",
      }),
    ).toEqual([{ from: 10, rate: 0.01, basis: "spend", kind: "incremental" }]);
  });

  test("is a fault where rates fall", () => {
    const { faults } = applyChanges(smallCase(), [
      { kind: "setSchedule", supplier: "Alder", tiers: [...tiers, { from: 20, rate: 0 }] },
    ]);
    expect(faults).toEqual([
      { index: 0, message: "rate: Is below the rate of the tier before it." },
    ]);
  });
});

describe("shiftRates", () => {
  test("moves every supplier's rate alike at every plant and volume, but never below 0", () => {
    const rateOf = (data: Case, supplier: string, plant: string, amount: number) =>
      Math.max(
        ...[plant, undefined].map((scope) =>
          rateAt(indexOf(data).schedule(supplier, scope)?.tiers ?? [], amount),
        ),
      );
    const data = smallCase();
    fc.assert(
      fc.property(
        fc.constantFrom("Alder", "Birch", "Kestrel"),
        fc.constantFrom("North", "South"),
        fc.nat(500),
        fc.integer({ min: -80, max: 80 }).map((tenths) => tenths / 1000),
        (supplier, plant, amount, by) => {
          const shifted = withChanges(data, { kind: "shiftRates", supplier, by });
          expect(rateOf(shifted, supplier, plant, amount)).toBeCloseTo(
            Math.max(0, rateOf(data, supplier, plant, amount) + by),
            12,
          );
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  test("reaches the other plants of a supplier with an incremental plant schedule", () => {
    const stepped = { plant: "North", basis: "spend", kind: "incremental" } as const;
    const data = smallCase({
      discounts: [{ supplier: "Alder", from: 500, rate: 0.02, ...stepped }],
    });
    expect(rowsAfter(data, { kind: "shiftRates", supplier: "Alder", by: 0.01 })).toEqual([
      { from: 0, rate: 0.01, ...stepped },
      { from: 500, rate: 0.03, ...stepped },
      { plant: "South", from: 0, rate: 0.01 },
    ]);
  });

  test("is a fault where a rate would reach 100%", () => {
    const { faults } = applyChanges(smallCase(), [
      { kind: "shiftRates", supplier: "Alder", by: 0.95 },
    ]);
    expect(faults[0]?.message).toBe("Alder's discount would reach 100%.");
  });
});

describe("scaleThresholds", () => {
  test("multiplies the supplier's thresholds", () => {
    expect(
      rowsAfter(smallCase(), { kind: "scaleThresholds", supplier: "Alder", factor: 1.1 }),
    ).toEqual([
      { from: 110, rate: 0.02 },
      { from: 440, rate: 0.05 },
    ]);
  });

  test("by 0 gives the best rate from the first unit", () => {
    expect(
      rowsAfter(smallCase(), { kind: "scaleThresholds", supplier: "Alder", factor: 0 }),
    ).toEqual([{ from: 0, rate: 0.05 }]);
  });
});
