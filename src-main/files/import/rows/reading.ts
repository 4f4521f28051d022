import type { DraftRow, TableName } from "#shared/case/types.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import type { Layout, OutcomeCheck, Place, SheetPreview } from "#shared/import/preview.ts";
import type { Range } from "#shared/import/range.ts";
import type { Conversions } from "./conversions.ts";
import { MOST_SHOWN, type Findings } from "../findings.ts";
import { cellPlace, rowText, type GridRow } from "../grids/grid.ts";
import type { KnownNames, Spellings } from "../recognise/names.ts";
import type { Slot } from "./slot.ts";
import type { Understood } from "../recognise/understand.ts";

/** What the sheets of one import share. */
export interface Session {
  findings: Findings;
  conversions: Conversions;
  spellings: Spellings;
  known: KnownNames;
  sheets: Understood[];
  /** What a settings sheet says that the figures are in. */
  stated: { currency?: string; unit?: string };
  /** Whether months and quarters are kept apart. */
  isByPeriod: boolean;
  /** As 2027-01-31. A price that ended before it has expired. */
  today: string;
  checks: OutcomeCheck[];
}

/** A sheet, and what became of its rows. */
export interface Reading {
  sheet: Understood;
  layout: Layout;
  leftOut: SheetPreview["leftOut"];
  leftOutCount: number;
}

/** A row for a table, which knows where it came from. */
export interface Entry {
  table: TableName | "purchases";
  cells: DraftRow;
  reading: Reading;
  row: GridRow;
  slot: Slot;
  /** A tier as written, and what brings its bounds to the case's unit. */
  tier?: { range: Range; factor: number };
  /** The currency that each sum of money was written in, where one was. */
  currencies?: Record<string, string>;
  /** It comes from the side of another table's row, and so replaces no table. */
  isAside?: boolean;
  /** The bidder in whose row it stands, which a list repeats it for. */
  source?: string;
}

export function leaveOut(reading: Reading, row: GridRow, reason: string): void {
  if (reading.leftOutCount++ < MOST_SHOWN)
    reading.leftOut.push({ row: row.number, text: rowText(row), reason });
}

export function placeOf({ reading, row, slot: { columns } }: Entry, key?: string): Place {
  const column =
    columns[key as Meaning] ??
    (key === "from" ? columns.upTo : undefined) ??
    columns.price ??
    columns.rate ??
    columns.amount ??
    columns.quantity;
  return cellPlace(reading.sheet.grid, row.number, column?.index ?? 0);
}

export function rowsIn(entries: Entry[], table: Entry["table"]): DraftRow[] {
  return entries.filter((entry) => entry.table === table).map(({ cells }) => cells);
}
