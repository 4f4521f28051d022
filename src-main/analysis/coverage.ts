import { indexOf } from "#shared/case/case-index.ts";
import type { Case, OfferRow, OrderRow } from "#shared/case/types.ts";
import type { Surplus } from "#shared/pricing/types.ts";
import { hasPlan } from "#shared/result.ts";
import type { Solve } from "./solve.ts";
import { standInBase, type Handlings } from "./stand-in.ts";

/** A quantity of an ingredient at a plant. */
export type Stock = Surplus;

export interface Coverage {
  /** The least that must be bought besides, to make the demand. */
  short: Stock[];
  /** What is then left over. With nothing short, it is the least that can be. */
  unused: Stock[];
}

const TERMS: Handlings = {
  spotPrices: "restated",
  capacity: "restated",
  discounts: "dropped",
  spendDiscounts: "dropped",
  steppedDiscounts: "dropped",
  priceBreaks: "dropped",
  freight: "dropped",
  fixedCost: "dropped",
  minQuantity: "dropped",
  excluded: "dropped",
  orders: "restated",
  paidOrders: "restated",
  rules: "restated",
  shareRules: "dropped",
  supplierCounts: "dropped",
  overbuy: "restated",
  surplusCost: "restated",
  currencies: "dropped",
  paymentTerms: "dropped",
  adjustments: "dropped",
  minOrders: "dropped",
  multiples: "dropped",
  categoryRules: "dropped",
  groupRules: "dropped",
  intermediates: "kept",
  deals: "dropped",
  shareDeals: "dropped",
  newShareRules: "dropped",
  periods: "unsupported",
  orderCosts: "dropped",
  stock: "unsupported",
  stockRules: "unsupported",
  pastPeriods: "unsupported",
  tierMargin: "dropped",
};

const [IN_STOCK, EXTRA] = ["In stock", "Extra"];

/** The case's demand, recipes and limits on production, with the stock as free orders. It is an LP. */
function withStock(data: Case, stock: Stock[], extra: OfferRow[], surplusCost: number): Case {
  const ordered = stock.map((line): OrderRow => ({ ...line, supplier: IN_STOCK }));
  const offers = ordered.map(({ quantity, ...line }) => ({
    ...line,
    price: 0,
    capacity: quantity,
  }));
  return {
    ...data,
    options: { ...data.options, overbuy: true, surplusCost },
    offers: [...offers, ...extra],
    ordered,
    suppliers: [],
    rules: data.rules.filter(({ measure }) => measure === "production"),
  };
}

/**
 * Whether some mix of recipes makes the demand from the stock, which has one line a plant and
 * ingredient. `null` where that could not be told.
 */
export async function coverage(solve: Solve, data: Case, stock: Stock[]): Promise<Coverage | null> {
  const base = standInBase(data, TERMS);
  if (!base) return null;
  const extra = indexOf(data).ingredients.map((ingredient) => ({
    supplier: EXTRA,
    ingredient,
    price: 1,
  }));
  const leastShort = await solve({ case: withStock(base, stock, extra, 0), skipExplanation: true });
  if (!hasPlan(leastShort) || leastShort.status !== "optimal") return null;
  const short = leastShort.purchases.filter(({ supplier }) => supplier === EXTRA);
  if (short.length > 0 || leastShort.surplus.length === 0)
    return { short, unused: leastShort.surplus };

  const leastUnused = await solve({
    case: withStock(base, stock, [], 1),
    hints: [leastShort],
    skipExplanation: true,
  });
  return leastUnused.status === "optimal" ? { short, unused: leastUnused.surplus } : null;
}
