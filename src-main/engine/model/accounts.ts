import type { CaseIndex } from "#shared/case/case-index.ts";
import { dearestPrice } from "#shared/case/reach.ts";
import type { Basis } from "#shared/case/types.ts";
import { getOrAdd, greatest, groupBy, keyOf, sum } from "#shared/collections.ts";
import { total } from "../program/expression.ts";
import { Needs, type LeastMade } from "./needs.ts";
import { reachOf } from "./reach.ts";
import type { Amount, Line, Outlet } from "./types.ts";

/** Some of one supplier's contract business. */
export interface Account {
  supplier: string;
  lines: Line[];
  quantity: Amount;
  spend: Amount;
  /** The part of `spend` that is paid for already, and earns nothing. */
  paid: number;
  paidQuantity: number;
}

/** With one plant or the company, and in all goods or in those of a category or an ingredient. */
export type Accounts = (supplier: string, plant?: string, goods?: string) => Account;

/** The most that some lines can add up to, where each market can take `room` of them. */
function mostOf(lines: Line[], basis: Basis, room: (outlet: Outlet) => number): number {
  return sum(
    groupBy(lines, (line) => line.outlet),
    ([outlet, own]) =>
      Math.min(
        sum(own, (line) => (basis === "spend" ? line.volume : line.quantity).most),
        basis === "quantity"
          ? room(outlet)
          : room(outlet) * greatest(own, (line) => dearestPrice(line.source)) +
              sum(own, (line) => (line.spot ? 0 : line.source.paidVolume)),
      ),
  );
}

/** The sum of some lines, within what they and their markets allow. */
export function amountOf(lines: Line[], basis: Basis): Amount {
  const part = (line: Line): Amount => (basis === "spend" ? line.volume : line.quantity);
  const most = mostOf(lines, basis, (outlet) => outlet.most);
  const least = sum(lines, (line) => part(line).least);
  return { value: total(lines, (line) => part(line).value), least: Math.min(least, most), most };
}

/** Each total gets the tighter of two ranges: what its lines allow, and what the recipes allow. */
export function accountsOf(index: CaseIndex, lines: Line[], needs: Needs | LeastMade): Accounts {
  const reach = reachOf(index, needs instanceof Needs ? needs : new Needs(index, needs));
  const bySupplier = groupBy(
    lines.filter((line) => !line.spot),
    (line) => line.supplier,
  );
  const accounts = new Map<string, Account>();
  return (supplier, plant, goods) =>
    getOrAdd(accounts, keyOf(supplier, plant, goods), () => {
      const all = (bySupplier.get(supplier) ?? []).filter(
        (line) => plant === undefined || line.plant === plant,
      );
      const own = all.filter((line) => index.covers(goods, line.ingredient));
      const past = own.filter((line) => index.isOver(line.period));
      const within = (basis: Basis): Amount => {
        const used = reach(basis, supplier, plant);
        const amount = amountOf(own, basis);
        const unused = mostOf(own, basis, (outlet) => outlet.mostSurplus);
        const most = Math.min(amount.most, used.most + unused);
        const least = Math.max(
          amount.least,
          own.length === all.length ? used.least + amountOf(past, basis).least : 0,
        );
        return { value: amount.value, least: Math.min(least, most), most };
      };
      return {
        supplier,
        lines: own,
        quantity: within("quantity"),
        spend: within("spend"),
        paid: sum(own, (line) => line.source.paidVolume),
        paidQuantity: sum(own, (line) => line.source.paidQuantity),
      };
    });
}
