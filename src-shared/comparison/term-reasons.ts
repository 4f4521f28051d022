import { distinct, groupBy, sum } from "../collections.ts";
import type { Formatter } from "../format.ts";
import { COST_PARTS } from "../pricing/cost-parts.ts";
import { differs } from "../pricing/tolerance.ts";
import type { CostParts, PricedPlan } from "../pricing/types.ts";
import type { Pair } from "./compare-plans.ts";
import { aligned, TOPICS } from "./side-by-side.ts";

/** Deals that pay more or less, the largest move first: "Birch, Signing bonus: €15,000 earned". */
export function dealReasons({ before, after }: Pair<PricedPlan>, { money }: Formatter): string[] {
  return aligned(TOPICS.deals, [before, after])
    .filter(({ varies }) => varies)
    .map(({ names, figures }) => ({ names, from: figures[0] ?? 0, to: figures[1] ?? 0 }))
    .sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from))
    .map(({ names, from, to }) => {
      let move = `${to > from ? "up" : "down"} from ${money(from)} to ${money(to)}`;
      if (from === 0) move = `${money(to)} earned`;
      if (to === 0) move = `${money(from)} lost`;
      return `${names.join(", ")}: ${move}`;
    });
}

/** Intermediates that are made in place of bought, or the other way round. */
export function makeOrBuyReasons(plans: Pair<PricedPlan>, format: Formatter): string[] {
  const [before, after] = [plans.before, plans.after].map(({ intermediates }) =>
    groupBy(intermediates, ({ ingredient }) => ingredient),
  );
  return distinct([...(before?.keys() ?? []), ...(after?.keys() ?? [])]).flatMap((item) => {
    const [made = 0, bought = 0] = (["made", "bought"] as const).map((way) => {
      const [from = 0, to = 0] = [before, after].map((side) =>
        sum(side?.get(item) ?? [], (row) => row[way]),
      );
      return differs(from, to) ? to - from : 0;
    });
    if (made * bought >= 0) return [];
    const size = format.quantity(Math.min(Math.abs(made), Math.abs(bought)));
    return `${item}: ${size} ${made > 0 ? "made in place of bought" : "bought in place of made"}`;
  });
}

/** Whether a part of the cost is a reason by itself. The others follow from tiers, deals and sources. */
const IS_A_REASON: Record<keyof CostParts, boolean> = {
  contractVolume: false,
  discount: false,
  deals: false,
  spot: false,
  freight: false,
  fixed: false,
  // It is named with the purchases that are brought forward.
  holding: false,
  cashDiscount: true,
  orders: true,
  surplus: true,
  timeValue: true,
  adjustments: true,
};

/** "Value of paying later: saves €1,200". */
export function costReasons({ before, after }: Pair<PricedPlan>, { money }: Formatter): string[] {
  return (Object.keys(IS_A_REASON) as (keyof CostParts)[])
    .filter((part) => IS_A_REASON[part])
    .map((part) => {
      const { label, sign } = COST_PARTS[part];
      return { label, rise: sign * (after.parts[part] - before.parts[part]) };
    })
    .filter(({ rise }) => money(Math.abs(rise)) !== money(0))
    .sort((a, b) => Math.abs(b.rise) - Math.abs(a.rise))
    .map(({ label, rise }) => `${label}: ${rise < 0 ? "saves" : "costs"} ${money(Math.abs(rise))}`);
}
