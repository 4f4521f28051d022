import { balanceKey, inPeriod } from "#shared/case/balance.ts";
import type { CaseIndex } from "#shared/case/case-index.ts";
import { addTo, getOrAdd, keyOf } from "#shared/collections.ts";
import { pricePurchases } from "#shared/pricing/price-purchases.ts";
import type { Plan, Production } from "#shared/pricing/types.ts";
import type { Bought, Place, PlanModel } from "./types.ts";

/** 499.99999999999994 becomes 500. */
const withoutDust = (value: number): number => Number(value.toPrecision(13));

/** For `readPlan`: each is tried in turn, until the plan passes its check. */
export const NOISE_LEVELS = [1e-11, 1e-9, 1e-7, 0];

/** The plan in a solution. A value within `noise` of a bound, relative to its range, is at it. */
export function readPlan(model: PlanModel, solution: Float64Array, noise: number): Plan {
  const values = model.program.columns.map(({ lower, upper, whole }, column) => {
    const value = solution[column] ?? 0;
    if (whole && Math.abs(value - Math.round(value)) <= noise) return Math.round(value);
    if (value - lower <= noise * upper) return lower;
    return upper - value <= noise * upper ? upper : value;
  });
  const production = new Map<string, Production>();
  for (const { plant, product, recipe, period, quantity } of model.runs) {
    const made = withoutDust(quantity.valueAt(values));
    if (made <= 0) continue;
    const key = keyOf(plant, product, recipe, period);
    getOrAdd(production, key, () => ({
      plant,
      product,
      recipe,
      ...inPeriod(period),
      quantity: 0,
    })).quantity += made;
  }
  const purchases = model.lines.flatMap(
    ({ plant, supplier, ingredient, period, spot, quantity }) => {
      const bought = withoutDust(quantity.value.valueAt(values));
      return bought > 0
        ? [{ plant, supplier, ingredient, ...inPeriod(period), quantity: bought, spot }]
        : [];
    },
  );
  return { production: [...production.values()], purchases };
}

export function lineKey({ plant, supplier, ingredient, period }: Place, spot: boolean): string {
  return keyOf(plant, supplier, ingredient, period, String(spot));
}

/** The binaries as a plan would set them. The plan may come from another case. */
export function switchesFor(model: PlanModel, index: CaseIndex, plan: Plan): Map<number, number> {
  const { purchases, suppliers } = pricePurchases(index, plan.purchases);
  const quantities = new Map<string, number>();
  for (const line of purchases) addTo(quantities, lineKey(line, line.spot), line.quantity);
  const uses = new Map<string, number>();
  for (const { plant, product, recipe, period, quantity } of plan.production)
    for (const [item, amount] of index.recipe(product, recipe)?.parts ?? [])
      addTo(uses, balanceKey({ plant, item, period }), amount * quantity);
  for (const { plant, product: item, period, quantity } of index.demand)
    if (plant !== undefined && index.isMade(item))
      addTo(uses, balanceKey({ plant, item, period }), quantity);
  const businesses = new Map(suppliers.map((business) => [business.supplier, business]));
  const bought: Bought = {
    used: (plant, item, period) => uses.get(balanceKey({ plant, item, period })) ?? 0,
    quantity: (plant, supplier, ingredient, spot, period) =>
      quantities.get(lineKey({ plant, supplier, ingredient, period }, spot)) ?? 0,
    contract(supplier, plant) {
      const company = businesses.get(supplier);
      const own = plant === undefined ? company : company?.plants.find((at) => at.plant === plant);
      return { quantity: own?.contractQuantity ?? 0, spend: own?.contractVolume ?? 0 };
    },
  };
  return new Map(model.switches.map(({ column, valueIn }) => [column, valueIn(bought)]));
}
