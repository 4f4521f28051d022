import type { Basis } from "#shared/case/types.ts";
import { groupBy, keyOf } from "#shared/collections.ts";
import { Expression } from "../program/expression.ts";
import { amountOf, type Account } from "./accounts.ts";
import type { Rung } from "./tiers.ts";
import type { Draft } from "./types.ts";

/** Below this many contested goods, the ladder's one big-M is tight enough. */
const LEAST_GOODS = 6;

/** Splitting pays where a supplier could win many goods, and is sure of almost none. */
export function suitsSplit({ lines, spend }: Account): boolean {
  return (
    new Set(lines.map((line) => keyOf(line.plant, line.ingredient))).size >= LEAST_GOODS &&
    spend.least < 0.2 * spend.most &&
    lines.every(({ source }) => source.breaks.length === 0 && source.paidQuantity === 0)
  );
}

/**
 * One copy of each good for each tier. It is larger than the ladder, but half a tier can then
 * discount only half of each good. The last row holds where the tiers count these very goods:
 *
 *     at[k] = reached[k] − reached[k + 1]
 *     copy[k] ≤ most × at[k],     Σ copy[k] ≤ buy,     Σ over goods of copy[k] ≥ from[k] × at[k]
 *
 * The periods in which a plant pays one price for an ingredient are one good.
 */
export function addSplitRebate(
  draft: Draft,
  { supplier, lines }: Account,
  rungs: Rung<{ from: number; rate: number; perUnit?: number }>[],
  basis: Basis | undefined,
): void {
  const { program } = draft;
  const alike = groupBy(lines, ({ plant, ingredient, source }) =>
    keyOf(plant, ingredient, String(source.offer.price)),
  );
  const goods = [...alike.values()].map((own) => ({
    quantity: amountOf(own, "quantity"),
    price: own[0]?.source.offer.price ?? 0,
    copies: new Expression(),
  }));
  rungs.forEach(({ from, rate, perUnit = 0, reached }, position) => {
    const at = reached.minus(rungs[position + 1]?.reached ?? 0);
    const amount = new Expression();
    for (const { quantity, price, copies } of goods) {
      const copy = program.variable("at_tier", quantity.most);
      program.atMost("tier_applies", copy, new Expression().add(at, quantity.most));
      draft.addToInvoice(supplier, copy, -(rate * price + perUnit));
      amount.add(copy, basis === "spend" ? price : 1);
      copies.add(copy);
    }
    if (basis) program.atLeast("tier_threshold", amount, new Expression().add(at, from));
  });
  for (const { quantity, copies } of goods) program.atMost("copies", copies, quantity.value);
}
