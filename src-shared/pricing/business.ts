import type { PricedPlan, SupplierBusiness } from "./types.ts";

/** `undefined` for a supplier that the plan's case does not have, as a variant may add or remove one. */
export function supplierIn(plan: PricedPlan, supplier: string): SupplierBusiness | undefined {
  return plan.suppliers.find((business) => business.supplier === supplier);
}
