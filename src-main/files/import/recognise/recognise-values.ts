import { NAME_KINDS } from "../../../../src-shared/case/tables.ts";
import type { NameKind } from "../../../../src-shared/case/types.ts";
import type { Meaning } from "../../../../src-shared/import/meanings.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { BID_SUMMARY } from "../words/column-words.ts";
import { labelIn, tierIn } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { isYear, PERIOD } from "../words/periods.ts";
import type { Placement } from "./placement.ts";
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
  return (
    label !== "" &&
    !isYear(label) &&
    !/^(?:list|net|gross|new|current|contract|total|base|\d)$/i.test(label)
  );
}

/** The columns of figures whose headers may be names, tiers or periods. */
function matrixColumns(
  placement: Placement,
  values: SheetColumn[],
  isBare: boolean,
): SheetColumn[] {
  if (!isBare)
    return values.length > 1 && !isPaired(placement, values) && values.every(isLabelled)
      ? values
      : [];
  const tiers = [...placement.having("from"), ...placement.having("upTo")].filter(
    (column) => /\d/.test(column.header.text) && isTier(column),
  );
  return [...placement.unplaced("numbers", "ranges", "nothing"), ...tiers].filter(
    ({ header }) => header.text,
  );
}

function withoutSummaries(placement: Placement, columns: SheetColumn[]): SheetColumn[] {
  if (placement.table === "recipes" || placement.table === "demand" || columns.length < 3)
    return columns;
  const isSummary = (column: SheetColumn): boolean =>
    BID_SUMMARY.test(wordsOf(labelOf(column))) && !placement.knows("supplier", [labelOf(column)]);
  placement.place(columns.filter(isSummary), "ignore");
  return columns.filter((column) => !isSummary(column));
}

/** Finds the table's main value: in one column, or in a matrix, whose headers then get their meaning. */
export function recogniseValues(placement: Placement, value: Meaning): void {
  const { table } = placement;
  const values = placement.having(value);
  const isBare = values.length === 0 && placement.lacks("spotPrice");
  const across = withoutSummaries(placement, matrixColumns(placement, values, isBare));
  const labels = across.map(labelOf);
  const choices = NAME_KINDS.filter(
    (kind) => placement.allows(ACROSS[kind]) && placement.lacks(kind),
  );
  const knownKind = choices.find((kind) => placement.knows(kind, labels));
  const missing = (): NameKind[] =>
    neededNames(table).filter((kind) => placement.lacks(kind) && kind !== knownKind);
  const texts = (): SheetColumn[] => placement.unplaced("text");
  if (isBare || missing().length <= texts().length)
    for (const kind of missing().slice(-Math.max(1, texts().length)))
      if (kind !== "supplier" || isBare) placement.guess(texts()[0], kind);

  const [periods, tiers] = [across.filter(isPeriod), across.filter(isTier)];
  const numbers = placement.unplaced("numbers", "ranges");
  const isYears = labels.every(isYear);
  if (table === "demand" && periods.length > 1) placement.place(periods, "acrossPeriod");
  else if (placement.allows("acrossTier") && !knownKind && !isYears && tiers.length > 0)
    placement.place(tiers, "acrossTier");
  else if (knownKind || (across.length > 1 && !isYears)) {
    const kind =
      knownKind ??
      missing().find((each) => choices.includes(each)) ??
      choices.find((each) => each === "plant" || each === "recipe");
    if (kind) placement.place(across, ACROSS[kind]);
  } else if (isBare && across.length > 1) placement.place(across, value);
  else if (isBare && numbers.length === 1) placement.guess(numbers[0], value);
}
