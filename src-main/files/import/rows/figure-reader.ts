import { quoted } from "#shared/case/check-cells.ts";
import { getOrAdd, tidy } from "#shared/collections.ts";
import { unitOf, unitRatio } from "#shared/import/marks.ts";
import type { WrittenNumber } from "#shared/import/number.ts";
import type { Findings } from "../findings.ts";
import { textOf } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import type { Understood } from "../recognise/understand.ts";
import { PER_LOAD, PER_PACK } from "../words/column-words.ts";
import { isPerUnit } from "../words/header.ts";
import { IN_A_YEAR } from "../words/periods.ts";
import { marksIn, type Marks } from "../words/text-marks.ts";
import { UNREAD, type At, type CellReader } from "./cell-reader.ts";
import type { Conversions } from "./conversions.ts";
import { rateScaleFor } from "./rate-scale.ts";
import type { Session } from "./reading.ts";
import { sheetMarks } from "./sheet-marks.ts";

export type Dimension = "quantity" | "price" | "money" | "rate" | "amount" | "count";

/** Brings one sheet's written numbers to the case's unit and period. Currencies are settled later. */
export class FigureReader {
  readonly #sheet: Understood;
  readonly #cells: CellReader;
  readonly #findings: Findings;
  readonly #conversions: Conversions;
  readonly #title: Marks;
  readonly #rateScale: ReturnType<typeof rateScaleFor>;
  readonly #marks = new Map<string, Marks>();
  #batch?: { names: string[]; size: number };

  constructor(sheet: Understood, cells: CellReader, { findings, conversions, stated }: Session) {
    this.#sheet = sheet;
    this.#cells = cells;
    this.#findings = findings;
    this.#conversions = conversions;
    this.#title = sheetMarks(sheet, stated);
    this.#rateScale = rateScaleFor(sheet, this.#title, findings);
  }

  number(at: At, dimension: Dimension): { value: number; currency?: string } | undefined {
    const written = this.#cells.written(at);
    if (!written) return undefined;
    if (dimension === "quantity" && "merged" in written && at.slot.columns.quantity === at.column)
      this.#cells.refuse(at, "This quantity is merged over several cells. Give each its own.");
    const factor = this.factor(at, written, dimension);
    const value = factor === 1 ? written.value : tidy(written.value * factor);
    const isMoney = dimension === "price" || dimension === "money";
    return { value, currency: isMoney ? this.currencyOf(at, written) : undefined };
  }

  currencyOf(at: At, written: WrittenNumber): string | undefined {
    const currency = this.marksOf(at, written).currency ?? this.#title.currency;
    return currency && this.#conversions.currencyOf(currency, () => this.#cells.place(at));
  }

  /** The currency and unit that a number's cell, row or header names, the nearest first. */
  marksOf({ row, slot, column }: At, written: WrittenNumber): Pick<Marks, "currency" | "unit"> {
    const { header } = column;
    const textIn = (column?: SheetColumn): string =>
      column ? textOf(row.cells[column.index]) : "";
    // A column of currencies is about the price, where "Freight (EUR)" speaks for itself.
    const isSpokenFor = column === slot.columns.freight && header.currency;
    const currency = isSpokenFor ? "" : textIn(slot.columns.currency);
    const unit = textIn(slot.columns.unit);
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
    this.#checkFit(at, written, dimension);
    if (written.percent || dimension === "count") return 1;
    if (dimension === "rate" || (dimension === "amount" && header.percent))
      return this.#percentFactor(at, written);
    if (dimension === "amount" && header.unit && header.perUnit)
      return (unitRatio(header.unit, header.perUnit) ?? 1) / header.per;

    const marks = this.marksOf(at, written);
    // Beside "Price per kg", a column of units is about the packs or the quantities.
    const isUnitInHeader = dimension === "price" && isPerUnit(header) && !at.slot.columns.per;
    if (isUnitInHeader) marks.unit = written.unit ?? header.unit;
    const lot = dimension === "price" && !isUnitInHeader ? this.#lotOf(at) : undefined;
    marks.unit ??= lot?.unit;
    const unit = marks.unit ?? (dimension === "amount" ? undefined : this.#title.unit);
    const convert = (): number => this.#conversions.unitFactor(unit, () => this.#cells.place(at));
    const scale = this.scale(at, written, dimension);
    if (dimension === "money") return scale * this.#periodFactor(at);
    if (dimension === "quantity") return scale * convert() * this.#periodFactor(at);
    if (dimension === "amount") {
      const factor = convert();
      return factor / (this.#batchSize(at, factor !== 1) ?? header.per);
    }
    const size = lot?.size || (header.per !== 1 ? header.per : this.#titleLot(at));
    // Pence in a title hold for the prices that say nothing else.
    const coin = marks.currency || header.scale !== 1 ? 1 : Math.min(1, this.#title.scale);
    return (scale * coin) / convert() / size;
  }

  /** Refuses money, a percentage or an amount where the column needs another. */
  #checkFit(at: At, written: WrittenNumber, dimension: Dimension): void {
    const { header } = at.column;
    const shown = (): string => quoted(textOf(at.row.cells[at.column.index]));
    const isMoney = dimension === "price" || dimension === "money";
    if (written.currency && !isMoney)
      this.#cells.refuse(at, `${shown()} is money, and this column is not.`);
    if (written.percent && dimension !== "rate" && dimension !== "amount")
      this.#cells.refuse(at, `${shown()} is a percentage, and this column is not.`);
    if (at.column === at.slot.columns.freight && (header.percent || PER_LOAD.test(header.words)))
      this.#cells.refuse(
        at,
        `Freight is an amount for each unit, which ${quoted(header.text)} is not.`,
      );
    if (dimension !== "rate" || written.percent) return;
    if (written.unit || ((header.currency || isPerUnit(header)) && !header.percent))
      this.#cells.refuse(at, `${shown()} is an amount, and a discount is a percentage.`);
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
      const lot = bare ? { value: 1, unit: bare } : this.#cells.written({ ...at, column: per });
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
    const written = this.#cells.written(at);
    const above = this.#batch;
    if (!written && above && names.every((name, index) => !name || name === above.names[index]))
      return above.size;
    if (!written || written.value <= 0)
      return this.#cells.refuse(at, "The batch size must be above 0.");
    if (isAmountConverted && !this.marksOf(at, written).unit)
      this.#cells.refuse(at, "The batch size has no unit. Add one to its header, such as (kg).");
    this.#batch = { names, size: written.value * this.factor(at, written, "quantity") };
    return this.#batch.size;
  }

  /** A title's "per 100 kg" may be about the freight as well as the prices. */
  #titleLot(at: At): number {
    const { per } = this.#title;
    if (per === 1) return 1;
    const answer = this.#findings.ask({
      id: `lot:${this.#sheet.id}`,
      place: this.#cells.place(at),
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
      place: this.#cells.place(at),
      message: `The title speaks of ${scale > 1000 ? "millions" : "thousands"}. Does that hold for this column?`,
      options: [
        ["yes", `Multiply by ${scale}`],
        ["no", "Take the figures as they stand"],
      ],
    });
    return answer === "yes" ? scale : 1;
  }

  #percentFactor(at: At, { value }: WrittenNumber): number {
    const factor = value === 0 ? 1 : this.#rateScale(at.column, value, () => this.#cells.place(at));
    if (factor === null) throw UNREAD;
    return factor;
  }

  /** A figure for a month or a week is one for the case's period only if that is as long. */
  #periodFactor(at: At): number {
    const { period } = at.column.header;
    if (!period) return 1;
    const answer = this.#findings.ask({
      id: `period:${period}`,
      place: this.#cells.place(at),
      input: "number",
      message: `This is for one ${period}. How many ${period}s does the case cover?`,
      options: [[String(IN_A_YEAR[period]), "A year"]],
      // Demand is read first, and sets the period.
      assume: this.#sheet.table === "demand" ? "1" : undefined,
    });
    return Number(answer ?? 1);
  }
}
