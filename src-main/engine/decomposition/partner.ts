// The first release's partner, which is given a market and only anneals. Solves use ../partner/.
import { Budget } from "../budget.ts";
import { seededRandom } from "../random.ts";
import { anneal } from "./annealing.ts";
import type { Market, Route } from "./market-types.ts";
import type { Picks } from "./picks.ts";
import { NOTHING } from "./way.ts";

const SWEEPS = { first: 100, most: 8000 };

export interface PartnerJob {
  market: Market;
  unitPrices?: number[];
  costs: Float64Array;
}

export interface Partner {
  /** What it has found since the last call, without waiting. */
  take(): Picks | undefined;
  stop(): void;
}

export type StartPartner = (job: PartnerJob) => Partner;

/** The market without the case's own rows, which the annealing never reads. */
export function figuresOf(market: Market): Market {
  const bare = (route: Route): Route => ({ ...route, way: NOTHING });
  const needs = market.needs.map((own) => own.map(bare));
  const routes = needs.flat();
  const columns = [...routes, ...market.columns.slice(routes.length).map(bare)];
  return { ...market, settled: [], limits: [], needs, routes, columns };
}

/** Ever longer runs of annealing. It ends only with its thread. */
export function annealForEver(
  { market, costs }: PartnerJob,
  report: (picks: Picks) => void,
): never {
  const start = new Float64Array(market.routes.length);
  const run = { start, costs, random: seededRandom(1), budget: new Budget() };
  for (let sweeps = SWEEPS.first; ; sweeps = Math.min(2 * sweeps, SWEEPS.most))
    report(anneal(market, { ...run, sweeps }));
}
