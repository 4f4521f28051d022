// A comparison of bids holds the demand, last year and every bidder. It is weighed against the plainer
// readings of the same sheet: one supplier's price list, or a forecast.
import { distinct, sum } from "#shared/collections.ts";
import { textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { isItem, ofConcept, type SheetColumn } from "../layout/columns.ts";
import {
  BID_SUMMARY,
  ESTIMATE,
  NAME_FILLERS,
  NAME_WORDS,
  PAST,
  PRICE_QUALIFIER,
  PRICE_WORDS,
  QUANTITY_WORDS,
  SPEND_WORDS,
} from "../words/column-words.ts";
import { labelIn, tierIn, type Concept } from "../words/header.ts";
import { containing, without, wordsOf } from "../words/patterns.ts";
import { isYear, PERIOD } from "../words/periods.ts";
import { isOnlyMarks } from "../words/text-marks.ts";
import { agreement, combined, median, times, unlikeness } from "./figures.ts";
import { hintOf } from "./labels.ts";
import { nameKey, type KnownNames, type Pool } from "./names.ts";

/** Bids for one item are seldom this many times apart in most rows. */
const UNLIKE = 4;
const FILLERS = containing(`unit per annual total year net avg average \\d+ de del du`);
const AWARD = containing(
  `award\\w* winner winning best lowest cheapest selected chosen recommend\\w* zuschlag retenu`,
);
const BOUND_TO_THE_PAST = /^(?:vorjahres|ist|alt)(?=\p{L}{4})/u;

/** "Current price" and "LY spend" speak of the past. "Old Mill Ltd" does not. */
function pastConcept({ header, holds, concept }: SheetColumn): Concept | undefined {
  const words = wordsOf(header.text.replace(/[([].*?[)\]]/g, "")).replace(
    BOUND_TO_THE_PAST,
    "ist ",
  );
  const rest = [
    PAST,
    PRICE_WORDS,
    QUANTITY_WORDS,
    SPEND_WORDS,
    NAME_WORDS.supplier,
    NAME_FILLERS,
    FILLERS,
  ].reduce(without, words);
  if (!PAST.test(words) || (rest && !isOnlyMarks(rest))) return undefined;
  const what = without(without(words, PAST), FILLERS);
  if (holds === "text" || (NAME_WORDS.supplier.test(what) && !PRICE_WORDS.test(what)))
    return !concept || concept === "supplier" || concept === "comment" ? "incumbent" : undefined;
  if (holds !== "numbers" && holds !== "ranges") return undefined;
  if (SPEND_WORDS.test(what) || (/total/.test(words) && PRICE_WORDS.test(what))) return "lastSpend";
  return QUANTITY_WORDS.test(what) && !PRICE_WORDS.test(what) ? "lastQuantity" : "lastPrice";
}

const isSummary = ({ header }: SheetColumn): boolean => BID_SUMMARY.test(wordsOf(labelIn(header)));

function mayBeBidder({ header, holds, concept }: SheetColumn): boolean {
  const label = labelIn(header);
  const words = wordsOf(label);
  return (
    holds === "numbers" &&
    (!concept || concept === "price") &&
    label !== "" &&
    !tierIn(header) &&
    !isYear(label) &&
    !PERIOD.test(words) &&
    !PRICE_QUALIFIER.test(words) &&
    !BID_SUMMARY.test(words)
  );
}

/** The columns that are of like size in each row. */
function rivalsAmong(columns: SheetColumn[]): SheetColumn[] {
  const sample = columns.slice(0, 30);
  const like = (one: SheetColumn, among: SheetColumn[]): SheetColumn[] =>
    among.filter((other) => unlikeness(one.figures, other.figures) < UNLIKE);
  const [typical] = sample.toSorted((a, b) => like(b, sample).length - like(a, sample).length);
  if (!typical) return [];
  const middle = combined(like(typical, sample), median);
  return columns.filter(({ figures }) => unlikeness(figures, middle) < UNLIKE);
}

/** A column that names a bidder in each row names the incumbent or the winner. */
function namesBidders({ body }: Block, column: SheetColumn, bidders: SheetColumn[]): boolean {
  const byName = new Map(bidders.map((bidder) => [nameKey(labelIn(bidder.header)), bidder]));
  const named = column.figures.map((_, row) =>
    byName.get(nameKey(textOf(body[row]?.cells[column.index]))),
  );
  return (
    bidders.length > 0 &&
    column.holds === "text" &&
    named.filter(Boolean).length * 2 >= column.sample.slice(0, named.length).length
  );
}

/** Names the columns beside the bids: who has the business, at what price, and for how much. */
function placeReferences(
  block: Block,
  columns: SheetColumn[],
  bidders: SheetColumn[],
  strays: SheetColumn[],
): void {
  const lacks = (concept: Concept): boolean => ofConcept(columns, concept).length === 0;
  for (const column of ofConcept(columns, "supplier", undefined))
    if (namesBidders(block, column, bidders))
      column.concept =
        lacks("incumbent") && !AWARD.test(column.header.words) ? "incumbent" : "comment";
  const lowest = combined(bidders, (figures) => Math.min(...figures));
  for (const column of ofConcept(columns, "price").filter((each) => !bidders.includes(each))) {
    if (isSummary(column)) column.concept = "estimate";
    else column.concept = lacks("lastPrice") && !lacks("incumbent") ? "lastPrice" : "stray";
  }
  for (const column of strays) column.concept = "stray";
  const isWhole = ({ figures }: SheetColumn): boolean =>
    figures.every((figure) => (figure ?? 0) % 1 === 0);
  const isSpend = (spend: SheetColumn, quantity: SheetColumn): boolean =>
    spend !== quantity && unlikeness(spend.figures, times(quantity.figures, lowest)) < 1.5;
  const [only, another] = strays.filter(
    (column) => isWhole(column) && !strays.some((other) => isSpend(column, other)),
  );
  if (only && !another && lacks("quantity") && lacks("lastQuantity")) only.concept = "quantity";
}

interface Sheet {
  block: Block;
  columns: SheetColumn[];
  /** How many of the texts another sheet, or the case, has as such names. */
  count(pool: Pool, texts: string[]): number;
}

/** With names above the header, each has its own price column. */
function isSpanned(columns: SheetColumn[]): boolean {
  return distinct(ofConcept(columns, "price").map(({ above }) => above)).length > 1;
}

function isPricedElsewhere({ columns, count }: Sheet): boolean {
  return columns.filter(isItem).some(({ sample }) => count("priced", sample.map(textOf)) > 0);
}

/** How much more speaks for these columns as bidders than against it. */
function supportFor(sheet: Sheet, bidders: SheetColumn[], strays: SheetColumn[]): number {
  const { block, columns, count } = sheet;
  const labels = bidders.map(({ header }) => labelIn(header));
  const hint = hintOf(block);
  const [quantity] = [
    ...ofConcept(columns, "quantity"),
    ...columns.filter(({ past }) => past === "lastQuantity"),
    ...strays,
  ];
  const others = columns.filter((column) => !bidders.includes(column) && !column.past);
  const isNamed = (column: SheetColumn): boolean => namesBidders(block, column, bidders);
  const clues: [holds: unknown, weight: number][] = [
    [isSpanned(columns) && bidders.every(({ above }) => above), 4],
    [count("supplier", labels) > 0, 4],
    [columns.some((column) => column.past === "incumbent" || isNamed(column)), 4],
    [
      bidders.every(({ concept }) => concept === "price") ||
        bidders.some(({ hasMoney, header }) => hasMoney || header.currency),
      2,
    ],
    [hint === "offers", 2],
    [columns.some(({ past, concept }) => past === "lastPrice" || concept === "estimate"), 2],
    [quantity && unlikeness(quantity.figures, combined(bidders, median)) > 1.5, 1],
    [hint && hint !== "offers" && hint !== "suppliers", -1],
    [hint !== "offers" && isPricedElsewhere(sheet), -2],
    [ofConcept(others, "price", "spotPrice").some((column) => !isSummary(column)), -3],
    [
      hint === "recipes" ||
        hint === "discounts" ||
        ofConcept(columns, "level", "recipe").length > 0,
      -4,
    ],
    [
      ofConcept(others, "supplier").some(
        (column) => !isNamed(column) && !AWARD.test(column.header.words),
      ),
      -20,
    ],
    [(["plant", "ingredient", "product"] as const).some((kind) => count(kind, labels) > 0), -20],
    [
      quantity &&
        agreement(
          quantity.figures,
          combined(bidders, (figures) => sum(figures, Number)),
        ) > 0,
      -20,
    ],
    [bidders.some(({ hasPercent }) => hasPercent), -20],
  ];
  return sum(clues, ([holds, weight]) => (holds ? weight : 0));
}

/** Marks the figures that are the buyer's own: last year's, and an estimate where there are other prices. */
function markOwnFigures({ columns, count }: Sheet): void {
  const hasSpans = isSpanned(columns);
  const isPrice = ({ concept, holds }: SheetColumn): boolean =>
    holds === "numbers" && (!concept || concept === "price");
  const estimates: SheetColumn[] = [];
  for (const column of columns) {
    const header = hasSpans && isPrice(column) && column.above ? column.above : column.header;
    if (count("supplier", [labelIn(header), header.text]) > 0) continue;
    column.past = pastConcept({ ...column, header });
    if (isPrice(column) && ESTIMATE.test(header.words)) estimates.push(column);
  }
  if (columns.some((column) => isPrice(column) && !estimates.includes(column)))
    for (const column of estimates) column.concept = "estimate";
}

/** The bidders, if the sheet is best read as a comparison of them. It settles the other columns' concepts. */
export function weighBids(
  block: Block,
  columns: SheetColumn[],
  known: KnownNames,
  picked: string[],
): SheetColumn[] {
  const sheet: Sheet = {
    block,
    columns,
    count: (pool, texts) => known.count(pool, texts, block.id),
  };
  const hasItems =
    columns.some(isItem) || ofConcept(columns, undefined).some(({ holds }) => holds === "text");
  markOwnFigures(sheet);
  const chosen = columns.filter(({ letter }) => picked.includes(letter));
  for (const column of chosen) column.concept = column.past = undefined;
  const present = columns.filter(({ past }) => !past);
  const candidates = isSpanned(columns)
    ? ofConcept(present, "price").filter(({ above }) => above)
    : present.filter(mayBeBidder);
  const alike = rivalsAmong(candidates);
  const bidders =
    chosen.length > 0
      ? chosen
      : candidates.filter(
          (column) =>
            alike.length < 2 ||
            alike.includes(column) ||
            column.concept === "price" ||
            sheet.count("supplier", [labelIn(column.header)]) > 0,
        );
  const strays = candidates.filter((column) => !bidders.includes(column));
  const hasPast = (...some: Concept[]): boolean =>
    columns.some(({ past }) => past && some.includes(past));
  const hasLastYear = hasPast("incumbent") && hasPast("lastPrice", "lastSpend");
  const isComparison =
    chosen.length > 0 ||
    (hasItems && bidders.length > (hasLastYear ? 0 : 1) && supportFor(sheet, bidders, strays) > 0);
  const hasQuantity = ofConcept(columns, "quantity").length > 0 || hasPast("lastQuantity");
  const hasNewPrices = ofConcept(present, "price").length > 0 || isPricedElsewhere(sheet);
  if (isComparison || (hasLastYear && hasQuantity && hasNewPrices)) {
    for (const column of columns) column.concept = column.past ?? column.concept;
    // With no other volume, last year's is the demand too.
    if (ofConcept(columns, "quantity").length === 0)
      for (const column of ofConcept(columns, "lastQuantity")) column.concept = "quantity";
  }
  if (isComparison) placeReferences(block, columns, bidders, strays);
  return isComparison ? bidders : [];
}
