import type { DraftRow } from "#shared/case/types.ts";
import { tidy } from "#shared/collections.ts";
import type { Bound, Range } from "#shared/import/range.ts";
import type { Findings } from "../findings.ts";
import type { GridRow } from "../grids/grid.ts";
import { labelsOf } from "../recognise/labels.ts";
import { hasValue, isRebate } from "../recognise/table-needs.ts";
import { QUANTITY_WORDS, SPEND_WORDS } from "../words/column-words.ts";
import { containing, wordsOf } from "../words/patterns.ts";
import type { At, CellReader } from "./cell-reader.ts";
import type { FigureReader } from "./figure-reader.ts";
import type { Entry, Reading } from "./reading.ts";
import { footnotesOf } from "./sheet-marks.ts";
import type { Slot } from "./slot.ts";

const STEPPED = containing(`incremental stepped marginal graduated non_retro\\w*`);
const CONTRAST = containing(`not no except all_units? (?<!non_)retro\\w*`);

/** Reads a row's tier: its bounds as written, and what they measure. */
export class TierReader {
  readonly #reading: Reading;
  readonly #table: Entry["table"];
  readonly #cells: CellReader;
  readonly #figures: FigureReader;
  readonly #findings: Findings;
  readonly #labels: string;
  /** What the sheet says about incremental tiers, where no column gives the kind. */
  readonly #onSteps?: string;

  constructor(
    reading: Reading,
    table: Entry["table"],
    cells: CellReader,
    figures: FigureReader,
    findings: Findings,
  ) {
    const { sheet } = reading;
    this.#reading = reading;
    this.#table = table;
    this.#cells = cells;
    this.#figures = figures;
    this.#findings = findings;
    this.#labels = labelsOf(sheet).map(wordsOf).join(" ");
    const texts = [
      ...labelsOf(sheet),
      ...sheet.columns.map(({ header }) => header.text),
      ...footnotesOf(sheet),
    ];
    if (!sheet.meanings.includes("kind"))
      this.#onSteps = texts.map(wordsOf).find((words) => STEPPED.test(words));
  }

  /** Sets the basis and the kind too, where the tier's form, its header or a title shows them. */
  read(
    row: GridRow,
    slot: Slot,
    cells: DraftRow,
  ): (Entry["tier"] & { currency?: string }) | undefined {
    const { from, upTo, price, rate } = slot.columns;
    const isTiered = slot.tier ?? (this.#reading.layout === "pairs" && !slot.beside);
    const value = isTiered ? (price ?? rate) : undefined;
    const column = slot.tier ? (value ?? from) : (from ?? upTo ?? value);
    if (!column) return undefined;
    const at: At = { row, slot, column };
    const low = slot.tier
      ? this.#cells.range(at, "low", slot.tier)
      : from && this.#cells.range(at, "low");
    const high = upTo && this.#cells.range({ ...at, column: upTo }, "high");
    if (!low && !high && !hasValue(cells)) return undefined;
    const range: Range = { low: low?.low ?? high?.low, high: high?.high ?? low?.high };
    const bound = range.low ?? range.high;
    if (!bound) return { range, factor: 1 };
    const isHeader = column === price || column === rate;
    const plain = { ...column.header, currency: undefined, unit: undefined, scale: 1 };
    const source = isHeader ? { ...at, column: { ...column, header: plain } } : at;
    const marked = {
      ...bound,
      currency: bound.currency ?? range.high?.currency,
      unit: bound.unit ?? range.high?.unit,
    };
    if (isRebate(this.#table) && cells.basis === undefined)
      if (bound.percent || range.high?.percent || source.column.header.percent)
        cells.basis = "share";
      else if (this.#isSpend(source, marked)) cells.basis = "spend";
    if (cells.basis === "share") return this.#share(source, range);
    if (!isRebate(this.#table) && SPEND_WORDS.test(source.column.header.words) && !isHeader)
      this.#cells.refuse(at, "A price break goes by quantity, not by spend.");
    if (this.#onSteps && this.#isStepped(at)) cells.kind = "incremental";
    const dimension = cells.basis === "spend" ? "money" : "quantity";
    // Under "£k", the unit after 50 is 50,001 and not 51,000.
    const inFull = (written: Bound): Bound => {
      const scale = this.#figures.scale(source, written, dimension);
      return scale > 1
        ? { ...written, value: tidy(written.value * scale), power: Math.log10(scale) }
        : written;
    };
    return {
      range: {
        low: range.low && inFull(range.low),
        high: range.high && inFull(range.high),
        isWidth: low?.isWidth ?? high?.isWidth,
      },
      factor: this.#figures.factor(source, inFull(marked), dimension),
      currency: dimension === "money" ? this.#figures.currencyOf(source, marked) : undefined,
    };
  }

  /** A share has no next unit, so "over 80%" starts at 80%. */
  #share(at: At, { low, high }: Range): Entry["tier"] {
    const asFraction = (bound: Bound): Bound => {
      const isInPercent = !bound.percent && (at.column.header.percent || bound.value > 1);
      return { value: isInPercent ? tidy(bound.value / 100) : bound.value };
    };
    return {
      range: low ? { low: asFraction(low) } : { high: high && { ...asFraction(high), open: true } },
      factor: 1,
    };
  }

  #isSpend(at: At, bound: { value: number; currency?: string; unit?: string }): boolean {
    const { header } = at.column;
    if (bound.currency || header.currency || SPEND_WORDS.test(header.words)) return true;
    if (bound.unit || header.unit || QUANTITY_WORDS.test(header.words)) return false;
    const marks = this.#figures.marksOf(at, bound);
    if (marks.currency && !marks.unit) return true;
    if (!SPEND_WORDS.test(this.#labels.replace(/\b(?:values?|sales|ca)\b/g, ""))) return false;
    const answer = this.#findings.ask({
      id: `basis:${this.#reading.sheet.id}`,
      place: this.#cells.place(at),
      message: "What do these tiers measure?",
      options: [
        ["spend", "Spend, as the title says"],
        ["quantity", "Quantity"],
      ],
      assume: "spend",
    });
    return answer === "spend";
  }

  #isStepped(at: At): boolean {
    const answer = this.#findings.ask({
      id: `kind:${this.#reading.sheet.id}`,
      place: this.#cells.place(at),
      message: "The sheet speaks of incremental tiers. What does a tier's rate or price apply to?",
      options: [
        ["incremental", "Only the part inside the tier"],
        ["all-units", "All that is bought"],
      ],
      assume: CONTRAST.test(this.#onSteps ?? "") ? undefined : "incremental",
    });
    return answer === "incremental";
  }
}
