import type { Basis } from "#shared/case/types.ts";
import { Expression } from "../program/expression.ts";
import type { Account } from "./accounts.ts";
import type { Rung } from "./tiers.ts";
import type { Draft } from "./types.ts";

/** Below this many contested purchases, the ladder's one big-M is tight enough. */
const LEAST_LINES = 6;

/** Splitting pays where a supplier could win many goods, and is sure of almost none. */
export function suitsSplit({ lines, spend }: Account): boolean {
  return (
    lines.length >= LEAST_LINES &&
    spend.least < 0.2 * spend.most &&
    lines.every(({ source }) => source.breaks.length === 0 && source.paidQuantity === 0)
  );
}

/**
 * One copy of each purchase for each tier of a supplier's only schedule. It is larger than the
 * ladder, but half a tier can then discount only half of each good:
 *
 *     at[k] = reached[k] − reached[k + 1]
 *     copy[k] ≤ most × at[k],     Σ copy[k] ≤ buy,     Σ over goods of copy[k] ≥ from[k] × at[k]
 */
export function addSplitRebate(
  { program }: Draft,
  { lines }: Account,
  rungs: Rung[],
  basis: Basis,
): void {
  const copies = lines.map(() => new Expression());
  rungs.forEach(({ from, rate, reached }, position) => {
    const at = reached.minus(rungs[position + 1]?.reached ?? 0);
    const amount = new Expression();
    lines.forEach(({ quantity, source }, line) => {
      const price = source.offer.price ?? 0;
      const copy = program.variable("at_tier", quantity.most);
      program.atMost("tier_applies", copy, new Expression().add(at, quantity.most));
      program.addCost(copy, -rate * price);
      amount.add(copy, basis === "spend" ? price : 1);
      copies[line]?.add(copy);
    });
    program.atLeast("tier_threshold", amount, new Expression().add(at, from));
  });
  lines.forEach(({ quantity }, line) =>
    program.atMost("copies", copies[line] ?? new Expression(), quantity.value),
  );
}
