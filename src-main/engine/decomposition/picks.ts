import { tierReached } from "#shared/case/schedules.ts";
import { required, sum } from "#shared/collections.ts";
import type { Account, Level, Market, Route, Seller } from "./market-types.ts";

/** A level for each seller and, for each account, a level of its own or `null` for the company's rate. */
export interface Picks {
  company: Level[];
  own: (Level | null)[];
  /** By id, 1 for the bands that the lines may mix. Without it they may mix any. */
  bands?: Uint8Array;
}

/** How much of each column a plan takes. */
export type Mix = Float64Array;

export function ratesOf({ accounts }: Market, { company, own }: Picks): number[] {
  return accounts.map(({ id, seller }) =>
    Math.max(own[id]?.rate ?? 0, company[seller.id]?.rate ?? 0),
  );
}

export function costAt({ cost, pieces }: Route, rates: number[]): number {
  let total = cost;
  for (const { account, volume } of pieces) total += volume * (1 - (rates[account.id] ?? 0));
  return total;
}

/** What every plan with these picks costs, apart from its columns. */
export function settledCostOf(market: Market, picks: Picks, rates: number[]): number {
  return (
    market.settledCost +
    sum([...picks.company, ...picks.own], (level) => level?.constant ?? 0) +
    sum(market.accounts, ({ id, settled }) => settled.volume * (1 - (rates[id] ?? 0)))
  );
}

/** The picks that these amounts earn, with no threshold that they do not need. */
export function picksAt(
  { sellers, accounts }: Market,
  amountOf: (account: Account) => number,
  sells: (seller: Seller) => boolean = () => true,
): Picks {
  const reached = (levels: Level[], amount: number): Level =>
    required(levels[Math.max(0, tierReached(levels, amount))]);
  const isClosed = (seller: Seller): boolean => seller.opening !== undefined && !sells(seller);
  const company = sellers.map((seller) =>
    isClosed(seller)
      ? required(seller.levels[0])
      : reached(seller.levels, sum(seller.accounts, amountOf)),
  );
  const own = accounts.map((account) => {
    const [level, other] = [reached(account.levels, amountOf(account)), company[account.seller.id]];
    return other && !other.isClosed && level.rate > other.rate ? level : null;
  });
  for (const { id, accounts: its, levels } of sellers)
    if (its.every((account) => own[account.id]))
      company[id] = required(levels.find((level) => !level.isClosed));
  return { company, own };
}

export function keyOfPicks({ lines }: Market, { company, own, bands }: Picks): string {
  let key = [...company, ...own].map((level) => level?.id).join();
  if (bands)
    for (const line of lines) for (const { id } of line.bands) key += bands[id] ? "+" : "-";
  return key;
}
