import { byBasis, choice, goods, needed, number, positive, rate, text } from "../columns/column.ts";
import { SUPPLIER } from "./core.ts";
import { defineTerm } from "./term.ts";

export const DEAL_BASES = ["quantity", "spend", "share"] as const;

const FROM_HELP = "The tier is reached at this quantity, spend or share. A share is a fraction.";

/** Any conditional rebate. `shareDeals` are a kind of it. */
export const deals = defineTerm({
  words: "deals",
  added: true,
  columns: {
    deals: [
      SUPPLIER,
      needed(text("deal", "Deal", "Tells the supplier's deals apart.")),
      goods("counts", "Counts", "A category or an ingredient. Empty: everything."),
      choice("basis", "Basis", DEAL_BASES, "What From measures."),
      needed(byBasis(positive(number("from", "From", undefined, FROM_HELP)))),
      goods("paysOn", "Pays on", "A category or an ingredient. Empty: what the deal counts."),
      rate("rate", "Rate", "Paid on the contract spend, before any discount."),
      number("above", "Above", "money", "The rate is paid only on spend above this."),
      number("perUnit", "Per unit", "price", "Paid on each unit."),
      number("amount", "Bonus", "money", "Paid once."),
    ],
  },
  isUsed: (data) => data.deals.length > 0,
  without: () => ({ deals: [] }),
  removal: "dearer",
});

export const shareDeals = defineTerm({
  words: "loyalty rebates",
  added: true,
  columns: {},
  reads: [deals.columns],
  isUsed: (data) => data.deals.some(({ basis }) => basis === "share"),
  without: (data) => ({ deals: data.deals.filter(({ basis }) => basis !== "share") }),
  removal: "dearer",
});
