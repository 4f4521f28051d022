import type { CaseIndex } from "#shared/case/case-index.ts";
import { addTo, keyOf, sum } from "#shared/collections.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { SolveDetails } from "#shared/result.ts";
import { Allocation } from "./allocation.ts";
import { earnsDiscount, planOf, type Choices } from "./choices.ts";
import { explore, type TierSearch } from "./explore.ts";
import { marketOf, type Account, type Market } from "./market.ts";
import { Plans } from "./plans.ts";
import { Relaxation } from "./relaxation.ts";
import { costAt, picksAt, type Mix, type Picks } from "./picks.ts";

/** Solves a case whose tiers are its only yes-or-no decisions, by branching on them. */
export function searchTiers(choices: Choices, search: TierSearch): SolveDetails {
  const { index, incumbent, budget, gap, starts, proof } = search;
  const market = marketOf(index, choices);
  const details: SolveDetails = {
    model: "tier search",
    variables: market.routes.length,
    binaries: sum([...market.sellers, ...market.accounts], ({ levels }) => levels.length - 1),
    constraints: 0,
    iterations: 0,
    nodes: 0,
  };
  if (market.needs.length === 0) {
    const only = incumbent.offer(planOf(market.settled.map((way) => [way, 1])));
    incumbent.raiseBound(only?.cost ?? 0);
    return details;
  }

  const relaxation = new Relaxation(market);
  const allocation = new Allocation(market, relaxation.unitPrices);
  try {
    const plans = new Plans(market, allocation, incumbent, budget);
    const hopes = market.accounts.map((account) => 0.7 * topRateOf(account));
    if (market.limits.length === 0) plans.offer(cheapestMix(market, hopes));
    incumbent.raiseBound(floorOf(market));
    for (const start of starts) plans.guess(picksOf(index, market, start));
    if (!plans.best) plans.guess(picksAt(market, ({ least }) => least));
    if (!plans.best || !incumbent.plan) return details;

    const tree = explore(
      { market, relaxation, plans, incumbent, gap, budget, proof },
      hopes,
      search,
    );
    return {
      ...details,
      constraints: allocation.rows,
      iterations: allocation.iterations,
      nodes: tree.nodes,
    };
  } finally {
    allocation.dispose();
  }
}

/** A first bound, at once: every account at its highest rate, whatever it buys. */
function floorOf(market: Market): number {
  const rates = market.accounts.map(topRateOf);
  return (
    market.settledCost +
    sum(market.accounts, ({ id, settled }) => settled.volume * (1 - (rates[id] ?? 0))) +
    sum(market.needs, (routes) => Math.min(...routes.map((route) => costAt(route, rates))))
  );
}

function topRateOf({ levels, seller }: Account): number {
  return Math.max(levels.at(-1)?.rate ?? 0, seller.levels.at(-1)?.rate ?? 0);
}

/** Each need by its cheapest route, were the accounts to get these rates. */
function cheapestMix({ needs }: Market, rates: number[]): Mix {
  return new Float64Array(
    needs.flatMap((routes) => {
      const costs = routes.map((route) => costAt(route, rates));
      const cheapest = costs.indexOf(Math.min(...costs));
      return costs.map((_, at) => Number(at === cheapest));
    }),
  );
}

/** The picks that a plan earns. It may come from another case. */
function picksOf(index: CaseIndex, market: Market, { purchases }: Plan): Picks {
  const amounts = new Map<string, number>();
  for (const { plant, supplier, ingredient, quantity, spot } of purchases) {
    const source = index.source(plant, supplier, ingredient);
    if (!source || !earnsDiscount(index, { source, spot })) continue;
    const bySpend = index.schedulesOf(supplier)[0]?.basis === "spend";
    addTo(amounts, keyOf(supplier, plant), quantity * (bySpend ? (source.offer.price ?? 0) : 1));
  }
  return picksAt(market, ({ seller, plant }) => amounts.get(keyOf(seller.supplier, plant)) ?? 0);
}
