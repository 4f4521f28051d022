// The example's ranges, its curve of saving against business moved, and its held draws, each
// against a cold solve of the example in the same worker.
import { fileURLToPath } from "node:url";
import { bare } from "#main/analysis/compare.ts";
import { DRAWS } from "#main/analysis/draws.ts";
import { moveCurve, ranges } from "#main/analysis/near-plans.ts";
import { Pool } from "#main/jobs/pool.ts";
import { solveIn } from "#main/jobs/solve-task.ts";
import { studyIn } from "#main/jobs/study-task.ts";
import type { Case } from "#shared/case/types.ts";
import { isProved, usualAlmost } from "#shared/certainty/near-ties.ts";
import type { Ranges } from "#shared/certainty/types.ts";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { DEFAULT_SETTINGS, hasPlan, type PlanResult } from "#shared/result.ts";
import { hardware, median, timed } from "./bench-app.ts";
import { caseIn, rounded } from "./speed/runs.ts";

const RUNS = Number(process.argv[2] ?? 5);
const data = caseIn(fileURLToPath(new URL("../examples/coatings.json", import.meta.url)));
const variant = withChanges(data, { kind: "matchSupplier", supplier: "Kestrel" });
const workerFile = new URL("../src-main/jobs/worker.ts", import.meta.url);
const pool = new Pool({ workerFile, size: 1 });
const [solve, study] = [
  solveIn(pool, DEFAULT_SETTINGS),
  studyIn(pool, { priority: "interactive" }),
];

async function planOf(terms: Case, near?: PlanResult): Promise<PlanResult> {
  const result = await solve({ case: terms, near: near && bare(near) });
  if (!hasPlan(result)) throw new Error("The example has no plan.");
  return result;
}

async function medianMs(work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  while (times.length < RUNS) times.push((await timed(work)).ms);
  return median(times);
}

function expectProved({ suppliers }: Ranges): void {
  if (!suppliers.flatMap((one) => [one, ...one.plants]).every(isProved))
    throw new Error("An end is not proved.");
}

const plan = await planOf(data);
const matched = { data: variant, plan: await planOf(variant, plan) };
const products = data.demand.map(({ product }) => ({ product, spread: 0.1 }));
const doubts = { demand: 0.05, products, currencies: [] };
const works = {
  "Cold solve": () => planOf(data),
  "All ranges of shares, as in the app (target 20×)": () =>
    ranges(study, { data, plan }, usualAlmost(plan.cost), "share").then(expectProved),
  "All ranges of volume, within 0.1% (target 20×)": () =>
    ranges(study, { data, plan }, 0.001 * plan.cost, "volume").then(expectProved),
  "The curve for Kestrel's match (target 20×)": () => moveCurve(study, matched, plan, true),
  [`${DRAWS} held draws (target 500 ms)`]: () =>
    study("spread", { case: data, plan: bare(plan), doubts }),
};

const rows: Record<string, object> = {};
let cold: number | undefined;
for (const [name, work] of Object.entries(works)) {
  const ms = await medianMs(work);
  cold ??= ms;
  rows[name] = { ms: rounded(ms), "× the cold solve": rounded(ms / cold) };
}
await pool.close();
console.log(`${hardware()}; medians of ${RUNS} runs`);
console.table(rows);
