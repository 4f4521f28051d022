import { namesIn } from "#shared/case/names.ts";
import { isError, type Problem } from "#shared/case/problems.ts";
import type { Column, Table } from "#shared/case/tables.ts";
import { distinct, required } from "#shared/collections.ts";
import { countOf } from "#shared/format.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import { wordsFor } from "../cell-text.ts";
import { blockEdit, boughtAsTheyAre } from "./block-edit.ts";
import { clipboardLines, clipboardText, holdsFractions, placeLines } from "./clipboard.ts";
import type { Block } from "./clipboard.ts";
import { cellWriter, isFigure, readerFor, readFigure } from "./read-cell.ts";
import { offerToRename, type RenameOffer } from "./rename-offer.ts";
import { deletion, insertion } from "./row-edit.ts";
import { Selection, span, type Place } from "./selection.svelte.ts";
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
  readonly table: Table;
  readonly rows: ShownRows;
  readonly selection = new Selection(() => this.last);
  renameOffer = $state.raw<RenameOffer | null>(null);

  readonly #write = cellWriter(navigator.language, false);
  readonly #reader = $derived(readerFor(required(scenario.draft), navigator.language));
  /** With the edits that are still being saved, so that a name is known as soon as it is typed. */
  readonly #draft = $derived.by(() => ({
    ...required(scenario.draft),
    [this.table.name]: this.rows.all,
  }));
  readonly #names = $derived(namesIn(this.#draft));

  constructor(table: Table) {
    this.table = table;
    this.rows = new ShownRows(table);
  }

  /** Its row is the blank one. */
  get last(): Place {
    return { row: this.rows.order.length, column: this.table.columns.length - 1 };
  }

  get column(): Column {
    return required(this.table.columns[this.selection.active.column]);
  }

  textAt({ row, column }: Place): string {
    const declared = required(this.table.columns[column]);
    return this.#write(this.rows.at(row)?.[declared.key], declared);
  }

  /** The problems of a cell and of its row as a whole; without a column, all in the row. */
  markAt(row: number, column?: Column): Mark | undefined {
    const cells = this.rows.at(row);
    const own = (cells && this.rows.problems.get(cells))?.filter(
      (problem) => !column || (problem.column ?? column.key) === column.key,
    );
    if (!own?.length) return undefined;
    const message = own.map((problem) => this.explain(problem)).join(" ");
    return { severity: own.some(isError) ? "error" : "warning", message };
  }

  /** The checks speak of files. Here, a figure's fault is told as it was typed. */
  explain({ row = -1, column: key, message }: Problem): string {
    const column = this.table.columns.find((each) => each.key === key);
    const cell = column && scenario.checkedDraft?.[this.table.name][row]?.[column.key];
    if (!column || !isFigure(column)) return message;
    if (column.type === "rate" && typeof cell === "number" && cell >= 1)
      return "A discount is below 100%.";
    const read = typeof cell === "string" && readFigure(cell, column, this.#reader);
    return typeof read === "string" ? read : message;
  }

  /** What the column is known to take. */
  wordsOf(column: Column): string[] {
    if (column.names === "ingredient")
      return distinct([...this.#names.ingredient, ...boughtAsTheyAre(this.#draft)]);
    if (column.names) return [...this.#names[column.names]];
    const cells = column.type === "flag" ? [true, false] : (column.choices ?? []);
    return cells.map((cell) => String(wordsFor(column, cell)));
  }

  goTo({ row, column }: Problem): void {
    const cells = scenario.checkedDraft?.[this.table.name][row ?? -1];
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
    if (!names || !column.names || typeof from !== "string" || typeof to !== "string") return;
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
    const block = placeLines(clipboardLines(text), this.table, area);
    if (typeof block === "string") return refusePaste(block);
    const fractions = holdsFractions(block, this.#reader);
    if (typeof fractions === "string") return refusePaste(fractions);
    if (block.headings) toasts.notice("The first row was read as headings.");
    if (fractions) toasts.notice("Rates without a % sign were read as fractions: 0.03 is 3%.");
    void this.#put(`Paste into ${this.table.label}`, area.top, block, fractions);
    const filled = block.columns.flatMap((each) =>
      each ? [this.table.columns.indexOf(each)] : [],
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

  #put(label: string, top: number, block: Block, fractions = false): Promise<boolean> {
    const reader = { ...this.#reader, fractions };
    const positions = this.rows.order.slice(top, top + block.lines.length);
    return this.rows.edit(
      label,
      blockEdit(block, this.rows.all, positions, (column) => this.wordsOf(column), reader),
    );
  }
}
