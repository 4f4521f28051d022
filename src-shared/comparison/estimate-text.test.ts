import { expect, test } from "vitest";
import { format } from "../changes/testing/small-case.ts";
import { savingBetween } from "../result.ts";
import { savingClause } from "./answer-sentence.ts";
import { estimateText } from "./estimate-text.ts";

const saving = (cost: number, bound: number) =>
  savingBetween({ status: "optimal", cost: 100, bound: 100 }, { status: "feasible", cost, bound });

test("an unproved saving is a range", () => {
  expect(estimateText(saving(105, 80), format)).toBe("−€5 to €20");
});

test("with no bound yet, it has no upper end", () => {
  expect(estimateText(saving(90, 0), format)).toBe("€10 or more");
  expect(savingClause(saving(90, 0), 100, format)).toBe("you save €10 or more");
  expect(savingClause(saving(105, 0), 100, format)).toBe("you pay at most €5 more");
});

test("a range whose ends read alike is one figure", () => {
  const narrow = { value: 5000, low: 5000, high: 5000.2, proved: false };
  expect(estimateText(narrow, format)).toBe("about €5,000");
});
