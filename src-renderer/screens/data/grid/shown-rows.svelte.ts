import type { Problem } from "#shared/case/problems.ts";
import type { Column, Table } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";
import { groupBy } from "#shared/collections.ts";
import { editRows, spliced } from "#renderer/state/edits.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { cellWriter, fold } from "./read-cell.ts";
import { labelsIn } from "./cell-meaning.ts";
import type { PeriodsAcross, Places } from "./periods-across.ts";
import { rebase, spliceBetween, splicesFor, type RowEdit } from "./row-edit.ts";
import { orderAfter, sorted, type Sort } from "./row-order.ts";

export interface View {
  search: string;
  onlyFaulty: boolean;
  sort: Sort | null;
}

/** A table as the user sees it: sorted, filtered, and with the edits that are still being saved. */
export class ShownRows {
  readonly #table: Table;
  readonly #across?: PeriodsAcross;
  #followed: DraftRow[] | undefined;
  #places = $state.raw<Places | undefined>();
  readonly #caseId = workspace.stored?.id;
  #unsaved = $state(0);
  all = $state.raw<DraftRow[]>([]);
  /** Positions in `all`, from the top of the grid down. */
  order = $state.raw<number[]>([]);
  view = $state.raw<View>({ search: "", onlyFaulty: false, sort: null });

  /** By the row itself, because the checks may lag behind an edit that has moved it. */
  readonly problems: Map<DraftRow | undefined, Problem[]> = $derived.by(() => {
    const { name } = this.#table;
    const own = scenario.problems.filter(({ table, row }) => table === name && row !== undefined);
    return groupBy(own, (problem) => this.placeOf(problem).row);
  });

  constructor(table: Table, across?: PeriodsAcross) {
    this.#table = table;
    this.#across = across;
    this.follow();
  }

  get saving(): boolean {
    return this.#unsaved > 0;
  }

  /** `undefined` for the blank row at the end. */
  at(row: number): DraftRow | undefined {
    return this.all[this.order[row] ?? -1];
  }

  /** The row and the column in which a problem is shown. Without a column, it is the whole row's. */
  placeOf({ row = -1, column }: Problem): { row?: DraftRow; key?: string } {
    const source = scenario.checkedDraft?.[this.#table.name][row];
    const place = source && this.#places?.get(source);
    if (!place) return { row: source, key: column };
    const isOwnCell = [undefined, "period", this.#across?.figure.key].includes(column);
    return { row: place.row, key: (isOwnCell && place.key) || column };
  }

  /** Takes over the stored rows, once no edit is on its way. */
  follow(): void {
    const stored = workspace.stored?.data[this.#table.name];
    if (this.saving || !stored || stored === (this.#followed ?? this.all)) return;
    const { rows = stored, places } = this.#across?.shown(stored) ?? {};
    const resized = rows.length !== this.all.length;
    [this.all, this.#places, this.#followed] = [rows, places, places && stored];
    if (resized) this.show({});
  }

  show(view: Partial<View>): void {
    this.view = { ...this.view, ...view };
    const { search, onlyFaulty, sort } = this.view;
    const words = fold(search).split(" ").filter(Boolean);
    const write = cellWriter(navigator.language, false);
    const columns = [...this.#table.columns, ...(this.#across?.columns ?? [])];
    const labelsOf = labelsIn(workspace.stored?.data);
    const fits = (row: DraftRow): boolean => {
      if (onlyFaulty && !this.problems.has(row)) return false;
      if (words.length === 0) return true;
      const cells = columns.map((each) => write(row[each.key], each));
      const text = fold([...cells, ...labelsOf(row)].join(" "));
      return words.every((word) => text.includes(word));
    };
    const kept = this.all.flatMap((row, position) => (fits(row) ? [position] : []));
    this.order = sort ? sorted(kept, this.all, sort, navigator.language) : kept;
  }

  /** Rising, then falling, then as stored. */
  cycleSort(column: Column): void {
    const { sort } = this.view;
    const again = sort?.column === column;
    this.show({ sort: again && sort.descending ? null : { column, descending: again } });
  }

  /** Shows the edit at once, and saves it as one undo step; `false` if nothing was saved. */
  async edit(label: string, edit: RowEdit): Promise<boolean> {
    const { name } = this.#table;
    const before = this.all;
    const splices = splicesFor(name, before, edit);
    if (splices.length === 0) return false;
    scenario.postponeChecks();
    this.all = spliced(before, splices);
    if (this.all.length !== before.length) this.order = orderAfter(this.order, before.length, edit);
    this.#followed = undefined;
    this.#unsaved++;
    try {
      return await editRows(label, (draft) => {
        const rows = this.#across?.shown(draft[name]).rows ?? draft[name];
        const now = workspace.stored?.id === this.#caseId && rebase(edit, before, rows);
        if (now) {
          const splices = splicesFor(name, rows, now);
          const stored = this.#across?.stored(spliced(rows, splices));
          return stored ? spliceBetween(name, draft[name], stored) : splices;
        }
        const message = `“${label}” was not saved, because its rows had just changed. Make the edit again.`;
        toasts.failure({ message, details: [] });
        return [];
      });
    } finally {
      this.#unsaved--;
    }
  }
}
