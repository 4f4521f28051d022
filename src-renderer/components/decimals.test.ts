import { expect, test } from "vitest";
import { decimalsFor } from "./decimals.ts";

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
