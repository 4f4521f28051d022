import { greatest, required, sum } from "#shared/collections.ts";
import type { Found } from "../search/search.ts";
import { Allocation } from "./allocation.ts";
import { marketOf } from "./market.ts";
import type { Choices } from "./choices.ts";
import { explore, type TierSearch } from "./explore.ts";
import type { Account, Line, Market, Route } from "./market-types.ts";
import { costAt, picksAt, type Mix } from "./picks.ts";
import { picksOf } from "./picks-of.ts";
import { Plans } from "./plans.ts";
import { Relaxation } from "./relaxation.ts";
import { planOf } from "./way.ts";

/** Solves a case by branching on its tiers, bands and openings. It never says that there is no plan. */
export function runTierSearch(choices: Choices, search: TierSearch): Found {
  const { index, incumbent, budget, gap, starts, proof } = search;
  const market = marketOf(index, choices);
  const ladders = [...market.sellers, ...market.accounts].map(({ levels }) => levels);
  const details = {
    model: "tier search",
    variables: market.columns.length,
    binaries: sum(
      [...ladders, ...market.lines.map(({ bands }) => bands)],
      ({ length }) => length - 1,
    ),
    constraints: 0,
    iterations: 0,
    nodes: 0,
  };
  if (market.columns.length === 0) {
    const only = incumbent.offer(planOf(market.settled.map((way) => [way, 1])));
    if (only) incumbent.raiseBound(only.cost);
    return { details, isInfeasible: false };
  }

  const allocation = new Allocation(market);
  try {
    const plans = new Plans(market, allocation, incumbent, budget);
    const hopes = market.accounts.map((account) => 0.7 * topRateOf(account));
    const first = cheapestMix(market, hopes);
    plans.offer(first);
    incumbent.raiseBound(floorOf(market));
    for (const start of starts) plans.guess(picksOf(index, choices, market, start));
    const loosest = picksAt(market, ({ least }) => least);
    if (plans.best || plans.probe(loosest) !== "infeasible") {
      const parts = {
        market,
        relaxation: new Relaxation(market),
        plans,
        incumbent,
        gap,
        budget,
        proof,
      };
      details.nodes = explore(parts, { hopes, first }, search).nodes;
    }
    return {
      details: { ...details, constraints: allocation.rows, iterations: allocation.iterations },
      isInfeasible: false,
      lead:
        plans.best && plans.best.cost < incumbent.cost ? plans.planOf(plans.best.mix) : undefined,
    };
  } finally {
    allocation.dispose();
  }
}

export function searchTiers(choices: Choices, search: TierSearch): Found["details"] {
  return runTierSearch(choices, search).details;
}

/** A first bound, at once: every account at its highest rate, and every bonus won, whatever is bought. */
function floorOf(market: Market): number {
  const rates = market.accounts.map(topRateOf);
  const cheapest = (routes: Route[]): number =>
    Math.min(...routes.map((route) => costAt(route, rates)));
  const cornersOf = ({ bands }: Line): Route[] =>
    bands.flatMap(({ low, high }) =>
      [low, high].map(({ column }) => required(market.columns[column])),
    );
  const ladders = [...market.sellers, ...market.accounts];
  return (
    market.settledCost +
    sum(market.accounts, ({ id, settled }) => settled.volume * (1 - (rates[id] ?? 0))) -
    sum(ladders, ({ levels }) => greatest(levels, ({ constant }) => -constant)) +
    sum([...market.needs, ...market.lines.map(cornersOf)], cheapest)
  );
}

function topRateOf({ levels, seller }: Account): number {
  return Math.max(levels.at(-1)?.rate ?? 0, seller.levels.at(-1)?.rate ?? 0);
}

/** Each need by its cheapest route, were the accounts to get these rates. */
function cheapestMix({ needs }: Market, rates: number[]): Mix {
  const drawsAt = ({ pieces }: Route): number =>
    sum(pieces, ({ line, account, size }) =>
      line?.isWhole ? size * (1 - (rates[account.id] ?? 0)) : 0,
    );
  return new Float64Array(
    needs.flatMap((routes) => {
      const costs = routes.map((route) => costAt(route, rates) + drawsAt(route));
      const cheapest = costs.indexOf(Math.min(...costs));
      return costs.map((_, at) => Number(at === cheapest));
    }),
  );
}
