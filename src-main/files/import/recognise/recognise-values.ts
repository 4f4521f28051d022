import { NAME_KINDS } from "#shared/case/tables.ts";
import type { MainNameKind } from "#shared/case/types.ts";
import { distinct } from "#shared/collections.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import { isNumeric, textOf } from "../grids/grid.ts";
import { mayBeName, tierColumns, type SheetColumn } from "../layout/columns.ts";
import { PRICE_QUALIFIER } from "../words/column-words.ts";
import { labelIn, tierIn } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { isYear, PERIOD } from "../words/periods.ts";
import type { Placement } from "./placement.ts";
import { summariesOfMatrix, withoutSummaries } from "./summary-columns.ts";
import { ACROSS, neededNames } from "./table-needs.ts";

const labelOf = ({ header }: SheetColumn): string => labelIn(header);
const isTier = ({ header }: SheetColumn): boolean => tierIn(header) !== undefined;

function isPeriod(column: SheetColumn): boolean {
  return PERIOD.test(column.header.words) || PERIOD.test(wordsOf(labelOf(column)));
}

/** "Qty 1, Price 1, Qty 2, Price 2". */
function isPaired(placement: Placement, values: SheetColumn[]): boolean {
  const [from, upTo] = [placement.having("from").length, placement.having("upTo").length];
  const isNumbered = values.some(({ header }) => /\b[12]$/.test(header.words));
  return from + upTo >= values.length - 1 && (from > 1 || upTo > 1 || isNumbered);
}

/** "Alder price" names somebody, and "Net price" does not. */
function isLabelled(column: SheetColumn): boolean {
  const label = labelOf(column);
  return label !== "" && !isYear(label) && !PRICE_QUALIFIER.test(wordsOf(label));
}

/** The columns of figures whose headers may be names, tiers or periods. */
function matrixColumns(
  placement: Placement,
  values: SheetColumn[],
  isBare: boolean,
): SheetColumn[] {
  if (!isBare) {
    const bare = placement
      .unplaced("numbers")
      .filter((column) => placement.knows("supplier", [labelOf(column)]));
    const named = [...values, ...bare];
    return distinct(named.map(labelOf)).length > 1 &&
      !isPaired(placement, values) &&
      values.every(isLabelled)
      ? named
      : [];
  }
  const tiers = [...placement.having("from"), ...placement.having("upTo")].filter(
    (column) => /\d/.test(column.header.text) && isTier(column),
  );
  // A table without tiers leaves a column of ranges over, whatever it was taken for.
  const figures = placement
    .having("ignore")
    .filter(({ concept, header, holds }) =>
      holds === "ranges"
        ? !header.concept
        : !concept && (holds === "numbers" || holds === "nothing"),
    );
  // Among the figures, a column that is mostly remarks is still one of them.
  const remarks = placement
    .unplaced("text")
    .filter(
      (column) =>
        isPeriod(column) ||
        (column.index > (figures[0]?.index ?? column.index) && column.sample.some(isNumeric)),
    );
  return [...figures, ...remarks, ...tiers].filter(({ header }) => header.text);
}

/** "Price, 100+, 500+": the plain price is the first tier's. */
function baseAndBreaks(placement: Placement, values: SheetColumn[]): SheetColumn[] {
  // A bare number may be a year, or count the prices.
  const isBreak = ({ header, holds }: SheetColumn): boolean =>
    holds === "numbers" && /\d\D|\D\d/.test(tierIn(header) ?? "");
  const bases = values.filter((column) => !isTier(column));
  const breaks = [...values, ...placement.unplaced("numbers")].filter(isBreak);
  return bases.length === 1 && breaks.length > 0 ? [...bases, ...breaks] : [];
}

/** Finds the table's main value: in one column, or in a matrix, whose headers then get their meaning. */
export function recogniseValues(placement: Placement, value: Meaning): void {
  const { table } = placement;
  placement.place(summariesOfMatrix(placement, value), "ignore");
  const values = placement.having(value);
  const breaks =
    value === "price" && placement.lacks("from") ? baseAndBreaks(placement, values) : [];
  const isBare = values.length === 0 && placement.lacks("spotPrice");
  const across = withoutSummaries(placement, matrixColumns(placement, values, isBare));
  const labels = across.map(labelOf);
  const choices = NAME_KINDS.filter(
    (kind) => placement.allows(ACROSS[kind]) && placement.lacks(kind),
  );
  const knownKind =
    placement.bidders.length > 0 &&
    across.length > 0 &&
    choices.includes("supplier") &&
    !across.some(isTier)
      ? "supplier"
      : choices.find((kind) => placement.knows(kind, labels));
  const missing = (): MainNameKind[] =>
    neededNames(table).filter((kind) => placement.lacks(kind) && kind !== knownKind);
  const texts = (): SheetColumn[] =>
    placement.unplaced("text").filter((column) => !across.includes(column));
  if (isBare || missing().length <= texts().length)
    for (const kind of missing().slice(-Math.max(1, texts().length)))
      if (kind !== "supplier" || isBare)
        placement[texts().length > 1 ? "doubt" : "guess"](texts()[0], kind);

  const [periods, tiers] = [across.filter(isPeriod), tierColumns(across)];
  const numbers = placement.unplaced("numbers", "ranges");
  const isYears = labels.every(isYear);
  const doubtful =
    across.length > 0 && missing().length > 0 ? placement.columns.filter(mayBeName).length : 0;
  // Headers that the demand does not have as plants are none.
  const isDemandKnown =
    table === "offers" &&
    placement
      .having("ingredient")
      .some(({ sample }) => placement.count("needed", sample.map(textOf)) > 0);
  const areCodes = missing().includes("ingredient") && labels.every(isNumeric);
  if (breaks.length > 0) placement.place(breaks, "acrossTier");
  else if (placement.allows("acrossPeriod") && periods.length > 1)
    placement.place(periods, "acrossPeriod");
  else if (
    placement.allows("acrossTier") &&
    !knownKind &&
    !isYears &&
    !areCodes &&
    tiers.length > 0
  )
    placement.place(tiers, "acrossTier");
  else if (knownKind || (across.length + doubtful > 1 && !isYears)) {
    const kind =
      knownKind ??
      missing().find((each) => choices.includes(each)) ??
      choices.find((each) => each === "recipe" || (each === "plant" && !isDemandKnown));
    if (kind) placement.place(across, ACROSS[kind]);
    else if (isBare && isDemandKnown) placement.place(across, value);
  } else if (isBare && across.length > 1) placement.place(across, value);
  else if (isBare && numbers.length === 1) placement.guess(numbers[0], value);
}
