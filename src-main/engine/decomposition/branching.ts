import { required, sum } from "#shared/collections.ts";
import type { Account, Level, Market } from "./market.ts";
import type { Picks } from "./picks.ts";

/** One decision of the search: a seller's company tier, or where an account gets its rate. */
export interface Decision {
  accounts: Account[];
  /** By rising rate. An account's first option, the company's rate, has no level. */
  options: { id: number; level: Level | null }[];
}

export function decisionsOf({ sellers, accounts }: Market): Decision[] {
  const optionsOf = (levels: Level[]): Decision["options"] =>
    levels.map((level) => ({ id: level.id, level }));
  return [
    ...sellers.map((seller) => ({ accounts: seller.accounts, options: optionsOf(seller.levels) })),
    ...accounts.map((account) => ({
      accounts: [account],
      options: [{ id: account.companyOption, level: null }, ...optionsOf(account.levels)],
    })),
  ];
}

/** The open option of each decision that the relaxation uses most. */
export function likeliestPicks(
  market: Market,
  decisions: Decision[],
  open: Uint8Array,
  used: Float64Array,
): Picks {
  const levels = decisions.map(({ options }) => {
    const own = options.filter(({ id }) => open[id]);
    return own.reduce((best, each) => ((used[each.id] ?? 0) > (used[best.id] ?? 0) ? each : best))
      .level;
  });
  const { length } = market.sellers;
  return { company: levels.slice(0, length).map(required), own: levels.slice(length) };
}

/** One decision's open options in two groups, the likelier first. */
export type Split = [number[], number[]];

/** Where the relaxation gains most by mixing two tiers: much volume, far-apart rates, even odds. */
export function bestSplit(
  decisions: Decision[],
  open: Uint8Array,
  used: Float64Array,
  unitPrices: number[],
): Split | null {
  let [best, bestScore]: [Split | null, number] = [null, -1];
  for (const { accounts, options } of decisions) {
    const own = options.filter(({ id }) => open[id]);
    if (own.length < 2) continue;
    const odds = ({ id }: { id: number }): number => (used[id] ?? 0) + 1e-6;
    const companyLevels = required(accounts[0]).seller.levels.filter(({ id }) => open[id]);
    const companyRate =
      sum(companyLevels, (level) => odds(level) * level.rate) / sum(companyLevels, odds);
    const least = sum(accounts, (account) => account.least);
    const price = Math.max(...accounts.map(({ id }) => unitPrices[id] ?? 0));
    for (let cut = 1; cut < own.length; cut++) {
      const [low, high] = [own.slice(0, cut), own.slice(cut)].map((side) => {
        const weight = sum(side, odds);
        return {
          weight,
          ids: side.map(({ id }) => id),
          rate: sum(side, (each) => odds(each) * (each.level?.rate ?? companyRate)) / weight,
          from: sum(side, (each) => odds(each) * Math.max(least, each.level?.from ?? 0)) / weight,
        };
      });
      if (!low || !high) continue;

      const score = low.weight * high.weight * price * Math.abs(high.rate - low.rate) * high.from;
      if (score <= bestScore) continue;
      bestScore = score;
      best = low.weight > high.weight ? [low.ids, high.ids] : [high.ids, low.ids];
    }
  }
  return best;
}
