import { distinct, greatest } from "#shared/collections.ts";
import { currencyOf, mayBeCurrency, unitOf } from "#shared/import/marks.ts";
import { readNumberText, saysNothing } from "#shared/import/number.ts";
import { readRangeText, type Range } from "#shared/import/range.ts";
import { readTierSentence } from "#shared/import/tier-sentence.ts";
import { isNumeric, letterOf, textOf, type Grid, type RawCell } from "../grids/grid.ts";
import { choiceOf, PENDING, TOTAL } from "../words/cell-words.ts";
import {
  COMPANY,
  NAME_WORDS,
  OTHER_UNITS,
  TERM_FILLERS,
  VALID_FROM,
  VALID_UNTIL,
} from "../words/column-words.ts";
import { datesIn, datesMeant } from "../words/dates.ts";
import { readHeader, tierIn, type Concept, type Header } from "../words/header.ts";
import { without, wordsOf } from "../words/patterns.ts";
import { isOnlyMarks, marksIn } from "../words/text-marks.ts";
import type { Block } from "./block.ts";
import { labelsAbove } from "./names-above.ts";

const DATE_WORDS = /valid|date|datum|expir|gultig|geldig|fecha|scadenza/;
const CELLS_SAMPLED = 200;
export const ROWS_WEIGHED = 60;

/** A column, by its header and its first cells. */
export interface SheetColumn {
  index: number;
  letter: string;
  header: Header;
  /** The label in the row above the header, which spans the columns up to the next one. */
  above?: Header;
  sample: RawCell[];
  /** The numbers in the first rows, row by row. They are evidence, and are never imported. */
  figures: (number | undefined)[];
  holds: "nothing" | "numbers" | "ranges" | "dates" | "text";
  /** Whether cells spell out tiers, as "2% from 500 t; 5% from 800 t" does. */
  hasSentences: boolean;
  hasPercent: boolean;
  hasMoney: boolean;
  /** The header's concept, where the contents bear it out. */
  concept?: Concept;
  /** What it is if its header, such as Current price, speaks of last year and not of an offer. */
  past?: Concept;
}

export function ofConcept(
  columns: SheetColumn[],
  ...concepts: (Concept | undefined)[]
): SheetColumn[] {
  return columns.filter(({ concept }) => concepts.includes(concept));
}

export function isItem({ concept }: SheetColumn): boolean {
  return (
    concept === "item" ||
    concept === "product" ||
    concept === "ingredient" ||
    concept === "description"
  );
}

const isSentence = (cell: RawCell): boolean =>
  typeof cell === "string" && readTierSentence(cell) !== undefined;

const isFigure = (cell: RawCell): boolean =>
  isNumeric(cell) || /\d[.,]\d\d?-$/.test(textOf(cell)) || isSentence(cell);

export function figureIn(cell: RawCell, { separator }: Grid): number | undefined {
  const read =
    typeof cell === "string" ? readNumberText(cell, separator === ";" ? "," : ".") : cell;
  if (typeof read === "number") return read;
  return typeof read === "object" && "value" in read && isNumeric(cell) ? read.value : undefined;
}

function contentOf(sample: RawCell[], { concept }: Header): SheetColumn["holds"] {
  const cells = sample.filter((cell) =>
    typeof cell === "string"
      ? !saysNothing(cell) && !PENDING.test(wordsOf(cell))
      : !(typeof cell === "object" && "fault" in cell),
  );
  if (cells.length === 0) return sample.length > 0 ? "numbers" : "nothing";
  const isDate = (cell: RawCell): boolean => !isNumeric(cell) && datesIn(cell).length > 0;
  if (cells.filter(isDate).length * 2 > cells.length) return "dates";
  const numbers = cells.filter(isFigure).length;
  const ranges = cells
    .filter((cell) => !isFigure(cell))
    .map((cell) => readRangeText(textOf(cell), "."))
    .filter((range): range is Range => !("fault" in range));
  if ((numbers + ranges.length) * 2 < cells.length) return "text";
  if (concept && concept !== "price") return ranges.length > 0 ? "ranges" : "numbers";
  // Under a name or a price, a stray "10-20" or "open" is a figure in doubt, and no tier.
  const closed = ranges.filter(({ low, high }) => low && high);
  const hasOpenTier = ranges.some(({ low, high }) => !low !== !high);
  return hasOpenTier || closed.length > numbers ? "ranges" : "numbers";
}

/** Headers that cannot be right above mere text. */
const OF_FIGURES: (Concept | undefined)[] = [
  undefined,
  "price",
  "quantity",
  "amount",
  "per",
  "multiple",
  "from",
  "upTo",
];

/** A column of currencies, units, payment terms or dates is one, whatever its header. */
function conceptByContents({ header, holds, sample }: SheetColumn): Concept | undefined {
  const { concept, loose, words } = header;
  if (concept === "period" || (concept && concept in NAME_WORDS && !loose)) return undefined;
  const isPacked =
    holds === "numbers" &&
    DATE_WORDS.test(words) &&
    sample.every((cell) => datesMeant(cell).length > 0);
  if (holds === "dates" || (isPacked && (VALID_UNTIL.test(words) || VALID_FROM.test(words))))
    return VALID_UNTIL.test(words) ? "validUntil" : VALID_FROM.test(words) ? "validFrom" : "date";
  if (holds !== "text" || !(loose || concept === "unit" || OF_FIGURES.includes(concept)))
    return undefined;
  const texts = distinct(sample.map(textOf)).filter((text) => !saysNothing(text));
  if (texts.every(mayBeCurrency) && texts.some((text) => currencyOf(text))) return "currency";
  const isUnit = (text: string): boolean =>
    Boolean(unitOf(text)) || (isOnlyMarks(text) && !text.includes("%"));
  if (texts.some(isUnit) && texts.every((text) => isUnit(text) || OTHER_UNITS.test(wordsOf(text))))
    return "unit";
  if (!concept && texts.every((text) => /\bnet(?:to)? ?\d|\d.* net(?:to)?$/i.test(text)))
    return "paymentTerms";
  return undefined;
}

function conceptOf(column: SheetColumn): Concept | undefined {
  const { header, holds, sample } = column;
  const { concept, loose, words } = header;
  const shown = conceptByContents(column);
  if (shown) return shown;
  if (
    column.hasSentences &&
    (!concept || concept === "from" || concept === "tier" || concept === "comment")
  )
    return column.hasPercent ? "rate" : concept && "price";
  const says = (column: string): boolean =>
    sample.some((cell) => choiceOf(column, textOf(cell)) !== undefined);
  const holdsOnly = (column: string): boolean =>
    holds === "text" && sample.every((cell) => choiceOf(column, textOf(cell)) !== undefined);
  // "Applies to" may head plants or kinds, and "Retrospective?" is answered by yes or no.
  if (words === "applies to" && holdsOnly("kind")) return "kind";
  if (choiceOf("kind", words) && holdsOnly("flag")) return "kind";
  if (concept && concept in NAME_WORDS) return loose && holds !== "text" ? undefined : concept;
  if (words === "spot" && holds !== "numbers") return "spot";
  if (concept === "unit" && holds === "numbers" && words === "units") return "quantity";
  if (concept === "unit" && holds === "numbers" && words !== "unit" && words !== "me")
    return undefined;
  // "Awarded to" heads no tiers.
  if (
    (concept === "from" || concept === "upTo") &&
    holds === "text" &&
    !sample.some((cell) => /\d/.test(textOf(cell)))
  )
    return undefined;
  if (concept === "per" && holds === "text") return "unit";
  if (concept && holdsOnly("kind")) return "kind";
  if (concept === "kind" || (!concept && holds === "text")) {
    if (sample.some((cell) => /^spot$/i.test(textOf(cell)))) return "spot";
    if (concept ? says("kind") : holdsOnly("kind")) return "kind";
    if (concept && says("basis")) return "basis";
    if (concept && says("growth")) return "kind";
    const isDiscountKind = concept && /^(?:kind|(?:rebate|discount) \w+)$/.test(words);
    return isDiscountKind ? "kind" : undefined;
  }
  if (concept === "quantity" || concept === "spend") {
    if (/[<≤]/.test(header.text)) return "upTo";
    if (/[>≥]/.test(header.text)) return "from";
  }
  if (concept === "tier") {
    const isCount = sample.every((cell) => Number(textOf(cell)) < 13 || !isNumeric(cell));
    return holds === "ranges" || (holds === "numbers" && !isCount) ? "from" : "comment";
  }
  if (holds === "ranges" && (!concept || concept === "quantity" || concept === "spend"))
    return "from";
  return concept;
}

export function columnsOf(block: Block): SheetColumn[] {
  const { header, body, grid } = block;
  const width = Math.max(
    header?.cells.length ?? 0,
    greatest(body, ({ cells }) => cells.length),
  );
  const samples = Array.from({ length: width }, (): RawCell[] => []);
  for (const { cells } of body)
    cells.forEach((cell, index) => {
      const sample = samples[index];
      if (cell !== undefined && sample && sample.length < CELLS_SAMPLED) sample.push(cell);
    });
  const upper = labelsAbove(block);
  let above: Header | undefined;
  return samples.map((sample, index) => {
    if (upper[index] !== undefined) above = readHeader(upper[index]);
    const sentences = sample.filter(isSentence);
    const texts = [...sample.slice(0, 20).filter(isNumeric), ...sentences.slice(0, 20)];
    const own = readHeader(
      header?.cells[index] ??
        (header && upper.length > 1 && sample.length > 0 ? upper[index] : undefined),
    );
    const column: SheetColumn = {
      index,
      letter: letterOf(index),
      header: own,
      above,
      sample,
      figures: body.slice(0, ROWS_WEIGHED).map(({ cells }) => figureIn(cells[index], grid)),
      holds: contentOf(sample, own),
      hasSentences: sentences.length > 0,
      hasPercent: texts.some((cell) => textOf(cell).includes("%")),
      hasMoney: texts.some((cell) =>
        typeof cell === "object"
          ? "currency" in cell && cell.currency
          : marksIn(textOf(cell)).currency,
      ),
    };
    const isTotal =
      column.holds === "numbers" &&
      TOTAL.test(column.header.words) &&
      !COMPANY.test(column.header.words) &&
      !/demand|q(uanti)?ty|volume|spend|capacity/.test(column.header.words);
    return { ...column, concept: isTotal ? "total" : conceptOf(column) };
  });
}

/** The columns that tiers head. Bare numbers may be codes, so they must rise and be the most. */
export function tierColumns(columns: SheetColumn[]): SheetColumn[] {
  const tiers = columns.filter(({ header }) => tierIn(header));
  const bounds = tiers.map(({ header }) =>
    readNumberText((tierIn(header) ?? "").replace(/[.,](?=\d{3}\b)/g, ""), "."),
  );
  const bare = bounds.flatMap((bound) => ("value" in bound ? bound.value : []));
  if (bare.length < tiers.length) return tiers;
  const isCode = tiers.some(({ header }) => /^0\d/.test(header.text));
  const rises = bare.every((bound, position) => bound > (bare[position - 1] ?? -1));
  return !isCode && rises && tiers.length * 2 > columns.length ? tiers : [];
}

/** Whether a freight's, a capacity's or a total's header has a word that such headers do not. */
export function mayBeName({ header, holds, concept }: SheetColumn): boolean {
  const isTotal = concept === "total" && TOTAL.test(header.words);
  if (
    holds !== "numbers" ||
    !(isTotal || concept === "freight" || concept === "charge" || concept === "capacity")
  )
    return false;
  const words = wordsOf(header.text.replace(/\(.*?\)/g, ""));
  const rest = without(words, TERM_FILLERS);
  return words.includes(" ") && rest !== "" && !isOnlyMarks(rest);
}
