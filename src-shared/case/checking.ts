import { keyOf } from "../collections.ts";
import type { CheckedRow } from "./check-cells.ts";
import type { CaseNames } from "./names.ts";
import type { Reporter } from "./problems.ts";
import type { CaseHeader, DraftRow, Row, TableName } from "./types.ts";

export type CheckedTables = { [Name in TableName]: CheckedRow<Row<Name>>[] };

/** What a check across rows works with. */
export interface Checking {
  header: CaseHeader;
  names: CaseNames;
  /** Every row, with the cells that could be read. */
  all: CheckedTables;
  /** The rows with no fault of their own, so that no fault is reported twice. */
  sound: CheckedTables;
  /** How many rows each table has as given, empty ones too. */
  lengths: Partial<Record<TableName, number>>;
  report(table: TableName): Reporter;
}

export type Check = (checking: Checking) => void;

export function forRepeats<Cells extends DraftRow>(
  rows: CheckedRow<Cells>[],
  key: (keyof Cells)[],
  onRepeat: (row: number, first: number) => void,
): void {
  const firsts = new Map<string, number>();
  for (const { cells, index } of rows) {
    const id = keyOf(...key.map((column) => cells[column]?.toString()));
    const first = firsts.get(id);
    if (first === undefined) firsts.set(id, index);
    else onRepeat(index, first);
  }
}

export const NEEDS_PLANT = "Is missing, and the case has several plants.";
