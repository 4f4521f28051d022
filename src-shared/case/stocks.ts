import { keyOf } from "../collections.ts";
import { inPeriod } from "./balance.ts";
import type { StockRow } from "./types.ts";

export type StockKind = "ingredient" | "product";

/** What one plant may carry of one item from period to period, with every default resolved. */
export interface Stock {
  plant: string;
  kind: StockKind;
  item: string;
  /** Held before the first period that is still open. */
  opening: number;
  closing: number;
  max: number;
  holdingCost: number;
}

/** What is held at the end of a period. It names an ingredient or a product. */
export interface StockLevel {
  plant: string;
  ingredient?: string;
  product?: string;
  period?: string;
  quantity: number;
  /** What holding it costs for this period. */
  holding: number;
}

export function stockKey(plant: string, item: string, kind: StockKind): string {
  return keyOf(plant, item, kind);
}

export function stockIn(row: StockRow, onlyPlant: string): Stock {
  const { ingredient, product, opening = 0, closing = 0, max = Infinity, holdingCost = 0 } = row;
  const kind = ingredient === undefined ? "product" : "ingredient";
  const [plant, item] = [row.plant ?? onlyPlant, ingredient ?? product ?? ""];
  return { plant, kind, item, opening, closing, max, holdingCost };
}

export function levelOf(stock: Stock, period: string | undefined, quantity: number): StockLevel {
  return {
    plant: stock.plant,
    [stock.kind]: stock.item,
    ...inPeriod(period),
    quantity,
    holding: quantity * stock.holdingCost,
  };
}
