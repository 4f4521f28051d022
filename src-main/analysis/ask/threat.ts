import { extraDiscount } from "#shared/leverage/curve.ts";
import { roundedDown } from "#shared/negotiation/round-figures.ts";
import { profitGain } from "#shared/negotiation/sales.ts";
import type { Package, Room } from "#shared/negotiation/types.ts";
import { solveCaptive } from "../captive-volume.ts";
import { tryMoveAway } from "../move-away.ts";
import { tryWalkAway, type Subject } from "../trials.ts";
import { volumeLimits } from "../volume-limits.ts";
import { packageOf, tryTerms } from "./packages.ts";
import type { Stakes } from "./stakes.ts";

const TENTH_OF_A_POINT = 0.001;
/** The opening ask stops short of all that the supplier stands to lose. */
const OPENING_PART = 0.8;

async function moveAway(subject: Subject): Promise<Package | undefined> {
  const { data, current, supplier } = subject;
  const whole = await tryWalkAway(subject);
  const left = whole.figure(current);
  if (whole.plan && left.state === "ready") return packageOf(subject, left.changes, whole.plan);
  const { captive } = volumeLimits(data)(supplier);
  const part = await tryMoveAway(
    subject,
    captive.exact ? captive : await solveCaptive(subject, captive),
  );
  const moved = part.figure(current);
  return part.plan && moved && moved.moved > 0
    ? packageOf(subject, moved.changes, part.plan)
    : undefined;
}

/**
 * With no gain to share, a discount only moves money. What is left is the threat to move business:
 * carrying it out would cost both sides, and the two divide what they spare each other.
 */
export async function leverageLeft(
  { subject, today }: Stakes,
  { margin, split }: Pick<Room, "margin" | "split">,
): Promise<Pick<Room, "threat" | "positions">> {
  const walkAway = packageOf(subject, [], subject.current);
  const threat = today.volume > 0 ? await moveAway(subject) : undefined;
  if (!threat) return { positions: { walkAway } };
  const [theirLoss, ourLoss] = [-profitGain(today, threat, margin), -threat.saving.value];
  const askFor = async (part: number): Promise<Package | undefined> => {
    const saving = part * theirLoss - (1 - part) * Math.max(0, ourLoss);
    const extra = roundedDown(saving / today.volume, TENTH_OF_A_POINT);
    if (extra <= 0) return undefined;
    return (await tryTerms(subject, extraDiscount(subject.supplier, extra)))?.terms;
  };
  const [target, opening] = await Promise.all([
    askFor(split),
    askFor(Math.max(split, OPENING_PART)),
  ]);
  return { threat, positions: { opening, target, walkAway } };
}
