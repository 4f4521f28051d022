// A worker whose solves of a crowded case stay unproved, however fast the engine becomes.
import type { SolveRequest } from "#main/engine/request.ts";
import { solve } from "#main/engine/solve.ts";
import { RUNNERS } from "#main/jobs/runners.ts";
import { serveTasks } from "#main/jobs/serve-tasks.ts";
import type { TaskHooks } from "#main/jobs/task.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { hasPlan, type Result, type SolveProgress } from "#shared/result.ts";

const CROWD = 50;
const GAP = 0.005;
const REAL_SECONDS = 0.5;

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);

/** Reports the real solver's early plan with a gap, and holds it until it is stopped or its time is up. */
async function scriptedSolve(
  request: SolveRequest,
  hooks: TaskHooks<SolveProgress>,
): Promise<Result> {
  if (indexOf(request.case).suppliers.length < CROWD) return solve(request, hooks);
  const start = performance.now();
  const age = () => (performance.now() - start) / 1000;
  const { timeLimit = Infinity } = request.settings;
  const settings = { ...request.settings, timeLimit: REAL_SECONDS };
  const result = await solve({ ...request, settings });
  if (!hasPlan(result)) return result;
  const { status, seconds, reasons, details, bound: proved, ...plan } = result;
  const bound = Math.min(proved, plan.cost * (1 - GAP));
  hooks.onProgress({ seconds, cost: plan.cost, bound, plan });
  for (let polls = 1; !hooks.shouldStop() && age() < timeLimit; polls++) {
    pause();
    if (polls % 12 === 0) hooks.onProgress({ seconds: age(), cost: plan.cost, bound });
  }
  return { ...result, status: "feasible", bound, seconds: age() };
}

serveTasks({ ...RUNNERS, solve: scriptedSolve });
