import { inPeriod, type BalanceAt } from "#shared/case/balance.ts";
import type { Source } from "#shared/case/case-index.ts";
import { getOrAdd, keyOf } from "#shared/collections.ts";
import type { Plan, Production, Purchase } from "#shared/pricing/types.ts";

export interface Buy {
  source: Source;
  spot: boolean;
  quantity: number;
  /** Its volume, where that is not its quantity at one price. */
  volume?: number;
}

export interface Want extends BalanceAt {
  quantity: number;
}

/** Something that a plan can do, in whole or in part: mostly, meet one need in full. */
export interface Way {
  runs: Production[];
  buys: Buy[];
  /** What it also uses, and leaves to a need of its own to come by. */
  wants?: Want[];
  /** What it costs beyond its goods and their freight. */
  cost?: number;
}

export const NOTHING: Readonly<Way> = { runs: [], buys: [] };

/** `way`, and `unit` this many times. */
export function withMore(way: Way, unit: Way, times: number): Way {
  const scaled = <Row extends { quantity: number }>(row: Row): Row => ({
    ...row,
    quantity: row.quantity * times,
  });
  return {
    runs: unit.runs.length === 0 ? way.runs : [...way.runs, ...unit.runs.map(scaled)],
    buys: [...way.buys, ...unit.buys.map(scaled)],
    wants: unit.wants ? [...(way.wants ?? []), ...unit.wants.map(scaled)] : way.wants,
  };
}

/** The plan that takes each way in the given proportion. */
export function planOf(mix: Iterable<[Way, number]>): Plan {
  const production = new Map<string, Production>();
  const purchases = [new Map<Source, Purchase>(), new Map<Source, Purchase>()] as const;
  for (const [{ runs, buys }, part] of mix) {
    for (const run of runs) {
      const key = keyOf(run.plant, run.product, run.recipe, run.period);
      getOrAdd(production, key, () => ({ ...run, quantity: 0 })).quantity += part * run.quantity;
    }
    for (const { source, spot, quantity } of buys) {
      if (quantity === 0) continue;
      const { plant, supplier, ingredient, period } = source;
      const none = (): Purchase => ({
        plant,
        supplier,
        ingredient,
        ...inPeriod(period),
        quantity: 0,
        spot,
      });
      getOrAdd(purchases[spot ? 1 : 0], source, none).quantity += part * quantity;
    }
  }
  const plan = {
    production: [...production.values()],
    purchases: purchases.flatMap((each) => [...each.values()]),
  };
  for (const row of [...plan.production, ...plan.purchases])
    row.quantity = Number(row.quantity.toPrecision(13));
  return plan;
}

/** A purchase of one way, as a rule reads it. */
export interface Item extends Pick<
  Source,
  "plant" | "supplier" | "ingredient" | "period" | "pool"
> {
  way: Way;
  quantity: number;
  volume: number;
}

export function itemsOf(ways: Way[], volumeOf: (buy: Buy) => number): Item[] {
  return ways.flatMap((way) =>
    way.buys.map((buy) => {
      const { plant, supplier, ingredient, period, pool } = buy.source;
      const { quantity } = buy;
      return { way, plant, supplier, ingredient, period, pool, quantity, volume: volumeOf(buy) };
    }),
  );
}
