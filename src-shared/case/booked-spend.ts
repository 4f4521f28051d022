import { sum } from "../collections.ts";
import { indexOf } from "./case-index.ts";
import { exchangeRateOf } from "./currency.ts";
import type { Case, DealBasis, OrderRow } from "./types.ts";

/** A supplier's company schedule, its schedule at a plant, or its deal. */
export interface SpendScope {
  supplier: string;
  plant?: string;
  deal?: string;
}

/** Turns a spend toward a tier from its supplier's currency into the case's, and back. */
export interface SpendScale {
  inCase: (spend: number) => number;
  asQuoted: (spend: number) => number;
}

const priceOf = (order: OrderRow): number | undefined => order.price ?? order.priceBeforeRebates;

/** The rate of an order that has its own, in a period that is over. */
export function bookedRateOf(data: Case, order: OrderRow): number | undefined {
  if (order.bookedRate === undefined || priceOf(order) === undefined) return undefined;
  return indexOf(data).isOver(order.period) ? order.bookedRate : undefined;
}

/**
 * The spend that is booked counts first, at its own rate, and the rest at today's. So a tier is
 * reached at the same spend in the supplier's currency, whatever the rate does.
 */
export function spendScale(data: Case, { supplier, plant, deal }: SpendScope): SpendScale {
  const rate = exchangeRateOf(data, supplier);
  const counts = data.deals.find((row) => row.supplier === supplier && row.deal === deal)?.counts;
  const booked = data.ordered.filter(
    (order) =>
      order.supplier === supplier &&
      bookedRateOf(data, order) !== undefined &&
      (plant === undefined || plant === (order.plant ?? plant)) &&
      indexOf(data).covers(counts, order.ingredient),
  );
  const spendOf = (order: OrderRow): number => order.quantity * (priceOf(order) ?? 0);
  const quoted = sum(booked, spendOf);
  const worth = sum(booked, (order) => spendOf(order) * (order.bookedRate ?? rate));
  return {
    inCase: (spend) =>
      spend < quoted ? (spend * worth) / quoted : worth + (spend - quoted) * rate,
    asQuoted: (spend) =>
      spend < worth ? (spend * quoted) / worth : quoted + (spend - worth) / rate,
  };
}

/** Gives what a schedule or deal is read at as its supplier counts it: a spend in its own currency. */
export function quotedAmount(
  data: Case,
  scope: SpendScope & { basis: DealBasis },
): (amount: number) => number {
  return scope.basis === "spend" ? spendScale(data, scope).asQuoted : (amount) => amount;
}
