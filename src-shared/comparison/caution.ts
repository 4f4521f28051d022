import type { Cliffs } from "../certainty/cliffs.ts";
import { verdictOn, type RangePair, type Verdict } from "../certainty/near-ties.ts";
import { countOf, type Formatter } from "../format.ts";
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

export interface Doubt {
  /** The moves on show, with their ranges. */
  moves?: { plans: Pair<PricedPlan>; ranges: RangePair; plant?: string };
  cliffs?: Cliffs | null;
}

/** One line on the moves that are not forced and the thresholds at risk. `null` where there are none. */
export function cautionOf({ moves, cliffs }: Doubt, format: Formatter): string | null {
  const [tied = [], unsure = []] = (["near-tie", "unproved"] as const).map((verdict) =>
    moves ? movers(moves.plans, moves.ranges, verdict, moves.plant) : [],
  );
  const [first, ...others] = tied;
  if (cliffs && tied.length + unsure.length > 0) {
    const ties = first ? countOf(tied.length, "near-tie") : countOf(unsure.length, "unsure move");
    return `${ties}. ${format.money(cliffs.atStake)} of discounts rests on thresholds.`;
  }
  if (cliffs)
    return `${format.percent(cliffs.fall)} less demand would lose ${format.money(cliffs.atStake)} of discounts.`;
  if (first === undefined) return unsure.length > 0 ? "Some moves may be near-ties." : null;
  const rest = others.length > 0 ? ` and ${others.length} more are near-ties` : " is a near-tie";
  return inOrder(`${first}'s move${rest}.`);
}
