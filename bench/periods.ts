// The example over twelve months, and how building and pricing grow with the periods.
import { buildModel } from "#main/engine/model/build.ts";
import { solve } from "#main/engine/solve.ts";
import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { DEFAULT_SETTINGS, hasPlan } from "#shared/result.ts";
import { hardware, median } from "./bench-app.ts";
import { follow, gapAt, percent, seconds, timeTo } from "./course.ts";
import { coatings, overPeriods, withLots, withOrderCosts } from "./real-terms.ts";

const SEEDS = Number(process.argv[2] ?? 3);
const settings = { ...DEFAULT_SETTINGS, timeLimit: 10 };

const TERMS: Record<string, (data: Case, seed: number) => Case> = {
  Stock: (data) => data,
  "Stock and order costs": withOrderCosts,
  "Stock and lots": withLots,
};

console.log(`Twelve months, on one thread of ${hardware()}`);
const solves: Record<string, object> = {};
for (const [name, add] of Object.entries(TERMS))
  for (let seed = 1; seed <= SEEDS; seed++) {
    const course = await follow({ case: add(overPeriods(coatings(), seed, 12), seed), settings });
    solves[`${name}, seed ${seed}`] = {
      "First plan": seconds(timeTo(course, Infinity)),
      "Gap of 0.5%": seconds(timeTo(course, 0.005)),
      "Gap of 0.1%": seconds(timeTo(course, 0.001)),
      "Gap at 10 s": percent(gapAt(course, Infinity)),
    };
  }
console.table(solves);

/** Each run gets a copy, so that it has to index the case afresh. */
function medianMs(data: Case, work: (copy: Case) => unknown): number {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    work({ ...data });
    return performance.now() - start;
  });
  return Math.round(median(times));
}

const growth: Record<string, object> = {};
for (const count of [12, 120]) {
  const data = withOrderCosts(overPeriods(coatings(), 1, count), 1);
  const plan = await solve({ case: data, settings: { ...DEFAULT_SETTINGS, gap: 0.5 } });
  if (!hasPlan(plan)) throw new Error(plan.reasons.join(" "));
  const { columns, rows } = buildModel(indexOf(data)).program;
  growth[`${count} periods`] = {
    Columns: columns.length,
    Rows: rows.length,
    "Building, ms": medianMs(data, (copy) => buildModel(indexOf(copy))),
    "Pricing, ms": medianMs(data, (copy) => pricePlan(copy, plan)),
  };
}
console.table(growth);
