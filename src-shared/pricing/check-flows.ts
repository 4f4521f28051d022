import type { CaseIndex } from "../case/case-index.ts";
import type { OfferRow } from "../case/types.ts";
import { addTo, getOrAdd, groupBy, keyOf, required, sum } from "../collections.ts";
import type { PricedPurchases } from "./price-purchases.ts";
import { differs, exceeds } from "./tolerance.ts";
import type { Production, Surplus } from "./types.ts";

export function checkDemand(index: CaseIndex, production: Production[], faults: string[]): void {
  const made = groupBy(production, (run) => run.product);
  const wanted = groupBy(index.demand, (row) => row.product);
  for (const product of new Set([...wanted.keys(), ...made.keys()])) {
    const runs = made.get(product) ?? [];
    const rows = wanted.get(product) ?? [];
    const madeAt = (plant?: string): number =>
      sum(runs, (run) => (plant === undefined || run.plant === plant ? run.quantity : 0));
    if (
      differs(
        madeAt(),
        sum(rows, (row) => row.quantity),
      ) ||
      rows.some((row) => exceeds(row.quantity, madeAt(row.plant)))
    )
      faults.push(`What is made of ${product} is not its demand.`);
  }
}

interface Balance {
  plant: string;
  ingredient: string;
  used: number;
  ordered: number;
  contract: number;
  spot: number;
}

/** Holds what each plant buys against what it uses, and returns what is left over. */
export function checkBalances(
  index: CaseIndex,
  production: Production[],
  { purchases }: PricedPurchases,
  faults: string[],
): Surplus[] {
  const balances = new Map<string, Balance>();
  const balanceOf = (plant: string, ingredient: string): Balance =>
    getOrAdd(balances, keyOf(plant, ingredient), () => ({
      plant,
      ingredient,
      used: 0,
      ordered: 0,
      contract: 0,
      spot: 0,
    }));
  const plants = new Set(index.plants);
  for (const { plant, product, recipe, quantity } of production) {
    const parts = index.recipe(product, recipe)?.parts;
    if (!parts || !plants.has(plant) || !(quantity >= 0))
      faults.push(`${product} cannot be made that way at ${plant}.`);
    else for (const [part, amount] of parts) balanceOf(plant, part).used += amount * quantity;
  }
  for (const { plant, ingredient, ordered } of index.orderedSources)
    balanceOf(plant, ingredient).ordered += ordered;
  for (const { plant, ingredient, quantity, spot } of purchases)
    balanceOf(plant, ingredient)[spot ? "spot" : "contract"] += quantity;

  const surplus: Surplus[] = [];
  for (const { plant, ingredient, used, ordered, contract, spot } of balances.values()) {
    const bought = contract + spot;
    // Overbuying is on contract, so spot goods may only fill what the orders leave of the use.
    const limited = index.case.options.overbuy ? ordered + spot : bought;
    const buysTooMuch = exceeds(limited, Math.max(used, ordered), bought);
    if (exceeds(used, bought)) faults.push(`${plant} buys less ${ingredient} than it uses.`);
    else if (buysTooMuch) faults.push(`${plant} buys more ${ingredient} than it uses.`);
    else if (exceeds(bought, used)) surplus.push({ plant, ingredient, quantity: bought - used });
  }
  return surplus;
}

export function checkSupplierLimits(
  index: CaseIndex,
  priced: PricedPurchases,
  faults: string[],
): void {
  const sold = new Map<OfferRow, number>();
  const orderedInPlan = new Map<string, number>();
  for (const { plant, supplier, ingredient, quantity, ordered } of priced.purchases) {
    addTo(sold, required(index.source(plant, supplier, ingredient)).offer, quantity);
    if (ordered > 0) orderedInPlan.set(keyOf(plant, supplier, ingredient), ordered);
    if (index.isExcluded(supplier) && exceeds(quantity, ordered))
      faults.push(`${supplier} is excluded, but sells ${ingredient} to ${plant}.`);
  }
  for (const [{ supplier, ingredient, capacity = Infinity }, quantity] of sold)
    if (exceeds(quantity, capacity))
      faults.push(`${supplier} cannot deliver that much ${ingredient}.`);
  for (const { plant, supplier, ingredient, ordered } of index.orderedSources)
    if (exceeds(ordered, orderedInPlan.get(keyOf(plant, supplier, ingredient)) ?? 0))
      faults.push(`${plant}'s order of ${ingredient} from ${supplier} is left out.`);
  for (const { supplier, quantity } of priced.suppliers) {
    const { minQuantity = 0, excluded } = index.termsOf(supplier);
    if (quantity > 0 && !excluded && exceeds(minQuantity, quantity))
      faults.push(`${supplier} sells less than its minimum quantity.`);
  }
}
