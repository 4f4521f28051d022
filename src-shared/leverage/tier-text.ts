import type { Formatter } from "../format.ts";
import type { Reward, TierPosition } from "./types.ts";

export const scopeOf = ({ plant, deal }: Pick<TierPosition, "plant" | "deal">): string =>
  deal ?? plant ?? "Company";

/** A quantity, a share, or a spend in the currency that its tiers are quoted in. */
export function amountText(amount: number, position: TierPosition, format: Formatter): string {
  const { basis, currency } = position;
  if (basis === "share") return `${format.percent(amount, 1)} share`;
  if (basis === "quantity") return format.quantity(amount);
  return (currency ? format.in(currency) : format).money(amount);
}

/** "4%", or for a deal also "€5 a unit" and "€15,000". */
export function rewardText(reward: Reward, position: TierPosition, format: Formatter): string {
  const { rate, perUnit, bonus } = reward;
  const own = position.currency ? format.in(position.currency) : format;
  return [
    rate && format.percent(rate, 2),
    perUnit && `${own.price(perUnit)} a unit`,
    bonus && own.money(bonus),
  ]
    .filter(Boolean)
    .join(" + ");
}
