import type { SupplierMove } from "#shared/comparison/compare-plans.ts";

export function volumeGained({ volume, moved }: SupplierMove): number {
  return moved ? volume.after - volume.before : 0;
}

/** The supplier in question, then the largest moves either way, then the largest shares. */
export function byInterest(moves: readonly SupplierMove[], supplier: string): SupplierMove[] {
  return moves.toSorted(
    (a, b) =>
      Number(b.supplier === supplier) - Number(a.supplier === supplier) ||
      Math.abs(volumeGained(b)) - Math.abs(volumeGained(a)) ||
      b.share.after - a.share.after,
  );
}

export function byBaselineShare(moves: readonly SupplierMove[]): SupplierMove[] {
  return moves.toSorted((a, b) => b.share.before - a.share.before || b.share.after - a.share.after);
}
