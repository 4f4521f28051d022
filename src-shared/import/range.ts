import { quoted } from "../case/check-cells.ts";
import { tidy } from "../collections.ts";
import { plainText, readNumberText } from "./number.ts";
import type { DecimalMark, Unreadable, WrittenNumber } from "./number.ts";

export interface Bound extends WrittenNumber {
  /** The number itself is outside the range, as in "over 500". */
  open?: boolean;
}

/** With neither bound it is "the rest": all that lies above the tier before it. */
export interface Range {
  low?: Bound;
  high?: Bound;
  /** `high` is the tier's width, as in "next 500". */
  isWidth?: boolean;
}
export type Side = "low" | "high";

const LONGEST = 120;
const starts = (words: string): RegExp => new RegExp(`^(?:${words}) ?(.+)$`);
const ends = (words: string): RegExp => new RegExp(`^(.+?) ?(?:${words})$`);
const NEXT = starts("next|following|nächsten?|weiteren?|siguientes|volgende|successiv[ei]");
const NEXT_AFTER = ends("suivant(?:e?s)?|siguientes|successiv[ei]");
const ONE_SIDED: [RegExp, Side, boolean][] = [
  [
    starts(
      ">=|=>|≥|from|at least|min(?:imum|\\.)?|starting at|ab|von|[àa] partir de|dès|desde|vanaf|da",
    ),
    "low",
    false,
  ],
  [
    starts(
      ">|over|above|more than|greater than|exceeding|in excess of|über|mehr als|plus de|au-delà de|más de|boven|meer dan|oltre|più di",
    ),
    "low",
    true,
  ],
  [
    starts(
      "<=|=<|≤|up to(?: and including)?|upto|to|at most|max(?:imum|\\.)?|first|ersten?|premi(?:ers|ères)|primer[oa]s|eerste|prim[ei]|bis(?: zu)?|jusqu'[àa]|hasta|tot en met|t/m|tot|fino a",
    ),
    "high",
    false,
  ],
  [
    starts(
      "<|under|below|less than|fewer than|unter|weniger als|moins de|menos de|onder|minder dan|meno di|sotto",
    ),
    "high",
    true,
  ],
  [
    ends(
      "\\+|-|plus|(?:and|or|&) (?:above|over|more|up|greater|higher)|upwards?|(?:und|oder) mehr|(?:et|ou) plus|[yo] más|(?:en|of) meer|e oltre|o più",
    ),
    "low",
    false,
  ],
  [
    ends("(?:and|or|&) (?:below|under|less|fewer)|oder weniger|ou moins|o menos|of minder|o meno"),
    "high",
    false,
  ],
];
const REST =
  /^(?:\+|>|∞|(?:and |or |& )?(?:above|over|more|up|higher)(?: that)?|beyond|thereafter|(?:the )?(?:rest|remainder|balance)|unlimited|no (?:limit|max(?:imum)?)|max|open|inf(?:inity)?|darüber|mehr|unbegrenzt|au-delà|plus|illimité|más|resto|daarboven|meer|oltre)$/;
const BETWEEN =
  / ?(?:-|\.{2,3}|~) ?| (?:up to|to|and|but|bis|und|à|a|et|hasta|y|tot|t\/m) | (?=[<≤])/g;

/** Reads a tier as it is written: "£25k - £49,999", "100k+", "over 500". A bare number is `side`. */
export function readRangeText(
  text: string,
  decimal?: DecimalMark,
  side: Side = "low",
): Range | Unreadable {
  const bare = readNumberText(text, decimal);
  if ("value" in bare) return { [side]: bare };
  if (bare.ambiguous) return bare;
  const plain = text.length > LONGEST ? "" : plainText(text).toLowerCase();
  if (REST.test(plain)) return {};
  if (/^any(?: (?:qty|quantity|volume))?$/.test(plain)) return { low: { value: 0 } };
  const width = (NEXT.exec(plain) ?? NEXT_AFTER.exec(plain))?.[1];
  if (width) {
    const high = readNumberText(width, decimal);
    return "fault" in high ? high : { high, isWidth: true };
  }
  const body = plain.replace(/^(?:between|zwischen|entre|tussen|tra|de|van) /, "");
  return (
    readOneSide(body.replace(/\+ ?(\D+)$/, " $1+"), decimal) ??
    readBothSides(body, decimal) ?? { fault: `${quoted(text.trim())} is not a number or a range.` }
  );
}

function readOneSide(text: string, decimal?: DecimalMark): Range | Unreadable | undefined {
  for (const [pattern, side, open] of ONE_SIDED) {
    const rest = pattern.exec(text)?.[1];
    if (rest === undefined) continue;
    const read = readNumberText(rest, decimal);
    if ("value" in read) return { [side]: open ? { ...read, open } : read };
    if (read.ambiguous) return read;
  }
  return undefined;
}

function readBothSides(text: string, decimal?: DecimalMark): Range | Unreadable | undefined {
  const readEnd = (part: string, side: Side): Bound | Unreadable | undefined => {
    const bare = readNumberText(part, decimal);
    if ("value" in bare || bare.ambiguous) return bare;
    const read = readOneSide(part, decimal);
    return read && ("fault" in read ? read : read[side]);
  };
  for (const { 0: joint, index } of text.matchAll(BETWEEN)) {
    const low = readEnd(text.slice(0, index), "low");
    const high = readEnd(text.slice(index + joint.length), "high");
    if (!low || !high) continue;
    if ("fault" in low) return low;
    if ("fault" in high) return high;
    // In "25-50k" the k serves both ends; in "500-2k" it cannot, and "1-50k" may start at 1.
    const scaled = tidy(low.value * 10 ** (high.power ?? 0));
    const isFirstUnit = low.value === 1 || low.value <= 0.01;
    if (high.power && !low.power && !isFirstUnit && scaled < high.value)
      return { low: { ...low, value: scaled, power: high.power }, high };
    return low.value <= high.value
      ? { low, high }
      : { fault: `${quoted(text)} ends before it starts.` };
  }
  return undefined;
}

/** The next unit up: 501 after 500, and 500 after 499.99. */
export function nextUp(value: number): number {
  let decimals = 0;
  while (decimals < 9 && tidy(value * 10 ** decimals) % 1 !== 0) decimals++;
  return tidy(value + 10 ** -decimals);
}

/** Where a tier with this lower bound starts. Whatever is bought is "over 0". */
export function startAt({ value, open }: Bound): number {
  return open && value > 0 ? nextUp(value) : value;
}

/** Where the tier after one with this upper bound starts. */
export function startAfter({ value, open }: Bound): number {
  return open ? value : nextUp(value);
}
