import { indexOf } from "#shared/case/case-index.ts";
import type { Case, DemandRow } from "#shared/case/types.ts";
import { HeldPlan } from "#shared/certainty/held-plan.ts";
import { heldIn, onTrueThresholds } from "#shared/certainty/held.ts";
import type { Doubts } from "#shared/certainty/outlook.ts";
import { readLadders, thresholdOf } from "#shared/certainty/thresholds.ts";
import type { Spread } from "#shared/certainty/types.ts";
import { addTo, required, sum } from "#shared/collections.ts";
import { pricePurchases } from "#shared/pricing/price-purchases.ts";
import type { Plan } from "#shared/pricing/types.ts";
import type { TermId } from "#shared/terms/list.ts";
import { termsUsed } from "#shared/terms/used.ts";
import type { Budget } from "../engine/budget.ts";
import { seededRandom } from "../engine/random.ts";

export const DRAWS = 2000;
/** The whole check of a plan costs several times its pricing, so only the first draws get it. */
const CHECKED_DRAWS = 200;
const MOST_BREAKS = 5;
/** Nine normal draws in ten lie within this many deviations. */
const NINE_IN_TEN = 1.6449;
/** A case with no other term has nothing that a stretched plan could break. */
const UNBREAKABLE: readonly TermId[] = [
  "spotPrices",
  "discounts",
  "spendDiscounts",
  "steppedDiscounts",
  "priceBreaks",
  "freight",
  "fixedCost",
  "currencies",
];

export interface DrawsQuestion {
  case: Case;
  plan: Plan;
  doubts: Doubts;
}

interface Draw {
  demand(row: DemandRow): number;
  currency(name: string | undefined): number;
}

/** Always the same for the same doubts. Each has a mirror image, so their mean is the forecast. */
function* drawsOf({ demand, products, currencies }: Doubts): Generator<Draw, never> {
  const random = seededRandom(1);
  const shift = (spread: number): number =>
    (Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()) * spread) /
    NINE_IN_TEN;
  for (;;) {
    const all = shift(demand);
    const ofProduct = new Map(products.map(({ product, spread }) => [product, shift(spread)]));
    const ofCurrency = new Map(currencies.map(({ currency, spread }) => [currency, shift(spread)]));
    for (const sign of [1, -1]) {
      const factor = (by = 0): number => Math.max(0, 1 + sign * by);
      yield {
        demand: ({ product }) => factor(all) * factor(ofProduct.get(product)),
        currency: (name) => (name === undefined ? 1 : factor(ofCurrency.get(name))),
      };
    }
  }
}

function caseOf(data: Case, draw: Draw): Case {
  return {
    ...data,
    demand: data.demand.map((row) =>
      indexOf(data).isOver(row.period)
        ? row
        : { ...row, quantity: row.quantity * draw.demand(row) },
    ),
    currencies: data.currencies.map((row) => ({
      ...row,
      rate: row.rate * draw.currency(row.currency),
    })),
  };
}

function breaksOf(
  data: Case,
  held: HeldPlan,
  doubts: Doubts,
  budget: Budget,
): Pick<Spread, "breakChance" | "breaks"> {
  const counts = new Map<string, number>();
  let [checked, broken] = [0, 0];
  if (termsUsed(data).some((id) => !UNBREAKABLE.includes(id)))
    for (const draw of drawsOf(doubts)) {
      const { breaks } = heldIn(caseOf(data, draw), held);
      for (const sentence of breaks) addTo(counts, sentence, 1);
      broken += Number(breaks.length > 0);
      if (++checked === CHECKED_DRAWS || budget.isSpent) break;
    }
  const breaks = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_BREAKS)
    .map(([sentence, count]) => ({ sentence, chance: count / checked }));
  return { breakChance: broken / (checked || 1), breaks };
}

/**
 * Holds a plan through seeded draws, on the true thresholds. All of a supplier's money is in its
 * own currency, so an exchange rate scales what is still to buy and moves none of its tiers.
 */
export function spreadOf(question: DrawsQuestion, budget: Budget): Spread & { draws: number } {
  const { plan, doubts } = question;
  const data = onTrueThresholds(question.case);
  const index = indexOf(data);
  const held = new HeldPlan(data, plan);
  const planned = readLadders(data, pricePurchases(index, plan.purchases).suppliers);
  const reached = planned.map(({ ladder }) => ladder.tiers.map(() => 0));
  const costs: number[] = [];
  for (const draw of drawsOf(doubts)) {
    const { purchases, ownCost } = held.stretched(index, draw.demand);
    const { suppliers, purchases: lines } = pricePurchases(index, purchases);
    const past = new Map<string, number>();
    for (const { supplier, period, cost } of lines)
      if (index.isOver(period)) addTo(past, supplier, cost);
    let at = 0;
    for (const { standings, deals } of suppliers)
      for (const { tier } of [...standings.filter(({ kind }) => kind === "all-units"), ...deals]) {
        const counts = required(reached[at++]);
        for (let below = 0; below <= tier; below++) counts[below] = (counts[below] ?? 0) + 1;
      }
    const bought = sum(suppliers, ({ supplier, cost }) => {
      const fixed = past.get(supplier) ?? 0;
      return fixed + (cost - fixed) * draw.currency(index.termsOf(supplier).currency);
    });
    if (costs.push(bought + ownCost) === DRAWS) break;
    if (costs.length % 100 === 0 && budget.isSpent) break;
  }

  const draws = costs.sort((a, b) => a - b).length;
  const tiers = planned.flatMap(({ ladder, tier: own, pays }, at) =>
    required(reached[at]).flatMap((count, tier) => {
      const [chance, isPlanned] = [count / draws, tier === own && pays];
      const isOpen = chance >= 0.005 && chance <= 0.995;
      return isPlanned || isOpen ? [{ ...thresholdOf(ladder, tier), chance, isPlanned }] : [];
    }),
  );
  return {
    draws,
    mean: sum(costs, (cost) => cost) / draws,
    low: required(costs[Math.floor(0.05 * draws)]),
    high: required(costs[Math.ceil(0.95 * draws) - 1]),
    tiers,
    ...breaksOf(data, held, doubts, budget),
  };
}
