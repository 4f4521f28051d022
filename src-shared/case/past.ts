import { addTo, getOrAdd, groupBy, required, sum } from "../collections.ts";
import { levelOf, type Stock, type StockLevel } from "./stocks.ts";
import type { Case } from "./types.ts";

/** What the periods that are over have left behind. No plan can change it. */
export interface Past {
  levels: StockLevel[];
  holdingCost: number;
}

type Parts = Map<string, number>;

interface Works {
  case: Case;
  plants: string[];
  /** One for each row of the case's `stock`. */
  stocks: Stock[];
  isMade(item: string): boolean;
  recipesOf(product: string): { parts: Parts }[];
  stockOf(plant: string, item: string, kind: Stock["kind"]): Stock | undefined;
}

/** What one plant has in one past period, and what it can make of that. */
class Shelf {
  readonly ingredient = new Map<string, number>();
  readonly product = new Map<string, number>();
  readonly #works: Works;

  constructor(works: Works) {
    this.#works = works;
  }

  /** Gives as much of `wanted` as it has or can make, and returns how much that is. */
  supply(product: string, wanted: number): number {
    const taken = this.#take(
      this.#works.isMade(product) ? "ingredient" : "product",
      product,
      wanted,
    );
    return taken + this.make(product, wanted - taken);
  }

  /** By the recipes in their order. Returns how much it made. */
  make(product: string, wanted: number, isUsable: (parts: Parts) => boolean = () => true): number {
    let made = 0;
    for (const { parts } of this.#works.recipesOf(product)) {
      const run = isUsable(parts) ? Math.min(wanted - made, this.#mostBy(parts, new Map())) : 0;
      if (!(run > 0)) continue;
      for (const [part, amount] of parts) {
        const short = run * amount - this.#take("ingredient", part, run * amount);
        if (short > 0 && this.#works.isMade(part)) this.make(part, short);
      }
      made += run;
    }
    return made;
  }

  #take(kind: Stock["kind"], item: string, wanted: number): number {
    const taken = Math.min(wanted, this[kind].get(item) ?? 0);
    addTo(this[kind], item, -taken);
    return taken;
  }

  #mostBy(parts: Parts, known: Map<string, number>): number {
    const mostMade = (item: string): number =>
      Math.max(...this.#works.recipesOf(item).map((recipe) => this.#mostBy(recipe.parts, known)));
    const mostOf = (item: string): number =>
      (this.ingredient.get(item) ?? 0) +
      (this.#works.isMade(item) ? getOrAdd(known, item, () => mostMade(item)) : 0);
    return Math.min(...[...parts].map(([part, amount]) => mostOf(part) / amount));
  }
}

/** Goods that are left and cannot be kept are taken to have gone into what can. */
function makeAhead(works: Works, shelf: Shelf, { plant, item, kind, max }: Stock): void {
  if (kind === "ingredient" && !works.isMade(item)) return;
  const perishes = (part: string): boolean =>
    !works.stockOf(plant, part, "ingredient") && (shelf.ingredient.get(part) ?? 0) > 0;
  const room = max - (shelf[kind].get(item) ?? 0);
  addTo(
    shelf[kind],
    item,
    shelf.make(item, room, (parts) => [...parts.keys()].some(perishes)),
  );
}

/**
 * Follows the stock through the periods that are over, and sets each `opening` to what is left.
 * What was bought never matches a forecast, so nothing here can fail: each period's demand uses
 * what there is. A count under `onHand` overrules the last figure.
 */
export function followPast(works: Works, periods: string[]): Past {
  const { case: data, stocks, plants } = works;
  if (periods.length === 0) return { levels: [], holdingCost: 0 };
  const demand = groupBy(data.demand, (row) => row.period);
  const orders = groupBy(data.ordered, (row) => row.period);
  const levels = periods.flatMap((period) => {
    const shelves = new Map<string, Shelf>();
    const at = (plant = required(plants[0])): Shelf =>
      getOrAdd(shelves, plant, () => new Shelf(works));
    for (const { plant, kind, item, opening } of stocks) addTo(at(plant)[kind], item, opening);
    for (const { plant, ingredient, quantity } of orders.get(period) ?? [])
      addTo(at(plant).ingredient, ingredient, quantity);
    for (const { plant, product, quantity } of demand.get(period) ?? [])
      (plant === undefined ? plants : [plant]).reduce(
        (wanted, where) => wanted - at(where).supply(product, wanted),
        quantity,
      );
    for (const stock of stocks) makeAhead(works, at(stock.plant), stock);
    return stocks.map((stock, row) => {
      const counted = period === periods.at(-1) ? data.stock[row]?.onHand : undefined;
      const left = at(stock.plant)[stock.kind].get(stock.item) ?? 0;
      stock.opening = counted ?? tidyLevel(Math.min(stock.max, left));
      return levelOf(stock, period, stock.opening);
    });
  });
  return { levels, holdingCost: sum(levels, (level) => level.holding) };
}

/** Without the dust that taking recipes' amounts leaves. */
function tidyLevel(quantity: number): number {
  return Number(quantity.toFixed(9));
}
