import { LONGEST_NAME, quoted } from "#shared/case/check-cells.ts";
import { NAME_KINDS } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";
import { getOrAdd, tidy } from "#shared/collections.ts";
import type { Column } from "#shared/columns/column.ts";
import { columnsFor } from "#shared/import/meanings.ts";
import { saysNothing } from "#shared/import/number.ts";
import { readPaymentTerms } from "#shared/terms/payment-text.ts";
import { textOf, type GridRow } from "../grids/grid.ts";
import { hasValue, isRebate, MAIN_VALUE, neededNames } from "../recognise/table-needs.ts";
import { ALL_GOODS, ALL_PLANTS, PAID_AT_ONCE } from "../words/cell-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { CellReader, UNREAD, type At } from "./cell-reader.ts";
import { dimensionOf, fieldsOf } from "./fields.ts";
import { FigureReader } from "./figure-reader.ts";
import type { Entry, Reading, Session } from "./reading.ts";
import type { Names } from "./row-names.ts";
import type { Slot } from "./slot.ts";
import { TierReader } from "./tier-reader.ts";
import { WordReader } from "./word-reader.ts";

const NO_LIMIT = /^(?:unlimited|no limit|unbegrenzt|illimité|∞)$/i;

type Values = Pick<Entry, "cells" | "currencies">;

/** Turns the rows of one understood sheet into entries. */
export class RowReader {
  readonly entries: Entry[] = [];
  readonly #reading: Reading;
  readonly #table: Entry["table"];
  readonly #session: Session;
  readonly #cells: CellReader;
  readonly #figures: FigureReader;
  readonly #tiers: TierReader;
  readonly #respelt = new Set<string>();
  readonly #words: WordReader;
  readonly #allPlants = new Map<string, boolean>();
  readonly #fields = new WeakMap<Slot["columns"], ReturnType<typeof fieldsOf>>();
  readonly #kinds: (typeof NAME_KINDS)[number][];
  readonly #needed: (typeof NAME_KINDS)[number][];

  constructor(reading: Reading, table: Entry["table"], session: Session) {
    this.#reading = reading;
    this.#table = table;
    this.#session = session;
    this.#cells = new CellReader(reading.sheet, session.findings);
    this.#figures = new FigureReader(reading.sheet, this.#cells, session);
    this.#words = new WordReader(session.findings, isRebate(table));
    const declared = columnsFor(table === "deals" ? "discounts" : table);
    this.#kinds = NAME_KINDS.filter((kind) => declared.some(({ key }) => key === kind));
    this.#needed = neededNames(table);
    this.#tiers = new TierReader(reading, table, this.#cells, this.#figures, session.findings);
  }

  /** Whether the slot holds anything but names. A slot that cannot be read does. */
  read(row: GridRow, slot: Slot, names: Names): boolean {
    try {
      const values = this.#values(row, slot);
      const { cells } = values;
      const tier = this.#tiers.read(row, slot, cells);
      if (tier?.currency) (values.currencies ??= {}).from = tier.currency;
      const value = MAIN_VALUE[this.#table];
      const isFilled = value
        ? (cells[value] ?? cells.spotPrice) !== undefined ||
          (isRebate(this.#table) && hasValue(cells))
        : true;
      if (!isFilled && !tier) return false;
      this.entries.push({
        table: this.#table,
        cells: this.#named(row, slot, names, cells),
        currencies: values.currencies,
        reading: this.#reading,
        row,
        slot,
        tier,
      });
      return isFilled;
    } catch (error) {
      if (error !== UNREAD) throw error;
      return true;
    }
  }

  #named(row: GridRow, slot: Slot, names: Names, values: DraftRow): DraftRow {
    const { literal } = this.#reading.sheet.grid;
    const cells: DraftRow = {};
    for (const kind of this.#kinds) {
      const column = slot.columns[kind];
      const cell = column && row.cells[column.index];
      const name = slot.beside === kind ? textOf(cell) : (slot.names[kind] ?? names[kind]);
      if (column && typeof cell === "object" && "fault" in cell)
        this.#cells.refuse({ row, slot, column }, cell.fault);
      const isNone = kind === "plant" && name && !literal && this.#meansAllPlants(name);
      if (!name || isNone) continue;
      const spelt = this.#session.spellings.of(kind, name, literal ? "spacing" : undefined);
      cells[kind] = spelt;
      // A case file may hold both spellings as two names, and then its workbook does too.
      if (literal && column && spelt !== name && !this.#respelt.has(name)) {
        this.#respelt.add(name);
        this.#session.findings.note(
          this.#cells.place({ row, slot, column }),
          `${quoted(name)} was read as ${quoted(spelt)}: names that differ only in case or spacing are one name.`,
        );
      }
    }
    if (this.#table === "recipes" && !literal) cells.recipe ??= "Standard";
    for (const kind of this.#needed) {
      const column = slot.columns[kind];
      if (column && cells[kind] === undefined)
        this.#cells.refuse({ row, slot, column }, `The ${kind} is missing.`);
    }
    if (slot.period) cells.period = slot.period;
    return Object.assign(cells, values);
  }

  #meansAllPlants(name: string): boolean {
    return getOrAdd(this.#allPlants, name, () => {
      const isOwn =
        this.#table === "demand"
          ? !/^(all|any)\b/i.test(name)
          : !/^all/i.test(name) &&
            this.#session.known.count("plant", [name], this.#reading.sheet.id) > 0 &&
            this.#isDemandPlant(name);
      return (
        saysNothing(name) ||
        (name === "*" && this.#table !== "rules") ||
        (ALL_PLANTS.test(wordsOf(name)) && !isOwn)
      );
    });
  }

  #isDemandPlant(name: string): boolean {
    return this.#session.sheets.some(
      ({ table, columns, meanings }) =>
        table === "demand" && columns[meanings.indexOf("plant")]?.sample.includes(name),
    );
  }

  #values(row: GridRow, slot: Slot): Values {
    const values: Values = { cells: {} };
    const { cells } = values;
    let fields = this.#fields.get(slot.columns);
    if (!fields) this.#fields.set(slot.columns, (fields = fieldsOf(this.#table, slot)));
    for (const [field, column] of fields) {
      if (row.cells[column.index] === undefined) continue;
      const at = { row, slot, column };
      const isFigure = field.type === "number" || field.type === "rate";
      const value = isFigure ? this.#figure(at, field, values) : this.#text(at, field);
      if (value !== undefined) cells[field.key] = value;
    }
    const { paymentTerms: column } = slot.columns;
    if (column && this.#table === "suppliers")
      Object.assign(cells, this.#paymentTerms({ row, slot, column }));
    return this.#table === "offers" || this.#table === "priceBreaks" ? asOffer(values) : values;
  }

  #text(at: At, field: Column): string | boolean | undefined {
    const { literal } = this.#reading.sheet.grid;
    const { spellings, conversions } = this.#session;
    const text = textOf(at.row.cells[at.column.index]);
    const place = (): ReturnType<CellReader["place"]> => this.#cells.place(at);
    if (saysNothing(text) && !(literal && field.type === "name")) return undefined;
    if (field.type !== "name") {
      const word = this.#words.read(field, at.column, text, place);
      if (word === null) throw UNREAD;
      return word;
    }
    if (field.key === "currency" && this.#table === "suppliers")
      return conversions.currencyOf(text, place);
    if (literal) return text;
    if (field.orNames && ALL_GOODS.test(wordsOf(text))) return undefined;
    if (!field.names)
      return text
        .replace(/[\s\p{Cc}]+/gu, " ")
        .slice(0, LONGEST_NAME)
        .trim();
    // A category is spelt like the goods that a deal names.
    return spellings.of(field.names === "category" ? "ingredient" : field.names, text);
  }

  #figure(at: At, field: Column, values: Values): number | undefined {
    const { key } = field;
    const { literal } = this.#reading.sheet.grid;
    const cell = at.row.cells[at.column.index];
    const text = typeof cell === "string" || this.#table === "rules" ? textOf(cell) : "";
    if (key === "capacity" && NO_LIMIT.test(text)) return undefined;
    const { value, currency } =
      this.#figures.number(at, dimensionOf(this.#table, field, values.cells, text)) ?? {};
    // Exports write 0 for no lot, and 1 for none but the piece.
    const isLot = (key === "minOrder" || key === "multiple") && !literal;
    if (value === undefined || (isLot && (value === 0 || saysOnlyOne(at)))) return undefined;
    if (currency) (values.currencies ??= {})[key] = currency;
    return value < 0 && field.type === "rate" && !field.signed && !literal && this.#isReduction(at)
      ? -value
      : value;
  }

  /** Ledgers write what is taken off as a negative figure. Beside positive ones, it is a fault. */
  #isReduction(at: At): boolean {
    if (at.column.figures.some((figure = 0) => figure > 0)) return false;
    const answer = this.#session.findings.ask({
      id: `sign:${this.#reading.sheet.id}`,
      place: this.#cells.place(at),
      message: "Every rate here has a minus sign. What does it mean?",
      options: [
        ["discount", "It is taken off the price"],
        ["negative", "The rate is below 0"],
      ],
      assume: "discount",
    });
    return answer === "discount";
  }

  #paymentTerms(at: At): DraftRow | undefined {
    const text = textOf(at.row.cells[at.column.index]);
    if (!text || saysNothing(text)) return undefined;
    if (PAID_AT_ONCE.test(wordsOf(text))) return { paymentDays: 0 };
    const terms =
      readPaymentTerms(text) ??
      readPaymentTerms(
        this.#session.findings.ask({
          id: `word:paymentTerms:${text}`,
          place: this.#cells.place(at),
          input: "text",
          message: `${quoted(text)} is not understood as payment terms. Write them like "2/10 net 30", or "none".`,
          options: [["none", "No payment terms"]],
          accepts: (answer) => answer === "none" || readPaymentTerms(answer) !== undefined,
          unattended: "none",
        }) ?? "",
      );
    return terms && { ...terms };
  }
}

function saysOnlyOne({ column: { header, figures, sample } }: At): boolean {
  const isPiece = !header.unit || header.unit === "pcs";
  return (
    isPiece &&
    figures.length >= sample.length &&
    figures.every((figure = 0) => figure === 0 || figure === 1)
  );
}

/** The price that is paid, in the column that it belongs in. */
function asOffer(values: Values): Values {
  if (!("spot" in values.cells || "lineDiscount" in values.cells)) return values;
  const { spot, lineDiscount = 0, price, ...rest } = values.cells;
  const key = spot ? "spotPrice" : "price";
  if (price === undefined) return { ...values, cells: rest };
  const net = lineDiscount ? tidy(Number(price) * (1 - Number(lineDiscount))) : price;
  const currencies = values.currencies?.price
    ? { ...values.currencies, [key]: values.currencies.price }
    : values.currencies;
  return { cells: { ...rest, [key]: net }, currencies };
}
