import { flag, leading, name, needed, number, phrased, positive } from "../columns/column.ts";
import { orders } from "./orders.ts";
import { priceBreaks } from "./price-breaks.ts";
import { FILTER_HELP, rules } from "./rules.ts";
import { stock } from "./stock.ts";
import { defineTerm, withoutCells } from "./term.ts";

/** Twenty years of months, or four of weeks. */
export const MOST_PERIODS = 240;

const NEEDED_HELP = "Needed where the case has periods.";
const SHARES_HELP = "It draws on the capacity of the same offer's row with no period.";

function timeless<Row extends { period?: string }>(rows: Row[]): Row[] {
  return rows.filter(({ period }) => period === undefined);
}

export const periods = defineTerm({
  words: "periods",
  added: true,
  columns: {
    periods: [needed(name("period", "In order, such as Jan, Feb, Mar."))],
    demand: [leading(name("period", NEEDED_HELP))],
    offers: [
      leading(name("period", "Empty: every period that has no row of its own.")),
      flag("sharesCapacity", "Shares capacity", SHARES_HELP),
    ],
    priceBreaks: [leading(name("period", "Empty: every period that has no rows of its own."))],
    ordered: [leading(name("period", NEEDED_HELP))],
    rules: [leading(name("period", FILTER_HELP))],
  },
  reads: [orders.columns, priceBreaks.columns, rules.columns],
  isUsed: (data) => data.periods.length > 0,
  // All demand falls in one period. An offer that is only made by period keeps its first row.
  without: (data) => {
    const offers = new Map<string, (typeof data.offers)[number]>();
    for (const offer of data.offers) {
      const key = JSON.stringify([offer.supplier, offer.ingredient, offer.plant]);
      if (offer.period === undefined || !offers.has(key)) offers.set(key, offer);
    }
    return {
      periods: [],
      demand: withoutCells(data.demand, "period"),
      offers: withoutCells([...offers.values()], "period", "sharesCapacity"),
      priceBreaks: timeless(data.priceBreaks),
      ordered: withoutCells(data.ordered, "period"),
      rules: timeless(data.rules),
    };
  },
  removal: "either",
});

const ON_HAND_HELP =
  "Counted at the end of the last period that is over. Empty: worked out from demand.";

const AS_BOUGHT = [
  number(
    "priceBeforeRebates",
    "Price before rebates",
    "price",
    "As invoiced in a period that is over. Empty: the offer's price.",
  ),
  number("freightPaid", "Freight paid", "price", "In a period that is over. Empty: the offer's."),
  positive(
    number(
      "bookedRate",
      "Booked at rate",
      undefined,
      "The exchange rate of this row's own price, in a period that is over.",
    ),
  ),
] as const;

/** The cells of an order that say on what terms it was bought. */
export const AS_BOUGHT_KEYS = AS_BOUGHT.map(({ key }) => key);

/** What was bought in a period that is over stands in `ordered`, and nothing can be added to it. */
export const pastPeriods = defineTerm({
  words: "periods that are over",
  added: true,
  columns: {
    periods: [flag("over", "Over", "What was bought in it is under Already ordered, and stays.")],
    stock: [phrased(number("onHand", "On hand now", "quantity", ON_HAND_HELP), "{} on hand now")],
    ordered: AS_BOUGHT,
  },
  reads: [periods.columns, stock.columns, orders.columns],
  isUsed: (data) => data.periods.some(({ over }) => over),
  without: (data) => ({
    periods: withoutCells(data.periods, "over"),
    stock: withoutCells(data.stock, "onHand"),
    ordered: withoutCells(data.ordered, ...AS_BOUGHT_KEYS),
  }),
  removal: "either",
});
