import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { generateCase } from "../../../bench/generator.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { exportModel, inspectModel } from "../inspect.ts";
import { randomCase } from "../testing/random-case.ts";
import { caseOf, expectSameCost, solved } from "../testing/solving.ts";
import { refusalOf } from "./scope.ts";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 60);
const by = (formulation, data) =>
  solved(data, { settings: { ...DEFAULT_SETTINGS, formulation }, skipExplanation: true });
const small = generateCase("flexible", 4, { products: 6, ingredients: 8, suppliers: 3, tiers: 2 });

test(
  "on the core tables, each of the paper's models finds our optimum",
  { timeout: 3000 * numRuns },
  () =>
    fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
        const data = randomCase(seed, false);
        const ours = await by("auto", data);
        for (const formulation of data.plants.length === 1
          ? ["single", "mp1", "mp2"]
          : ["mp1", "mp2"]) {
          const theirs = await by(formulation, data);
          expect(theirs.status).toBe(ours.status);
          expectSameCost(theirs.cost, ours.cost);
        }
        const overbuying = { ...data, options: { ...data.options, overbuy: true } };
        expectSameCost((await by("mp3", data)).cost, (await by("auto", overbuying)).cost);
      }),
      { seed: 2027, numRuns, endOnFailure: true },
    ),
);

test("MP1's LP bound is 0, and MP2's is near the optimum", async () => {
  const { cost } = await solved(small);
  expect((await inspectModel(small, "mp1")).lpBound).toBeLessThan(1e-6 * cost);
  const { lpBound } = await inspectModel(small, "mp2");
  expect(lpBound).toBeGreaterThan(0.9 * cost);
  expect(lpBound).toBeLessThanOrEqual(cost);
});

test.each([
  ["mp1", [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 26, 30]],
  ["mp2", [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 25, 31, 32, 33]],
  ["mp3", [10, 12, 14, 15, 16, 17, 18, 19, 20, 21, 25, 31, 32, 33, 35, 36]],
])("%s's rows carry the paper's numbers", async (formulation, numbers) => {
  const text = new TextDecoder().decode(await exportModel(small, formulation, "lp"));
  const found = new Set([...text.matchAll(/\bc(\d+)_\d+:/g)].map(([, number]) => Number(number)));
  expect([...found].sort((a, b) => a - b)).toEqual(numbers);
});

test.each([
  ["auto", "lp"],
  ["auto", "mps"],
  ["mp2", "lp"],
  ["mp2", "mps"],
])("%s as an %s file solves to the same cost", async (formulation, format) => {
  const highs = await loadHighs();
  const model = highs.createModel({ format, data: await exportModel(small, formulation, format) });
  model.options.set({ output_flag: false, mip_rel_gap: 1e-7 });
  model.run();
  expectSameCost(model.getObjectiveValue(), (await solved(small)).cost);
  model.dispose();
});

test("further terms are refused by name", () => {
  const data = caseOf({
    ...small,
    suppliers: [{ supplier: "Supplier 0", fixedCost: 5 }],
    rules: [{ measure: "suppliers", max: 2 }],
  });
  expect(refusalOf(data, "auto")).toBeNull();
  expect(refusalOf(data, "single")).toBe(
    "The one-plant model does not cover fixed costs, rules and several plants, which this case has.",
  );
});
