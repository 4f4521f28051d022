import { readNumberText } from "./number.ts";
import { readRangeText } from "./range.ts";

/** Both as written. */
export interface SpokenTier {
  tier: string;
  value: string;
}

const LONGEST = 600;
const BETWEEN_TIERS = /[;|\n]|, | \/ |\. (?=\D)|(?<=\S) (?:and|und|et|then|dann|puis) (?=\S+ ?%)/;
const FILLERS =
  /(?<!\p{L})(?:off|discount|rebate|rabatt|nachlass|(?:de )?remise|descuento|korting|sconto|the|die|les|los|orders?(?: of)?|then|spend)(?!\p{L})/giu;
const JOINT = / ?(?::|=>?|@|→|->) ?| (?:at(?! least| most)|for|on|für|pour|para|voor|zu) | /giu;

function tierIn(part: string): (SpokenTier & { isSure: boolean }) | undefined {
  for (const { 0: joint, index } of part.matchAll(JOINT)) {
    const [left, right] = [part.slice(0, index), part.slice(index + joint.length)];
    for (const [tier = "", value = ""] of [
      [left, right],
      [right, left],
    ]) {
      const [range, figure] = [readRangeText(tier, "."), readNumberText(value, ".")];
      if ("fault" in range || "fault" in figure || (range.low ?? range.high)?.percent) continue;
      const isWorded = "fault" in readNumberText(tier, ".");
      const isMarked = Boolean(figure.percent ?? figure.currency);
      // In "100: 4.50", only the order says which is which.
      const isLabel = tier === left && /[:=@→>]/.test(joint);
      if (isWorded || isLabel || (isMarked && joint !== " "))
        return { tier, value, isSure: isWorded && isMarked };
    }
  }
  return undefined;
}

/** The tiers of "2% from 500 t; 5% from 800 t" or "1-99: 4.50, 100+: 4.10", if all of it is understood. */
export function readTierSentence(text: string): SpokenTier[] | undefined {
  if (text.length > LONGEST || !/\d\D+\d/.test(text) || !("fault" in readRangeText(text, ".")))
    return undefined;
  const parts = text
    .replace(/\.$/, "")
    .split(BETWEEN_TIERS)
    .map((part) => part.replace(FILLERS, "").replace(/\s+/g, " ").trim())
    .filter(Boolean);
  const tiers = parts.flatMap((part, position) => {
    const isBase = position === 0 && "value" in readNumberText(part, ".");
    return isBase ? { tier: "0", value: part, isSure: false } : (tierIn(part) ?? []);
  });
  if (tiers.length < parts.length || (tiers.length < 2 && !tiers[0]?.isSure)) return undefined;
  return tiers.map(({ tier, value }) => ({ tier, value }));
}
