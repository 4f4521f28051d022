import { addTo, groupBy, required, sum } from "../collections.ts";
import { balanceKey, type BalanceKey } from "./balance.ts";
import { levelOf, type Stock, type StockLevel } from "./stocks.ts";
import type { Case, DemandRow } from "./types.ts";

/** What the periods that are over have left behind. No plan can change it. */
export interface Past {
  levels: StockLevel[];
  holdingCost: number;
}

interface Works {
  case: Case;
  plants: string[];
  onlyPlant: string | undefined;
  /** One for each row of the case's `stock`. */
  stocks: Stock[];
  isMade(item: string): boolean;
  recipesOf(product: string): { parts: Map<string, number> }[];
}

/**
 * Follows the stock through the periods that are over, and sets each `opening` to what is left.
 * What was bought never matches a forecast, so nothing here can fail: each period's demand uses
 * what there is, by the recipes in their order. A count under `onHand` overrules the last figure.
 */
export function followPast(works: Works, periods: string[]): Past {
  const { case: data, stocks, onlyPlant } = works;
  const demand = groupBy(data.demand, (row) => row.period);
  const orders = groupBy(data.ordered, (row) => row.period);
  const levels: StockLevel[] = [];
  for (const period of periods) {
    const had = {
      ingredient: new Map<BalanceKey, number>(),
      product: new Map<BalanceKey, number>(),
    };
    for (const stock of stocks) had[stock.kind].set(balanceKey(stock), stock.opening);
    for (const { plant = required(onlyPlant), ingredient: item, quantity } of orders.get(period) ??
      [])
      addTo(had.ingredient, balanceKey({ plant, item }), quantity);
    for (const row of demand.get(period) ?? []) meet(works, row, had.ingredient, had.product);
    stocks.forEach((stock, row) => {
      const counted = period === periods.at(-1) ? data.stock[row]?.onHand : undefined;
      const left = Math.max(0, had[stock.kind].get(balanceKey(stock)) ?? 0);
      stock.opening = counted ?? Math.min(stock.max, left);
      levels.push(levelOf(stock, period, stock.opening));
    });
  }
  return { levels, holdingCost: sum(levels, (level) => level.holding) };
}

type Held = Map<BalanceKey, number>;

function meet(works: Works, row: DemandRow, ingredients: Held, products: Held): void {
  let wanted = row.quantity;
  for (const plant of row.plant === undefined ? works.plants : [row.plant]) {
    const keyFor = (item: string): BalanceKey => balanceKey({ plant, item });
    const take = (held: Held, item: string, quantity: number): number => {
      const taken = Math.min(quantity, Math.max(0, held.get(keyFor(item)) ?? 0));
      addTo(held, keyFor(item), -taken);
      return taken;
    };
    const mostBy = (parts: Map<string, number>): number =>
      Math.min(...[...parts].map(([part, amount]) => mostOf(part) / amount));
    const mosts = new Map<string, number>();
    const mostOf = (item: string): number => {
      if (works.isMade(item) && !mosts.has(item))
        mosts.set(item, Math.max(...works.recipesOf(item).map(({ parts }) => mostBy(parts))));
      return (ingredients.get(keyFor(item)) ?? 0) + (mosts.get(item) ?? 0);
    };
    const make = (product: string, quantity: number): number => {
      let left = quantity;
      for (const { parts } of works.recipesOf(product)) {
        mosts.clear();
        const run = Math.min(left, mostBy(parts));
        if (run <= 0) continue;
        for (const [part, amount] of parts) {
          const short = run * amount - take(ingredients, part, run * amount);
          if (short > 0 && works.isMade(part)) make(part, short);
        }
        left -= run;
      }
      return quantity - left;
    };
    wanted -= take(works.isMade(row.product) ? ingredients : products, row.product, wanted);
    wanted -= make(row.product, wanted);
  }
}
