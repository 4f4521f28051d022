import { balanceKey, inPeriod, type BalanceAt } from "#shared/case/balance.ts";
import type { CaseIndex, Recipe, Source } from "#shared/case/case-index.ts";
import type { DemandRow } from "#shared/case/types.ts";
import { addTo, getOrAdd, groupBy, required, sum } from "#shared/collections.ts";
import { overbuyLimits } from "../model/overbuy.ts";
import type { Limit } from "./limits.ts";
import { Supplies } from "./supplies.ts";
import { NOTHING, withMore, type Want, type Way } from "./way.ts";

type Making = { plant: string; recipe: Recipe };

/** What a plant uses of an item whichever recipes it runs. */
type CommonUse = Want;

/** Each is two limits, and a case with more is left to the general model. */
const MOST_WANTS = 300;

/** A quantity to make, with the parts that all of its recipes share taken out. */
interface Job {
  row: DemandRow;
  makings: Making[];
  shared: Map<string, number>;
}

/**
 * A case as independent needs, each met by any mix of its ways. What every plan does is a need with
 * one way. `null` where a need has too many ways, or none.
 */
export function needsOf(index: CaseIndex): { needs: Way[][]; links: Limit[] } | null {
  const { jobs, common } = jobsOf(index);
  const orders = settleOrders(index, common);
  const supplies = new Supplies(index, new Set(orders));
  const needs: Way[][] = [];
  for (const { row, makings, shared } of jobs) {
    const { product, period, quantity } = row;
    const ways: Way[] = [];
    for (const { plant, recipe } of makings) {
      const run = { plant, product, recipe: recipe.name, ...inPeriod(period), quantity };
      const rest = [...recipe.parts].map(([item, amount]): [string, number] => [
        item,
        (amount - (shared.get(item) ?? 0)) * quantity,
      ]);
      const own = supplies.combined({ ...NOTHING, runs: [run] }, plant, period, rest);
      if (!own) return null;
      ways.push(...own);
    }
    needs.push(ways);
  }
  for (const use of common.values()) {
    if (use.quantity === 0) continue;
    needs.push(supplies.of(use).map((unit) => withMore(NOTHING, unit, use.quantity)));
  }
  for (const source of orders)
    needs.push([{ runs: [], buys: [{ source, spot: false, quantity: source.ordered }] }]);
  for (const [source, quantity] of overbuyLimits(index)) {
    const cost = quantity * index.case.options.surplusCost;
    needs.push([{ ...NOTHING }, { runs: [], buys: [{ source, spot: false, quantity }], cost }]);
  }
  const links = addWants(needs, supplies);
  return links && needs.every((ways) => ways.length > 0) ? { needs, links } : null;
}

/**
 * Adds a need for the most that a need's ways want of an item. One of its ways is to buy nothing, and
 * two limits hold that to the part which is not wanted. The loop reaches the needs that it adds.
 */
function addWants(needs: Way[][], supplies: Supplies): Limit[] | null {
  const links: Limit[] = [];
  for (const ways of needs) {
    const wants = ways.flatMap((way) => (way.wants ?? []).map((want) => ({ ...want, way })));
    for (const own of groupBy(wants, balanceKey).values()) {
      const quantities = new Map<Way, number>();
      for (const { way, quantity } of own) addTo(quantities, way, quantity);
      const [most, idle] = [Math.max(...quantities.values()), { ...NOTHING }];
      needs.push([
        idle,
        ...supplies.of(required(own[0])).map((unit) => withMore(NOTHING, unit, most)),
      ]);
      quantities.set(idle, most);
      for (const sign of [1, -1])
        links.push({
          weights: new Map([...quantities].map(([way, quantity]) => [way, sign * quantity])),
          most: sign * most,
        });
    }
    if (links.length > 2 * MOST_WANTS) return null;
  }
  return links;
}

function jobsOf(index: CaseIndex): { jobs: Job[]; common: Map<string, CommonUse> } {
  const jobs: Job[] = [];
  const common = new Map<string, CommonUse>();
  const use = (at: BalanceAt, quantity: number): void => {
    getOrAdd(common, balanceKey(at), () => ({ ...at, quantity: 0 })).quantity += quantity;
  };
  const make = (row: DemandRow): void => {
    const makings = index.waysToMake(row);
    const shared = sharedParts(makings);
    jobs.push({ row, makings, shared });
    for (const [item, amount] of shared)
      use({ plant: required(makings[0]).plant, item, period: row.period }, amount * row.quantity);
  };
  for (const row of index.demand) {
    const { plant, product: item, period, quantity } = row;
    if (quantity === 0) continue;
    if (index.isMade(item)) use({ plant: required(plant), item, period }, quantity);
    else make(row);
  }
  // An intermediate that nobody sells is one more thing to make. The loop reaches what that adds.
  for (const [key, { plant, item, period, quantity }] of common) {
    if (!index.isMade(item) || index.openSources(plant, item, period).length > 0) continue;
    common.delete(key);
    make({ plant, product: item, period, quantity });
  }
  return { jobs, common };
}

function sharedParts(makings: Making[]): Map<string, number> {
  const shared = new Map<string, number>();
  const [first] = makings;
  if (!first || makings.some(({ plant }) => plant !== first.plant)) return shared;
  for (const item of first.recipe.parts.keys()) {
    const least = Math.min(...makings.map(({ recipe }) => recipe.parts.get(item) ?? 0));
    if (least > 0) shared.set(item, least);
  }
  return shared;
}

/**
 * Takes the orders that every plan uses up out of the common use, and returns them, with those of
 * periods that are over. Any other order is the floor of its source's tariff.
 */
function settleOrders(index: CaseIndex, common: Map<string, CommonUse>): Source[] {
  const byBalance = groupBy(index.orderedSources, ({ plant, ingredient: item, period }) =>
    balanceKey({ plant, item, period }),
  );
  return [...byBalance].flatMap(([key, sources]) => {
    if (index.isOver(sources[0]?.period)) return sources;
    const [use, ordered] = [common.get(key), sum(sources, (source) => source.ordered)];
    // A plant that may overbuy may also make an intermediate and leave its orders unused.
    if (!use || (index.case.options.overbuy && index.isMade(use.item))) return [];
    if (ordered > use.quantity * (1 + 1e-12)) return [];
    use.quantity = ordered < use.quantity * (1 - 1e-12) ? use.quantity - ordered : 0;
    return sources;
  });
}
