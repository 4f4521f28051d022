import { quoted } from "../../../../src-shared/case/check-cells.ts";
import { isShare, NAME_KINDS, TABLES } from "../../../../src-shared/case/tables.ts";
import type { DraftRow, Measure } from "../../../../src-shared/case/types.ts";
import type { Meaning } from "../../../../src-shared/import/meanings.ts";
import { saysNothing } from "../../../../src-shared/import/number.ts";
import type { Range } from "../../../../src-shared/import/range.ts";
import { textOf, type GridRow } from "../grids/grid.ts";
import { labelsOf } from "../recognise/labels.ts";
import { MAIN_VALUE, neededNames } from "../recognise/table-needs.ts";
import { ALL_PLANTS, choiceOf } from "../words/cell-words.ts";
import { QUANTITY_WORDS, SPEND_WORDS } from "../words/column-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { CellReader, UNREAD, type At, type Dimension } from "./cell-reader.ts";
import type { Entry, Reading, Session } from "./reading.ts";
import type { Names } from "./row-names.ts";
import type { Slot } from "./slots.ts";

const DIMENSIONS = Object.entries({
  quantity: "quantity",
  amount: "amount",
  price: "price",
  spotPrice: "price",
  capacity: "quantity",
  freight: "price",
  rate: "rate",
  fixedCost: "money",
  minQuantity: "quantity",
}) as [Meaning, Dimension][];
const WORDS: Meaning[] = ["measure", "basis", "kind", "excluded", "off", "spot"];
const NO_LIMIT = /^(?:unlimited|no limit|unbegrenzt|illimité|∞)$/i;

/** Turns the rows of one understood sheet into entries. */
export class RowReader {
  readonly entries: Entry[] = [];
  readonly #reading: Reading;
  readonly #table: Entry["table"];
  readonly #session: Session;
  readonly #cells: CellReader;
  readonly #labels: string;
  readonly #words = new Map<string, string | boolean | undefined>();

  constructor(reading: Reading, table: Entry["table"], session: Session) {
    this.#reading = reading;
    this.#table = table;
    this.#session = session;
    this.#cells = new CellReader(reading.sheet, session);
    this.#labels = labelsOf(reading.sheet).map(wordsOf).join(" ");
  }

  /** Whether the slot holds anything but names. A slot that cannot be read does. */
  read(row: GridRow, slot: Slot, names: Names): boolean {
    try {
      const cells = this.#values(row, slot);
      const tier = this.#tier(row, slot, cells);
      const value = MAIN_VALUE[this.#table];
      const hasValue = !value || cells[value] !== undefined || cells.spotPrice !== undefined;
      if (!hasValue && !tier) return false;
      const entry = {
        table: this.#table,
        cells: this.#named(row, slot, names, cells),
        reading: this.#reading,
        row,
        slot,
        tier,
      };
      this.entries.push(entry);
      return hasValue;
    } catch (error) {
      if (error !== UNREAD) throw error;
      return true;
    }
  }

  #named(row: GridRow, slot: Slot, names: Names, values: DraftRow): DraftRow {
    const { literal } = this.#reading.sheet.grid;
    const cells: DraftRow = {};
    for (const kind of NAME_KINDS) {
      const name = slot.names[kind] ?? names[kind];
      const column = slot.columns[kind];
      const cell = column && row.cells[column.index];
      if (column && typeof cell === "object" && "fault" in cell)
        this.#cells.refuse({ row, slot, column }, cell.fault);
      const isNone = kind === "plant" && name && !literal && this.#meansAllPlants(name);
      if (name && !isNone)
        cells[kind] = this.#session.spellings.of(kind, name, literal ? "spacing" : undefined);
    }
    if (this.#table === "recipes" && !literal) cells.recipe ??= "Standard";
    for (const kind of neededNames(this.#table)) {
      const column = slot.columns[kind];
      if (column && cells[kind] === undefined)
        this.#cells.refuse({ row, slot, column }, `The ${kind} is missing.`);
    }
    return Object.assign(cells, values);
  }

  #meansAllPlants(name: string): boolean {
    const key = `plant ${name}`;
    if (!this.#words.has(key)) {
      const isOwn =
        this.#table === "demand"
          ? !/^(all|any)\b/i.test(name)
          : !/^all/i.test(name) &&
            this.#session.known.count("plant", [name], this.#reading.sheet.id) > 0 &&
            this.#isDemandPlant(name);
      this.#words.set(
        key,
        saysNothing(name) ||
          (name === "*" && this.#table !== "rules") ||
          (ALL_PLANTS.test(wordsOf(name)) && !isOwn),
      );
    }
    return this.#words.get(key) === true;
  }

  #isDemandPlant(name: string): boolean {
    return this.#session.sheets.some(
      ({ table, columns, meanings }) =>
        table === "demand" && columns[meanings.indexOf("plant")]?.sample.includes(name),
    );
  }

  #values(row: GridRow, slot: Slot): DraftRow {
    const cells: DraftRow = {};
    for (const key of WORDS) {
      const column = slot.columns[key];
      const text = column ? textOf(row.cells[column.index]) : "";
      if (!column || !text || saysNothing(text)) continue;
      if (!this.#words.has(key + text)) this.#words.set(key + text, choiceOf(key, text));
      cells[key] =
        this.#words.get(key + text) ??
        this.#cells.refuse(
          { row, slot, column },
          `${quoted(text)} is not one of: ${this.#choices(key)}.`,
        );
    }
    const read = (key: Meaning, dimension: Dimension): void => {
      const column = slot.columns[key];
      if (!column || (key === "capacity" && NO_LIMIT.test(textOf(row.cells[column.index])))) return;
      const value = this.#cells.number({ row, slot, column }, dimension);
      if (value !== undefined) cells[key] = value;
    };
    for (const [key, dimension] of DIMENSIONS) read(key, dimension);
    if (this.#table === "rules")
      for (const key of ["min", "max"] as const)
        read(
          key,
          boundDimension(
            cells.measure as Measure,
            slot.columns[key] && row.cells[slot.columns[key].index],
          ),
        );
    if (this.#table !== "offers") return cells;
    const { spot, price, ...rest } = cells;
    return price === undefined ? rest : { ...rest, [spot ? "spotPrice" : "price"]: price };
  }

  #choices(key: string): string {
    const columns = [...TABLES.discounts.columns, ...TABLES.rules.columns];
    return (columns.find((column) => column.key === key)?.choices ?? ["yes", "no"]).join(", ");
  }

  /** Sets the basis too, where the tier's own form or its header shows that it is a spend. */
  #tier(row: GridRow, slot: Slot, cells: DraftRow): Entry["tier"] {
    const { from, upTo, price, rate } = slot.columns;
    const column =
      from ?? upTo ?? (this.#reading.layout === "pairs" || slot.tier ? (price ?? rate) : undefined);
    if (!column) return undefined;
    const at: At = { row, slot, column };
    const low = slot.tier
      ? this.#cells.range(at, "low", slot.tier)
      : from && this.#cells.range(at, "low");
    const high = upTo && this.#cells.range({ ...at, column: upTo }, "high");
    if (!low && !high && cells.price === undefined && cells.rate === undefined) return undefined;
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
    if (this.#table === "discounts" && cells.basis === undefined && this.#isSpend(source, marked))
      cells.basis = "spend";
    if (this.#table !== "discounts" && SPEND_WORDS.test(source.column.header.words) && !isHeader)
      this.#cells.refuse(at, "A price break goes by quantity, not by spend.");
    return {
      range,
      factor: this.#cells.factor(source, marked, cells.basis === "spend" ? "money" : "quantity"),
    };
  }

  #isSpend(at: At, bound: { value: number; currency?: string; unit?: string }): boolean {
    const { header } = at.column;
    if (bound.currency || header.currency || SPEND_WORDS.test(header.words)) return true;
    if (bound.unit || header.unit || QUANTITY_WORDS.test(header.words)) return false;
    const marks = this.#cells.marksOf(at, bound);
    if (marks.currency && !marks.unit) return true;
    if (!SPEND_WORDS.test(this.#labels.replace(/\b(?:values?|sales|ca)\b/g, ""))) return false;
    const answer = this.#session.findings.ask({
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
}

function boundDimension(measure: Measure, cell: GridRow["cells"][number]): Dimension {
  if (isShare(measure)) return Number(textOf(cell)) === 1 ? "count" : "rate";
  return measure === "suppliers" ? "count" : measure === "volume" ? "money" : "quantity";
}
