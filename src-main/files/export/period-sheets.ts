import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { addTo, getOrAdd, keyOf, sum } from "#shared/collections.ts";
import { withLabels } from "#shared/comparison/labels.ts";
import { sortedByNames } from "#shared/comparison/side-by-side.ts";
import type { ColumnKind, ResultColumn } from "#shared/export/table.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { formatFor } from "./number-formats.ts";
import { tableSheet, type Sheet, type SheetColumn } from "./sheet.ts";

type Entry = [names: string[], period: string | undefined, figure: number];
type Row = { names: string[]; figures: Map<string | undefined, number> };

interface Calendar {
  name: string;
  labels: string[];
  kind: ColumnKind;
  entries: Entry[];
  /** A level, such as stock, has no sum over the periods. */
  isLevel?: true;
}

/** One column a period. */
function calendarSheet(data: Case, { name, labels, kind, entries, isLevel }: Calendar): Sheet[] {
  const found = new Map<string, Row>();
  for (const [names, period, figure] of entries) {
    const row = getOrAdd(found, keyOf(...names), () => ({ names, figures: new Map() }));
    addTo(row.figures, period, figure);
  }
  if (found.size === 0) return [];
  const table = withLabels(
    data,
    labels,
    sortedByNames(found.values(), (row) => row.names),
  );
  const format = formatFor(
    kind,
    data,
    entries.map(([, , figure]) => figure),
  );
  const figures = (label: string, value: ResultColumn<Row>[2]): SheetColumn<Row> => ({
    label,
    value,
    format,
    total: true,
  });
  const index = indexOf(data);
  const columns = [
    ...table.labels.map((label, at) => ({ label, value: (row: Row) => row.names[at] })),
    ...index.periods.map((period) =>
      figures(`${period}${index.isOver(period) ? " (over)" : ""}`, (row) =>
        row.figures.get(period),
      ),
    ),
    ...(isLevel ? [] : [figures("All periods", (row) => sum(row.figures.values(), Number))]),
  ];
  return [tableSheet(name, columns, table.rows, table.labels.length)];
}

/** None for a case with no periods. */
export function periodSheets(data: Case, { purchases, stock }: PricedPlan): Sheet[] {
  if (indexOf(data).periods[0] === undefined) return [];
  const calendars: Calendar[] = [
    {
      name: "Buying calendar",
      labels: ["Ingredient", "Supplier"],
      kind: "quantity",
      entries: purchases.map((row) => [[row.ingredient, row.supplier], row.period, row.quantity]),
    },
    {
      name: "Volume by period",
      labels: ["Supplier"],
      kind: "money",
      entries: purchases.map((row) => [[row.supplier], row.period, row.volume]),
    },
    {
      name: "Stock at period end",
      labels: ["Plant", "Stock of"],
      kind: "quantity",
      entries: stock.map(({ plant, ingredient, product, period, quantity }) => [
        [plant, ingredient ?? product ?? ""],
        period,
        quantity,
      ]),
      isLevel: true,
    },
  ];
  return calendars.flatMap((calendar) => calendarSheet(data, calendar));
}
