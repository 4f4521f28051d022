import { describe, expect, test } from "vitest";
import { generateCase } from "../../../bench/generator.ts";
import { TERMS, withTerms, type BenchTerm } from "../../../bench/terms.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { termsUsed, withoutTerms } from "#shared/terms/used.ts";
import { Budget } from "../budget.ts";
import { GeneralModel } from "../methods/general-model.ts";
import { byTierSearch } from "../methods/tier-search.ts";
import { loadSolver } from "../program/highs.ts";
import { seededRandom } from "../random.ts";
import { Incumbent } from "../search/incumbent.ts";
import { caseOf, expectSameCost } from "../testing/solving.ts";
import { ADDED_TERMS, caseWith } from "../testing/term-cases.ts";
import { choicesOf } from "./choices.ts";
import { TIER_SEARCH } from "./coverage.ts";

// PROPERTY_RUNS=2000 makes a long hunt of the same properties.
const RUNS = Number(process.env.PROPERTY_RUNS ?? 60);
const timeout = 2000 * RUNS;
await loadSolver();

function run(method, data: Case) {
  const budget = new Budget();
  const incumbent = new Incumbent(data, budget, {});
  method({ index: indexOf(data), incumbent, budget, gap: 1e-7, starts: [] });
  incumbent.dropFalseBound();
  return incumbent;
}

/** Whether the tier search proved the case by itself. `null` for a case with no plan. */
function check(quoted: Case, label: string): boolean | null {
  const data = lowered(quoted);
  const general = new GeneralModel();
  const { cost: least } = run((search) => general.run(search), data);
  general.dispose();
  const ours = run(byTierSearch, data);
  if (least === Infinity) return (expect(ours.plan, label).toBeNull(), null);
  expect(ours.bound, label).toBeLessThanOrEqual(least + 1e-6 * Math.abs(least) + 1e-9);
  if (ours.isWithin(1e-6)) expectSameCost(ours.cost, least);
  return ours.isWithin(1e-6);
}

/** A search that left every case to the general model would never be wrong. */
function expectMostProved(outcomes: (boolean | null)[], share: number) {
  const solvable = outcomes.filter((outcome) => outcome !== null);
  expect(solvable.length).toBeGreaterThan(outcomes.length / 3);
  expect(solvable.filter(Boolean).length).toBeGreaterThanOrEqual(share * solvable.length);
}

describe("the tier search's bound holds, and its proof is the general model's", () => {
  test("on small cases that mix all of its terms", { timeout }, () => {
    const outcomes = Array.from({ length: RUNS }, (_, seed) => {
      const random = seededRandom(seed);
      const mixed = caseWith(
        ADDED_TERMS.filter((term) => TIER_SEARCH[term] !== "unsupported" && random() < 0.15),
        seed,
      );
      if (!mixed) return null;
      const refused = termsUsed(mixed).filter((term) => TIER_SEARCH[term] === "unsupported");
      return check(withoutTerms(mixed, refused), `seed ${seed}`);
    });
    expectMostProved(outcomes, 0.5);
  });

  test("on cases with a tree to search", { timeout }, () => {
    const names = Object.keys(TERMS).filter((name) => name !== "lots") as BenchTerm[];
    const outcomes = Array.from({ length: Math.ceil(RUNS / 3) }, (_, seed) => {
      const random = seededRandom(seed);
      const plain =
        seed % 2 === 0
          ? generateCase("tender", seed, { products: 9, suppliers: 6, topTier: 3, tiers: 2 })
          : generateCase("flexible", seed, {
              plants: 1 + (seed % 3),
              products: 8,
              ingredients: 12,
              suppliers: 5,
              tiers: 2,
            });
      const terms = names.filter((name, at) => at === seed % names.length || random() < 0.2);
      const data = withTerms(plain, terms, seed);
      // A stepped rebate of one plant is a ladder of its account, and one of the company its seller's.
      const discounts = data.discounts.map((row) =>
        row.kind === "incremental" && seed % 4 < 2 ? { ...row, plant: "Plant 0" } : row,
      );
      return check(caseOf({ ...data, discounts }), `seed ${seed}`);
    });
    expectMostProved(outcomes, 0.9);
  });

  test("where intermediates have too many combinations to list", { timeout }, () => {
    const outcomes = Array.from({ length: Math.ceil(RUNS / 30) }, (_, seed) => {
      const plain = generateCase("tender", seed, { products: 4, suppliers: 14, tiers: 1 });
      const data = caseOf(withTerms(plain, ["intermediates"], seed));
      return choicesOf(indexOf(data)).limits.length > 0 ? check(data, `seed ${seed}`) : null;
    });
    expectMostProved(outcomes, 1);
  });
});
