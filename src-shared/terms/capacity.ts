import { number, phrased } from "../columns/column.ts";
import { defineTerm, withoutCells } from "./term.ts";

const HELP = "Contract plus spot, over all plants served.";

export const capacity = defineTerm({
  words: "capacities",
  columns: { offers: [phrased(number("capacity", "Capacity", "quantity", HELP), "up to {}")] },
  isUsed: ({ offers }) => offers.some((offer) => offer.capacity !== undefined),
  without: ({ offers }) => ({ offers: withoutCells(offers, "capacity") }),
  removal: "looser",
});
