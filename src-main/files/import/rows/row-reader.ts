import { quoted } from "#shared/case/check-cells.ts";
import { isShare, NAME_KINDS, TABLES } from "#shared/case/tables.ts";
import type { DraftRow, Measure } from "#shared/case/types.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import { saysNothing } from "#shared/import/number.ts";
import { textOf, type GridRow } from "../grids/grid.ts";
import { MAIN_VALUE, neededNames } from "../recognise/table-needs.ts";
import { ALL_PLANTS, choiceOf } from "../words/cell-words.ts";
import { wordsOf } from "../words/patterns.ts";
import { CellReader, UNREAD } from "./cell-reader.ts";
import { FigureReader, type Dimension } from "./figure-reader.ts";
import type { Entry, Reading, Session } from "./reading.ts";
import type { Names } from "./row-names.ts";
import type { Slot } from "./slot.ts";
import { TierReader } from "./tier-reader.ts";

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
  readonly #figures: FigureReader;
  readonly #tiers: TierReader;
  readonly #respelt = new Set<string>();
  readonly #words = new Map<string, string | boolean | undefined>();

  constructor(reading: Reading, table: Entry["table"], session: Session) {
    this.#reading = reading;
    this.#table = table;
    this.#session = session;
    this.#cells = new CellReader(reading.sheet, session.findings);
    this.#figures = new FigureReader(reading.sheet, this.#cells, session);
    this.#tiers = new TierReader(reading, table, this.#cells, this.#figures, session.findings);
  }

  /** Whether the slot holds anything but names. A slot that cannot be read does. */
  read(row: GridRow, slot: Slot, names: Names): boolean {
    try {
      const cells = this.#values(row, slot);
      const tier = this.#tiers.read(row, slot, cells);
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
      if (!this.#words.has(key + text))
        this.#words.set(
          key + text,
          choiceOf(key, text) ??
            (key === "kind" ? kindByFlag(column.header.words, text) : undefined),
        );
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
      const value = this.#figures.number({ row, slot, column }, dimension);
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
}

function boundDimension(measure: Measure, cell: GridRow["cells"][number]): Dimension {
  if (isShare(measure)) return Number(textOf(cell)) === 1 ? "count" : "rate";
  return measure === "suppliers" ? "count" : measure === "volume" ? "money" : "quantity";
}

/** A yes or a no under a header such as "Retrospective?". */
function kindByFlag(header: string, text: string): string | undefined {
  const [named, isSo] = [choiceOf("kind", header), choiceOf("flag", text)];
  if (named === undefined || isSo === undefined) return undefined;
  return (named === "incremental") === isSo ? "incremental" : "all-units";
}
