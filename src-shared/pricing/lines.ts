import type { CaseIndex, Source } from "../case/case-index.ts";
import { contractVolume } from "../case/sources.ts";
import { getOrAdd } from "../collections.ts";
import type { PricedPurchase, Purchase } from "./types.ts";

/** A purchase while it is being priced. */
export interface Line {
  purchase: PricedPurchase;
  /** What can earn a discount or a deal: all on contract but the orders with a price paid. */
  discountedQuantity: number;
  discountedVolume: number;
}

/** One line for each source's contract purchases and one for its spot ones, at their list prices. */
export function linesOf(
  index: CaseIndex,
  given: readonly Purchase[],
): { lines: Line[]; unpriced: Purchase[] } {
  const unpriced: Purchase[] = [];
  const bought = new Map<Source, { contract: number; spot: number }>();
  const plants = new Set(index.plants);
  for (const purchase of given) {
    const { plant, supplier, ingredient, period, quantity, spot } = purchase;
    if (quantity === 0) continue;
    const isKnown = plants.has(plant) && index.positionOf(period) >= 0;
    const source = isKnown ? index.source(plant, supplier, ingredient, period) : undefined;
    const price = spot ? source?.offer.spotPrice : source?.offer.price;
    if (!source || price === undefined || !(quantity > 0 && quantity < Infinity))
      unpriced.push(purchase);
    else
      getOrAdd(bought, source, () => ({ contract: 0, spot: 0 }))[spot ? "spot" : "contract"] +=
        quantity;
  }
  const lines: Line[] = [];
  for (const [source, { contract, spot }] of bought) {
    if (contract > 0) lines.push(lineOf(source, contract, false));
    if (spot > 0) lines.push(lineOf(source, spot, true));
  }
  return { lines, unpriced };
}

function lineOf(source: Source, quantity: number, spot: boolean): Line {
  const { plant, supplier, ingredient, period, offer } = source;
  const volume = spot ? quantity * (offer.spotPrice ?? 0) : contractVolume(source, quantity);
  const ordered = spot ? 0 : Math.min(quantity, source.ordered);
  const purchase: PricedPurchase = {
    plant,
    supplier,
    ingredient,
    quantity,
    spot,
    ordered,
    volume,
    discount: 0,
    rebates: 0,
    freight: quantity * (offer.freight ?? 0),
    paid: 0,
    cost: 0,
  };
  if (period !== undefined) purchase.period = period;
  if (!spot && offer.multiple !== undefined)
    purchase.lots = {
      count: Math.round((quantity - ordered) / offer.multiple),
      of: offer.multiple,
    };
  return {
    purchase,
    discountedQuantity: spot ? 0 : Math.max(0, quantity - source.paidQuantity),
    discountedVolume: spot ? 0 : Math.max(0, volume - source.paidVolume),
  };
}
