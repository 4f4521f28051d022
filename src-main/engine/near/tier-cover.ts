import { indexOf, type CaseIndex } from "#shared/case/case-index.ts";
import { lowered } from "#shared/case/lower.ts";
import type { Case } from "#shared/case/types.ts";
import { keyOf, sum } from "#shared/collections.ts";
import type { TermId } from "#shared/terms/list.ts";
import { answersFor } from "#shared/terms/used.ts";
import type { Budget } from "../budget.ts";
import { Allocation } from "../decomposition/allocation.ts";
import { marketOf, type Market } from "../decomposition/market.ts";
import { choicesOf } from "../decomposition/choices.ts";
import type { Picks } from "../decomposition/picks.ts";
import { Plans } from "../decomposition/plans.ts";
import { Relaxation } from "../decomposition/relaxation.ts";
import { Tree } from "../decomposition/tree.ts";
import type { Switch } from "../model/types.ts";
import { Incumbent } from "../search/incumbent.ts";

/** Past this many picks, or this slack as a part of the cost, the general model's own tree is quicker. */
const LIMITS = {
  small: { picks: 40, slack: 5e-4 },
  // Its LP is slow on a large market, and any list is better.
  large: { picks: 1500, slack: Infinity },
};
const LARGE_FROM_COLUMNS = 500;
const EVALUATIONS_A_TURN = 100;

/**
 * The tier search leaves out plans that another plan beats. `listed`: that other plan meets every
 * threshold that the first one does, so the first one's picks are still found.
 */
const TIER_COVER: Record<TermId, "listed" | "unsupported"> = {
  spotPrices: "listed",
  capacity: "listed",
  discounts: "listed",
  spendDiscounts: "listed",
  steppedDiscounts: "listed",
  priceBreaks: "unsupported",
  freight: "listed",
  fixedCost: "listed",
  minQuantity: "listed",
  excluded: "listed",
  orders: "unsupported",
  paidOrders: "unsupported",
  rules: "listed",
  shareRules: "listed",
  supplierCounts: "listed",
  overbuy: "unsupported",
  surplusCost: "listed",
  currencies: "listed",
  paymentTerms: "listed",
  adjustments: "listed",
  minOrders: "unsupported",
  multiples: "unsupported",
  categoryRules: "listed",
  groupRules: "listed",
  intermediates: "listed",
  deals: "listed",
  shareDeals: "unsupported",
  newShareRules: "listed",
  periods: "listed",
  orderCosts: "unsupported",
  stock: "unsupported",
  stockRules: "unsupported",
  pastPeriods: "unsupported",
  tierMargin: "listed",
};

/** For each schedule, by `keyOf(supplier, plant)`: tiers up to `sure` are reached, and none above `most`. */
export type TierChoice = Map<string, { sure: number; most: number }>;

/** Takes the place of the search's best plan with a cap, and notes the picks that stay under it. */
class Listing extends Plans {
  cap = Infinity;
  isWhole = true;
  readonly found: Picks[] = [];

  override get cost(): number {
    return this.cap;
  }

  override guess(): void {}

  override settle(picks: Picks): "infeasible" {
    const answer = super.settle(picks);
    if (answer === "stopped") this.isWhole = false;
    else if (answer !== "infeasible" && answer.bound <= this.cap) this.found.push(picks);
    return "infeasible";
  }
}

/** A supplier with a deal or a stepped schedule has other binaries that read its totals, and is left open. */
function choiceOf(index: CaseIndex, { sellers }: Market, { company, own }: Picks): TierChoice {
  const choice: TierChoice = new Map();
  for (const { id, supplier, accounts } of sellers) {
    const isStepped = index.schedulesOf(supplier).some(({ kind }) => kind === "incremental");
    if (isStepped || index.dealsOf(supplier).length > 0) continue;
    const put = (plant: string | undefined, sure = 0, least: number): void =>
      void choice.set(keyOf(supplier, plant), { sure, most: Math.max(sure, least) });
    put(
      undefined,
      company[id]?.from,
      sum(accounts, ({ least }) => least),
    );
    for (const account of accounts) put(account.plant, own[account.id]?.from, account.least);
  }
  return choice;
}

/**
 * The tiers of every plan that costs at most `cap`, from the tier search's own tree with a looser
 * cut-off. `null` where that search does not cover the case, or does not end within the budget.
 */
export function tierChoicesWithin(
  quoted: Case,
  { cap, slack }: { cap: number; slack: number },
  budget: Budget,
): TierChoice[] | null {
  const data = lowered(quoted);
  const index = indexOf(data);
  const choices = !answersFor(data, TIER_COVER).includes("unsupported") && choicesOf(index);
  const market = choices && marketOf(index, choices);
  if (!market || market.columns.length === 0 || market.lines.length > 0) return null;
  const limits = LIMITS[market.columns.length < LARGE_FROM_COLUMNS ? "small" : "large"];
  if (slack > limits.slack * Math.abs(cap)) return null;

  const allocation = new Allocation(market);
  try {
    const incumbent = new Incumbent(data, budget, {});
    const plans = new Listing(market, allocation, incumbent, budget);
    plans.cap = cap + 1e-7 * (Math.abs(cap) + 1);
    const relaxation = new Relaxation(market);
    const rates = market.accounts.map(({ levels, seller }) =>
      Math.max(...[...levels, ...seller.levels].map(({ rate }) => rate / 2)),
    );
    const parts = { market, relaxation, plans, incumbent, gap: 0, budget };
    const tree = new Tree(parts, relaxation.multipliersAt(rates));
    while (!tree.isDone && !budget.isSpent && plans.found.length <= limits.picks)
      tree.search(EVALUATIONS_A_TURN);
    if (!tree.isDone || !plans.isWhole || plans.found.length === 0) return null;
    return plans.found.map((picks) => choiceOf(index, market, picks));
  } finally {
    allocation.dispose();
  }
}

/** The least and the most that a binary can be under a choice. One that is not a tier's is free. */
export function boundsUnder(choice: TierChoice, { valueIn }: Switch): [number, number] | null {
  let isFree = false;
  const free = (): number => Number((isFree = true));
  const valueAt = (end: "sure" | "most"): number =>
    valueIn({
      used: free,
      quantity: free,
      contract(supplier, plant) {
        const amount = choice.get(keyOf(supplier, plant))?.[end] ?? free();
        return { quantity: amount, spend: amount };
      },
    });
  const bounds: [number, number] = [valueAt("sure"), valueAt("most")];
  return isFree ? null : bounds;
}
