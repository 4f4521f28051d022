import { expect, test } from "vitest";
import { formatterFor } from "#shared/format.ts";
import { formatBeside, replanningShown } from "./totals.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en");

test("a small sum has cents beside a small total only, and a price keeps them", () => {
  expect(formatBeside(9500, format).money(174.4)).toBe("€174.40");
  expect(formatBeside(39e6, format).money(174.4)).toBe("€174");
  expect(formatBeside(39e6, format).money(-0.2)).toBe("€0");
  expect(formatBeside(39e6, format).price(8.8)).toBe("€8.80");
});

test.each([
  [39e6, 5524.6, 27_737.6, "€27,737"],
  [39e6, 10.4, 10.4, "€11"],
  [39e6, -5524.5, 0, "€0"],
  [9500, 10.4, 10.4, "€10.40"],
])("beside %d, the parts %d and %d add up as shown", (total, newTerms, replanning, shown) => {
  const beside = formatBeside(total, format);
  expect(beside.money(replanningShown({ newTerms, replanning }, beside))).toBe(shown);
});
