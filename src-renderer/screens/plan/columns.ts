import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { sum } from "#shared/collections.ts";
import { roundingText, type TableColumn } from "#renderer/components/table.ts";

/** A column of figures with their sum under it. A zero is a dash, so that the rest stand out. */
export function summed<Row>(
  label: string,
  rows: readonly Row[],
  value: (row: Row) => number,
  show: (value: number) => string,
): TableColumn<Row> {
  const format = (figure: number): string => (figure === 0 ? "–" : show(figure));
  return { label, value, format, total: format(sum(rows, value)) };
}

export function summedMoney<Row>(
  label: string,
  rows: readonly Row[],
  value: (row: Row) => number,
  money: (value: number) => string,
): TableColumn<Row> {
  return { ...summed(label, rows, value, money), rounding: roundingText(rows.map(value), money) };
}

/** For a column that only some cases need. */
export function onlyIf<Row>(needed: boolean, ...columns: TableColumn<Row>[]): TableColumn<Row>[] {
  return needed ? columns : [];
}

/** Sorts by the calendar. A case with no periods has no such column. */
export function periodColumn<Row extends { period?: string }>(data: Case): TableColumn<Row>[] {
  return onlyIf<Row>(data.periods.length > 0, {
    label: "Period",
    value: (row) => row.period,
    rank: (row) => indexOf(data).positionOf(row.period),
  });
}
