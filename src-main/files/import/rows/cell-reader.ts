import {
  readNumberText,
  saysNothing,
  type DecimalMark,
  type Unreadable,
  type WrittenNumber,
} from "#shared/import/number.ts";
import type { Place } from "#shared/import/preview.ts";
import { readRangeText, type Range, type Side } from "#shared/import/range.ts";
import type { Findings } from "../findings.ts";
import {
  cellPlace,
  isNumeric,
  textOf,
  type Grid,
  type GridRow,
  type RawCell,
} from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import type { Understood } from "../recognise/understand.ts";
import { OPEN_BOUND } from "../words/column-words.ts";
import { decimalMarkFor } from "./decimal-mark.ts";
import type { Slot } from "./slot.ts";

/** A cell, and the record that it is read for. */
export interface At {
  row: GridRow;
  slot: Slot;
  column: SheetColumn;
}

/** Thrown to give up a record. Its fault or its question has been put to the user. */
export const UNREAD = Symbol("unread");

/** Reads one sheet's numbers and ranges as they are written. */
export class CellReader {
  readonly #grid: Grid;
  readonly #findings: Findings;
  readonly #decimalMark: ReturnType<typeof decimalMarkFor>;

  constructor(sheet: Understood, findings: Findings) {
    this.#grid = sheet.grid;
    this.#findings = findings;
    this.#decimalMark = decimalMarkFor(sheet, findings);
  }

  place({ row, column }: At): Place {
    return cellPlace(this.#grid, row.number, column.index);
  }

  refuse(at: At, message: string): never {
    this.#findings.fault(this.place(at), message);
    throw UNREAD;
  }

  /** The number as it is written, or nothing for a blank or an "n/a". */
  written(at: At, cell: RawCell = at.row.cells[at.column.index]): WrittenNumber | undefined {
    if (cell === undefined) return undefined;
    if (typeof cell === "number") return { value: cell };
    if (typeof cell === "object") {
      if ("fault" in cell) this.refuse(at, cell.fault);
      if (cell.isDate)
        this.refuse(
          at,
          `This is a date (${cell.shown}), not a number. Format the column as text, and type it again.`,
        );
      return cell;
    }
    // Ledgers put the minus last. "12,-" is a whole sum.
    const text = String(cell).replace(/^([\d., ]*\d)( ?%)? ?-( ?%)?$/, "-$1$2$3");
    return saysNothing(text) ? undefined : this.#read(at, (mark) => readNumberText(text, mark));
  }

  range(at: At, side: Side, cell: RawCell = at.row.cells[at.column.index]): Range | undefined {
    if (typeof cell === "string" && !saysNothing(cell) && !isNumeric(cell))
      return this.#read(at, (mark) => readRangeText(cell, mark, side));
    const bound = this.written(at, cell);
    const { words, text } = at.column.header;
    const isInclusive = /[<>]=|[≤≥]|\b(?:and|or) (?:over|above|under|below)|equal/i.test(text);
    const open = !at.slot.tier && !isInclusive && (OPEN_BOUND.test(words) || /[<>]/.test(text));
    return bound && { [side]: { ...bound, open } };
  }

  #read<Read extends object>(at: At, read: (mark?: DecimalMark) => Read | Unreadable): Read {
    let reading = read();
    if ("fault" in reading && reading.ambiguous) {
      const isBound = at.column === at.slot.columns.from || at.column === at.slot.columns.upTo;
      const written = isBound ? /\d([.,])\d{3}/.exec(reading.fault)?.[1] : undefined;
      const text = textOf(at.row.cells[at.column.index]);
      const isWholeMoney = /\p{Sc}/u.test(text) && !/[.,]\d{3} ?[kmb]/i.test(text);
      const mark = this.#decimalMark(this.place(at), reading.fault, written, isWholeMoney);
      if (!mark) throw UNREAD;
      reading = read(mark);
    }
    return "fault" in reading ? this.refuse(at, reading.fault) : reading;
  }
}
