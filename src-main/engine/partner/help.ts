import { indexOf } from "#shared/case/case-index.ts";
import { Budget } from "../budget.ts";
import { improvePlans } from "../decomposition/improve-plans.ts";
import { buildModel } from "../model/build.ts";
import { costBeyondLimits } from "../model/overbuy.ts";
import { loadSolver } from "../program/highs.ts";
import { Incumbent } from "../search/incumbent.ts";
import { LEAN_OPTIONS, prove } from "../search/prove.ts";
import type { Search } from "../search/search.ts";
import { Workbench } from "../search/workbench.ts";
import { Exchange } from "./exchange.ts";
import type { Channel, PartnerJob } from "./job.ts";

/** Beside a tier search, the general model may prove a small market first, and a middling one that stalls. */
const COLUMNS = { raceAtOnce: 600, raceLater: 6000 };
const SECONDS_OF_PATIENCE = 4;
/** Beside the general model, a second copy of a larger case's would take too much memory. */
const MOST_ROWS_TO_COPY = 20_000;

/**
 * The partner's work. Beside a tier search it races the general model on a small case, and looks for
 * plans in a large one. Beside the general model, which looks for plans first, it starts on the proof.
 */
export async function help(job: PartnerJob, channel: Channel): Promise<void> {
  await loadSolver();
  const { case: data, gap, plan, tiers } = job;
  const index = indexOf(data);
  const incumbent = new Incumbent(data, new Budget(), {});
  incumbent.proofLimit = costBeyondLimits(index);
  if (plan) incumbent.offer(plan);
  const exchange = new Exchange(channel, incumbent);
  const budget = new Budget(Infinity, () => {
    exchange.poll();
    return incumbent.isWithin(gap, incumbent.bound);
  });
  const search: Search = { index, incumbent, budget, gap, starts: [] };
  if (tiers && tiers.columns > COLUMNS.raceAtOnce)
    improvePlans(
      search,
      tiers.multipliers,
      (age, ageAtLastGain) =>
        tiers.columns <= COLUMNS.raceLater && age > SECONDS_OF_PATIENCE + 3 * ageAtLastGain,
    );
  if (!budget.isSpent && data.demand.length + data.offers.length <= MOST_ROWS_TO_COPY)
    race(search, exchange);
}

function race({ index, incumbent, budget, gap }: Search, exchange: Exchange): void {
  const bench = new Workbench(index, buildModel(index), incumbent);
  if (bench.model.program.contradictory || budget.isSpent) return;
  const start = incumbent.plan ? bench.settle(bench.switchesFor(incumbent.plan), budget) : null;
  const bound = prove(bench, { gap, budget, options: LEAN_OPTIONS, start: start?.solution.values });
  if (bound < Infinity) incumbent.raiseBound(bound);
  if (!incumbent.dropFalseBound(bench.details.model))
    exchange.tell(incumbent.isWithin(gap) ? bench.details : undefined);
}
