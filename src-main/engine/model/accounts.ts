import type { CaseIndex } from "#shared/case/case-index.ts";
import { contractReach, highestPrice, type Span } from "#shared/case/reach.ts";
import { getOrAdd, groupBy, keyOf, sum } from "#shared/collections.ts";
import { total } from "../program/expression.ts";
import type { LeastMade } from "./production.ts";
import type { Amount, Line } from "./types.ts";

/** One supplier's contract business, with one plant or with the company. */
export interface Account {
  lines: Line[];
  quantity: Amount;
  spend: Amount;
  /** The part of `spend` that is paid for already, and earns no discount. */
  paid: number;
}

export type Accounts = (supplier: string, plant?: string) => Account;

/** Each total gets the tighter of two ranges: what its lines allow, and what the recipes allow. */
export function accountsOf(index: CaseIndex, lines: Line[], leastMade: LeastMade): Accounts {
  const reach = contractReach(index, leastMade);
  const bySupplier = groupBy(
    lines.filter((line) => !line.spot),
    (line) => line.supplier,
  );
  const accounts = new Map<string, Account>();
  return (supplier, plant) =>
    getOrAdd(accounts, keyOf(supplier, plant), () => {
      const own = (bySupplier.get(supplier) ?? []).filter(
        (line) => plant === undefined || line.plant === plant,
      );
      const amountOf = (part: (line: Line) => Amount, used: Span, unused: number): Amount => {
        const most = Math.min(
          sum(own, (line) => part(line).most),
          used.most + unused,
        );
        const least = Math.max(
          sum(own, (line) => part(line).least),
          used.least,
        );
        return {
          value: total(own, (line) => part(line).value),
          least: Math.min(least, most),
          most,
        };
      };
      const used = reach(supplier, plant);
      const paid = sum(own, (line) => line.source.paidVolume);
      const unusedQuantity = sum(own, (line) => line.mostUnused);
      const unusedSpend = paid + sum(own, (line) => line.mostUnused * highestPrice(line.source));
      return {
        lines: own,
        quantity: amountOf((line) => line.quantity, used.quantity, unusedQuantity),
        spend: amountOf((line) => line.volume, used.spend, unusedSpend),
        paid,
      };
    });
}
