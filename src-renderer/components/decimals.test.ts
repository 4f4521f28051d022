import { expect, test } from "vitest";
import { formatterFor } from "#shared/format.ts";
import { decimalsFor, priceFormat } from "./decimals.ts";

test.each([
  [[1200, 30, 0], 0],
  [[979.99998, 420.00002], 0],
  [[4160.25, 30], 1],
  [[12.345, 3], 2],
  [[4160.25, 0.004], 3],
  [[], 0],
])("a column of %j shows %d decimals", (values, decimals) => {
  expect(decimalsFor(values, 4)).toBe(decimals);
});

test.each([
  [
    [0.0326, 14],
    ["€0.0326", "€14.0000"],
  ],
  [
    [0.25, 14],
    ["€0.25", "€14.00"],
  ],
  [
    [1600, 1985.5],
    ["€1,600.00", "€1,985.50"],
  ],
])("the prices %j are shown as %j", (prices, shown) => {
  const format = formatterFor({ currency: "EUR", unit: "t" }, "en");
  expect(prices.map(priceFormat(format, prices))).toEqual(shown);
});
