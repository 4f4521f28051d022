// Buyers add their own columns beside a matrix. Taken for suppliers or plants, they would change the plan.

import { sum } from "#shared/collections.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { BID_SUMMARY } from "../words/column-words.ts";
import { labelIn } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { agreement, combined } from "./figures.ts";
import type { Placement } from "./placement.ts";

/** Whether the first rows of `column` hold what `combine` makes of the `parts` beside it. */
function follows(
  column: SheetColumn,
  parts: SheetColumn[],
  combine: (figures: number[]) => number,
): boolean {
  return agreement(column.figures, combined(parts, combine)) > 0;
}

function isBidSummary(placement: Placement, { header }: SheetColumn): boolean {
  const label = labelIn(header);
  return BID_SUMMARY.test(wordsOf(label)) && !placement.knows("supplier", [label]);
}

/** Columns with a meaningful header, such as Total demand or Max, that only sum up the unnamed ones. */
export function summariesOfMatrix(placement: Placement, value: Meaning): SheetColumn[] {
  const { table } = placement;
  const parts = placement
    .unplaced("numbers")
    .filter((column) => column.header.text && !isBidSummary(placement, column));
  if (parts.length < 2) return [];
  const values = placement.having(value);
  if (table === "demand")
    return values.filter((column) => follows(column, parts, (figures) => sum(figures, Number)));
  if (table !== "offers" || !placement.lacks("supplier")) return [];
  const isExtreme = (column: SheetColumn): boolean =>
    [Math.min, Math.max].some((pick) => follows(column, parts, (figures) => pick(...figures)));
  const bounds = (["from", "upTo", "capacity"] as const).flatMap((meaning) =>
    placement.having(meaning),
  );
  return [
    // Among a single supplier's columns, Current price is the price.
    ...values.filter(
      (column) =>
        isBidSummary(placement, column) &&
        placement.knows(
          "supplier",
          parts.map(({ header }) => labelIn(header)),
        ),
    ),
    ...bounds.filter(isExtreme),
  ];
}

/** The matrix's columns without those such as Lowest or Target. */
export function withoutSummaries(placement: Placement, columns: SheetColumn[]): SheetColumn[] {
  if (placement.table === "recipes" || placement.table === "demand" || columns.length < 3)
    return columns;
  const summaries = columns.filter((column) => isBidSummary(placement, column));
  placement.place(summaries, "ignore");
  return columns.filter((column) => !summaries.includes(column));
}
