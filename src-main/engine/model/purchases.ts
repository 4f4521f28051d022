import type { Source } from "#shared/case/case-index.ts";
import { highestPrice } from "#shared/case/reach.ts";
import { groupBy, keyOf, sum } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import { overbuyLimits } from "./overbuy.ts";
import { contractVolumeOf } from "./price-breaks.ts";
import type { Use } from "./production.ts";
import { hasVolumeRule } from "./rules.ts";
import type { Amount, Draft, Line } from "./types.ts";

/** Every purchase that a plan might make, each at its price before discount. */
export function addPurchases(draft: Draft, uses: Map<string, Use>): Line[] {
  const { index } = draft;
  const limits = overbuyLimits(index, uses);
  const markets = new Map(uses);
  for (const { plant, ingredient } of [...index.orderedSources, ...limits.keys()])
    if (!markets.has(keyOf(plant, ingredient)))
      markets.set(keyOf(plant, ingredient), {
        plant,
        ingredient,
        value: new Expression(),
        least: 0,
        most: 0,
      });
  const volumeMatters = hasVolumeRule(index.case);
  const lines = [...markets.values()].flatMap((use) =>
    addMarket(draft, use, limits, volumeMatters),
  );
  addCapacities(draft, lines);
  return lines;
}

/** The ways in which one plant can buy one ingredient, with the bounds of each. */
function optionsFor(
  { index }: Draft,
  use: Use,
  limits: Map<Source, number>,
  volumeMatters: boolean,
): { source: Source; spot: boolean; least: number; most: number }[] {
  return index.openSources(use.plant, use.ingredient).flatMap((source) => {
    const { price, spotPrice, capacity = Infinity } = source.offer;
    const { ordered } = source;
    if (index.isExcluded(source.supplier))
      return [{ source, spot: false, least: ordered, most: ordered }];
    const wanted = Math.max(use.most, limits.get(source) ?? 0);
    const spotIsUseless =
      price !== undefined &&
      (spotPrice ?? 0) >= highestPrice(source) &&
      source.breaks.length === 0 &&
      !volumeMatters;
    return [
      ...(price === undefined
        ? []
        : [{ spot: false, least: ordered, most: Math.max(ordered, Math.min(capacity, wanted)) }]),
      ...(spotPrice === undefined || spotIsUseless
        ? []
        : [{ spot: true, least: 0, most: Math.min(capacity, use.most) }]),
    ].flatMap((option) => (option.most > 0 ? [{ source, ...option }] : []));
  });
}

/**
 *     Σ buy = use + surplus              for each plant and ingredient
 *
 * Where there is one way to buy and no surplus, the purchase is the use and needs no column.
 */
function addMarket(
  draft: Draft,
  use: Use,
  limits: Map<Source, number>,
  volumeMatters: boolean,
): Line[] {
  const { index, program } = draft;
  const options = optionsFor(draft, use, limits, volumeMatters);
  const ordered = sum(options, (option) => option.least);
  const mayOverbuy = options.some(({ source }) => limits.has(source));
  const isFolded = options.length === 1 && !mayOverbuy && ordered <= use.least;
  const mostInAll = sum(options, (option) => option.most);

  const lines = options.map(({ source, spot, least, most }): Line => {
    const { plant, supplier, ingredient, offer } = source;
    const value = isFolded ? use.value : program.variable(spot ? "spot" : "buy", most, least);
    if (isFolded && most < use.most) program.atMost("capacity", value, most);
    const forced = options.length === 1 ? use.least : use.least - (mostInAll - most);
    const quantity: Amount = { value, least: Math.min(most, Math.max(least, forced)), most };
    const price = offer.spotPrice ?? 0;
    const volume = spot
      ? { value: new Expression().add(value, price), least: 0, most: most * price }
      : contractVolumeOf(draft, source, quantity, volumeMatters);
    program.addCost(volume.value);
    program.addCost(value, offer.freight ?? 0);
    const mostUnused = spot ? 0 : limits.has(source) ? most : source.ordered;
    return { plant, supplier, ingredient, spot, source, quantity, volume, mostUnused };
  });
  if (isFolded) return lines;

  const bought = total(lines, (line) => line.quantity.value);
  if (!mayOverbuy && ordered <= use.least) {
    program.equal("balance", bought, use.value);
    return lines;
  }
  program.atLeast("balance", bought, use.value);
  program.addCost(bought.minus(use.value), index.case.options.surplusCost);
  const limited = mayOverbuy ? lines.filter((line) => line.spot) : lines;
  if (limited.length > 0) limitExtra(draft, use, ordered, limited);
  return lines;
}

/**
 * On top of its orders, a plant buys only what its recipes still need. With overbuying, that limits
 * spot purchases alone. `beyond` is 1 where use goes beyond the orders:
 *
 *     extra ≤ (most use − ordered) × beyond
 *     extra ≤ use − ordered + (ordered − least use) × (1 − beyond)
 */
function limitExtra(draft: Draft, use: Use, ordered: number, limited: Line[]): void {
  const { program } = draft;
  const ownOrders = sum(limited, (line) => (line.spot ? 0 : line.source.ordered));
  const extra = total(limited, (line) => line.quantity.value).minus(ownOrders);
  const stillNeeded = use.value.minus(ordered);
  if (ordered <= use.least) return program.atMost("extra_is_used", extra, stillNeeded);
  if (use.most <= ordered) return program.atMost("only_orders", extra, 0);
  const beyond = draft.addSwitch("beyond_orders", {
    isOn: (plan) => plan.used(use.plant, use.ingredient) > ordered * (1 + 1e-9),
  });
  const mostSurplus = ordered - use.least;
  program.atMost("only_orders", extra.minus(beyond, use.most - ordered), 0);
  program.atMost("extra_is_used", extra.plus(beyond, mostSurplus), stillNeeded.plus(mostSurplus));
}

/** Σ buy ≤ capacity, over contract and spot at every plant that an offer serves. */
function addCapacities({ program }: Draft, lines: Line[]): void {
  const capped = lines.filter((line) => line.source.offer.capacity !== undefined);
  for (const [{ capacity = Infinity }, own] of groupBy(capped, (line) => line.source.offer))
    if (sum(own, (line) => line.quantity.most) > capacity)
      program.atMost(
        "capacity",
        total(own, (line) => line.quantity.value),
        capacity,
      );
}
