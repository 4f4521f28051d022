import type { DealTier } from "#shared/case/deals.ts";
import { listOf, type Formatter } from "#shared/format.ts";

/** "4%", "€15 a unit", "4% and €500 once". The tier's money is divided by `worth` for `format`. */
export function paysText(
  { rate, perUnit, amount }: DealTier,
  format: Formatter,
  worth = 1,
): string {
  const parts = [
    rate > 0 && format.percent(rate, 2),
    perUnit > 0 && `${format.price(perUnit / worth)} a unit`,
    amount > 0 && `${format.money(amount / worth)} once`,
  ];
  return listOf(parts.filter((part) => part !== false)) || format.percent(0);
}
