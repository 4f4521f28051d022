import { aligned, TOPICS, type Topic } from "#shared/comparison/side-by-side.ts";
import type { ColumnKind } from "#shared/export/table.ts";
import { formatFor } from "./number-formats.ts";
import { planOf, type Side } from "./report.ts";
import { resultSheet } from "./result-table.ts";
import { tableSheet, type Sheet } from "./sheet.ts";

type Row = ReturnType<typeof aligned>[number];

const SHEETS: { sheet: string; topic: Topic; kind: ColumnKind; total?: boolean }[] = [
  { sheet: "Volumes", topic: TOPICS.volumes, kind: "money", total: true },
  { sheet: "Shares by plant", topic: TOPICS.plantShares, kind: "percent" },
  { sheet: "Discount rates", topic: TOPICS.rates, kind: "percent" },
  { sheet: "Purchases", topic: TOPICS.purchases, kind: "quantity", total: true },
  { sheet: "Production", topic: TOPICS.production, kind: "quantity", total: true },
];

export function unpricedSheets({ terms, unpriced = [] }: Side): Sheet[] {
  return resultSheet("Lines with no price", terms, unpriced, [
    ["Plant", "text", (line) => line.plant],
    ["Ingredient", "text", (line) => line.ingredient],
    ["Supplier", "text", (line) => line.supplier],
    ["Quantity", "quantity", (line) => line.quantity, "total"],
    ["Why", "text", (line) => line.reason],
  ]);
}

/** The sides in columns, and a last one by which to filter for what differs. */
export function comparisonSheets(sides: Side[], reference: Side): Sheet[] {
  return SHEETS.flatMap(({ sheet, topic, kind, total }) => {
    const rows = aligned(topic, sides.map(planOf));
    if (rows.length === 0) return [];
    const { labels } = topic;
    const format = formatFor(
      kind,
      reference.terms,
      rows.flatMap((row) => row.figures),
    );
    return tableSheet<Row>(
      sheet,
      [
        ...labels.map((label, at) => ({ label, value: (row: Row) => row.names[at] })),
        ...sides.map(({ name }, at) => ({
          label: name,
          value: (row: Row) => row.figures[at],
          format,
          total: total && rows.some((row) => row.figures[at] !== null),
        })),
        { label: "Differs", value: (row) => (row.varies ? "Yes" : "No") },
      ],
      rows,
      labels.length,
    );
  });
}
