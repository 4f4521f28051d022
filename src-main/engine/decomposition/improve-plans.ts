import { required } from "#shared/collections.ts";
import { seededRandom } from "../random.ts";
import type { Search } from "../search/search.ts";
import { Allocation } from "./allocation.ts";
import { anneal } from "./annealing.ts";
import { marketOf } from "./build-market.ts";
import { choicesOf } from "./choices.ts";
import { Plans } from "./plans.ts";

const SWEEPS = { first: 100, most: 8000 };

/** Ever longer runs of annealing, until the budget is spent. `costs` are the market's columns'. */
export function improvePlans({ index, incumbent, budget }: Search, costs: Float64Array): void {
  const market = marketOf(index, required(choicesOf(index)));
  const allocation = new Allocation(market);
  const plans = new Plans(market, allocation, incumbent, budget);
  const run = {
    start: new Float64Array(market.routes.length),
    costs,
    random: seededRandom(1),
    budget,
  };
  try {
    for (let sweeps = SWEEPS.first; !budget.isSpent; sweeps = Math.min(2 * sweeps, SWEEPS.most))
      plans.guess(anneal(market, { ...run, sweeps }));
  } finally {
    allocation.dispose();
  }
}
