import { LEAN_OPTIONS, prove } from "./prove.ts";
import { searchNeighbourhoods } from "./neighbourhoods.ts";
import type { Search } from "./search.ts";
import type { Workbench } from "./workbench.ts";

/** With more binaries than this, a proof may be out of reach, so good plans come first. */
const MANY_BINARIES = 200;
const SECONDS_FOR_NEIGHBOURHOODS = 20;

/** Solves the general model, which covers every term. It returns `false` if there is no plan. */
export function searchModel(bench: Workbench, { incumbent, budget, gap, starts }: Search): boolean {
  for (const plan of starts) bench.settle(bench.switchesFor(plan), budget);
  if (bench.model.switches.length > MANY_BINARIES) {
    const relaxed = bench.lp.solve(new Map(), budget);
    if (relaxed) {
      incumbent.raiseBound(relaxed.objective);
      bench.offer(relaxed.values);
    }
    const seconds = Math.min(SECONDS_FOR_NEIGHBOURHOODS, 0.7 * budget.secondsLeft);
    if (!incumbent.isWithin(gap)) searchNeighbourhoods(bench, budget.part(seconds));
  }
  if (incumbent.isWithin(gap) || budget.isSpent) return true;

  const best = incumbent.plan && bench.settle(bench.switchesFor(incumbent.plan), budget);
  const bound = prove(bench, { gap, budget, options: LEAN_OPTIONS, start: best?.solution.values });
  if (bound < Infinity) incumbent.raiseBound(bound);
  return bound < Infinity;
}
