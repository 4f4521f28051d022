import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { groupBy, keyOf, required, sum } from "#shared/collections.ts";
import type { PricedPlan, Production } from "#shared/pricing/types.ts";

export interface RecipeRow extends Production {
  /** Of all that this plant makes of the product. */
  part: number;
  /** Whether the plan had another recipe or plant to choose. */
  chosen: boolean;
}

function allPeriods(production: Production[]): Production[] {
  const alike = groupBy(production, (run) => keyOf(run.product, run.plant, run.recipe));
  return [...alike.values()].map((runs) => {
    const { product, plant, recipe } = required(runs[0]);
    return { product, plant, recipe, quantity: sum(runs, (run) => run.quantity) };
  });
}

export function recipeRows(plan: PricedPlan, data: Case): RecipeRow[] {
  const index = indexOf(data);
  const anywhere = new Set(index.demand.filter((row) => !row.plant).map((row) => row.product));
  const byProduct = [...groupBy(allPeriods(plan.production), (run) => run.product).values()].flat();
  return [...groupBy(byProduct, (run) => keyOf(run.product, run.plant)).values()].flatMap(
    (runs) => {
      const made = sum(runs, (run) => run.quantity);
      return runs
        .map((run) => ({
          ...run,
          part: run.quantity / made,
          chosen: anywhere.has(run.product) || index.recipesOf(run.product).length > 1,
        }))
        .filter((row) => row.recipe !== null || row.chosen);
    },
  );
}
