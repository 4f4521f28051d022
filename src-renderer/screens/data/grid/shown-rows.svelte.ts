import type { Problem } from "#shared/case/problems.ts";
import type { Column, Table } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";
import { groupBy } from "#shared/collections.ts";
import { editRows, spliced } from "#renderer/state/edits.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { toasts } from "#renderer/state/toasts.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { cellWriter, fold } from "./read-cell.ts";
import { rebase, splicesFor, type RowEdit } from "./row-edit.ts";
import { orderAfter, sorted, type Sort } from "./row-order.ts";

export interface View {
  search: string;
  onlyFaulty: boolean;
  sort: Sort | null;
}

/** A table as the user sees it: sorted, filtered, and with the edits that are still being saved. */
export class ShownRows {
  readonly #table: Table;
  readonly #caseId = workspace.stored?.id;
  #unsaved = $state(0);
  all = $state.raw<DraftRow[]>([]);
  /** Positions in `all`, from the top of the grid down. */
  order = $state.raw<number[]>([]);
  view = $state.raw<View>({ search: "", onlyFaulty: false, sort: null });

  /** By the row itself, because the checks may lag behind an edit that has moved it. */
  readonly problems: Map<DraftRow | undefined, Problem[]> = $derived.by(() => {
    const { name } = this.#table;
    const checked = scenario.checkedDraft?.[name];
    const own = scenario.problems.filter(({ table, row }) => table === name && row !== undefined);
    return groupBy(own, ({ row = -1 }) => checked?.[row]);
  });

  constructor(table: Table) {
    this.#table = table;
    this.follow();
  }

  get saving(): boolean {
    return this.#unsaved > 0;
  }

  /** `undefined` for the blank row at the end. */
  at(row: number): DraftRow | undefined {
    return this.all[this.order[row] ?? -1];
  }

  /** Takes over the stored rows, once no edit is on its way. */
  follow(): void {
    const stored = workspace.stored?.data[this.#table.name];
    if (this.saving || !stored || stored === this.all) return;
    const resized = stored.length !== this.all.length;
    this.all = stored;
    if (resized) this.show({});
  }

  show(view: Partial<View>): void {
    this.view = { ...this.view, ...view };
    const { search, onlyFaulty, sort } = this.view;
    const words = fold(search).split(" ").filter(Boolean);
    const write = cellWriter(navigator.language, false);
    const fits = (row: DraftRow): boolean => {
      if (onlyFaulty && !this.problems.has(row)) return false;
      if (words.length === 0) return true;
      const text = fold(this.#table.columns.map((each) => write(row[each.key], each)).join(" "));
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
    this.#unsaved++;
    try {
      return await editRows(label, (draft) => {
        const now = workspace.stored?.id === this.#caseId && rebase(edit, before, draft[name]);
        if (now) return splicesFor(name, draft[name], now);
        const message = `“${label}” was not saved, because its rows had just changed. Make the edit again.`;
        toasts.failure({ message, details: [] });
        return [];
      });
    } finally {
      this.#unsaved--;
    }
  }
}
