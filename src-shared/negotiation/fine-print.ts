// What a deal's saving does not say by itself: what it rests on, and how much of it is cash.
import type { Case } from "../case/types.ts";
import { HeldPlan } from "../certainty/held-plan.ts";
import { heldIn } from "../certainty/held.ts";
import {
  describeThreshold,
  readLadders,
  thresholdOf,
  type Reading,
} from "../certainty/thresholds.ts";
import type { Change } from "../changes/change.ts";
import type { Formatter } from "../format.ts";
import type { PricedPlan } from "../pricing/types.ts";

export interface Planned {
  data: Case;
  plan: PricedPlan;
}

/** A tier with more room than this part of the purchases needs no warning. */
const SAFE_ROOM = 0.25;

function laddersOf({ data, plan }: Planned, supplier: string): Reading[] {
  return readLadders(
    data,
    plan.suppliers.filter((each) => each.supplier === supplier),
  );
}

const tierText = ({ ladder, tier }: Reading, format: Formatter): string =>
  describeThreshold(thresholdOf(ladder, tier), format);

/** The supplier's tier that the least fall in purchases would lose, if that fall is small. */
export function tightestTierText(
  deal: Planned,
  supplier: string,
  format: Formatter,
): string | undefined {
  const [tightest] = laddersOf(deal, supplier)
    .filter(({ pays, tier, ladder }) => pays && tier >= 0 && ladder.basis !== "share")
    .map((at) => ({ at, room: 1 - thresholdOf(at.ladder, at.tier).from / at.amount }))
    .sort((a, b) => a.room - b.room);
  if (!tightest || tightest.room >= SAFE_ROOM) return undefined;
  const less = tightest.room < 0.001 ? "any" : `over ${format.share(tightest.room)}`;
  return `If you buy ${less} less than planned, you lose the tier of ${tierText(tightest.at, format)}.`;
}

/** Where paying later or an adjustment is part of a saving, what becomes of the money that leaves. */
export function paidText(
  before: Pick<PricedPlan, "cost" | "paid">,
  after: Pick<PricedPlan, "cost" | "paid">,
  { money }: Formatter,
): string | undefined {
  const less = before.paid - after.paid;
  if (money(less) === money(before.cost - after.cost)) return undefined;
  const size = money(Math.abs(less));
  const change =
    size === money(0) ? "stays the same" : `${less > 0 ? "falls" : "rises"} by ${size}`;
  return `The money that you pay ${change}: the saving also counts when you pay, and any adjustment of yours.`;
}

export function changesPaymentDays(changes: readonly Change[]): boolean {
  return changes.some((x) => x.kind === "setSupplierTerms" && x.paymentDays !== undefined);
}

/** A plan, and its case once the world has moved. */
export interface Moved extends Planned {
  world: Case;
}

/** What a deal saves in another world with both plans held, and the supplier's tiers lost there. */
export function heldWorth(
  noDeal: Moved,
  deal: Moved,
  supplier: string,
  format: Formatter,
): { worth: number; lost: string[] } {
  const held = ({ data, plan, world }: Moved): PricedPlan =>
    heldIn(world, new HeldPlan(data, plan)).plan;
  const plan = held(deal);
  const then = laddersOf({ data: deal.world, plan }, supplier);
  const lost = laddersOf(deal, supplier)
    .filter(({ pays, tier }, at) => pays && (then[at]?.tier ?? tier) < tier)
    .map((at) => tierText(at, format));
  return { worth: held(noDeal).cost - plan.cost, lost };
}
