import type { Cliffs } from "../certainty/cliffs.ts";
import { verdictOn, type RangePair, type Verdict } from "../certainty/near-ties.ts";
import type { Formatter } from "../format.ts";
import type { PricedPlan } from "../pricing/types.ts";
import { inOrder } from "../text-order.ts";
import { supplierMoves, type Pair } from "./compare-plans.ts";

/** Those whose move at this plant, or in all, has this verdict. The largest gain comes first. */
function movers(
  plans: Pair<PricedPlan>,
  ranges: RangePair,
  verdict: Verdict,
  plant?: string,
): string[] {
  const gain = ({ share }: { share: Pair }): number => share.after - share.before;
  return supplierMoves(plans, plant)
    .filter((move) => verdictOn(move, ranges, plant) === verdict)
    .sort((a, b) => gain(b) - gain(a))
    .map(({ supplier }) => supplier);
}

/** Names the moves that the changes do not force, or is `null` where they force all. */
export function movesCaution(
  plans: Pair<PricedPlan>,
  ranges: RangePair,
  plant?: string,
): string | null {
  const [tied, ...others] = movers(plans, ranges, "near-tie", plant);
  if (tied !== undefined)
    return inOrder(
      others.length === 0
        ? `${tied}'s move is a near-tie.`
        : `${tied}'s move and ${others.length} more are near-ties.`,
    );
  return movers(plans, ranges, "unproved", plant).length > 0
    ? "Some moves may be near-ties."
    : null;
}

export function cliffCaution({ fall, atStake }: Cliffs, format: Formatter): string {
  return `${format.percent(fall)} less demand loses ${format.money(atStake)} of discounts.`;
}
