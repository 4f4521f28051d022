import { indexOf } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import { contractReach } from "#shared/case/reach.ts";
import type { Case } from "#shared/case/types.ts";
import { greatest } from "#shared/collections.ts";

/**
 * The supplier to show first: the one furthest behind the best rate on offer, and among equals the
 * one that could sell the most.
 */
export function supplierWithMostToGain(data: Case): string | undefined {
  const index = indexOf(lowered(data));
  const reach = contractReach(index);
  const candidates = index.suppliers.map((supplier) => ({
    supplier,
    potential: index.isExcluded(supplier) ? 0 : reach(supplier).spend.most,
    bestRate: greatest(index.schedulesOf(supplier), ({ tiers }) => tiers.at(-1)?.rate ?? 0),
  }));
  return candidates.sort(
    (a, b) =>
      Number(a.potential === 0) - Number(b.potential === 0) ||
      a.bestRate - b.bestRate ||
      b.potential - a.potential,
  )[0]?.supplier;
}
