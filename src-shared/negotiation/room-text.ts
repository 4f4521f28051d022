import { estimateText } from "../comparison/estimate-text.ts";
import type { Formatter } from "../format.ts";
import { profitGain } from "./sales.ts";
import type { Room, Size } from "./types.ts";

export const SIZE_LABELS: Record<Size, string> = { bold: "Bold", middle: "Middle", small: "Small" };

export function roomSentence(room: Room, format: Formatter): string {
  const { supplier, margin, jointGain, isBound, proposals } = room;
  const at = `At a margin of ${format.percent(margin)}`;
  if (jointGain.value === 0)
    return jointGain.proved
      ? `${at} there is no room: no terms leave both you and ${supplier} better off.`
      : `${at} no room was found, though not every plan is proved best.`;
  const gain = `${isBound ? "at most " : ""}${estimateText(jointGain, format)}`;
  const none = room.needsSpot
    ? ` ${proposals.length > 0 ? "Part of that" : "That"} lies in spot sales, which no rebate reaches.`
    : proposals.length === 0
      ? " No round terms were found that bring it about."
      : "";
  return `${at}, you and ${supplier} can gain ${gain} between you.${none}`;
}

export function shiftSentence({ shifted }: Room, format: Formatter): string {
  const parts = shifted.map(({ margin, jointGain }) => {
    const gain = jointGain.high === 0 ? "none" : estimateText(jointGain, format);
    return `${gain} at ${format.percent(margin)}`;
  });
  return parts.length > 0 ? `If your estimate is off, the room is ${parts.join(", and ")}.` : "";
}

/** What the buyer can still do where there is no room. */
export function leverageSentences(room: Room, format: Formatter): string[] {
  const { supplier, today, margin, threat, positions } = room;
  if (today.volume === 0)
    return [
      `${supplier} has no business to lose. Its target prices show how far it is from winning any.`,
    ];
  if (!threat)
    return [
      `None of its business can move. Your leverage lies outside this case: another supplier, or another recipe.`,
    ];
  const { value, low, high } = threat.saving;
  const ourLoss = { ...threat.saving, value: -value, low: -high, high: -low };
  const theirLoss = -profitGain(today, threat, margin);
  const moved = format.money(today.volume - threat.volume);
  return [
    `You can move ${moved} of spend to others. That would cost you ${estimateText(ourLoss, format)}, and ${
      theirLoss > 0 ? `${supplier} ${format.money(theirLoss)} of profit` : `${supplier} no profit`
    }.`,
    positions.target
      ? "It does better to give a discount than to lose that business."
      : "That is too weak a threat to carry an ask.",
  ];
}
