import type { Source } from "#shared/case/case-index.ts";
import type { Span } from "#shared/case/reach.ts";
import { smallestOrder } from "#shared/terms/lots.ts";
import { Expression } from "../program/expression.ts";
import { boughtAt, type Draft, type Line } from "./types.ts";

/** In lots: what a division of round figures can be off by. */
const DUST = 1e-9;

export function hasLots({ offer }: Source): boolean {
  return smallestOrder(offer) > 0;
}

/** What a plant has of a source as soon as it buys from it on contract. */
export function forcedBy({ offer, ordered }: Source): number {
  return ordered > 0 ? ordered : smallestOrder(offer);
}

/** The least quantity on contract that is allowed, and is at least `quantity`. */
export function roundedUp(source: Source, quantity: number): number {
  const { ordered, offer } = source;
  if (quantity <= ordered) return ordered;
  const extra = quantity - ordered;
  const whole = offer.multiple ? offer.multiple * Math.ceil(extra / offer.multiple - DUST) : extra;
  return Math.max(forcedBy(source), offer.multiple ? ordered + whole : quantity);
}

/** The greatest quantity on contract that is allowed, and is at most `quantity` or is ordered. */
export function roundedDown(source: Source, quantity: number): number {
  const { ordered, offer } = source;
  const { multiple } = offer;
  const whole = multiple
    ? ordered + multiple * Math.floor((quantity - ordered) / multiple + DUST)
    : quantity;
  const forced = forcedBy(source);
  return whole < forced * (1 - DUST) ? ordered : Math.max(forced, whole);
}

export type Order = { value: Expression } & Pick<Line, "lots" | "placed">;

/**
 * A contract purchase between two quantities that are allowed:
 *
 *     buy = least + multiple × lots
 *     smallest order × placed ≤ buy ≤ most × placed
 */
export function addOrder(draft: Draft, source: Source, { least, most }: Span): Order {
  const { program } = draft;
  const { supplier, offer } = source;
  const { multiple = 0 } = offer;
  const lots =
    multiple > 0
      ? draft.addCount("lots", Math.round((most - least) / multiple), {
          supplier,
          place: source,
          valueIn: (plan) =>
            Math.max(0, Math.ceil((boughtAt(plan, source, false) - least) / multiple - 1e-6)),
        })
      : undefined;
  const value = lots
    ? new Expression(least).add(lots, multiple)
    : program.variable("buy", most, least);
  const smallest = smallestOrder(offer);
  if (least > 0 || smallest <= multiple) return { value, lots };

  const placed = draft.addSwitch("placed", {
    supplier,
    place: source,
    isOn: (plan) => boughtAt(plan, source, false) > 0,
  });
  program.atLeast("min_order", value.minus(placed, smallest), 0);
  program.atMost("placed", value.minus(placed, most), 0);
  return { value, lots, placed };
}
