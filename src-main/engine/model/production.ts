import type { CaseIndex } from "#shared/case/case-index.ts";
import { demandSpans, type Span } from "#shared/case/reach.ts";
import type { DemandRow } from "#shared/case/types.ts";
import { getOrAdd, keyOf, required } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import type { Amount, Draft, Run } from "./types.ts";

/** What one plant's recipes use of one ingredient. */
export interface Use extends Amount {
  plant: string;
  ingredient: string;
}

export type LeastMade = (row: DemandRow) => number;

/** What recipes can use, by `keyOf(plant, ingredient)`. */
export type UseSpans = ReadonlyMap<string, Span>;

export function useSpans(index: CaseIndex, leastMade?: LeastMade): UseSpans {
  return demandSpans(
    index,
    (plant, ingredient) => [[keyOf(plant, ingredient), { least: 1, most: 1 }]],
    leastMade,
  );
}

/**
 *     Σ make[way] = demand               for each demand row, over its plants and recipes
 *     use = Σ amount × make              for each plant and ingredient
 *
 * A row with one way to make it needs no column.
 */
export function addProduction(
  { index, program }: Draft,
  leastMade: LeastMade,
): { runs: Run[]; uses: Map<string, Use> } {
  const spans = useSpans(index, leastMade);
  const runs: Run[] = [];
  const uses = new Map<string, Use>();
  for (const row of index.demand) {
    if (row.quantity === 0) continue;
    const ways = index.waysToMake(row);
    const least = leastMade(row);
    const own = ways.map(({ plant, recipe }): Run => {
      const quantity = program.variable("make", row.quantity, ways.length === 1 ? least : 0);
      for (const [ingredient, amount] of recipe.parts) {
        const key = keyOf(plant, ingredient);
        getOrAdd(uses, key, () => ({
          plant,
          ingredient,
          value: new Expression(),
          ...required(spans.get(key)),
        })).value.add(quantity, amount);
      }
      return { plant, product: row.product, recipe: recipe.name, quantity };
    });
    runs.push(...own);
    const made = total(own, (run) => run.quantity);
    if (least === row.quantity) program.equal("demand", made, least);
    else {
      program.atLeast("demand", made, least);
      program.atMost("demand", made, row.quantity);
    }
  }
  return { runs, uses };
}
