import { inPeriod } from "../case/balance.ts";
import type { Case } from "../case/types.ts";
import { distinct, getOrAdd, keyOf } from "../collections.ts";
import { supplierIn } from "../pricing/business.ts";
import { pricePlan } from "../pricing/price-plan.ts";
import { differs } from "../pricing/tolerance.ts";
import type { Business, PricedPlan, Standing } from "../pricing/types.ts";

export interface Pair<T = number> {
  before: T;
  after: T;
}

export interface SupplierMove {
  supplier: string;
  share: Pair;
  volume: Pair;
  /** Whether its volume changed by more than solver noise. */
  moved: boolean;
}

export interface RecipeMove {
  plant: string;
  product: string;
  recipe: string | null;
  quantity: Pair;
}

export interface PurchaseMove {
  plant: string;
  supplier: string;
  ingredient: string;
  period?: string;
  spot: boolean;
  quantity: Pair;
}

/** A plant's rate with a supplier that it buys from on either side. */
export interface RateMove {
  supplier: string;
  plant: string;
  /** `null` where nothing is bought on contract. */
  rate: Pair<number | null>;
}

/** The two add up to the saving. */
export interface SavingSplit {
  /** What the earlier plan saves as it is, on the new terms. */
  newTerms: number;
  replanning: number;
}

export function businessIn(
  plan: PricedPlan,
  supplier: string,
  plant?: string,
): Business | undefined {
  const company = supplierIn(plan, supplier);
  return plant === undefined ? company : company?.plants.find((at) => at.plant === plant);
}

export function standingIn(
  plan: PricedPlan,
  supplier: string,
  plant?: string,
): Standing | undefined {
  return supplierIn(plan, supplier)?.standings.find((standing) => standing.plant === plant);
}

/** Every supplier on either side, for the company or within one plant. */
export function supplierMoves(plans: Pair<PricedPlan>, plant?: string): SupplierMove[] {
  const names = [...plans.before.suppliers, ...plans.after.suppliers].map(
    ({ supplier }) => supplier,
  );
  return distinct(names).map((supplier) => {
    const before = businessIn(plans.before, supplier, plant);
    const after = businessIn(plans.after, supplier, plant);
    const volume = { before: before?.volume ?? 0, after: after?.volume ?? 0 };
    const share = { before: before?.share ?? 0, after: after?.share ?? 0 };
    return { supplier, share, volume, moved: differs(volume.before, volume.after) };
  });
}

function quantityMoves<Row extends { quantity: number }, Id extends object>(
  rows: Pair<Row[]>,
  identify: (row: Row) => Id,
): (Id & { quantity: Pair })[] {
  const moves = new Map<string, Id & { quantity: Pair }>();
  for (const side of ["before", "after"] as const)
    for (const row of rows[side]) {
      const id = identify(row);
      const key = keyOf(...Object.values(id).map(String));
      getOrAdd(moves, key, () => ({ ...id, quantity: { before: 0, after: 0 } })).quantity[side] +=
        row.quantity;
    }
  return [...moves.values()].filter(({ quantity }) => differs(quantity.before, quantity.after));
}

export function recipeMoves({ before, after }: Pair<PricedPlan>): RecipeMove[] {
  return quantityMoves(
    { before: before.production, after: after.production },
    ({ plant, product, recipe }) => ({
      plant,
      product,
      recipe,
    }),
  );
}

export function purchaseMoves({ before, after }: Pair<PricedPlan>): PurchaseMove[] {
  return quantityMoves(
    { before: before.purchases, after: after.purchases },
    ({ plant, supplier, ingredient, period, spot }) => ({
      plant,
      supplier,
      ingredient,
      ...inPeriod(period),
      spot,
    }),
  );
}

/** Tiers reached or lost, as the rates that plants end up with. */
export function rateMoves(plans: Pair<PricedPlan>): RateMove[] {
  const moves = new Map<string, RateMove>();
  for (const side of ["before", "after"] as const)
    for (const { supplier, plants } of plans[side].suppliers)
      for (const { plant, rate, contractQuantity } of plants)
        if (contractQuantity > 0)
          getOrAdd(moves, keyOf(supplier, plant), () => ({
            supplier,
            plant,
            rate: { before: null, after: null },
          })).rate[side] = rate;
  return [...moves.values()].filter(({ rate }) => differs(rate.before ?? 0, rate.after ?? 0, 1));
}

/** `null` where the earlier plan is not possible on the new terms, as after a change of demand. */
export function splitSaving(plans: Pair<PricedPlan>, newTerms: Case): SavingSplit | null {
  const kept = pricePlan(newTerms, plans.before).plan;
  return (
    kept && { newTerms: plans.before.cost - kept.cost, replanning: kept.cost - plans.after.cost }
  );
}
