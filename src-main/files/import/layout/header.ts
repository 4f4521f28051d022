import { currencyOf, unitOf } from "../../../../src-shared/import/marks.ts";
import { plainText } from "../../../../src-shared/import/number.ts";
import { readRangeText } from "../../../../src-shared/import/range.ts";
import { textOf, type RawCell } from "../grids/grid.ts";
import {
  containing,
  DESCRIPTION,
  NAME_FILLERS,
  NAME_WORDS,
  VALUE_WORDS,
  wordsOf,
} from "../words/vocabulary.ts";

export type NameConcept = keyof typeof NAME_WORDS;
export type Concept = NameConcept | (typeof VALUE_WORDS)[number][0] | "description";

/** What a header or a title says about the numbers under it. */
export interface Marks {
  currency?: string;
  unit?: string;
  percent: boolean;
  /** 1000 for "£k", 0.01 for "pence". */
  scale: number;
  /** 100 for "per 100 kg". */
  per: number;
  /** The second unit of "kg/t". */
  perUnit?: string;
}

export interface Header extends Marks {
  text: string;
  words: string;
  concept?: Concept;
  /** A name's word among others, as in "North plant": it may be a name itself. */
  loose: boolean;
}

const THOUSANDS =
  /(?:^|[\s(])(?:'000s?|000s|thousands?|k ?[€£$]|[€£$] ?(?:k|'?000s?)|[kt]eur|kusd|kgbp|tsd\.?)(?=$|[\s)])|\(k\)|\(000\)/i;
const MILLIONS = /(?:^|[\s(])(?:millions?|mio\.?|m ?[€£$]|[€£$] ?mn?|meur|musd)(?=$|[\s)])/i;
const KILOTONNES = /(?<=^|[\s(])(?<!per )(?:kt|k ?tonnes?|kilotonnes?)(?=$|[\s)])/i;
const PENCE = /\bpence\b|(?:^|[\s(])p ?\/ ?(?:kg|l|litre|unit|each)\b|\(p\)/;
const CENTS =
  /(?<!per |pour )\b(?:euro ?)?cents?\b|¢|(?:^|[\s(])(?:c|ct|cts) ?\/ ?(?:kg|lb|l|unit|stk)\b/;
const PER = /(?:\bper|\bpro|\bje|\bpar|\bpor|\/) ?(10+|1[,.' ]000)(?![\d,.])/i;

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
  const per = PER.exec(text)?.[1];
  const sign = /\p{Sc}/u.exec(text)?.[0];
  return {
    currency:
      tokens.findLast(isCurrency) ??
      sign ??
      /\b[kmt](eur|usd|gbp)\b/i.exec(text)?.[1] ??
      (isPence ? "GBP" : undefined),
    unit: units[0],
    perUnit: units[1],
    percent: /%|\b(?:percent|percentage|pct|prozent)\b/i.test(text),
    scale: isHundredths
      ? 0.01
      : per
        ? 1
        : THOUSANDS.test(text)
          ? 1e3
          : MILLIONS.test(text)
            ? 1e6
            : 1,
    per: per ? Number(per.replace(/\D/g, "")) : 1,
  };
}

/** Whether a text holds a currency, a unit or a percent sign, and nothing else. */
export function isOnlyMarks(text: string): boolean {
  const { currency, unit, percent } = marksIn(text);
  const words = wordsOf(text.replace(PER, " ")).split(" ");
  const isMark = (word: string): boolean =>
    !word || word === "per" || Boolean(unitOf(word) ?? currencyOf(word));
  return Boolean(currency ?? unit ?? percent) && words.every(isMark);
}

function without(words: string, pattern: RegExp): string {
  return words.replace(new RegExp(pattern, "g"), "").trim();
}

function conceptOf(text: string, marks: Marks): Pick<Header, "concept" | "loose"> {
  const words = wordsOf(text.replace(/\(.*?\)|\[.*?\]/g, " ")) || wordsOf(text);
  const names = Object.entries(NAME_WORDS) as [NameConcept, RegExp][];
  const named = names.filter(([, pattern]) => pattern.test(words));
  const rest = named.reduce((left, [, pattern]) => without(left, pattern), words);
  const [name] = named[0] ?? [];
  if (name && !without(rest, NAME_FILLERS)) {
    const isOwnCode = name === "supplier" && named.length > 1;
    return { concept: isOwnCode ? named[1]?.[0] : name, loose: isOwnCode };
  }
  if (DESCRIPTION.test(words)) return { concept: "description", loose: false };
  const value = VALUE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  if (value === "tier" && marks.percent) return { concept: "rate", loose: false };
  if (value && !(value === "unit" && marks.unit)) return { concept: value, loose: false };
  if (name) return { concept: name, loose: true };
  if (words === "a") return { loose: false };
  const onlyMarks = words
    .split(" ")
    .every(
      (word) => !word || unitOf(word) || currencyOf(word) || /^(per|off|unit|annual)$/.test(word),
    );
  if (!onlyMarks) return { loose: false };
  const concept = marks.percent
    ? "rate"
    : marks.currency
      ? "price"
      : marks.unit
        ? "quantity"
        : undefined;
  return { concept, loose: false };
}

export function readHeader(cell: RawCell): Header {
  const text = textOf(cell).slice(0, 600).replace(/\s+/g, " ");
  const marks = marksIn(text);
  return { text, words: wordsOf(text), ...marks, ...conceptOf(text.slice(0, 300), marks) };
}

const VALUE_NOUNS =
  containing(`price cost unit quote bid discount rebate rate demand forecast qty quantity volume amount annual spend
  per for preis rabatt menge bedarf prix remise precio descuento prijs korting prezzo sconto`);

/** The name or the tier in a matrix's header: "Alder" in "Alder price (€/t)". */
export function labelIn({ text, concept, loose }: Header): string {
  const isMark = (part: string): boolean => {
    const marks = marksIn(part);
    return Boolean(marks.currency ?? marks.unit ?? marks.percent);
  };
  const bare = text.replace(/[([].*?[)\]]/g, (part) =>
    isMark(part) && !/\d/.test(part) ? "" : part,
  );
  const isValue = concept && !loose && !(concept in NAME_WORDS);
  const parts = bare.split(isValue ? /[\s_]+/ : /\s+/).filter((part) => {
    if (/^(?:%|\p{Sc}|(?:\p{Sc}|[A-Z]{3})\/\p{L}+)$/u.test(part)) return false;
    return !(isValue && VALUE_NOUNS.test(wordsOf(part)) && !/\d/.test(part));
  });
  return parts
    .join(" ")
    .replace(/^[-–:@] |^@| ?[:]$| [-–]$/g, "")
    .trim();
}

/** The label without its brackets, if it is a tier: "100+", "1-99" or a plain number. */
export function tierIn(header: Header): string | undefined {
  const label = labelIn(header)
    .replace(/[()[\]]/g, "")
    .replace(/^tier \d+:? (?=.)/i, "");
  return /\d/.test(label) || label.length > 3
    ? "fault" in readRangeText(label, ".")
      ? undefined
      : label
    : undefined;
}
