import Table from "cli-table3";

const BORDERS = [
  "top",
  "top-mid",
  "top-left",
  "top-right",
  "bottom",
  "bottom-mid",
  "bottom-left",
  "bottom-right",
  "left",
  "left-mid",
  "mid",
  "mid-mid",
  "right",
  "right-mid",
];
/** The library's layout time grows with the square of the rows. */
const MOST_ROWS = 300;

/** The first `textColumns` columns are left-aligned, the figures after them right-aligned. */
export function textTable(head: string[], rows: string[][], textColumns = 1): string {
  const table = new Table({
    head,
    chars: { ...Object.fromEntries(BORDERS.map((name) => [name, ""])), middle: "  " },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
    colAligns: head.map((_, column) => (column < textColumns ? "left" : "right")),
  });
  table.push(...rows.slice(0, MOST_ROWS));
  const more = rows.length - MOST_ROWS;
  const text = table.toString().replace(/ +$/gm, "");
  return `${text}${more > 0 ? `\n…and ${more} more rows; --json prints them all.` : ""}`;
}
