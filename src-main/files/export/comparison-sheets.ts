import { indexOf } from "#shared/case/case-index.ts";
import { withLabels } from "#shared/comparison/labels.ts";
import { aligned, TOPICS, type Topic } from "#shared/comparison/side-by-side.ts";
import { termsThatDiffer, type TermRow } from "#shared/comparison/terms-that-differ.ts";
import type { ColumnKind, ResultColumn } from "#shared/export/table.ts";
import type { Formatter } from "#shared/format.ts";
import { formatFor } from "./number-formats.ts";
import { planOf, type Side } from "./report.ts";
import { resultSheet } from "./result-table.ts";
import { tableSheet, type Sheet } from "./sheet.ts";

type Row = ReturnType<typeof aligned>[number];

const TERM_WIDTH = 80;

const SHEETS: { sheet: string; topic: Topic; kind: ColumnKind; total?: boolean }[] = [
  { sheet: "Volumes", topic: TOPICS.volumes, kind: "money", total: true },
  { sheet: "Shares by plant", topic: TOPICS.plantShares, kind: "percent" },
  { sheet: "Discount rates", topic: TOPICS.rates, kind: "percent" },
  { sheet: "Deals", topic: TOPICS.deals, kind: "money", total: true },
  { sheet: "Purchases", topic: TOPICS.purchases, kind: "quantity", total: true },
  { sheet: "Purchases by period", topic: TOPICS.periods, kind: "quantity", total: true },
  { sheet: "Stock at period end", topic: TOPICS.stock, kind: "quantity" },
  { sheet: "Production", topic: TOPICS.production, kind: "quantity", total: true },
  { sheet: "Make or buy", topic: TOPICS.makeOrBuy, kind: "quantity" },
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

export function termsSheet(sides: Side[], reference: Side, format: Formatter): Sheet[] {
  const rows = termsThatDiffer(
    sides.map(({ terms }) => terms),
    format,
  );
  return resultSheet("Terms that differ", reference.terms, rows, [
    ["Whose", "text", (row) => row.supplier ?? "Yours"],
    ["Term", "text", (row) => row.term],
    ...sides.map(({ name }, at): ResultColumn<TermRow> => [name, "text", (row) => row.texts[at]]),
  ]).map((sheet) => ({ ...sheet, widths: sheet.widths.with(1, TERM_WIDTH) }));
}

/** The sides in columns, and a last one by which to filter for what differs. */
export function comparisonSheets(sides: Side[], reference: Side): Sheet[] {
  const hasDiscounts = sides.some(({ terms }) => terms.discounts.length > 0);
  return SHEETS.flatMap(({ sheet, topic, kind, total }) => {
    if (topic === TOPICS.rates && !hasDiscounts) return [];
    const found = aligned(topic, sides.map(planOf), indexOf(reference.terms).periods);
    if (found.length === 0) return [];
    const { labels, rows } = withLabels(reference.terms, topic.labels, found);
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
