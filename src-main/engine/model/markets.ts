import { balanceKey } from "#shared/case/balance.ts";
import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import type { Stock } from "#shared/case/stocks.ts";
import { keyOf, required } from "#shared/collections.ts";
import { Expression, total } from "../program/expression.ts";
import type { Needs } from "./needs.ts";
import type { Flows } from "./production.ts";
import type { Amount } from "./types.ts";

/** One plant's balance of one ingredient in one period. */
export interface Balance {
  period: string | undefined;
  sources: Source[];
  use: Amount;
  /** The parts of `use`, one a product. */
  uses: Amount[];
  made: Expression;
  /** The most that is used from this period to the market's last. */
  onward: number;
}

/** The balances between which goods can be carried: all of a stocked ingredient's, otherwise one. */
export interface Market {
  plant: string;
  ingredient: string;
  stock: Stock | undefined;
  balances: Balance[];
  /** All that is used, and the stock that must be left at the end. */
  need: Amount;
}

/** The markets of what is needed, and of the `other` sources, which may deliver all the same. */
export function marketsOf(
  index: CaseIndex,
  needs: Needs,
  flows: Flows,
  other: Iterable<Source>,
): Market[] {
  const all = new Map([...needs.all].map((need) => [keyOf(need.plant, need.ingredient), need]));
  for (const { plant, ingredient } of other)
    if (!all.has(keyOf(plant, ingredient)))
      all.set(keyOf(plant, ingredient), needs.of(plant, ingredient));

  return [...all.values()].flatMap((need): Market[] => {
    const { plant, ingredient } = need;
    const stock = index.stockOf(plant, ingredient, "ingredient");
    const balances = index.openPeriods.map((period, at): Balance => {
      const flow = flows.get(balanceKey({ plant, item: ingredient, period }));
      const [uses, span] = [flow?.uses ?? [], required(need.during[at])];
      return {
        period,
        sources: index.openSources(plant, ingredient, period),
        use: { value: total(uses, (use) => use.value), ...span },
        uses,
        made: flow?.made ?? new Expression(),
        onward: stock ? required(need.onward[at]) : span.most,
      };
    });
    if (!stock)
      return balances.map((own) => ({ plant, ingredient, stock, balances: [own], need: own.use }));
    const inAll = {
      value: total(balances, ({ use }) => use.value).add(stock.closing),
      least: need.leastInAll + stock.closing,
      most: needs.mostInAll(plant, ingredient),
    };
    return balances.length > 0 ? [{ plant, ingredient, stock, balances, need: inAll }] : [];
  });
}
