import { expect, test } from "vitest";
import { formatterFor } from "#shared/format.ts";
import { savingBetween } from "#shared/result.ts";
import { describeCost, describeSaving } from "./cost-text.ts";

const format = formatterFor({ currency: "EUR", unit: "t" }, "en");
const proved = (cost: number) => ({ status: "optimal", cost, bound: cost }) as const;
const unproved = (cost: number, bound: number) => ({ status: "feasible", cost, bound }) as const;

test.each([
  [proved(900), "You save €100 (10%)."],
  [proved(1100), "You pay €100 more (10%)."],
  [unproved(900, 850), "You save between €100 and €150."],
  [unproved(900, 0), "You save €100 or more."],
])("the saving from 1,000 to %j", (variant, sentence) => {
  expect(describeSaving(savingBetween(proved(1000), variant), 1000, format)).toBe(sentence);
});

test.each([
  [proved(900), 1e-6, "€900 (optimal)"],
  [proved(900), 0.01, "€900 (optimal to within 1%)"],
  [unproved(900, 850), 1e-6, "€900 (not proved best: at most €50 more can be saved)"],
  [unproved(900, 0), 1e-6, "€900 (not proved best)"],
])("the cost of %j under the gap %d", (result, gap, text) => {
  expect(describeCost(result, format, gap)).toBe(text);
});
