import { indexOf } from "../case/case-index.ts";
import type { Case } from "../case/types.ts";
import { distinct } from "../collections.ts";
import { priceAnyway } from "../pricing/price-plan.ts";
import type { PricedPlan } from "../pricing/types.ts";
import { withoutTerms } from "../terms/used.ts";
import type { HeldPlan } from "./held-plan.ts";

/** A margin is the buyer's own caution. Suppliers pay at the true thresholds. */
export function onTrueThresholds(data: Case): Case {
  return withoutTerms(data, ["tierMargin"]);
}

/** A held plan priced in another world, with the capacities, lots, orders and rules that it breaks. */
export function heldIn(world: Case, held: HeldPlan): { plan: PricedPlan; breaks: string[] } {
  const data = onTrueThresholds(world);
  const { plan, faults } = priceAnyway(data, held.stretched(indexOf(data)));
  return { plan, breaks: distinct(faults) };
}
