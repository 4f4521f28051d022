import { currencyOf, unitOf } from "#shared/import/marks.ts";
import { BASIS_POINTS, plainText } from "#shared/import/number.ts";
import { PACK } from "./column-words.ts";
import { wordsOf } from "./patterns.ts";

/** What a header or a title says about the numbers under it. */
export interface Marks {
  currency?: string;
  unit?: string;
  percent: boolean;
  /** A percentage in basis points. */
  inPoints: boolean;
  /** 1000 for "£k", 0.01 for "pence". */
  scale: number;
  /** 100 for "per 100 kg". */
  per: number;
  /** The second unit of "kg/t". */
  perUnit?: string;
}

const MONEY = "(?:[€£$]|eur|usd|gbp|chf)";
const standingAlone = (forms: string): RegExp =>
  new RegExp(`(?<=^|[\\s(])(?:${forms})(?=$|[\\s)])`, "i");
const THOUSANDS = standingAlone(
  String.raw`'000s?|000s|thousands?|tsd\.?|[kt]${MONEY}|k [€£$]|${MONEY} ?(?:k|'?000s?)|k ?(?:units|pcs)|(?:x ?|in )1[,.' ]?000s?(?=$|\))|(?<=\()(?:k|000)(?=\))`,
);
const MILLIONS = standingAlone(
  String.raw`millions?|mio\.?|m${MONEY}|m [€£$]|${MONEY} ?m[mn]?|(?<=(?:spend|turnover).*\()m(?=\))`,
);
const KILOTONNES = /(?<=^|[\s(])(?<!per )(?:kt|k ?tonnes?|kilotonnes?)(?=$|[\s)])/i;
const PENCE = /\bpence\b|(?:^|[\s(])p ?\/ ?(?:kg|l|litre|unit|each)\b|\(p\)/;
const CENTS =
  /(?<!per |pour )\b(?:euro ?)?cents?\b|¢|(?:^|[\s(])(?:c|ct|cts) ?\/ ?(?:kg|lb|l|unit|stk)\b/;
// A slash after a digit is part of a date.
const FOR_EACH = String.raw`(?:\b(?:per|pro|je|par|por)|(?<!\d)/) ?`;
const LOTS: Record<string, number> = { dozen: 12, hundred: 100, thousand: 1000, mille: 1000 };
const PER = new RegExp(
  String.raw`${FOR_EACH}(10+|1[,.' ]000|${Object.keys(LOTS).join("|")})(?![,.]?\d)`,
  "i",
);
const PER_AMOUNT = new RegExp(
  String.raw`${FOR_EACH}(?:${PACK} (?:of |\())?(\d[,.' ]\d{3}|\d+(?:[.,]\d\d?)?) ?(\p{L}+)`,
  "iu",
);

/** 100 in "per 100", 25 in "per bag (25 kg)". */
function lotIn(text: string): number | undefined {
  const [, amount, unit = ""] = PER_AMOUNT.exec(text) ?? [];
  const lot = (unitOf(unit) ? amount : PER.exec(text)?.[1])?.toLowerCase();
  if (!lot) return undefined;
  return (
    LOTS[lot] ?? (Number(lot.replace(/^([1-9])\D(?=\d{3})/, "$1").replace(",", ".")) || undefined)
  );
}

export function marksIn(written: string): Marks {
  const text = plainText(written.slice(0, 300)).replace(KILOTONNES, "thousand t");
  const isPence = PENCE.test(text.toLowerCase());
  const isHundredths = isPence || CENTS.test(text.toLowerCase());
  const tokens = text.match(/\p{L}*\p{Sc}|\p{L}+[23]?/gu) ?? [];
  // In small letters, "try" or "Ron" is a word.
  const isCurrency = (token: string): boolean =>
    currencyOf(token) !== undefined &&
    (token === token.toUpperCase() || /^(eur|usd|gbp|chf|euros?)$/i.test(token));
  const units = tokens.flatMap((token, at) =>
    at > 0 && /^[A-Z]$/.test(token) && !/[(/]/.test(text) ? [] : (unitOf(token) ?? []),
  );
  const per = lotIn(text);
  const inPoints = BASIS_POINTS.test(text) && !/\bBP\b/.test(text);
  const sign = /\p{Sc}/u.exec(text)?.[0];
  return {
    currency:
      tokens.findLast(isCurrency) ??
      sign ??
      /\b[kmt](eur|usd|gbp)\b/i.exec(text)?.[1] ??
      (isPence ? "GBP" : undefined),
    unit: units[0],
    perUnit: units[1],
    percent: /%|\b(?:percent|percentage|pct|prozent)\b/i.test(text) || inPoints,
    inPoints,
    scale: isHundredths
      ? 0.01
      : per
        ? 1
        : THOUSANDS.test(text)
          ? 1e3
          : MILLIONS.test(text)
            ? 1e6
            : 1,
    per: per ?? 1,
  };
}

/** Whether a text holds a currency, a unit or a percent sign, and nothing else. */
export function isOnlyMarks(text: string): boolean {
  const { currency, unit, percent } = marksIn(text);
  const words = wordsOf(text.replace(PER, " ")).split(" ");
  const isMark = (word: string): boolean =>
    !word || word === "per" || word === "bps" || Boolean(unitOf(word) ?? currencyOf(word));
  return Boolean(currency ?? unit ?? percent) && words.every(isMark);
}
