import type { Stock, StockKind } from "../case/stocks.ts";
import { sum } from "../collections.ts";
import type { Production, Purchase } from "../pricing/types.ts";

/** A run or a purchase, with the quantity that the present stretch gives it. */
export interface Supply {
  row: Production | Purchase;
  quantity: number;
  /** What one unit of a run uses. */
  uses: [Slot, number][];
}

export type Mix = [Supply, number][];

/** One item at one plant in one period. */
export interface Slot {
  span: Span;
  period?: string;
  need: number;
  /** What arrives in it. */
  supplies: Supply[];
  /** Where each unit that it needs comes from. */
  mix?: Mix;
}

/** The periods over which an item is balanced: all that are open for a stock, or else one. */
export interface Span {
  plant: string;
  item: string;
  kind: StockKind;
  stock?: Stock;
  slots: Slot[];
  /** For the closing stock, which does not stretch. */
  closing: Mix;
  /** What the plan has beyond its need, which stretches with the need. */
  extra: Mix;
  planned: number;
}

/** Hands out what arrives to what is needed, the oldest first, and notes who got what. */
export function learnMixes(span: Span): void {
  const { opening = 0, closing = 0 } = span.stock ?? {};
  const arrivals = span.slots.map(({ supplies }) => {
    const total = sum(supplies, ({ quantity }) => quantity);
    return { supplies, total, left: total };
  });
  span.planned = sum(span.slots, ({ need }) => need) + closing;
  const noise = 1e-9 * span.planned;
  let inHand = opening;
  const drawn = (units: number): Mix =>
    arrivals.flatMap((arrival) => {
      const taken = Math.min(units, arrival.left);
      arrival.left -= taken;
      units -= taken;
      if (taken <= noise) return [];
      return arrival.supplies.map((one): Mix[number] => [
        one,
        (taken * one.quantity) / arrival.total,
      ]);
    });
  const mixFor = (need: number): Mix => {
    const mix = drawn(Math.max(0, need - inHand));
    inHand = Math.max(0, inHand - need);
    const total = sum(mix, ([, units]) => units);
    return mix.map(([supply, units]) => [supply, units / total]);
  };
  for (const slot of span.slots) {
    const mix = mixFor(slot.need);
    const { length } = slot.supplies;
    const arriving = sum(slot.supplies, ({ quantity }) => quantity);
    // A period that needs nothing new keeps the mix of what arrives in it, if anything does.
    if (mix.length > 0) slot.mix = mix;
    else if (length > 0) slot.mix = slot.supplies.map((one) => [one, one.quantity / arriving]);
  }
  span.closing = mixFor(closing);
  span.extra = drawn(Infinity);
}
