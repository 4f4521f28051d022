import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { highestPrice, lowestPrice, type Span } from "#shared/case/reach.ts";
import type { Basis } from "#shared/case/types.ts";
import { getOrAdd, keyOf, required } from "#shared/collections.ts";
import type { Needs, Way } from "./needs.ts";

/** What something adds to the suppliers' contract totals, at least and at most. */
type Effect = Map<string, Span>;

export type Reach = (basis: Basis, supplier: string, plant?: string) => Span;

const exactly = (quantity: number): Span => ({ least: quantity, most: quantity });

/**
 * How much of each supplier's contract goods the open periods can need, for a plant or the company.
 * It leaves out capacities, rules and surplus.
 */
export function reachOf(index: CaseIndex, needs: Needs): Reach {
  const known = new Map<string, Effect>();
  const ofItem = (plant: string, item: string, period: string | undefined): Effect => {
    const isStocked = index.stockOf(plant, item, "ingredient") !== undefined;
    return getOrAdd(known, keyOf(plant, item, isStocked ? undefined : period), () =>
      extremesOf(
        (isStocked ? index.openPeriods : [period]).flatMap((when) => [
          ...index.openSources(plant, item, when).flatMap(ofSource),
          ...(index.isMade(item) ? index.usableRecipes(plant, item, when) : []).map((recipe) =>
            ofWay({ plant, recipe }, when),
          ),
        ]),
      ),
    );
  };
  const ofWay = ({ plant, recipe }: Way, period: string | undefined): Effect => {
    const effect: Effect = new Map();
    for (const [part, amount] of recipe.parts)
      add(effect, ofItem(plant, part, period), exactly(amount));
    return effect;
  };

  const totals: Effect = new Map();
  for (const { kind, plant, product, demand, ways, onward, leastInAll } of needs.jobs) {
    const ofWays = (period: string | undefined, at: number): Effect[] =>
      required(ways[at]).map((way) => ofWay(way, period));
    if (kind === "stocked") {
      const made = { least: leastInAll, most: onward[0] ?? 0 };
      add(totals, extremesOf(index.openPeriods.flatMap(ofWays)), made);
      continue;
    }
    index.openPeriods.forEach((period, at) => {
      const unit =
        kind === "demand"
          ? extremesOf(ofWays(period, at))
          : ofItem(required(plant), product, period);
      add(totals, unit, required(demand[at]));
    });
  }
  for (const { kind, plant, item, opening, closing } of index.stocks)
    if (kind === "ingredient")
      add(totals, ofItem(plant, item, undefined), { least: closing - opening, most: closing });
  return (basis, supplier, plant) => totals.get(keyOf(basis, supplier, plant)) ?? exactly(0);
}

/** One unit bought on contract, and one bought spot, which adds to no total. */
function ofSource(source: Source): Effect[] {
  const { plant, supplier, offer, paidQuantity } = source;
  const spend = { least: paidQuantity > 0 ? 0 : lowestPrice(source), most: highestPrice(source) };
  const onContract = [plant, undefined].flatMap((scope): [string, Span][] => [
    [keyOf("quantity", supplier, scope), exactly(1)],
    [keyOf("spend", supplier, scope), spend],
  ]);
  return [
    ...(offer.price === undefined ? [] : [new Map(onContract)]),
    ...(offer.spotPrice === undefined ? [] : [new Map<string, Span>()]),
  ];
}

function add(totals: Effect, unit: Effect, times: Span): void {
  for (const [key, { least, most }] of unit) {
    const total = getOrAdd(totals, key, () => exactly(0));
    total.least += least * times.least;
    total.most += most * times.most;
  }
}

/** The effect of any mix of alternatives. */
function extremesOf(alternatives: Effect[]): Effect {
  const extremes = new Map<string, Span & { count: number }>();
  for (const effect of alternatives)
    for (const [key, { least, most }] of effect) {
      const extreme = getOrAdd(extremes, key, () => ({ least, most, count: 0 }));
      extreme.least = Math.min(extreme.least, least);
      extreme.most = Math.max(extreme.most, most);
      extreme.count++;
    }
  for (const extreme of extremes.values())
    if (extreme.count < alternatives.length) extreme.least = 0;
  return extremes;
}
