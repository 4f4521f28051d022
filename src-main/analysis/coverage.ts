import { indexOf } from "#shared/case/case-index.ts";
import type { Case, OfferRow, OrderRow } from "#shared/case/types.ts";
import type { Surplus } from "#shared/pricing/types.ts";
import { hasPlan } from "#shared/result.ts";
import type { Solve } from "./solve.ts";

/** A quantity of an ingredient at a plant. */
export type Stock = Surplus;

export interface Coverage {
  /** The least that must be bought besides, to make the demand. */
  short: Stock[];
  /** What is then left over. With nothing short, it is the least that can be. */
  unused: Stock[];
}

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
    options: { overbuy: true, surplusCost },
    offers: [...offers, ...extra],
    ordered,
    discounts: [],
    priceBreaks: [],
    suppliers: [],
    rules: data.rules.filter(({ measure }) => measure === "production"),
  };
}

/**
 * Whether some mix of recipes makes the demand from the stock, which has one line a plant and
 * ingredient. `null` where the solver could not tell.
 */
export async function coverage(solve: Solve, data: Case, stock: Stock[]): Promise<Coverage | null> {
  const extra = indexOf(data).ingredients.map((ingredient) => ({
    supplier: EXTRA,
    ingredient,
    price: 1,
  }));
  const leastShort = await solve({ case: withStock(data, stock, extra, 0), skipExplanation: true });
  if (!hasPlan(leastShort) || leastShort.status !== "optimal") return null;
  const short = leastShort.purchases.filter(({ supplier }) => supplier === EXTRA);
  if (short.length > 0 || leastShort.surplus.length === 0)
    return { short, unused: leastShort.surplus };

  const leastUnused = await solve({
    case: withStock(data, stock, [], 1),
    hints: [leastShort],
    skipExplanation: true,
  });
  return leastUnused.status === "optimal" ? { short, unused: leastUnused.surplus } : null;
}
