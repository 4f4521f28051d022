import { during } from "../case/balance.ts";
import type { CaseIndex, Source } from "../case/case-index.ts";
import type { OfferRow } from "../case/types.ts";
import { addTo, required } from "../collections.ts";
import { followBalances } from "./check-balances.ts";
import type { PricedPurchases } from "./price-purchases.ts";
import { differs, exceeds } from "./tolerance.ts";
import type { Production, Surplus } from "./types.ts";

export { checkDemand } from "./check-demand.ts";

/** Holds what each plant buys against what it uses, and returns what is left over. */
export function checkBalances(
  index: CaseIndex,
  production: Production[],
  priced: PricedPurchases,
  faults: string[],
): Surplus[] {
  return followBalances(index, production, priced, faults).surplus;
}

/** What is wrong with a contract quantity under its offer's lots, if anything. */
function lotFault({ offer, ordered }: Source, quantity: number): string | undefined {
  const { minOrder = 0, multiple } = offer;
  if (ordered === 0 && exceeds(minOrder, quantity)) return "is below the minimum order";
  if (multiple === undefined || quantity < ordered) return undefined;
  const whole = ordered + Math.round((quantity - ordered) / multiple) * multiple;
  return differs(quantity, whole) ? "is no whole number of multiples" : undefined;
}

export function checkSupplierLimits(
  index: CaseIndex,
  priced: PricedPurchases,
  faults: string[],
): void {
  const sold = new Map<OfferRow, number>();
  const orderedInPlan = new Map<Source, number>();
  const orderAt = ({ plant, ingredient, supplier, period }: Source): string =>
    `${plant}'s order of ${ingredient} from ${supplier}${during(period)}`;
  for (const { plant, supplier, ingredient, period, quantity, ordered, spot } of priced.purchases) {
    const source = required(index.source(plant, supplier, ingredient, period));
    addTo(sold, source.pool, quantity);
    if (ordered > 0) orderedInPlan.set(source, ordered);
    if (source.closed && exceeds(quantity, ordered))
      faults.push(
        index.isOver(period)
          ? `${period} is over, but ${plant} buys more ${ingredient} in it.`
          : `${supplier} is excluded, but sells ${ingredient} to ${plant}.`,
      );
    const fault = spot ? undefined : lotFault(source, quantity);
    if (fault) faults.push(`${orderAt(source)} ${fault}.`);
  }
  for (const [{ supplier, ingredient, period, capacity = Infinity }, quantity] of sold)
    if (exceeds(quantity, capacity))
      faults.push(`${supplier} cannot deliver that much ${ingredient}${during(period)}.`);
  for (const source of index.orderedSources)
    if (exceeds(source.ordered, orderedInPlan.get(source) ?? 0))
      faults.push(`${orderAt(source)} is left out.`);
  for (const { supplier, quantity } of priced.suppliers) {
    const { minQuantity = 0, excluded } = index.termsOf(supplier);
    if (quantity > 0 && !excluded && exceeds(minQuantity, quantity))
      faults.push(`${supplier} sells less than its minimum quantity.`);
  }
}
