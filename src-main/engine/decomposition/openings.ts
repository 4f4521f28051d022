import type { CaseIndex } from "#shared/case/case-index.ts";
import { ruleScopes } from "#shared/case/rule-scopes.ts";
import { groupBy } from "#shared/collections.ts";
import type { Item, Way } from "./way.ts";

/** Buying anything at all from a supplier. As a way, it costs the supplier's fixed cost. */
export interface Opening extends Way {
  /** Every plan does. */
  isSettled: boolean;
}

/** At most this many of these suppliers sell anything. */
export interface Count {
  suppliers: string[];
  most: number;
}

/**
 * The openings of the suppliers that have a fixed cost or a minimum, or that a rule counts. A plan
 * takes one of each of the `groups` of ways, or a mix. A count over part of a supplier's goods is left out.
 */
export function openingsOf(
  index: CaseIndex,
  groups: Way[][],
  items: Item[],
): { openings: Map<string, Opening>; counts: Count[] } {
  const bySupplier = groupBy(items, ({ supplier }) => supplier);
  const counts = index.case.rules
    .filter(({ off, measure }) => !off && measure === "suppliers")
    .flatMap((stated) => ruleScopes(index, stated, items))
    .flatMap(({ rule: { max = Infinity }, items: own }): Count[] => {
      const suppliers = [...groupBy(own, ({ supplier }) => supplier)]
        .filter(([supplier, { length }]) => length === bySupplier.get(supplier)?.length)
        .map(([supplier]) => supplier);
      return suppliers.length > max ? [{ suppliers, most: Math.floor(max) }] : [];
    });
  const counted = new Set(counts.flatMap(({ suppliers }) => suppliers));
  const sellsIn = (way: Way, supplier: string): boolean =>
    way.buys.some(({ source }) => source.supplier === supplier);
  const certain = new Set(
    groups.flatMap((ways) =>
      (ways[0]?.buys ?? [])
        .map(({ source }) => source.supplier)
        .filter((supplier) => ways.every((way) => sellsIn(way, supplier))),
    ),
  );
  const openings = new Map<string, Opening>();
  for (const supplier of bySupplier.keys()) {
    const { fixedCost = 0, minQuantity } = index.termsOf(supplier);
    if (fixedCost > 0 || minQuantity || counted.has(supplier))
      openings.set(supplier, {
        runs: [],
        buys: [],
        cost: fixedCost,
        isSettled: certain.has(supplier),
      });
  }
  return { openings, counts };
}
