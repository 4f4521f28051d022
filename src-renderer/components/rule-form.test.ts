import { expect, test } from "vitest";
import { ruleFaults } from "#shared/case/check-rule.ts";
import { MEASURES } from "#shared/case/tables.ts";
import type { Rule } from "#shared/case/types.ts";
import { withLimit, withMeasure } from "./rule-form.ts";

const share: Rule = { measure: "volumeShare", supplier: "Alder", plant: "North", max: 0.4 };

test("a share's bound carries over to another share, and to nothing else", () => {
  expect(withMeasure(share, "quantityShare")).toStrictEqual({ ...share, measure: "quantityShare" });
  expect(withMeasure(share, "production")).toStrictEqual({ measure: "production", plant: "North" });
});

test("a change of measure leaves no filter that the new measure refuses", () => {
  const making: Rule = { measure: "production", product: "Primer", recipe: "R1", max: 5 };
  for (const rule of [share, making])
    for (const measure of MEASURES)
      expect(ruleFaults({ ...withMeasure(rule, measure), max: 1 })).toEqual([]);
});

test("the figure stays when at most becomes at least", () => {
  const { max, ...rest } = share;
  expect(withLimit(share, "min")).toStrictEqual({ ...rest, min: max });
});
