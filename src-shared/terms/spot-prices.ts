import { number, phrased } from "../columns/column.ts";
import { capacity } from "./capacity.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "Earns no discount and counts toward no tier.";

export const spotPrices = defineTerm({
  words: "spot prices",
  columns: { offers: [phrased(number("spotPrice", "Spot price", "price", HELP), "spot at {}")] },
  reads: [capacity.columns],
  isUsed: ({ offers }) => offers.some((offer) => offer.spotPrice !== undefined),
  // A row with only a spot price stays, closed: it may hide the supplier's row for all plants.
  without: ({ offers }) => ({
    offers: withoutCells(
      offers.map((offer) =>
        offer.price === undefined ? { ...offer, price: offer.spotPrice, capacity: 0 } : offer,
      ),
      "spotPrice",
    ),
  }),
  removal: "dearer",
});
