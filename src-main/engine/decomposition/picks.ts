import { tierReached } from "#shared/case/schedules.ts";
import { required, sum } from "#shared/collections.ts";
import type { Account, Level, Market, Route } from "./market.ts";

/** A tier for each seller and, for each account, a tier of its own or `null` for the company's rate. */
export interface Picks {
  company: Level[];
  own: (Level | null)[];
}

/** How much of each route a plan takes, need by need. */
export type Mix = Float64Array;

export function ratesOf({ accounts }: Market, { company, own }: Picks): number[] {
  return accounts.map(({ id, seller }) =>
    Math.max(own[id]?.rate ?? 0, company[seller.id]?.rate ?? 0),
  );
}

export function costAt({ cost, pieces }: Route, rates: number[]): number {
  return cost + sum(pieces, ({ account, volume }) => volume * (1 - (rates[account.id] ?? 0)));
}

/** The picks that these amounts earn, with no threshold that they do not need. */
export function picksAt(
  { sellers, accounts }: Market,
  amountOf: (account: Account) => number,
): Picks {
  const reached = (levels: Level[], amount: number): Level =>
    required(levels[tierReached(levels, amount)]);
  const company = sellers.map((seller) => reached(seller.levels, sum(seller.accounts, amountOf)));
  const own = accounts.map((account) => {
    const level = reached(account.levels, amountOf(account));
    return level.rate > (company[account.seller.id]?.rate ?? 0) ? level : null;
  });
  for (const seller of sellers)
    if (seller.accounts.every(({ id }) => own[id])) company[seller.id] = required(seller.levels[0]);
  return { company, own };
}

/** What a mix costs, on the picks that it earns. */
export function appraise(market: Market, mix: Mix): { cost: number; picks: Picks } {
  const totals = market.accounts.map(({ settled }) => ({ ...settled }));
  let cost = market.settledCost;
  market.routes.forEach((route, at) => {
    const part = mix[at] ?? 0;
    if (part === 0) return;
    cost += part * route.cost;
    for (const { account, amount, volume } of route.pieces) {
      const total = required(totals[account.id]);
      total.amount += part * amount;
      total.volume += part * volume;
    }
  });
  const picks = picksAt(market, ({ id }) => totals[id]?.amount ?? 0);
  ratesOf(market, picks).forEach((rate, id) => (cost += (1 - rate) * (totals[id]?.volume ?? 0)));
  return { cost, picks };
}

export function keyOfPicks({ company, own }: Picks): string {
  return [...company, ...own].map((level) => level?.id).join();
}
