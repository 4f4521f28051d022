import { expect, test } from "vitest";
import { required } from "#shared/collections.ts";
import { formatterFor } from "#shared/format.ts";
import type { LeverageRow, TierPosition } from "#shared/leverage/types.ts";
import type { Estimate } from "#shared/result.ts";
import { walkAwayArgument } from "./arguments.ts";
import { COLUMNS } from "./columns.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en");
const ROW: LeverageRow = {
  supplier: "Alder",
  volume: 8000,
  share: 0.8,
  revenue: 7600,
  captive: { volume: 0, exact: true },
  most: { volume: 10_000, exact: true },
  onePoint: { state: "pending" },
  match: { state: "pending" },
  walkAway: { state: "pending" },
  overbuy: { state: "pending" },
  tiers: [],
};

const cellOf = (label: string, row: LeverageRow) =>
  required(COLUMNS.find((column) => column.label === label)).cell(row, format);
const exactly = (value: number): Estimate => ({ value, low: value, high: value, proved: true });
const standing = (position: Partial<TierPosition>): LeverageRow => ({
  ...ROW,
  tiers: [
    { basis: "spend", kind: "all-units", amount: 8000, next: null, cushion: null, ...position },
  ],
});

test.each<[Estimate, string, boolean, string]>([
  [exactly(1500), "−€1,500", true, "costs you an extra €1,500"],
  [exactly(0), "€0", false, "costs you nothing"],
  [exactly(-200), "€200", false, "saves you €200"],
  [
    { value: 50, low: 0, high: 90, proved: false },
    "−€90 to €0",
    false,
    "costs you an extra €0 to €90",
  ],
  [
    { value: 50, low: 20, high: 9000, proved: false, openEnded: true },
    "−€20 or less",
    true,
    "costs you an extra €20 or more",
  ],
])("walking away at an extra cost of %j is a saving of %s", (extraCost, text, isLoss, said) => {
  const row: LeverageRow = {
    ...ROW,
    walkAway: { state: "ready", possible: true, extraCost, changes: [] },
  };
  expect(cellOf("Saving if you walk away", row)).toMatchObject({ text, isLoss });
  expect(walkAwayArgument(row, format)).toBe(`Walking away ${said}.`);
});

test("a next tier that is worth nothing now counts only where it is stepped", () => {
  const next = { from: 10_000, rate: 0.1, distance: 2000, fraction: 0.25, worth: 0, changes: [] };
  expect(cellOf("To buy for next tier", standing({ next, kind: "incremental" })).text).toBe(
    "25.0% more",
  );
  expect(cellOf("To buy for next tier", standing({ next })).text).toBe("–");
});

test("the solver's noise above a threshold is no cushion", () => {
  const above = (amount: number) =>
    standing({
      cushion: {
        from: 8000,
        rate: 0.05,
        amount,
        fraction: amount / 8000,
        lossCost: 400,
        changes: [],
      },
    });
  expect(cellOf("Cushion", above(1e-6)).text).toBe("0.0%");
  expect(cellOf("Cushion", above(1)).text).toBe("<0.1%");
});
