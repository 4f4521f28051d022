import type { Column, Table } from "#shared/case/tables.ts";
import type { DraftRow, TableName } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";

/** The figure that each table shows under the periods. */
export const FIGURE_ACROSS: Partial<Record<TableName, string>> = {
  demand: "quantity",
  offers: "price",
  ordered: "quantity",
};

/** Where a stored row is shown: in which row, and under which period's column. */
export type Places = Map<DraftRow, { row: DraftRow; key?: string }>;

/**
 * A table with a column for each period. Rows that differ only in their period and figure are
 * shown as one. A row that fits no column is shown as it is stored, so that nothing is lost.
 */
export class PeriodsAcross {
  readonly figure: Column;
  readonly columns: Column[];
  readonly #keys: Map<unknown, string>;
  readonly #others: string[];

  constructor(table: Table, periods: string[]) {
    this.figure = required(table.columns.find(({ key }) => key === FIGURE_ACROSS[table.name]));
    this.#keys = new Map(periods.map((period) => [period, `period ${period}`]));
    this.columns = [...this.#keys].map(([period, key]) => ({
      ...this.figure,
      key,
      label: String(period),
      help: `The ${this.figure.label.toLowerCase()} in ${period}.`,
    }));
    this.#others = table.columns
      .map(({ key }) => key)
      .filter((key) => key !== "period" && key !== this.figure.key);
  }

  shown(stored: DraftRow[]): { rows: DraftRow[]; places: Places } {
    const rows: DraftRow[] = [];
    const places: Places = new Map();
    const open = new Map<string, DraftRow>();
    for (const source of stored) {
      const { period, [this.figure.key]: value, ...rest } = source;
      const key = period === undefined ? this.figure.key : this.#keys.get(period);
      const hasOwnCapacity = period !== undefined && source.capacity !== undefined;
      if (key === undefined || value === undefined || hasOwnCapacity) {
        rows.push(source);
        places.set(source, { row: source });
        continue;
      }
      const identity = this.#identityOf(source);
      let row = open.get(identity);
      if (!row || key in row) {
        rows.push((row = rest));
        open.set(identity, row);
        if (period === undefined && source.capacity !== undefined)
          open.set(this.#identityOf(sharing(rest)), row);
      }
      row[key] = value;
      places.set(source, { row, key });
    }
    return { rows, places };
  }

  stored(shown: DraftRow[]): DraftRow[] {
    const across = new Set(this.#keys.values());
    return shown.flatMap((row) => {
      const own = Object.fromEntries(Object.entries(row).filter(([key]) => !across.has(key)));
      // A price for one period must not give the offer its capacity a second time.
      const terms = this.figure.key in own && "capacity" in own ? sharing(own) : own;
      const byPeriod = [...this.#keys].flatMap(([period, key]) =>
        key in row ? [{ ...terms, period: String(period), [this.figure.key]: row[key] }] : [],
      );
      const standsAlone = byPeriod.length === 0 || "period" in own || this.figure.key in own;
      return standsAlone ? [own, ...byPeriod] : byPeriod;
    });
  }

  #identityOf(row: DraftRow): string {
    return JSON.stringify(this.#others.map((key) => row[key]));
  }
}

function sharing({ capacity: _, ...terms }: DraftRow): DraftRow {
  return { ...terms, sharesCapacity: true };
}
