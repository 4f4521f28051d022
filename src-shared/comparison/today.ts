import { kindsRenamed, type Rename } from "../case/names.ts";
import type { DraftCase } from "../case/types.ts";
import type { PurchaseRow } from "../import/preview.ts";
import type { PricedPlan } from "../pricing/types.ts";

export const TODAY_HAS_NO_PERIODS =
  "The list does not say in which period each line is bought, so it cannot be priced on this case's terms.";

export const TODAY_NAME = "What we buy today";

export { purchaseRows } from "../case/purchases-today.ts";

export interface UnpricedLine extends PurchaseRow {
  reason: string;
}

/** Today's purchases, priced on the baseline's terms. */
export interface Today {
  /** The lines that have a price. It has no production: purchases do not say what is made. */
  plan: PricedPlan;
  unpriced: UnpricedLine[];
  /** Why a difference from `plan` is no like-for-like saving. With none, it is one. */
  cautions: string[];
}

export function renameInPurchases(
  draft: DraftCase,
  rows: PurchaseRow[],
  rename: Rename,
): PurchaseRow[] {
  const kinds = kindsRenamed(draft, rename);
  const key = (["plant", "supplier", "ingredient"] as const).find((one) => kinds.includes(one));
  return rows.map((row) => (key && row[key] === rename.from ? { ...row, [key]: rename.to } : row));
}
