import { expect, test } from "vitest";
import { inPeriod } from "#shared/case/balance.ts";
import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { hasPlan } from "#shared/result.ts";
import type { TermId } from "#shared/terms/list.ts";
import { Budget } from "./budget.ts";
import { byPlainModel, GeneralModel } from "./methods/general-model.ts";
import { Incumbent } from "./search/incumbent.ts";
import type { Search } from "./search/search.ts";
import { bruteForce } from "./testing/brute-force.ts";
import { diceOf } from "./testing/dice.ts";
import { PERIOD_TERMS } from "./testing/period-terms.ts";
import { QUOTE_TERMS } from "./testing/quote-terms.ts";
import { caseOf, expectSameCost, solved } from "./testing/solving.ts";
import { ADDED_TERMS, caseWith } from "./testing/term-cases.ts";

// PROPERTY_RUNS=5000 makes a long hunt of the same properties.
const RUNS = Number(process.env.PROPERTY_RUNS ?? 50);
const timeout = 1000 * RUNS;
const quick = { skipExplanation: true };
const OF_QUOTES = Object.keys(QUOTE_TERMS) as TermId[];
const OF_PERIODS = Object.keys(PERIOD_TERMS) as TermId[];

/** Runs a check until `runs` cases have suited it. It says `false` of one that does not. */
async function forMixes(
  terms: TermId[],
  runs: number,
  check: (data: Case) => Promise<unknown>,
  oneOf = terms,
) {
  let checked = 0;
  for (let seed = 1; checked < runs && seed < 100 * runs; seed++) {
    const { chance, pick } = diceOf(-seed);
    const data = caseWith([pick(oneOf), ...terms.filter(() => chance(0.2))], seed);
    const isSuited = await (data && check(data))?.catch((cause) => {
      throw new Error(`Seed ${seed} fails.`, { cause });
    });
    if (data && isSuited !== false) checked++;
  }
  expect(checked).toBe(runs);
}

async function agreesWithBruteForce(data: Case) {
  const least = await bruteForce(data, 64);
  if (least === undefined) return false;
  const result = await solved(data, quick);
  expect(result.status).toBe(least === null ? "infeasible" : "optimal");
  expectSameCost(result.cost, least);
}

test("real quotes mixed with all other terms have the optimum of brute force", { timeout }, () =>
  forMixes(OF_QUOTES, RUNS, agreesWithBruteForce),
);

test("periods mixed with all other terms have the optimum of brute force", { timeout }, () =>
  forMixes(ADDED_TERMS, RUNS, agreesWithBruteForce, OF_PERIODS),
);

test("our own tree and its cuts agree with the solver alone", { timeout }, () =>
  forMixes(
    ["multiples", "minOrders", "orderCosts", "stock", "deals"],
    Math.ceil(RUNS / 2),
    async (data) => {
      const { cost } = await solved(data, quick);
      const costBy = (method: (search: Search) => unknown): number | null => {
        const budget = new Budget();
        const incumbent = new Incumbent(data, budget, {});
        method({ index: indexOf(data), incumbent, budget, gap: 1e-6, starts: [] });
        return incumbent.plan?.cost ?? null;
      };
      const treeFirst = new GeneralModel(0);
      expectSameCost(
        cost,
        costBy((search) => treeFirst.run(search)),
      );
      treeFirst.dispose();
      expectSameCost(cost, costBy(byPlainModel));
    },
    ["multiples", "orderCosts"],
  ),
);

test("one period gives the answer of none", { timeout }, () =>
  forMixes(OF_QUOTES, Math.ceil(RUNS / 2), async (data) => {
    const dated = (rows) => rows.map((row) => ({ ...row, ...inPeriod("Year") }));
    const { demand, ordered } = data;
    const inOne = caseOf({
      ...data,
      version: 2,
      periods: dated([{}]),
      demand: dated(demand),
      ordered: dated(ordered),
    });
    expectSameCost((await solved(inOne, quick)).cost, (await solved(data, quick)).cost);
  }),
);

test("a start from the plan itself keeps it", { timeout }, () =>
  forMixes(ADDED_TERMS, Math.ceil(RUNS / 5), async (data) => {
    const near = await solved(data, quick);
    if (!hasPlan(near)) return false;
    expect((await solved(data, { near })).purchases).toEqual(near.purchases);
  }),
);

test("a case with no plan names a conflict, and every remedy gives it a plan", { timeout }, () =>
  forMixes(ADDED_TERMS, Math.ceil(RUNS / 3), async (data) => {
    const result = await solved(data);
    if (hasPlan(result)) return false;
    expect(result.conflicts.length).toBeGreaterThan(0);
    expect(result.remedies.length).toBeGreaterThan(0);
    for (const { changes } of result.remedies)
      expect(hasPlan(await solved(applyChanges(data, changes).case, quick))).toBe(true);
  }),
);
