import { FormatModule, FrozenColumnsModule, Tabulator } from "tabulator-tables";
import { ResizeColumnsModule, ResizeTableModule } from "tabulator-tables";
import type { ColumnDefinition, RowComponent } from "tabulator-tables";
import type { Column } from "#shared/case/tables.ts";
import { greatest, required, sum } from "#shared/collections.ts";
import { definitionsOf, LONGEST_FIGURE, widthFor } from "./column-layout.ts";
import { cellWriter, isFigure } from "./read-cell.ts";
import { span, type Place } from "./selection.svelte.ts";
import type { Sheet } from "./sheet.svelte.ts";

Tabulator.registerModule([
  FormatModule,
  FrozenColumnsModule,
  ResizeColumnsModule,
  ResizeTableModule,
]);

const ROW_HEIGHT = 28;
const ROWS_MEASURED = 200;

/**
 * Draws a sheet with Tabulator, which lays out the columns and keeps only the rows in sight.
 * Its rows are empty slots, filled here as plain text. Its own range module is not used: that
 * visits every row of the table on each arrow key.
 */
export class GridView {
  readonly #sheet: Sheet;
  readonly #root: HTMLElement;
  readonly #tabulator: Tabulator;
  readonly #write = cellWriter(navigator.language, true);
  #slots = 0;
  #columns: readonly Column[];
  /** The longest text that each column is wide enough for, and the longest drawn in it. */
  #fitted: number[] = [];
  #drawn: number[] = [];

  /** `onready` must be awaited before any other call. */
  constructor(root: HTMLElement, sheet: Sheet, onready: () => void, onlayout: () => void) {
    this.#sheet = sheet;
    this.#root = root;
    this.#columns = sheet.table.columns;
    this.#tabulator = new Tabulator(root, {
      height: "100%",
      layout: "fitColumns",
      rowHeight: ROW_HEIGHT,
      renderVerticalBuffer: 6 * ROW_HEIGHT,
      columns: this.#definitions(),
      rowFormatter: (row: RowComponent) => {
        row.getElement().dataset.row = String(row.getIndex());
        this.#paintRow(row.getElement());
      },
    });
    this.#tabulator.on("tableBuilt", () => {
      this.#describe();
      onready();
    });
    // A row that comes back into sight is not formatted again, and may be out of date.
    for (const event of ["scrollVertical", "renderComplete"] as const)
      this.#tabulator.on(event, () => {
        this.#paintRows();
        onlayout();
      });
    for (const event of ["scrollHorizontal", "columnResized"] as const)
      this.#tabulator.on(event, onlayout);
  }

  get scroller(): HTMLElement {
    return required(this.#root.querySelector<HTMLElement>(".tabulator-tableholder"));
  }

  get pageRows(): number {
    return Math.max(1, Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1);
  }

  destroy(): void {
    this.#tabulator.destroy();
  }

  paint(): void {
    const { last, rows, table } = this.#sheet;
    if (this.#columns !== table.columns) {
      this.#columns = table.columns;
      this.#tabulator.setColumns(this.#definitions());
      this.#describe();
    }
    if (this.#slots !== last.row + 1) {
      const grewByOne = this.#slots > 0 && this.#slots === last.row;
      this.#slots = last.row + 1;
      this.#root.setAttribute("aria-rowcount", String(this.#slots + 1));
      if (grewByOne) void this.#tabulator.addRow({ id: last.row });
      else void this.#tabulator.replaceData(span(0, last.row).map((id) => ({ id })));
    }
    this.#paintRows();
    const { sort } = rows.view;
    this.#headings.slice(1).forEach((heading, at) => {
      const direction = sort?.descending ? "descending" : "ascending";
      heading.ariaSort = sort?.column === table.columns[at] ? direction : "none";
    });
  }

  /** `undefined` while the cell is far out of sight. */
  cellAt({ row, column }: Place): Element | undefined {
    return this.#root.querySelectorAll(`[data-row="${row}"] .tabulator-cell`)[column + 1];
  }

  /** The row of a heading is -1, and so is the column of a row's number. */
  placeOf(target: EventTarget | null): Place | undefined {
    const cell = target instanceof Element && target.closest(".tabulator-cell, .tabulator-col");
    const line = cell && cell.parentElement;
    if (!line) return undefined;
    const column = [...line.querySelectorAll(".tabulator-cell, .tabulator-col")].indexOf(cell) - 1;
    return { row: Number(line.dataset.row ?? -1), column };
  }

  reveal(place: Place): void {
    if (!this.cellAt(place)) void this.#tabulator.scrollToRow(place.row, "top", true);
    const frozen = this.#headings.filter((heading) => heading.matches(".tabulator-frozen"));
    const covered = place.column + 1 < frozen.length ? 0 : sum(frozen, (each) => each.offsetWidth);
    this.scroller.style.scrollPaddingLeft = `${covered}px`;
    this.cellAt(place)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  get #headings(): HTMLElement[] {
    return [...this.#root.querySelectorAll<HTMLElement>(".tabulator-col")];
  }

  #definitions(): ColumnDefinition[] {
    const rows = span(0, Math.min(ROWS_MEASURED, this.#sheet.last.row));
    this.#fitted = this.#columns.map((_, column) =>
      greatest(rows, (row) => this.#lettersAt({ row, column })),
    );
    this.#drawn = [];
    return definitionsOf(this.#columns, this.#fitted, this.#root.clientWidth);
  }

  #textAt(place: Place): string {
    const column = this.#sheet.meaningAt(place);
    return this.#write(this.#sheet.rows.at(place.row)?.[column.key], column);
  }

  #lettersAt(place: Place, text = this.#textAt(place)): number {
    return text.length + (this.#sheet.currencyAt(place)?.length ?? -1) + 1;
  }

  /** A figure that is cut off would read as a smaller one, so its column grows. */
  #widenForFigures(): void {
    this.#columns.forEach((column, at) => {
      const letters = this.#drawn[at] ?? 0;
      if (!isFigure(column) || letters <= (this.#fitted[at] ?? 0)) return;
      this.#fitted[at] = letters;
      const drawn = this.#tabulator.getColumns()[at + 1];
      const width = widthFor(Math.min(letters, LONGEST_FIGURE));
      if (drawn && drawn.getWidth() < width) drawn.setWidth(width);
    });
  }

  #describe(): void {
    const { label, columns } = this.#sheet.table;
    this.#root.ariaLabel = label;
    this.#root.ariaMultiSelectable = "true";
    // The scroller takes focus, so it must be the group of rows itself.
    this.#root.removeAttribute("aria-owns");
    this.scroller.firstElementChild?.removeAttribute("role");
    this.scroller.role = "rowgroup";
    this.#headings.slice(1).forEach((heading, at) => (heading.title = columns[at]?.help ?? ""));
  }

  #paintRows(): void {
    for (const line of this.#root.querySelectorAll<HTMLElement>("[data-row]")) this.#paintRow(line);
    this.#widenForFigures();
  }

  #paintRow(line: HTMLElement): void {
    const { rows, selection, table } = this.#sheet;
    const { area, active } = selection;
    const row = Number(line.dataset.row);
    const cells = rows.at(row);
    const isSelected = row >= area.top && row <= area.bottom;
    line.ariaRowIndex = String(row + 2);
    line.querySelectorAll<HTMLElement>(".tabulator-cell").forEach((element, at) => {
      const column = table.columns[at - 1];
      const mark = this.#sheet.markAt(row, column);
      const number = cells ? String(required(rows.order[row]) + 1) : "New";
      const place = { row, column: at - 1 };
      const text = column ? this.#textAt(place) : number;
      if (column)
        this.#drawn[at - 1] = Math.max(this.#drawn[at - 1] ?? 0, this.#lettersAt(place, text));
      if (element.textContent !== text) element.textContent = text;
      const selected = isSelected && (!column || (at > area.left && at <= area.right + 1));
      set(element, "role", column ? "gridcell" : "rowheader");
      set(element, "aria-selected", String(selected));
      set(element, "data-active", row === active.row && at === active.column + 1 ? "" : undefined);
      set(element, "data-currency", column && this.#sheet.currencyAt(place));
      set(element, "data-mark", mark?.severity);
      set(element, "aria-invalid", mark?.severity === "error" ? "true" : undefined);
      set(element, "title", mark?.message);
    });
  }
}

/** Leaves an attribute that is right alone, so that a key press restyles only what it changed. */
function set(element: Element, name: string, value: string | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
