import { expect, test } from "vitest";
import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { termsUsed, uses, withoutTerms } from "#shared/terms/used.ts";
import { Budget } from "../budget.ts";
import { loadSolver } from "../program/highs.ts";
import { seededRandom } from "../random.ts";
import { Incumbent } from "../search/incumbent.ts";
import { ADDED_TERMS, caseWith } from "../testing/term-cases.ts";
import { Allocation } from "./allocation.ts";
import { appraise, type Appraisal } from "./appraise.ts";
import { Ascent } from "./ascent.ts";
import { marketOf } from "./market.ts";
import { choicesOf } from "./choices.ts";
import { TIER_SEARCH } from "./coverage.ts";
import type { Market } from "./market-types.ts";
import { ratesOf } from "./picks.ts";
import { Plans } from "./plans.ts";
import { Relaxation } from "./relaxation.ts";

const RUNS = 2 * Number(process.env.PROPERTY_RUNS ?? 60);
const PLANS_A_CASE = 6;
await loadSolver();

function caseFor(seed: number, random: () => number) {
  const added = ADDED_TERMS.filter((term) => TIER_SEARCH[term] !== "unsupported" && random() < 0.2);
  const mixed = caseWith(added, seed);
  const refused = mixed && termsUsed(mixed).filter((term) => TIER_SEARCH[term] === "unsupported");
  return mixed && lowered(withoutTerms(mixed, refused));
}

/** The best plan with the picks that a random mix earns. */
function somePlan(market: Market, allocation: Allocation, random: () => number): Appraisal | null {
  const parts = market.needs.flatMap((routes) => {
    const weights = routes.map(() => random() ** 8);
    return weights.map((weight) => weight / weights.reduce((total, each) => total + each));
  });
  const solved = allocation.allocate(appraise(market, new Float64Array(parts)).picks, new Budget());
  const plan = typeof solved === "string" ? null : appraise(market, solved.mix);
  return plan?.cost < Infinity ? plan : null;
}

function optionsOf(market: Market, { picks }: Appraisal): number[] {
  return [
    ...picks.company.map(({ id }) => id),
    ...market.accounts.map(({ id, companyOption }) => picks.own[id]?.id ?? companyOption),
    ...market.lines.flatMap(({ bands }) =>
      bands.map(({ id }) => id).filter((id) => picks.bands[id]),
    ),
  ];
}

// A whole solve hides a bound that is too high unless it cuts off the one best plan. This tries any plan.
test(
  "the market prices a plan as pricing does, and no bound on a node that holds it is higher",
  { timeout: 1000 * RUNS },
  () => {
    let checked = 0;
    for (let seed = 0; seed < RUNS; seed++) {
      const random = seededRandom(seed);
      const data = caseFor(seed, random);
      const choices = data && choicesOf(indexOf(data));
      const market = choices && marketOf(indexOf(data), choices);
      if (!market?.columns.length) continue;
      const [allocation, relaxation, budget] = [
        new Allocation(market),
        new Relaxation(market),
        new Budget(),
      ];
      const plans = new Plans(market, allocation, new Incumbent(data, budget, {}), budget);
      for (let trial = 0; trial < PLANS_A_CASE; trial++) {
        const plan = somePlan(market, allocation, random);
        if (!plan) continue;
        const noise = 2e-6 * Math.abs(plan.cost) + 1e-6;
        const priced = pricePlan(data, plans.planOf(plan.mix)).plan;
        if (priced && !uses(data, "shareDeals"))
          expect(Math.abs(priced.cost - plan.cost), `seed ${seed}`).toBeLessThan(noise);

        const own = optionsOf(market, plan);
        const open = new Uint8Array(market.optionCount).map(() =>
          Number(random() < trial / PLANS_A_CASE),
        );
        for (const id of own) open[id] = 1;
        relaxation.restrictTo(open);
        const { prices } = plans.probe(plan.picks);
        const ascent = new Ascent(relaxation);
        ascent.startAt(
          relaxation.multipliersAt(ratesOf(market, plan.picks), prices, plan.picks.company),
        );
        ascent.climb(30, plan.cost + 10 * noise);
        const bound = relaxation.evaluate(ascent.best);
        const bounds = relaxation.boundsByOption(Infinity);
        const highest = Math.max(ascent.bound, bound, ...own.map((id) => bounds[id]));
        expect(highest, `seed ${seed}`).toBeLessThan(plan.cost + noise);
        checked++;
      }
      allocation.dispose();
    }
    expect(checked).toBeGreaterThan(RUNS);
  },
);
