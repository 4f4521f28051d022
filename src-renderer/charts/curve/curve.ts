import type { Schedule, Tier } from "#shared/case/schedules.ts";
import type { Basis } from "#shared/case/types.ts";
import type { Formatter } from "#shared/format.ts";

/** All that a curve chart draws. Every line is read on the basis of `schedule`. */
export interface Curve {
  schedule: Schedule;
  /** The curve that it is compared with, where that differs. */
  ghost?: Tier[];
  rivals: Schedule[];
  /** What the plan buys on contract. */
  volume?: number;
  /** The most that the recipes could buy. */
  potential: number;
  /** Where the curve is a deal's, and `schedule` only carries its tiers. */
  deal?: DealLook;
}

/** How a deal's tiers are read. A sum of money is bent as a rate is, shrunk by `scale`. */
export interface DealLook {
  name: string;
  isShare: boolean;
  pays: "rate" | "perUnit" | "amount";
  scale: number;
}

export function formatAmount(amount: number, basis: Basis, format: Formatter): string {
  return basis === "spend" ? format.money(amount) : format.quantity(amount);
}

export function describeTier({ from, rate }: Tier, basis: Basis, format: Formatter): string {
  return `${format.percent(rate, 2)} from ${from === 0 ? "the first unit" : formatAmount(from, basis, format)}`;
}
