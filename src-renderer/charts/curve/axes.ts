import { unitsOf } from "#shared/case/currency.ts";
import type { Tier } from "#shared/case/schedules.ts";
import { required, tidy } from "#shared/collections.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { describeTier, formatAmount, type Curve, type DealLook } from "./curve.ts";

export const PAYMENT_LABELS: Record<DealLook["pays"], string> = {
  rate: "Rebate",
  perUnit: "Per unit",
  amount: "Bonus",
};

/** The words and figures along a curve's two axes. Money is in its supplier's own currency. */
export interface Axes {
  fromTitle: string;
  fromUnit: string;
  from(amount: number): string;
  payLabel: string;
  pay(rate: number): string;
  tier(tier: Tier): string;
}

export function axesOf({ schedule: { supplier, basis }, deal }: Curve): Axes {
  const { currency, unit } = unitsOf(required(scenario.case ?? scenario.draft), supplier);
  const format = scenario.format.in(currency);
  const from = (amount: number): string =>
    deal?.isShare ? format.percent(amount, 2) : formatAmount(amount, basis, format);
  const pay = (rate: number): string => {
    if (!deal || deal.pays === "rate") return format.percent(rate, 2);
    return format[deal.pays === "amount" ? "money" : "price"](tidy(rate * deal.scale));
  };
  const fromUnit = deal?.isShare ? "" : basis === "spend" ? currency : unit;
  const measure = deal?.isShare ? "Share of all that is bought" : `Contract ${basis}`;
  return {
    fromTitle: `${measure}${fromUnit ? ` (${fromUnit})` : ""}`,
    fromUnit,
    from,
    payLabel: deal ? PAYMENT_LABELS[deal.pays] : "Discount",
    pay,
    tier: (tier) =>
      deal ? `${pay(tier.rate)} from ${from(tier.from)}` : describeTier(tier, basis, format),
  };
}
