import { quoted } from "../../../../src-shared/case/check-cells.ts";
import { getOrAdd, tidy } from "../../../../src-shared/collections.ts";
import { unitOf, unitRatio } from "../../../../src-shared/import/marks.ts";
import {
  readNumberText,
  saysNothing,
  type DecimalMark,
  type Unreadable,
  type WrittenNumber,
} from "../../../../src-shared/import/number.ts";
import type { Place } from "../../../../src-shared/import/preview.ts";
import { readRangeText, type Range } from "../../../../src-shared/import/range.ts";
import type { Findings } from "../findings.ts";
import { cellPlace, isNumeric, textOf, type GridRow, type RawCell } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import type { Understood } from "../recognise/understand.ts";
import { OPEN_BOUND, PER_LOAD, PER_PACK } from "../words/column-words.ts";
import { IN_A_YEAR } from "../words/periods.ts";
import { marksIn, type Marks } from "../words/text-marks.ts";
import type { Conversions } from "./conversions.ts";
import { decimalMarkFor } from "./decimal-mark.ts";
import { rateScaleFor } from "./rate-scale.ts";
import type { Session } from "./reading.ts";
import { sheetMarks } from "./sheet-marks.ts";
import type { Slot } from "./slots.ts";

export type Dimension = "quantity" | "price" | "money" | "rate" | "amount" | "count";

/** A cell, and the record that it is read for. */
export interface At {
  row: GridRow;
  slot: Slot;
  column: SheetColumn;
}

/** Thrown to give up a record. Its fault or its question has been put to the user. */
export const UNREAD = Symbol("unread");

/** Turns one sheet's cells into numbers in the case's currency and unit. */
export class CellReader {
  readonly #sheet: Understood;
  readonly #findings: Findings;
  readonly #conversions: Conversions;
  readonly #decimalMark: ReturnType<typeof decimalMarkFor>;
  readonly #title: Marks;
  readonly #rateScale: ReturnType<typeof rateScaleFor>;
  readonly #marks = new Map<string, Marks>();
  #batch?: { names: string[]; size: number };

  constructor(sheet: Understood, { findings, conversions, stated }: Session) {
    this.#sheet = sheet;
    this.#findings = findings;
    this.#conversions = conversions;
    this.#decimalMark = decimalMarkFor(sheet, findings);
    this.#title = sheetMarks(sheet, stated);
    this.#rateScale = rateScaleFor(sheet, this.#title, findings);
  }

  place({ row, column }: At): Place {
    return cellPlace(this.#sheet.grid, row.number, column.index);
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
    const text = String(cell);
    return saysNothing(text) ? undefined : this.#read(at, (mark) => readNumberText(text, mark));
  }

  range(
    at: At,
    side: keyof Range,
    cell: RawCell = at.row.cells[at.column.index],
  ): Range | undefined {
    if (typeof cell === "string" && !saysNothing(cell) && !isNumeric(cell))
      return this.#read(at, (mark) => readRangeText(cell, mark, side));
    const bound = this.written(at, cell);
    const { words, text } = at.column.header;
    const isInclusive = /[<>]=|[≤≥]|\b(?:and|or) (?:over|above|under|below)|equal/i.test(text);
    const open = !at.slot.tier && !isInclusive && (OPEN_BOUND.test(words) || /[<>]/.test(text));
    return bound && { [side]: { ...bound, open } };
  }

  number(at: At, dimension: Dimension): number | undefined {
    const written = this.written(at);
    if (!written) return undefined;
    if (dimension === "quantity" && "merged" in written && at.slot.columns.quantity === at.column)
      this.refuse(at, "This quantity is merged over several cells. Give each its own.");
    const factor = this.factor(at, written, dimension);
    return factor === 1 ? written.value : tidy(written.value * factor);
  }

  /** The currency and unit that a number's cell, row or header names, the nearest first. */
  marksOf(
    { row, slot, column: { header } }: At,
    written: WrittenNumber,
  ): Pick<Marks, "currency" | "unit"> {
    const textIn = (column?: SheetColumn): string =>
      column ? textOf(row.cells[column.index]) : "";
    const [currency, unit] = [textIn(slot.columns.currency), textIn(slot.columns.unit)];
    const both = unit ? this.#marksIn(unit) : undefined;
    const ownUnit =
      both?.unit ?? (unit && !both?.currency && !/^(units?|%|-)$/i.test(unit) ? unit : undefined);
    const isSign = written.currency === "$" || written.currency === "¥";
    return {
      currency:
        (isSign && (currency || header.currency)) ||
        (written.currency ?? (currency || (both?.currency ?? header.currency))),
      unit: written.unit ?? ownUnit ?? header.unit,
    };
  }

  /** What a written number must be multiplied by. */
  factor(at: At, written: WrittenNumber, dimension: Dimension): number {
    const { header } = at.column;
    const shown = (): string => quoted(textOf(at.row.cells[at.column.index]));
    const isMoney = dimension === "price" || dimension === "money";
    if (written.currency && !isMoney)
      this.refuse(at, `${shown()} is money, and this column is not.`);
    if (written.percent && dimension !== "rate" && dimension !== "amount")
      this.refuse(at, `${shown()} is a percentage, and this column is not.`);
    if (at.column === at.slot.columns.freight && (header.percent || PER_LOAD.test(header.words)))
      this.refuse(at, `Freight is an amount for each unit, which ${quoted(header.text)} is not.`);
    if (written.percent || dimension === "count") return 1;
    const isPerUnit = dimension === "rate" && header.unit && /\bper |\//.test(header.text);
    if (
      dimension === "rate" &&
      (written.unit || ((header.currency || isPerUnit) && !header.percent))
    )
      this.refuse(at, `${shown()} is an amount, and a discount is a percentage.`);
    if (dimension === "rate" || (dimension === "amount" && header.percent))
      return this.#percentFactor(at, written);
    if (dimension === "amount" && header.unit && header.perUnit)
      return (unitRatio(header.unit, header.perUnit) ?? 1) / header.per;

    const marks = this.marksOf(at, written);
    const lot = dimension === "price" ? this.#lotOf(at) : undefined;
    marks.unit ??= lot?.unit;
    const convert = (kind: "currency" | "unit"): number =>
      this.#conversions.factor(
        kind,
        marks[kind] ?? (dimension === "amount" ? undefined : this.#title[kind]),
        () => this.place(at),
      );
    const scale = this.scale(at, written, dimension);
    if (dimension === "money") return scale * convert("currency") * this.#periodFactor(at);
    if (dimension === "quantity") return scale * convert("unit") * this.#periodFactor(at);
    if (dimension === "amount") {
      const factor = convert("unit");
      return factor / (this.#batchSize(at, factor !== 1) ?? header.per);
    }
    const size = lot?.size || (header.per !== 1 ? header.per : this.#titleLot(at));
    // Pence in a title hold for the prices that say nothing else.
    const coin = marks.currency || header.scale !== 1 ? 1 : Math.min(1, this.#title.scale);
    return (scale * coin * convert("currency")) / convert("unit") / size;
  }

  /** What the header or the title adds to a number with no "k" of its own: 1000 for "£k". */
  scale(at: At, written: WrittenNumber, dimension: Dimension): number {
    const scale =
      at.column.header.scale === 1 ? this.#rowScale(at, dimension) : at.column.header.scale;
    if (written.power || (scale < 1 && written.currency)) return 1;
    return scale * (dimension === "price" || scale > 1 ? 1 : this.#titleScale(at));
  }

  /** A column of units may say "kt" of the quantities, or "p/kg" of the prices. */
  #rowScale({ row, slot: { columns } }: At, dimension: Dimension): number {
    if (!columns.unit) return 1;
    const { scale, currency } = this.#marksIn(textOf(row.cells[columns.unit.index]));
    const isOfMoney = currency !== undefined || scale < 1;
    return isOfMoney === (dimension !== "quantity") ? scale : 1;
  }

  /** What the row says that its price is for: a pack's size, or a unit such as "100 kg". */
  #lotOf(at: At): { size?: number; unit?: string } {
    const { per, unit } = at.slot.columns;
    if (per) {
      const bare = unitOf(textOf(at.row.cells[per.index]));
      const lot = bare ? { value: 1, unit: bare } : this.written({ ...at, column: per });
      if (lot) return { size: lot.value, unit: lot.unit ?? per.header.unit };
    }
    const text = unit ? textOf(at.row.cells[unit.index]) : "";
    const size = text ? this.#marksIn(/^\d/.test(text) ? `per ${text}` : text).per : 1;
    // A pack of no stated size is a unit of its own.
    const pack = per ? undefined : PER_PACK.exec(at.column.header.words)?.[1];
    return { size: size === 1 ? parseInt(text) : size, unit: pack };
  }

  #marksIn(text: string): Marks {
    return getOrAdd(this.#marks, text, () => marksIn(text));
  }

  /** How much product the row's amount makes. A blank repeats the size above, under a blank product. */
  #batchSize({ row, slot }: At, isAmountConverted: boolean): number | undefined {
    const { per: column, product, recipe } = slot.columns;
    if (!column) return undefined;
    // A column of units speaks of the ingredient, not of the batch.
    const at = { row, column, slot: { ...slot, columns: {} } };
    const names = [product, recipe].map((each) => (each ? textOf(row.cells[each.index]) : ""));
    const written = this.written(at);
    const above = this.#batch;
    if (!written && above && names.every((name, index) => !name || name === above.names[index]))
      return above.size;
    if (!written || written.value <= 0) this.refuse(at, "The batch size must be above 0.");
    if (isAmountConverted && !this.marksOf(at, written).unit)
      this.refuse(at, "The batch size has no unit. Add one to its header, such as (kg).");
    this.#batch = { names, size: written.value * this.factor(at, written, "quantity") };
    return this.#batch.size;
  }

  /** A title's "per 100 kg" may be about the freight as well as the prices. */
  #titleLot(at: At): number {
    const { per } = this.#title;
    if (per === 1) return 1;
    const answer = this.#findings.ask({
      id: `lot:${this.#sheet.id}`,
      place: this.place(at),
      message: `The sheet says "per ${per}". What are the prices for?`,
      options: [
        ["lot", `${per} units`],
        ["unit", "One unit"],
      ],
      assume: "lot",
    });
    return answer === "lot" ? per : 1;
  }

  #titleScale(at: At): number {
    const { scale } = this.#title;
    if (scale <= 1) return 1;
    const answer = this.#findings.ask({
      id: `scale:${this.#sheet.id}:${at.column.letter}`,
      place: this.place(at),
      message: `The title speaks of ${scale > 1000 ? "millions" : "thousands"}. Does that hold for this column?`,
      options: [
        ["yes", `Multiply by ${scale}`],
        ["no", "Take the figures as they stand"],
      ],
    });
    return answer === "yes" ? scale : 1;
  }

  #percentFactor(at: At, { value }: WrittenNumber): number {
    const factor = value === 0 ? 1 : this.#rateScale(at.column, value, () => this.place(at));
    if (factor === null) throw UNREAD;
    return factor;
  }

  /** A figure for a month or a week is one for the case's period only if that is as long. */
  #periodFactor(at: At): number {
    const { period } = at.column.header;
    if (!period) return 1;
    const answer = this.#findings.ask({
      id: `period:${period}`,
      place: this.place(at),
      input: "number",
      message: `This is for one ${period}. How many ${period}s does the case cover?`,
      options: [[String(IN_A_YEAR[period]), "A year"]],
      // Demand is read first, and sets the period.
      assume: this.#sheet.table === "demand" ? "1" : undefined,
    });
    return Number(answer ?? 1);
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
