import type { Case, PurchaseRow } from "../case/types.ts";
import { addTo, distinct, groupBy, sum } from "../collections.ts";
import { lastYearsPrices } from "../pricing/against-today.ts";
import type { PricedPlan, PricedPurchase } from "../pricing/types.ts";

/** From last year's spend to what a plan pays. The steps add up to `paid`; a rise is above 0. */
export interface Bridge {
  spend: number;
  /** Buying more, less or other things. It is no part of the saving. */
  mix: number;
  /** The plan's quantities at last year's prices: `spend` plus `mix`. */
  atOldPrices: number;
  /** List prices with freight, against last year's. */
  prices: number;
  /** Volume discounts, deals and cash discounts. */
  rebates: number;
  /** What is paid for no one item: fixed, order, holding and surplus costs. */
  other: number;
  paid: number;
  /** `atOldPrices` less `paid`. */
  saving: number;
}

export interface ItemBridge extends Bridge {
  ingredient: string;
  oldQuantity: number;
  quantity: number;
  /** Weighted by quantity. With none, the item counts at what the plan pays, and saves nothing. */
  oldPrice: number | null;
  /** The largest first. */
  oldSuppliers: string[];
  suppliers: string[];
}

/** `spend` is what it was paid last year; the saving is on what it supplies in the plan. */
export interface SupplierBridge extends Bridge {
  supplier: string;
}

export interface LastYear extends Bridge {
  /** They add up to the whole, but for its `other`. */
  items: ItemBridge[];
  /** They add up to the whole, but for holding and surplus costs. */
  suppliers: SupplierBridge[];
  /** Last year's lines that have no price, and so are not in `spend`. */
  unpricedLines: number;
}

function largestFirst(lines: { supplier: string; quantity: number }[]): string[] {
  const totals = new Map<string, number>();
  for (const { supplier, quantity } of lines) addTo(totals, supplier, quantity);
  return [...totals].sort((a, b) => b[1] - a[1]).map(([supplier]) => supplier);
}

const spendOn = (lines: PurchaseRow[]): number =>
  sum(lines, ({ quantity, price = 0 }) => quantity * price);

const paidFor = ({ paid }: { paid: number }): number => paid;

/** The saving against last year's prices, for every screen and file. `null` where there are none. */
export function againstLastYear(data: Case, plan: PricedPlan): LastYear | null {
  const old = (data.purchasesToday ?? []).filter(({ quantity }) => quantity > 0);
  const oldPrices = lastYearsPrices(data);
  if (oldPrices.size === 0) return null;
  const oldItems = groupBy(old, (line) => line.ingredient);

  function bridge(before: PurchaseRow[], lines: PricedPurchase[], paid: number): Bridge {
    let [atOldPrices, prices, rebates] = [0, 0, 0];
    for (const line of lines) {
      const oldPrice = oldPrices.get(line.ingredient) ?? null;
      atOldPrices += oldPrice === null ? line.paid : oldPrice * line.quantity;
      if (oldPrice === null) continue;
      const listed = line.volume + line.freight;
      prices += listed - oldPrice * line.quantity;
      rebates += line.paid - listed;
    }
    // Sums in another order differ in their last digits.
    const clean = (amount: number): number => (Math.abs(amount) <= 1e-12 * paid ? 0 : amount);
    const spend = spendOn(before);
    return {
      spend,
      mix: clean(atOldPrices - spend),
      atOldPrices,
      prices: clean(prices),
      rebates: clean(rebates),
      other: clean(paid - sum(lines, paidFor)),
      paid,
      saving: clean(atOldPrices - paid),
    };
  }

  const newItems = groupBy(plan.purchases, (line) => line.ingredient);
  const items = distinct([...newItems.keys(), ...oldItems.keys()]).map((ingredient) => {
    const [before, lines] = [oldItems.get(ingredient) ?? [], newItems.get(ingredient) ?? []];
    return {
      ingredient,
      ...bridge(before, lines, sum(lines, paidFor)),
      oldQuantity: sum(before, (line) => line.quantity),
      quantity: sum(lines, (line) => line.quantity),
      oldPrice: oldPrices.get(ingredient) ?? null,
      oldSuppliers: largestFirst(before),
      suppliers: largestFirst(lines),
    };
  });

  const oldSuppliers = groupBy(old, (line) => line.supplier);
  const newSuppliers = groupBy(plan.purchases, (line) => line.supplier);
  const paidTo = new Map(plan.suppliers.map((business) => [business.supplier, business.paid]));
  const suppliers = distinct([...newSuppliers.keys(), ...oldSuppliers.keys()]).map((supplier) => ({
    supplier,
    ...bridge(
      oldSuppliers.get(supplier) ?? [],
      newSuppliers.get(supplier) ?? [],
      paidTo.get(supplier) ?? 0,
    ),
  }));

  return {
    ...bridge(old, plan.purchases, plan.paid),
    items: items.sort((a, b) => b.saving - a.saving),
    suppliers: suppliers.sort((a, b) => b.paid - a.paid || b.spend - a.spend),
    unpricedLines: old.filter(({ price }) => price === undefined).length,
  };
}
