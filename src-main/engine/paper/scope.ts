import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { listOf } from "#shared/format.ts";
import { MODEL_NAMES } from "#shared/lab/types.ts";
import type { Formulation } from "#shared/result.ts";

/** Why a formulation cannot state this case, or `null` if it can. */
export function refusalOf(data: Case, formulation: Formulation): string | null {
  if (formulation === "auto") return null;
  const { discounts, offers, suppliers } = data;
  const terms = Object.entries({
    "discounts on spend": discounts.some(({ basis }) => basis === "spend"),
    "incremental discounts": discounts.some(({ kind }) => kind === "incremental"),
    "price breaks": data.priceBreaks.length > 0,
    freight: offers.some(({ freight }) => freight),
    "fixed costs": suppliers.some(({ fixedCost }) => fixedCost),
    "minimum quantities": suppliers.some(({ minQuantity }) => minQuantity),
    "orders already placed": data.ordered.some(({ quantity }) => quantity > 0),
    rules: data.rules.some(({ off }) => !off),
    "several plants": formulation === "single" && indexOf(data).plants.length > 1,
  }).flatMap(([name, isUsed]) => (isUsed ? name : []));
  if (terms.length === 0) return null;
  const name = formulation === "single" ? "The one-plant model" : MODEL_NAMES[formulation];
  return `${name} does not cover ${listOf(terms, terms.length)}, which this case has.`;
}
