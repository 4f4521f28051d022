import { seededRandom } from "../random.ts";
import { Budget } from "../budget.ts";
import { anneal } from "./annealing.ts";
import type { Market } from "./market.ts";
import type { Picks } from "./picks.ts";

const SWEEPS = { first: 100, most: 8000 };

/** Plain data, for another thread. */
export interface PartnerJob {
  market: Market;
  unitPrices: number[];
  costs: Float64Array;
}

/** A thread that looks for good tiers while this one works on the proof. */
export interface Partner {
  /** What it has found since the last call, without waiting. */
  take(): Picks | undefined;
  stop(): void;
}

export type StartPartner = (job: PartnerJob) => Partner;

/** The market without the case's own rows, which the annealing never reads. */
export function figuresOf(market: Market): Market {
  const way = { buys: [] };
  const needs = market.needs.map((routes) => routes.map((route) => ({ ...route, way })));
  return { ...market, settled: [], limits: [], needs, routes: needs.flat() };
}

/** The partner's work: ever longer runs of annealing. It ends only with its thread. */
export function annealForEver(
  { market, unitPrices, costs }: PartnerJob,
  report: (picks: Picks) => void,
): never {
  const run = {
    start: new Float64Array(market.routes.length),
    costs,
    random: seededRandom(1),
    budget: new Budget(),
  };
  for (let sweeps = SWEEPS.first; ; sweeps = Math.min(2 * sweeps, SWEEPS.most))
    report(anneal(market, unitPrices, { ...run, sweeps }));
}
