import { number, phrased, positive } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

const MIN_HELP = "A plant buys nothing on contract in a period, or at least this.";
const MULTIPLE_HELP = "A plant buys whole multiples of this on contract: a pallet, a truckload.";

/** The least that a plant can buy on contract under an offer, if it buys anything. 0 without lots. */
export function smallestOrder(offer: { minOrder?: number; multiple?: number }): number {
  const { minOrder = 0, multiple } = offer;
  if (multiple === undefined) return minOrder;
  // 0.3 / 0.1 is not quite 3.
  return Math.max(1, Math.ceil((minOrder / multiple) * (1 - 1e-12))) * multiple;
}

export const minOrders = defineTerm({
  words: "minimum orders",
  added: true,
  columns: {
    offers: [phrased(number("minOrder", "Minimum order", "quantity", MIN_HELP), "at least {}")],
  },
  isUsed: ({ offers }) => offers.some((offer) => offer.minOrder),
  without: ({ offers }) => ({ offers: withoutCells(offers, "minOrder") }),
  // What a lot leaves over counts toward tiers, and no plan could buy it otherwise.
  removal: "either",
});

export const multiples = defineTerm({
  words: "order multiples",
  added: true,
  columns: {
    offers: [
      phrased(positive(number("multiple", "Multiple", "quantity", MULTIPLE_HELP)), "in lots of {}"),
    ],
  },
  isUsed: ({ offers }) => offers.some((offer) => offer.multiple),
  without: ({ offers }) => ({ offers: withoutCells(offers, "multiple") }),
  removal: "either",
});
