import { currencyOf, unitOf } from "#shared/import/marks.ts";
import { readRangeText } from "#shared/import/range.ts";
import { textOf, type RawCell } from "../grids/grid.ts";
import {
  COMPANY,
  DESCRIPTION,
  NAME_FILLERS,
  NAME_WORDS,
  PRICE,
  VALUE_WORDS,
} from "./column-words.ts";
import { anyOf, containing, without, wordsOf } from "./patterns.ts";
import { shortPeriodIn, type ShortPeriod } from "./periods.ts";
import { isOnlyMarks, marksIn, type Marks } from "./text-marks.ts";

export type NameConcept = keyof typeof NAME_WORDS;
/** What only a column's contents or its neighbours show. */
type Shown =
  | ("total" | "estimate" | "stray" | "level" | "counts" | "validFrom" | "validUntil" | "date")
  | ("incumbent" | "lastPrice" | "lastQuantity" | "lastSpend");
export type Concept = NameConcept | (typeof VALUE_WORDS)[number][0] | "description" | Shown;

export interface Header extends Marks {
  text: string;
  words: string;
  concept?: Concept;
  /** A name's word among others, as in "North plant": it may be a name itself. */
  loose: boolean;
  /** What "Monthly demand" or "Capacity per week" is counted over. */
  period?: ShortPeriod;
}

/** What exports put before every header: "Bid Supplier", "BoM Lines/Quantity". */
const PREFIX =
  /^(?:bid|quoted?|offer(?:ed)?|tender|angebots?)[ _-]+|^[\p{L} _]{3,}s ?\/ ?(?=\p{L})/iu;
const NO_COLUMN_ALONE: (Concept | undefined)[] = [undefined, "amount", "rate", "spend", "per"];

function conceptOf(text: string, marks: Marks): Pick<Header, "concept" | "loose"> {
  const bare = text.replace(PREFIX, "");
  const meant = bare === text || isOnlyMarks(bare) ? undefined : conceptOfWords(bare, marks);
  const isPerUnit = meant?.concept === "unit" && text.includes("/");
  return meant && !isPerUnit && !NO_COLUMN_ALONE.includes(meant.concept)
    ? meant
    : conceptOfWords(text, marks);
}

function conceptOfWords(text: string, marks: Marks): Pick<Header, "concept" | "loose"> {
  const words = wordsOf(text.replace(/\(.*?\)|\[.*?\]/g, " ")) || wordsOf(text);
  const names = Object.entries(NAME_WORDS) as [NameConcept, RegExp][];
  const named = names.filter(([, pattern]) => pattern.test(words));
  const rest = named.reduce((left, [, pattern]) => without(left, pattern), words);
  const [name] = named[0] ?? [];
  if (name && !without(rest, NAME_FILLERS)) {
    // "Supplier part" and "BOM item" are items.
    const isOwnCode = named.length > 1 && (name === "supplier" || /^bom /.test(words));
    return { concept: isOwnCode ? named[1]?.[0] : name, loose: isOwnCode };
  }
  if (DESCRIPTION.test(words)) return { concept: "description", loose: false };
  if (COMPANY.test(words) && !VALUE_NOUNS.test(words.replace(/ .*/, ""))) return { loose: false };
  const value = VALUE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  // "Price per truckload" and "Price incl. surcharge" are prices.
  if ((value === "multiple" || value === "charge") && PRICE_FIRST.test(words))
    return { concept: "price", loose: false };
  if (value === "tier" && marks.percent) return { concept: "rate", loose: false };
  if (value && !(value === "unit" && marks.unit)) return { concept: value, loose: false };
  if (name) return { concept: name, loose: true };
  if (text === "#") return { concept: "comment", loose: false };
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

/** "(1000 pcs)" is what a price is for, and what a quantity counts in. */
function bracketedLot(text: string, concept?: Concept): Partial<Marks> {
  const { per } = marksIn(`per ${/\((\d.*?)\)/.exec(text)?.[1]}`);
  if (per === 1) return {};
  if (concept === "price" || concept === "spotPrice") return { per };
  return per === 1000 && (concept === "quantity" || concept === "capacity") ? { scale: per } : {};
}

export function isPerUnit({ unit, text }: Header): boolean {
  return unit !== undefined && /\bper |\//i.test(text);
}

export function readHeader(cell: RawCell): Header {
  const text = textOf(cell).slice(0, 600).replace(/\s+/g, " ");
  const marks = marksIn(text);
  const meant = conceptOf(text.slice(0, 300), marks);
  const lot = text.includes("(") && bracketedLot(text, meant.concept);
  return { text, words: wordsOf(text), period: shortPeriodIn(text), ...marks, ...lot, ...meant };
}

const PRICE_FIRST = new RegExp(`^(?:unit |net )?${anyOf(PRICE)} `);
const VALUE_NOUNS =
  containing(`price cost unit quote bid discount rebate rate demand forecast qty quantity volume amount annual spend
  per for preis rabatt menge bedarf prix remise precio descuento prijs korting prezzo sconto`);

const FOR_A_UNIT = /(?: ?\bper |\/ ?(?=\d))(?:\d[\d,.]* ?)?(\p{L}+)/iu;

/** The name or the tier in a matrix's header: "Alder" in "Alder price (€/t)". */
export function labelIn({ text, concept, loose }: Header): string {
  const isMark = (part: string): boolean => {
    const marks = marksIn(part);
    return Boolean(marks.currency ?? marks.unit ?? marks.percent);
  };
  const bare = text
    .replace(FOR_A_UNIT, (part, unit: string) => (unitOf(unit) ? "" : part))
    .replace(/ \(\)/, "")
    .replace(/[([].*?[)\]]/g, (part) => (isMark(part) && !/\d/.test(part) ? "" : part))
    .replace(/(?<=^\D+?),? (?:in )?([A-Z]{3})$/, (part, code: string) =>
      currencyOf(code) ? "" : part,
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
