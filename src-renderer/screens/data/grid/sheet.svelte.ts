import { namesIn } from "#shared/case/names.ts";
import { isError, type Problem } from "#shared/case/problems.ts";
import type { Column, Table } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";
import { distinct, required } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import { added } from "../added.svelte.ts";
import { wordsFor } from "../cell-text.ts";
import { blockEdit, boughtAsTheyAre, type CellReader } from "./block-edit.ts";
import { columnIn, foreignCurrencies, isMoney } from "./cell-meaning.ts";
import { clipboardLines, clipboardText, holdsFractions, placeLines } from "./clipboard.ts";
import type { Block } from "./clipboard.ts";
import { FIGURE_ACROSS, type PeriodsAcross } from "./periods-across.ts";
import { cellWriter, isFigure, readCell, readerFor, readFigure, type Reader } from "./read-cell.ts";
import { offerToRename, type RenameOffer } from "./rename-offer.ts";
import { deletion, insertion } from "./row-edit.ts";
import { Selection, span, type Place } from "./selection.svelte.ts";
import { shownColumns } from "./shown-columns.ts";
import { ShownRows } from "./shown-rows.svelte.ts";

export interface Mark {
  severity: Problem["severity"];
  message: string;
}

function refusePaste(reason: string): void {
  toasts.failure({ message: "Nothing was pasted.", details: [reason] });
}

/** What a user can do to one table, in terms of the cells on screen. It knows no DOM. */
export class Sheet {
  readonly #declared: Table;
  readonly #across?: PeriodsAcross;
  /** A column stays once it has been shown, so that clearing its last cell moves nothing. */
  #seen: readonly Column[] = [];
  readonly rows: ShownRows;
  readonly selection = new Selection(() => this.last);
  renameOffer = $state.raw<RenameOffer | null>(null);

  readonly #write = cellWriter(navigator.language, false);
  readonly #reader = $derived(readerFor(required(scenario.draft), navigator.language));
  /** With the edits that are still being saved, so that a name is known as soon as it is typed. */
  readonly #draft = $derived.by(() => ({
    ...required(scenario.draft),
    [this.#declared.name]: this.rows.all,
  }));
  readonly #names = $derived(namesIn(this.#draft));

  readonly #currencies = $derived(foreignCurrencies(this.#draft.suppliers, this.#draft.currency));

  readonly #columns = $derived.by(() => {
    const { name } = this.#declared;
    const needsPeriod = this.#draft.periods.length > 0 && name in FIGURE_ACROSS;
    const wanted = (column: Column): boolean =>
      this.#seen.includes(column) ||
      added.has(name, column.key) ||
      (needsPeriod && column.key === "period") ||
      scenario.problems.some((problem) => problem.table === name && problem.column === column.key);
    const columns = shownColumns(this.#declared, this.rows.all, wanted, this.#across);
    const isSame = (column: Column, at: number): boolean => column === this.#seen[at];
    if (columns.length !== this.#seen.length || !columns.every(isSame)) this.#seen = columns;
    return this.#seen;
  });
  /** The table with the columns that are shown. */
  readonly table: Table = $derived.by(() => ({ ...this.#declared, columns: this.#columns }));

  constructor(table: Table, across?: PeriodsAcross) {
    this.#declared = table;
    this.#across = across;
    this.rows = new ShownRows(table, across);
  }

  /** Its row is the blank one. */
  get last(): Place {
    return { row: this.rows.order.length, column: this.table.columns.length - 1 };
  }

  get column(): Column {
    return required(this.table.columns[this.selection.active.column]);
  }

  textAt({ row, column }: Place): string {
    const meaning = this.meaningAt({ row, column });
    return this.#write(this.rows.at(row)?.[meaning.key], meaning);
  }

  meaningAt({ row, column }: Place): Column {
    return columnIn(this.rows.at(row), required(this.table.columns[column]));
  }

  /** The currency of a sum of money that is not in the case's own. */
  currencyAt(place: Place): string | undefined {
    const cells = this.rows.at(place.row);
    const meaning = this.meaningAt(place);
    const isSum = isMoney(meaning) && typeof cells?.[meaning.key] === "number";
    return isSum ? this.#currencies.get(cells.supplier) : undefined;
  }

  /** The problems of a cell and of its row as a whole; without a column, all in the row. */
  markAt(row: number, column?: Column): Mark | undefined {
    const cells = this.rows.at(row);
    const own = (cells && this.rows.problems.get(cells))?.filter(
      (problem) => !column || (this.rows.placeOf(problem).key ?? column.key) === column.key,
    );
    if (!own?.length) return undefined;
    const message = own.map((problem) => this.explain(problem)).join(" ");
    return { severity: own.some(isError) ? "error" : "warning", message };
  }

  /** The checks speak of files. Here, a figure's fault is told as it was typed. */
  explain({ row = -1, column: key, message }: Problem): string {
    const cells = scenario.checkedDraft?.[this.table.name][row];
    const declared = this.#declared.columns.find((each) => each.key === key);
    if (!cells || !declared || !isFigure(declared)) return message;
    const cell = cells[declared.key];
    if (
      declared.key === "rate" &&
      declared.type === "rate" &&
      typeof cell === "number" &&
      cell >= 1
    )
      return "A discount is below 100%.";
    if (key === "paymentDays" && typeof cell === "string")
      return `Type the days, or terms such as "2/10 net 30".`;
    const column = columnIn(cells, declared);
    const read = typeof cell === "string" && readFigure(cell, column, this.#readerFor(cells));
    return typeof read === "string" ? read : message;
  }

  /** What the column is known to take. */
  wordsOf(column: Column): string[] {
    if (column.names === "ingredient")
      return distinct([
        ...(column.orNames ? this.#names[column.orNames] : []),
        ...this.#names.ingredient,
        ...boughtAsTheyAre(this.#draft),
      ]);
    if (column.names) return [...this.#names[column.names]];
    const cells = column.type === "flag" ? [true, false] : (column.choices ?? []);
    return cells.map((cell) => String(wordsFor(column, cell)));
  }

  /** Where a problem is shown, which with periods as columns is not where it is stored. */
  placeText(problem: Problem): string {
    const { row, key } = this.rows.placeOf(problem);
    const position = row ? this.rows.all.indexOf(row) : -1;
    const label = this.table.columns.find((column) => column.key === key)?.label;
    return [position >= 0 && `Row ${position + 1}`, label].filter(Boolean).join(", ");
  }

  goTo(problem: Problem): void {
    const { row } = problem;
    const { row: cells, key: column } = this.rows.placeOf(problem);
    const position = cells ? this.rows.all.indexOf(cells) : -1;
    if (cells && !this.rows.order.includes(position))
      this.rows.show({ search: "", onlyFaulty: false });
    this.selection.select({
      row: position < 0 ? (row ?? this.last.row) : this.rows.order.indexOf(position),
      column: this.table.columns.findIndex(({ key }) => key === column),
    });
  }

  /** Puts typed text in the active cell. */
  type(text: string): void {
    const { column } = this;
    const { row } = this.selection.active;
    if (text === this.textAt(this.selection.active)) return;
    const from = this.rows.at(row)?.[column.key];
    const label = `Edit ${column.label.toLowerCase()} in ${this.table.label}`;
    const names = column.names && this.#names;
    const saved = this.#put(label, row, { columns: [column], lines: [[text]] });
    const to = this.rows.at(row)?.[column.key];
    if (
      !names ||
      !column.names ||
      column.orNames ||
      typeof from !== "string" ||
      typeof to !== "string"
    )
      return;
    const rename = { kind: column.names, from, to };
    void saved.then((ok) => {
      if (ok && !this.rows.saving) this.renameOffer = offerToRename(rename, names, label);
    });
  }

  /** Puts the same text in every selected cell. */
  fill(text: string, verb = "Fill"): void {
    const { top, bottom, left, right } = this.selection.area;
    const columns = this.table.columns.slice(left, right + 1);
    const lines = span(top, bottom).map(() => columns.map(() => text));
    void this.#put(`${verb} cells in ${this.table.label}`, top, { columns, lines });
  }

  /** Copies the selection's top row into the rest of it, or into a single row from the one above. */
  fillDown(): void {
    const { top, bottom, left, right } = this.selection.area;
    const from = top === bottom ? top - 1 : top;
    if (from < 0) return;
    const columns = this.table.columns.slice(left, right + 1);
    const line = span(left, right).map((column) => this.textAt({ row: from, column }));
    const lines = span(from + 1, bottom).map(() => line);
    void this.#put(`Fill down in ${this.table.label}`, from + 1, { columns, lines });
  }

  copy(): string {
    const { top, bottom, left, right } = this.selection.area;
    return clipboardText(
      span(top, bottom).map((row) =>
        span(left, right).map((column) => this.textAt({ row, column })),
      ),
    );
  }

  paste(text: string): void {
    const { area } = this.selection;
    const hidden = this.#declared.columns.filter((each) => !this.table.columns.includes(each));
    const block = placeLines(clipboardLines(text), this.table, area, hidden);
    if (typeof block === "string") return refusePaste(block);
    const readings = block.columns.map((_, at) => holdsFractions(block, this.#reader, at));
    const doubt = readings.find((reading) => typeof reading === "string");
    if (doubt) return refusePaste(doubt);
    const fractions = block.columns.filter((_, at) => readings[at]);
    if (block.headings) toasts.notice("The first row was read as headings.");
    if (fractions.length > 0)
      toasts.notice("Rates without a % sign were read as fractions: 0.03 is 3%.");
    void this.#put(`Paste into ${this.table.label}`, area.top, block, fractions);
    const filled = block.columns.flatMap((each) =>
      each && this.table.columns.includes(each) ? [this.table.columns.indexOf(each)] : [],
    );
    const bottom = Math.min(area.top + block.lines.length, this.last.row) - 1;
    this.selection.select(
      { row: area.top, column: Math.min(...filled) },
      { row: Math.max(area.top, bottom), column: Math.max(...filled) },
    );
  }

  /** As many as are selected, above the selection. */
  insertRows(): void {
    const { top, bottom } = this.selection.area;
    const at = this.rows.order[top] ?? this.rows.all.length;
    const rows = span(top, bottom).map(() => ({}));
    void this.rows.edit(this.#rowsLabel("Insert", rows.length), insertion(at, rows));
  }

  deleteRows(): void {
    const { top, bottom } = this.selection.area;
    const positions = this.rows.order.slice(top, bottom + 1);
    void this.rows.edit(this.#rowsLabel("Delete", positions.length), deletion(positions));
    this.selection.select({ row: top, column: this.selection.active.column });
  }

  #rowsLabel(verb: string, count: number): string {
    return `${verb} ${countOf(count, "row")} in ${this.table.label}`;
  }

  #readerFor({ supplier, currency: typed }: DraftRow): Reader {
    const currency = this.#declared.name === "suppliers" ? typed : this.#currencies.get(supplier);
    return currency ? { ...this.#reader, currency: String(currency), foreign: true } : this.#reader;
  }

  #put(label: string, top: number, block: Block, fractions: unknown[] = []): Promise<boolean> {
    const read: CellReader = (text, column, row) =>
      readCell(text, columnIn(row, column), {
        ...this.#readerFor(row),
        fractions: fractions.includes(column),
      });
    const positions = this.rows.order.slice(top, top + block.lines.length);
    return this.rows.edit(
      label,
      blockEdit(block, this.rows.all, positions, (column) => this.wordsOf(column), read),
    );
  }
}
