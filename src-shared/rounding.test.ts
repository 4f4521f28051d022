import { expect, test } from "vitest";
import { sum } from "./collections.ts";
import { formatBeside } from "./format-beside.ts";
import { formatterFor } from "./format.ts";
import { roundingOf } from "./rounding.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en");

test.each([
  [39e6, [10.4, 10.4], 1],
  [39e6, [5524.6, 27_737.6], -1],
  [39e6, [2000.4, -1000.5], 1],
  [39e6, [2000.2, -1000.1, 0], 0],
  [9500, [10.4, 10.4], 0],
  [9500, [0.334, 0.334, 0.334], 0.01],
  [9500, [9000.2, -174.4], 0.4],
])("beside %d, the parts %j are shown with a rounding of %d", (beside, parts, rounding) => {
  expect(roundingOf(parts, sum(parts, Number), formatBeside(beside, format).money)).toBe(rounding);
});
