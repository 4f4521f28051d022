// Whole workbooks with invented figures, each saved by LibreOffice in three formats.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ATTENDED, importing, openQuestions, purchasesOf, rowsOf } from "./testing/importing.ts";

function opened(name: string) {
  return [{ name, bytes: readFileSync(new URL(`testing/workbooks/${name}`, import.meta.url)) }];
}

describe.each(["xlsx", "xls", "ods"])("as %s", (type) => {
  it("a bid tabulation has merged names, formulas, an estimate and a ledger's dash", () => {
    const files = opened(`bid-tabulation.${type}`);
    const args = [files, { zero: "none" }, ATTENDED] as const;
    expect(openQuestions(importing(files, {}, ATTENDED))).toEqual(["zero:1.1"]);
    expect(rowsOf("demand", ...args)).toEqual(["Gravel 100", "Kerb 40", "Sand 200"]);
    expect(rowsOf("offers", ...args)).toEqual([
      ...["Alder Paving Gravel 20", "Birch Civil Gravel 22", "Alder Paving Kerb 12.5"],
      ...["Alder Paving Sand 10", "Birch Civil Sand 9"],
    ]);
    expect(importing(...args).preview.checks.at(-1)?.message).toContain("own total in 2 columns");
  });

  it("a bakery's workbook has every sheet of a sourcing round", () => {
    const files = opened(`bakery.${type}`);
    const args = [files, { word: "all-units", expired: "leave" }, ATTENDED] as const;
    expect(openQuestions(importing(files, {}, ATTENDED))).toEqual(["expired:1.3"]);
    expect(rowsOf("demand", ...args)).toEqual(["Loaf 600"]);
    expect(rowsOf("recipes", ...args)).toEqual([
      ...["Loaf Standard Flour 0.7", "Loaf Standard Starter 0.1", "Starter Standard Flour 0.5"],
    ]);
    expect(rowsOf("offers", ...args)).toEqual([
      "Alder Flour 380 50 25",
      "Birch Flour 420 20",
      "Birch Starter 900",
    ]);
    expect(rowsOf("suppliers", ...args)).toEqual(["Alder 30 0.02 10", "Birch USD 60"]);
    expect(rowsOf("currencies", ...args)).toEqual(["USD 0.9"]);
    expect(rowsOf("discounts", ...args)).toEqual(["Alder 100000 0.015 spend all-units"]);
    expect(rowsOf("deals", ...args)).toEqual(["Birch Growth rebate spend 50000 0.04 50000"]);
    expect(rowsOf("items", ...args)).toEqual(["Starter true"]);
    expect(purchasesOf(...args)).toEqual(["Oak Flour 430 410"]);
  });
});
