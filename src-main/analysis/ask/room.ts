import { indexOf } from "#shared/case/case-index.ts";
import { greatest, tidy } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import type { Settled } from "#shared/leverage/types.ts";
import {
  MARGIN_DOUBT,
  type Package,
  type Room,
  type RoomPoint,
} from "#shared/negotiation/types.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import { DEFAULT_SETTINGS, type Estimate } from "#shared/result.ts";
import { wordsFor } from "#shared/terms/used.ts";
import { alreadyExcluded, NO_ANSWER, notApplicable } from "../not-applicable.ts";
import { unsupportedIn } from "../stand-in.ts";
import type { Subject } from "../trials.ts";
import { AT_FLAT_PRICE } from "./at-cost.ts";
import { proposalsFor } from "./proposals.ts";
import { Stakes, type Outcome, type Probe } from "./stakes.ts";
import { leverageLeft } from "./threat.ts";

/** The parts of its margin at which the supplier is tried too. Each gives a smaller commitment. */
const PARTS = [0.55, 0.3, 0.1];
const HIGHEST_MARGIN = 0.99;
/** A gain that two solves' gaps could make up is none. */
const NOISE = 3 * DEFAULT_SETTINGS.gap;

function pointsOf(stakes: Stakes, outcomes: Outcome[], proposals: Package[]): RoomPoint[] {
  const points = [
    ...outcomes.map((outcome) => ({ volume: outcome.volume, worth: stakes.worthOf(outcome) })),
    ...proposals.map(({ volume, net, saving }) => ({
      volume,
      worth: net + saving.value / stakes.weight,
    })),
  ].sort((a, b) => a.volume - b.volume);
  const isSame = (a: RoomPoint, b: RoomPoint): boolean => !differs(a.volume, b.volume, 1);
  return points
    .filter((point) => !points.some((other) => isSame(point, other) && other.worth > point.worth))
    .filter((point, at, kept) => kept.findIndex((other) => isSame(point, other)) === at);
}

/** The plan that gains most, and of several such the one that commits to least. */
function boldest(stakes: Stakes, plans: (Outcome | null)[], margin: number): Outcome | undefined {
  const solved = plans.filter((plan) => plan !== null);
  const most = greatest(solved, (each) => stakes.gainOf(each, margin));
  if (most <= NOISE * stakes.today.plan.cost) return undefined;
  return solved
    .filter((each) => stakes.gainOf(each, margin) >= most * (1 - 1e-6))
    .sort((a, b) => a.volume - b.volume)[0];
}

/** What both sides could gain together, the terms that bring it about, and the buyer's positions. */
export async function roomFor(
  subject: Subject,
  { margin, split }: Pick<Room, "margin" | "split">,
): Promise<Settled<Room>> {
  const { data, current, supplier } = subject;
  if (indexOf(data).isExcluded(supplier)) return alreadyExcluded(supplier);
  const unsupported = wordsFor(unsupportedIn(data, AT_FLAT_PRICE));
  if (unsupported.length > 0)
    return notApplicable(`The room cannot be worked out with ${listOf(unsupported)}.`);

  const stakes = new Stakes(subject);
  const { today } = stakes;
  if (today.volume > 0 && today.net <= 0)
    return notApplicable(`${supplier}'s rebates come to all that it sells, so it has no margin.`);
  const doubted = [
    Math.max(0, tidy(margin - MARGIN_DOUBT)),
    Math.min(HIGHEST_MARGIN, tidy(margin + MARGIN_DOUBT)),
  ].filter((other) => other !== margin);
  // No rebate steers spot purchases. Where there are any, the goals come from a second set of plans.
  const sellsSpot = data.offers.some(
    (row) => row.supplier === supplier && row.spotPrice !== undefined,
  );
  const probeAll = (margins: number[], sales: "all" | "contract"): Promise<(Probe | null)[]> =>
    Promise.all(margins.map((at) => stakes.probe(at, sales)));
  const margins = [margin, ...doubted];
  const atCost = await probeAll(margins, sellsSpot ? "all" : "contract");
  const hasGain = boldest(stakes, atCost, margin) !== undefined;
  const smaller = [...(sellsSpot ? [1] : []), ...PARTS].map((part) => part * margin);
  const rebated = hasGain ? await probeAll(smaller, "contract") : [];
  const solved = [...atCost, ...rebated].filter((probe) => probe !== null);

  function jointGainAt(at: number): Estimate | undefined {
    const probe = atCost[margins.indexOf(at)];
    if (!probe) return undefined;
    // The gain counts most in the hands of the side that values money more.
    const scale = 1 / Math.min(1, stakes.weight);
    const best = greatest(solved, (each) => stakes.gainOf(each, at));
    const value = best > NOISE * current.cost ? scale * best : 0;
    if (probe.proved && current.status === "optimal")
      return { value, low: value, high: value, proved: true };
    const low = Math.max(0, value - scale * (current.cost - current.bound));
    const high = Math.max(value, scale * (stakes.gainOf(probe, at) + probe.slack));
    return { value, low, high, proved: false };
  }

  const jointGain = jointGainAt(margin);
  if (!jointGain) return NO_ANSWER;
  const goals = sellsSpot ? rebated.filter((probe) => probe !== null) : solved;
  const bold = boldest(stakes, goals, margin);
  const found = bold
    ? await proposalsFor(stakes, bold, goals, { margin, split })
    : { proposals: [], positions: {} };
  const [first] = found.proposals;
  const reached = first ? first.saving.value + first.profitGain : 0;
  return {
    state: "ready",
    supplier,
    margin,
    split,
    today: { volume: today.volume, net: today.net },
    points: pointsOf(stakes, [today, ...solved], found.proposals),
    jointGain,
    isBound: stakes.weight !== 1,
    needsSpot: sellsSpot && reached < 0.9 * jointGain.value,
    shifted: doubted.flatMap((at) => {
      const gain = jointGainAt(at);
      return gain ? { margin: at, jointGain: gain } : [];
    }),
    ...found,
    ...(found.proposals.length === 0 && (await leverageLeft(stakes, { margin, split }))),
  };
}
