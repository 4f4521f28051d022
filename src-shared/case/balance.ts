import { keyOf } from "../collections.ts";

/** Where and when an item is had and used. `period` is absent in a case with no periods. */
export interface BalanceAt {
  plant: string;
  item: string;
  period?: string;
}

export type BalanceKey = string & { readonly balance: unique symbol };

export function balanceKey({ plant, item, period }: BalanceAt): BalanceKey {
  return keyOf(plant, item, period) as BalanceKey;
}

/** For spreading into a row, so that a case with no periods has no such field. */
export function inPeriod(period: string | undefined): { period?: string } {
  return period === undefined ? {} : { period };
}

/** " in March", or nothing. */
export function during(period: string | undefined): string {
  return period === undefined ? "" : ` in ${period}`;
}
