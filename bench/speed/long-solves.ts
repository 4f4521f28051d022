import { inspectModel } from "#main/engine/inspect.ts";
import { loadSolver } from "#main/engine/program/highs.ts";
import type { Case } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { timed } from "../bench-app.ts";
import { percent } from "./outcome.ts";
import { rounded, type Run, type Solver } from "./runs.ts";

export interface Race {
  name: string;
  ours: Run;
  mp2: Run;
}

/** For a case too large to prove. Without `bestKnown`, the best plan of this run stands in. */
export async function race(
  solve: Solver,
  data: Case,
  timeLimit: number,
  bestKnown?: number,
): Promise<Race> {
  await loadSolver();
  const plain = await timed(() => inspectModel({ ...data, discounts: [] }, "auto"));
  const { result: short } = await solve(data, { timeLimit: timeLimit / 6 });
  const ours = await solve(data, { timeLimit });
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const mp2 = await solve(data, { timeLimit, formulation: "mp2" });
  const cost = required(ours.result.cost);
  const best = bestKnown ?? Math.min(cost, required(short.cost), mp2.result.cost ?? Infinity);
  const asCheap = ours.trace.find((sample) => sample.cost <= (mp2.result.cost ?? Infinity));
  console.log(data.name);
  console.table({
    "Building and solving its LP without discounts (s)": rounded(plain.ms / 1000),
    "Our first plan (s)": rounded(required(ours.trace[0]).seconds),
    [`Above the best known at a ${timeLimit / 6} s limit`]: percent(
      required(short.cost) / best - 1,
    ),
    [`Above the best known at a ${timeLimit} s limit`]: percent(cost / best - 1),
    "Our cost then": Math.round(cost),
    "Our proved gap then": percent(1 - required(ours.result.bound) / cost),
    "MP2 above the best known then":
      mp2.result.cost === null ? "no plan" : percent(mp2.result.cost / best - 1),
    "Our time to a plan as cheap (s)": asCheap ? rounded(asCheap.seconds) : "never",
    "Past our time limits (s)": rounded(
      Math.max(0, short.seconds - timeLimit / 6, ours.result.seconds - timeLimit),
    ),
    "The process's peak memory so far (MB)": Math.round(megabytes),
  });
  return { name: data.name, ours, mp2 };
}
