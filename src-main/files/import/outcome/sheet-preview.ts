import { groupBy } from "#shared/collections.ts";
import type { SheetPreview } from "#shared/import/preview.ts";
import { textOf, type RawCell } from "../grids/grid.ts";
import type { Entry, Reading } from "../rows/reading.ts";

const ROWS_SHOWN = 12;
const shown = (cell: RawCell): string => textOf(cell).slice(0, 200);

export function previewOf(
  { sheet, layout, leftOut, leftOutCount }: Reading,
  entries: Entry[],
): SheetPreview {
  const { id, grid, table, header, remembered, columns, meanings, all, body } = sheet;
  return {
    id,
    place: grid.place,
    table,
    layout,
    headerRow: header?.number ?? 0,
    remembered: remembered || sheet.isHeaderRemembered,
    columns: columns.map(({ index, letter, holds, header: { text } }) => ({
      letter,
      header: text,
      meaning: meanings[index] ?? "ignore",
      holdsFigures: holds === "numbers",
      samples: body.slice(0, 5).map(({ cells }) => shown(cells[index])),
    })),
    top: all
      .slice(0, ROWS_SHOWN)
      .map(({ number, cells }) => ({ row: number, cells: Array.from(cells, shown) })),
    gives: [...groupBy(entries, (entry) => entry.table)].map(([given, own]) => ({
      table: given,
      count: own.length,
      sample: own.slice(0, ROWS_SHOWN).map(({ cells }) => cells),
    })),
    leftOut: leftOut.toSorted((a, b) => a.row - b.row),
    leftOutCount,
  };
}
