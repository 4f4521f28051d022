import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { getOrAdd, keyOf } from "#shared/collections.ts";
import type { TableColumn } from "#renderer/components/table.ts";

/** A row of a table with one figure for each period. */
export interface OverTime {
  figures: number[];
}

/** Adds up the rows that have the same names, each into its period. */
export function overTime<Source extends { period?: string }>(
  data: Case,
  sources: readonly Source[],
  namesOf: (source: Source) => (string | undefined)[],
  figureOf: (source: Source) => number,
): (Source & OverTime)[] {
  const index = indexOf(data);
  const rows = new Map<string, Source & OverTime>();
  for (const source of sources) {
    const { figures } = getOrAdd(rows, keyOf(...namesOf(source)), () => ({
      ...source,
      figures: index.periods.map(() => 0),
    }));
    const at = index.positionOf(source.period);
    figures[at] = (figures[at] ?? 0) + figureOf(source);
  }
  return [...rows.values()];
}

export function periodLabels({ periods }: Case): string[] {
  return periods.map(({ period, over }) => (over ? `${period} (over)` : period));
}

/** A zero is a dash, so that the rest stand out. */
export function periodColumns<Row extends OverTime>(
  data: Case,
  show: (figure: number, row: Row) => string,
): TableColumn<Row>[] {
  return periodLabels(data).map((label, at) => ({
    label,
    value: (row) => row.figures[at],
    format: (figure, row) => (figure === 0 ? "–" : show(figure, row)),
  }));
}
