import type { ColumnDefinition } from "tabulator-tables";
import type { Column } from "#shared/case/tables.ts";
import { greatest } from "#shared/collections.ts";
import { wordsFor } from "../cell-text.ts";
import { isFigure } from "./read-cell.ts";

const LETTER_WIDTH = 7.5;
const PADDING = 20;
const NUMBER_WIDTH = 48;
/** In letters. Longer text is cut short, and no figure is that long. */
const LONGEST_NAME = 16;
export const LONGEST_FIGURE = 28;
/** Names stay in sight while the figures scroll, as long as they leave this part of the grid free. */
const SCROLLING_PART = 0.55;

export function widthFor(letters: number): number {
  return Math.ceil(letters * LETTER_WIDTH + PADDING);
}

/** Each column is at least as wide as its `letters`, its choices, and each word of its heading. */
export function definitionsOf(
  columns: readonly Column[],
  letters: number[],
  gridWidth: number,
): ColumnDefinition[] {
  const definitions = columns.map((column, at): ColumnDefinition & { minWidth: number } => {
    const words = [
      ...column.label.split(" ").map((word) => word.slice(0, LONGEST_NAME)),
      ...(column.choices ?? []).map((choice) => String(wordsFor(column, choice))),
    ];
    const own = Math.min(isFigure(column) ? LONGEST_FIGURE : LONGEST_NAME, letters[at] ?? 0);
    const least = column.type === "name" ? 8 : 4;
    return {
      title: column.label,
      // A period's name is the user's text, and Tabulator would read a title as HTML.
      titleFormatter: "plaintext",
      headerWordWrap: true,
      minWidth: widthFor(
        Math.max(
          least,
          own,
          greatest(words, (word) => word.length),
        ),
      ),
      widthGrow: isFigure(column) ? 2 : 3,
      resizable: "header",
      ...(isFigure(column) && { cssClass: "figure" }),
    };
  });
  const all = [
    {
      title: "Row",
      minWidth: NUMBER_WIDTH,
      width: NUMBER_WIDTH + 8,
      resizable: false,
      cssClass: "row-number",
    },
    ...definitions,
  ];
  const edges = all.map((_, at) => all.slice(0, at + 1).reduce((x, each) => x + each.minWidth, 0));
  if ((edges.at(-1) ?? 0) <= gridWidth) return all;
  const names = columns.findIndex(({ type }) => type !== "name");
  return all.map((each, at) =>
    at <= names && (edges[at] ?? 0) <= (1 - SCROLLING_PART) * gridWidth
      ? { ...each, frozen: true }
      : each,
  );
}
