import { quoted } from "../case/check-cells.ts";
import { currencyOf, unitOf } from "./marks.ts";

export type DecimalMark = "." | ",";

export interface WrittenNumber {
  /** 3% is 0.03, and 25k is 25000. */
  value: number;
  percent?: boolean;
  /** The power of ten of a "k" or an "m". */
  power?: number;
  /** As written. */
  currency?: string;
  unit?: string;
  /** The decimal mark, where the number's own form proves it. */
  mark?: DecimalMark;
}

/** `ambiguous`: it could be read, were the decimal mark known. */
export interface Unreadable {
  fault: string;
  ambiguous?: boolean;
}

const LONGEST = 80;
const PLAIN = /^\d{1,15}$/;
const PARTS = /^([^\d]*?)((?:\d|(?<!\p{L})[.,]\d)(?:[\d.,' ]*\d)?)(?:e([-+]?\d{1,3}))?(.*)$/iu;
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])(?:\d{3}\1)*|(,)(?:\d{2},)+)\d{3}$/;
const POWERS = new Map(
  Object.entries({ k: 3, tsd: 3, thousand: 3, m: 6, mn: 6, mio: 6, mln: 6, million: 6, bn: 9 }),
);
export const BASIS_POINTS = /\b(?:bps?|basis ?points?|basispunkte?|points? de base)\b/i;
const NOTHING =
  /^(?:[-–—]+|n\/?a|n\.a\.?|n\/q|none|null|nil|no (?:bid|quote|offer)|not (?:offered|quoted|available)|k\.a\.?|n\.v\.t\.?|n\/d|n\.d\.?)$/i;

/** Whether a cell says that there is no value, as "n/a", a dash or a ledger's "$ -" does. */
export function saysNothing(text: string): boolean {
  if (NOTHING.test(text.trim())) return true;
  const [, before = "", after = ""] = /^([^\d–—-]{0,6})[-–—]+([^\d–—-]{0,6})$/.exec(text) ?? [];
  return currencyOf(before + after) !== undefined;
}

/** One kind of space, apostrophe and minus, and plain digits. */
export function plainText(text: string): string {
  return text
    .replace(/[’‘`´]/g, "'")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .replace(/[−‐‑‒–—]/g, "-")
    .trim();
}

/**
 * Reads a number as people write it: "1.234,50 €", "£25k", "3 %", "12 500 kg". `decimal` settles
 * only what could be read both ways, such as "1,200". A thousands mark must part whole groups.
 */
export function readNumberText(text: string, decimal?: DecimalMark): WrittenNumber | Unreadable {
  if (PLAIN.test(text)) return { value: Number(text) };
  const refuse = (): Unreadable => ({ fault: `${quoted(text.trim())} is not a number.` });
  const plain = text.length > LONGEST ? "" : plainText(text).replace(/^'/, "");
  const bracketed = /^\((.*)\)$/.exec(plain)?.[1];
  const [, before = "", digits, exponent = "0", after = ""] = PARTS.exec(bracketed ?? plain) ?? [];
  if (digits === undefined) return refuse();
  const isInPoints = BASIS_POINTS.exec(after)?.[0] === after.trim();
  const marks = readMarks(before.replace(/[-+]/, ""), isInPoints ? "%" : after);
  const read = readDigits(digits, decimal);
  if (!marks || !read) return refuse();
  if (read === "ambiguous") {
    const [large, small] = [digits.replace(/[.,]/, ""), Number(digits.replace(",", "."))];
    return { fault: `${quoted(text.trim())} could be ${large} or ${small}.`, ambiguous: true };
  }
  const places = isInPoints ? 4 : marks.percent ? 2 : 0;
  const power = Number(exponent) + (marks.power ?? 0) - places;
  const size = Number(`${read.digits}e${power}`);
  if (!Number.isFinite(size)) return refuse();
  const isNegative = size > 0 && (bracketed !== undefined || before.includes("-"));
  return { value: isNegative ? -size : size, ...marks, ...(read.mark && { mark: read.mark }) };
}

function readDigits(
  text: string,
  decimal: DecimalMark | undefined,
): { digits: string; mark?: DecimalMark } | "ambiguous" | undefined {
  const bare = (part: string): string => part.replace(/\D/g, "");
  if (/^\d+$/.test(text)) return { digits: text };
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    if (!decimal) return "ambiguous";
    return { digits: text.includes(decimal) ? text.replace(",", ".") : bare(text) };
  }
  if (GROUPED.test(text))
    return {
      digits: bare(text),
      mark: text.includes(",") ? "." : text.includes(".") ? "," : undefined,
    };
  const [, whole = "", mark, fraction] = /^(.*)([.,])(\d+)$/.exec(text) ?? [];
  if (!mark || whole.includes(mark) || !(/^\d*$/.test(whole) || GROUPED.test(whole)))
    return undefined;
  return { digits: `${bare(whole)}.${fraction}`, mark: mark as DecimalMark };
}

/** What stands around the digits, or `undefined` if any of it is not understood. */
function readMarks(before: string, after: string): Omit<WrittenNumber, "value"> | undefined {
  const marks: Omit<WrittenNumber, "value"> = {};
  const lead = before.trim();
  if (lead === "%") marks.percent = true;
  else if (currencyOf(lead)) marks.currency = lead;
  else if (lead) return undefined;
  const tail = after.replace(/^[.,]-+|^\.(?= |$)/, "").toLowerCase();
  const words = tail.match(/\p{L}+[23$]?\.?|\S/gu) ?? [];
  for (const [position, word] of words.entries()) {
    const power = position === 0 ? POWERS.get(word.replace(/\.$/, "")) : undefined;
    // "500 m" may well be metres.
    if (power && tail === " m" && !marks.currency) return undefined;
    if (power) marks.power = power;
    else if (/^(%|percent|pct)$/.test(word) && !marks.percent) marks.percent = true;
    else if (currencyOf(word) && !marks.currency) marks.currency = word;
    else if (unitOf(word) && !marks.unit) marks.unit = unitOf(word);
    else if (/^(\/|per|pro|je|par|por)$/.test(word) && position < words.length - 1) continue;
    else if (!/^units?$/.test(word)) return undefined;
  }
  return marks.percent && (marks.currency || marks.unit || marks.power) ? undefined : marks;
}
