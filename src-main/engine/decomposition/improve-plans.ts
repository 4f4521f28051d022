import { required } from "#shared/collections.ts";
import { seededRandom } from "../random.ts";
import type { Search } from "../search/search.ts";
import { Allocation } from "./allocation.ts";
import { anneal } from "./annealing.ts";
import { marketOf } from "./market.ts";
import { choicesOf } from "./choices.ts";
import type { Market, Seller } from "./market-types.ts";
import { picksOf } from "./picks-of.ts";
import type { Picks } from "./picks.ts";
import { Plans } from "./plans.ts";
import { Relaxation } from "./relaxation.ts";
import { isLarge, Tree } from "./tree.ts";

const SWEEPS = { first: 100, most: 8000 };
/** A neighbourhood frees about this many suppliers, and is searched for so many evaluations. */
const NEIGHBOURHOOD = { suppliers: 4, evaluations: 150 };
/** As a multiple of the annealing's, unless their LPs are dear. */
const TIME_FOR_NEIGHBOURHOODS = 6;

/**
 * Looks for better plans until the budget is spent or it `givesUp`: by ever longer runs of annealing, and by searching
 * the tiers of a few suppliers at a time. The two share the time.
 */
export function improvePlans(
  search: Search,
  multipliers: Float64Array,
  givesUp: (age: number, ageAtLastGain: number) => boolean,
): void {
  const { index, incumbent, budget, gap } = search;
  const choices = required(choicesOf(index));
  const market = marketOf(index, choices);
  if (market.sellers.length === 0) return;
  const allocation = new Allocation(market);
  const relaxation = new Relaxation(market);
  const plans = new Plans(market, allocation, incumbent, budget);
  const random = seededRandom(1);
  const costs = relaxation.costsAt(multipliers);
  let sweeps = SWEEPS.first;

  const byAnnealing = (): void => {
    const start = new Float64Array(market.routes.length);
    plans.guess(anneal(market, { start, costs, sweeps, random, budget }));
    sweeps = Math.min(2 * sweeps, SWEEPS.most);
  };
  const byNeighbourhood = (): void => {
    if (incumbent.plan && incumbent.cost < (plans.best?.cost ?? Infinity))
      plans.guess(picksOf(index, choices, market, incumbent.plan));
    if (!plans.best) return byAnnealing();
    const open = around(market, plans.best.picks, neighboursIn(market, random));
    const tree = new Tree({ market, relaxation, plans, incumbent, gap, budget }, multipliers, open);
    tree.search(NEIGHBOURHOOD.evaluations);
  };
  const spent = { annealing: 0, neighbourhoods: 0 };
  let ageAtLastGain = 0;
  try {
    while (!budget.isSpent && !givesUp(budget.secondsUsed, ageAtLastGain)) {
      const [age, before] = [budget.secondsUsed, plans.cost];
      const isAnnealing =
        spent.annealing * (isLarge(market) ? 1 : TIME_FOR_NEIGHBOURHOODS) <= spent.neighbourhoods;
      (isAnnealing ? byAnnealing : byNeighbourhood)();
      spent[isAnnealing ? "annealing" : "neighbourhoods"] += budget.secondsUsed - age;
      if (plans.cost < before) ageAtLastGain = budget.secondsUsed;
    }
  } finally {
    allocation.dispose();
  }
}

/** A few suppliers that compete: each need that is drawn adds those that could meet it. */
function neighboursIn({ needs, sellers }: Market, random: () => number): Set<string> {
  const pick = <T>(items: T[]): T => required(items[Math.floor(random() * items.length)]);
  const suppliers = new Set([pick(sellers).supplier]);
  const size = NEIGHBOURHOOD.suppliers + Math.floor(3 * random()) - 1;
  for (let draws = 0; suppliers.size < size && draws < 1000; draws++) {
    const rivals = pick(needs).flatMap(({ pieces }) =>
      pieces.map(({ account }) => account.seller.supplier),
    );
    if (rivals.some((supplier) => suppliers.has(supplier))) suppliers.add(pick(rivals));
  }
  return suppliers;
}

/** The options that are left where all other sellers keep their levels. Every band stays open. */
function around(market: Market, { company, own }: Picks, free: Set<string>): Uint8Array {
  const open = new Uint8Array(market.optionCount).fill(1);
  const isKept = ({ supplier }: Seller): boolean => !free.has(supplier);
  for (const { id, levels, accounts } of market.sellers.filter(isKept)) {
    for (const level of levels) open[level.id] = Number(level === company[id]);
    for (const account of accounts) {
      open[account.companyOption] = Number(!own[account.id]);
      for (const level of account.levels) open[level.id] = Number(level === own[account.id]);
    }
  }
  return open;
}
