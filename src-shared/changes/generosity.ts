import { indexOf, type CaseIndex } from "../case/case-index.ts";
import { lowered } from "../case/lower.ts";
import { contractReach, demandSpans, highestPrice } from "../case/reach.ts";
import { incrementalRebate, rateAt, type Schedule } from "../case/schedules.ts";
import { EACH, type Basis, type Case } from "../case/types.ts";
import { groupBy, sum } from "../collections.ts";
import { rivalsByGenerosity, type Generosity } from "./matching.ts";

type Amounts = Record<Basis, number>;

/** The parts of a supplier's reach at which schedules that pay alike at all of it are told apart. */
const PARTS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** The part of what the recipes could buy from a supplier that its capacities and rules allow. */
function partAllowed(index: CaseIndex, supplier: string, most: Amounts): number {
  const sources = index.allOpenSources().filter((source) => source.supplier === supplier);
  const uses = demandSpans(index, (_, ingredient) => [[ingredient, { least: 0, most: 1 }]]);
  const allowed = { quantity: 0, spend: 0 };
  for (const [ingredient, own] of groupBy(sources, (source) => source.ingredient)) {
    const pools = new Set(own.map(({ pool }) => pool));
    const capacity = sum(pools, (pool) => pool.capacity ?? Infinity);
    const quantity = Math.min(capacity, uses.get(ingredient)?.most ?? 0);
    allowed.quantity += quantity;
    allowed.spend += quantity * Math.max(...own.map(highestPrice));
  }
  const byRules = index.case.rules.flatMap(
    ({ measure, supplier: named, max, min, off, ...rest }) => {
      const isWhole = Object.values(rest).every((filter) => filter === undefined);
      if (off || max === undefined || !isWhole || (named !== supplier && named !== EACH)) return [];
      return measure === "quantity"
        ? [max / most.quantity]
        : measure === "volume"
          ? [max / most.spend]
          : [];
    },
  );
  return Math.min(1, allowed.quantity / most.quantity, allowed.spend / most.spend, ...byRules);
}

function rateOn(schedule: Schedule | undefined, amounts: Amounts, part: number): number {
  const amount = schedule ? part * amounts[schedule.basis] : 0;
  if (!schedule || amount === 0) return 0;
  const { kind, tiers } = schedule;
  return kind === "incremental" ? incrementalRebate(tiers, amount) / amount : rateAt(tiers, amount);
}

export interface Payout extends Generosity {
  /** The mean rate that its schedules would pay on the most that the supplier could sell. */
  pays: number;
}

/**
 * The other suppliers that have a schedule, by what it would pay at the volumes that this supplier
 * could reach. A high rate out of its reach counts for nothing.
 */
export function rivalsByPayout(data: Case, supplier: string): Payout[] {
  const rivals = rivalsByGenerosity(data, supplier);
  if (rivals.length === 0) return [];
  const index = indexOf(lowered(data));
  const reach = contractReach(index);
  const mostAt = (plant?: string): Amounts => {
    const { quantity, spend } = reach(supplier, plant);
    return { quantity: quantity.most, spend: spend.most };
  };
  const [company, plants] = [mostAt(), index.plants.map((plant) => ({ plant, ...mostAt(plant) }))];
  const allowed = company.spend > 0 ? partAllowed(index, supplier, company) : 0;
  const meanRate = (rival: string, part: number): number => {
    const companyRate = rateOn(index.schedule(rival), company, part * allowed);
    const paid = sum(plants, (at) => {
      const own = rateOn(index.schedule(rival, at.plant), at, part * allowed);
      return at.spend * Math.max(companyRate, own);
    });
    return Number((paid / (sum(plants, ({ spend }) => spend) || 1)).toFixed(12));
  };
  return rivals
    .map((rival) => ({
      rival: { ...rival, pays: meanRate(rival.supplier, 1) },
      below: sum(PARTS, (part) => part * meanRate(rival.supplier, part)),
    }))
    .sort((a, b) => b.rival.pays - a.rival.pays || b.below - a.below)
    .map(({ rival }) => rival);
}
