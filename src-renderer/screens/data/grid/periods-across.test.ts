import { expect, test } from "vitest";
import { TABLES } from "#shared/case/tables.ts";
import { PeriodsAcross } from "./periods-across.ts";

const across = new PeriodsAcross(TABLES.offers, ["Jan", "Feb"]);
const ALDER = { supplier: "Alder", ingredient: "Resin" };

test("rows that differ only in period and price are shown as one", () => {
  const stored = [
    { ...ALDER, price: 10 },
    { ...ALDER, period: "Jan", price: 11 },
    { ...ALDER, period: "Feb", price: 12 },
  ];
  const { rows } = across.shown(stored);
  expect(rows).toEqual([{ ...ALDER, price: 10, "period Jan": 11, "period Feb": 12 }]);
  expect(across.stored(rows)).toEqual(stored);
});

test("a price typed under a period shares the offer's capacity", () => {
  const shown = [{ ...ALDER, price: 10, capacity: 50, "period Feb": 12 }];
  const stored = across.stored(shown);
  expect(stored).toEqual([
    { ...ALDER, price: 10, capacity: 50 },
    { ...ALDER, period: "Feb", price: 12, sharesCapacity: true },
  ]);
  expect(across.shown(stored).rows).toEqual(shown);
});

test("a row that fits no column comes back as it was", () => {
  const stored = [
    { ...ALDER, period: "Jan", price: 11 },
    { ...ALDER, period: "Jan", price: 12 },
    { ...ALDER, period: "Feb", price: 12, capacity: 5 },
    { ...ALDER, period: "Feb", spotPrice: 9 },
    { ...ALDER, period: "Smarch", price: 13 },
    {},
  ];
  const { rows } = across.shown(stored);
  expect(rows).toHaveLength(6);
  expect(across.stored(rows)).toEqual(stored);
});
