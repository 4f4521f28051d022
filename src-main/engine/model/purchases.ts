import type { Source } from "#shared/case/case-index.ts";
import { groupBy, keyOf, required, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { addOrder, hasLots, type Order } from "./lots.ts";
import type { Market } from "./markets.ts";
import { Needs } from "./needs.ts";
import { choicesIn, leastOf, type Motives } from "./options.ts";
import { buyingLimits } from "./overbuy.ts";
import { contractVolumeOf } from "./price-breaks.ts";
import type { Use } from "./production.ts";
import { hasVolumeRule } from "./rules.ts";
import { addStock } from "./stock.ts";
import { limitSurplus } from "./surplus.ts";
import type { Amount, Draft, Line, Outlet } from "./types.ts";

/** A market as the model holds it. */
export interface Supplied extends Market {
  lines: Line[];
  /** For a stocked ingredient, the stock at the end of each period. */
  levels: Expression[];
}

/**
 *     Σ buy + made = use + surplus                          for each plant, ingredient and period
 *     Σ buy + made = use + level[t] − level[t − 1]          where it is stocked
 *
 * Where there is one way to buy and no surplus, the purchase is the use and needs no column.
 */
export function addMarket(draft: Draft, market: Market, motives: Motives): Supplied {
  const { index, program } = draft;
  const { stock, balances, need } = market;
  const choices = choicesIn(index, market, motives);
  const { options, mostSurplus } = choices;
  const outlet: Outlet = { most: need.most + mostSurplus, mostSurplus };
  const [first] = balances;
  const [only] = options;
  const isAllBought = !stock && first?.made.isConstant && first.made.constant === 0;
  if (only && options.length === 1 && isAllBought && mostSurplus === 0 && !hasLots(only.source)) {
    if (only.most < need.most) program.atMost("capacity", need.value, only.most);
    const quantity = { value: need.value, least: Math.min(only.most, need.least), most: only.most };
    const line = lineOf(draft, only, quantity, outlet, motives);
    return { ...market, lines: [line], levels: [] };
  }

  const lines = options.map((option): Line => {
    const { source, spot, most } = option;
    const least = leastOf(option, market, options);
    const order: Order = spot
      ? { value: program.variable("spot", most) }
      : addOrder(draft, source, { least: hasLots(source) ? least : option.least, most });
    const { value, ...lots } = order;
    return { ...lineOf(draft, option, { value, least, most }, outlet, motives), ...lots };
  });
  const byPeriod = groupBy(lines, (line) => line.period);
  const arrivals = balances.map(({ period, made }) =>
    total(byPeriod.get(period) ?? [], (line) => line.quantity.value).add(made),
  );

  let levels: Expression[] = [];
  let surplus: Expression;
  if (stock) {
    const end = { least: stock.closing, most: stock.closing + mostSurplus };
    const uses = balances.map(({ use }) => use.value);
    const onward = balances.map((balance) => balance.onward);
    levels = addStock(draft, stock, { arrivals, uses, onward, end });
    surplus = required(levels.at(-1)).minus(stock.closing);
  } else {
    surplus = required(arrivals[0]).minus(need.value);
    program[mostSurplus > 0 ? "atLeast" : "equal"]("balance", required(arrivals[0]), need.value);
  }
  if (mostSurplus > 0) {
    program.addCost(surplus, index.case.options.surplusCost);
    limitSurplus(draft, market, choices, lines, surplus);
  }
  return { ...market, lines, levels };
}

/** What was bought in the periods that are over. It meets no need, and counts toward every term. */
export function addPastPurchases(draft: Draft, motives: Motives): Line[] {
  return draft.index.orderedSources
    .filter(({ period }) => draft.index.isOver(period))
    .map((source) => {
      const { ordered } = source;
      const quantity = { value: new Expression(ordered), least: ordered, most: ordered };
      const outlet = { most: ordered, mostSurplus: ordered };
      return lineOf(draft, { source, spot: false }, quantity, outlet, motives);
    });
}

/** A purchase at its price before discount. The supplier's invoice counts at its weight. */
function lineOf(
  draft: Draft,
  { source, spot }: { source: Source; spot: boolean },
  quantity: Amount,
  outlet: Outlet,
  { volumeMatters }: Motives,
): Line {
  const { plant, supplier, ingredient, period, offer } = source;
  const price = offer.spotPrice ?? 0;
  const volume = spot
    ? { value: new Expression().add(quantity.value, price), least: 0, most: quantity.most * price }
    : contractVolumeOf(draft, source, quantity, volumeMatters);
  draft.addToInvoice(supplier, volume.value);
  draft.program.addCost(quantity.value, offer.freight ?? 0);
  const mostUnused = spot ? 0 : Math.min(quantity.most, outlet.mostSurplus);
  return {
    plant,
    supplier,
    ingredient,
    period,
    spot,
    source,
    quantity,
    volume,
    outlet,
    mostUnused,
  };
}

/** Σ buy ≤ capacity, over contract and spot at every plant and in every period that an offer serves. */
export function addCapacities({ program }: Draft, lines: Line[]): void {
  const capped = lines.filter((line) => line.source.pool.capacity !== undefined);
  for (const [{ capacity = Infinity }, own] of groupBy(capped, (line) => line.source.pool))
    if (sum(own, (line) => line.quantity.most) > capacity)
      program.atMost(
        "capacity",
        total(own, (line) => line.quantity.value),
        capacity,
      );
}

/** The first release's way to add every purchase. `uses` cannot state periods, stock or intermediates. */
export function addPurchases(draft: Draft, uses: Map<string, Use>): Line[] {
  const { index } = draft;
  if (index.case.periods.length + index.stocks.length + index.intermediates.length > 0)
    throw new Error("A case with periods, stock or intermediates needs `buildModel`.");
  const limits = buyingLimits(index, new Needs(index));
  const motives = { limits, volumeMatters: hasVolumeRule(index.case) };
  const all = new Map(uses);
  for (const { plant, ingredient } of [...index.orderedSources, ...limits.keys()]) {
    const unused = { plant, ingredient, value: new Expression(), least: 0, most: 0 };
    if (!all.has(keyOf(plant, ingredient))) all.set(keyOf(plant, ingredient), unused);
  }
  const lines = [...all.values()].flatMap(({ plant, ingredient, ...use }) => {
    const sources = index.openSources(plant, ingredient);
    const made = new Expression();
    const balances = [{ period: undefined, sources, use, uses: [use], made, onward: use.most }];
    const market = { plant, ingredient, stock: undefined, balances, need: use };
    return addMarket(draft, market, motives).lines;
  });
  addCapacities(draft, lines);
  return lines;
}
