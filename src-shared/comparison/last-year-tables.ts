import type { Case } from "../case/types.ts";
import { groupBy, sum } from "../collections.ts";
import type { ResultColumn } from "../export/table.ts";
import { countOf, type Formatter } from "../format.ts";
import { differs } from "../pricing/tolerance.ts";
import { savingClause } from "./answer-sentence.ts";
import { groupColumn, itemColumns, itemLabel } from "./labels.ts";
import type { Bridge, ItemBridge, LastYear } from "./last-year.ts";

// The names and tables of the saving against last year. Screens and workbooks both read them here.

export const LAST_YEAR_SAVING = "Saving against last year";

/** Beside the saving against last year, a comparison's own must say what it is against. */
export function savingLabel(isBesideLastYear: boolean): string {
  return isBesideLastYear ? "Saving against the reference" : "Saving";
}

const LABELS: Record<keyof Bridge, string> = {
  spend: "Last year's spend",
  mix: "Quantities and mix",
  atOldPrices: "At last year's prices",
  prices: "Prices",
  rebates: "Rebates",
  other: "Other costs",
  paid: "Paid in this plan",
  saving: LAST_YEAR_SAVING,
};

export interface BridgeStep {
  key: keyof Bridge;
  label: string;
  /** A total, where the others are changes. */
  isLevel: boolean;
}

/** In the bridge's order. A step that is 0 in all of them is left out, and so is a total that repeats. */
export function bridgeSteps(bridges: readonly (Partial<Bridge> | null)[]): BridgeStep[] {
  const has = (key: keyof Bridge): boolean => bridges.some((bridge) => bridge?.[key]);
  const hidden = {
    mix: !has("mix"),
    atOldPrices: !has("mix"),
    rebates: !has("rebates"),
    other: !has("other"),
  } as Partial<Record<keyof Bridge, boolean>>;
  const keys = ["spend", "mix", "atOldPrices", "prices", "rebates", "other", "paid"] as const;
  return keys
    .filter((key) => !hidden[key])
    .map((key) => ({
      key,
      label: LABELS[key],
      isLevel: key === "spend" || key === "atOldPrices" || key === "paid",
    }));
}

/** "Against last year's prices, you save €5,000 (2%)." */
export function lastYearSentence({ saving, atOldPrices }: Bridge, format: Formatter): string {
  const exact = { value: saving, low: saving, high: saving, proved: true };
  return `Against last year's prices, ${savingClause(exact, atOldPrices, format)}.`;
}

/** What the saving leaves out. */
export function lastYearNotes({ items, unpricedLines }: LastYear, data: Case): string[] {
  const unknown = items.filter((item) => item.oldPrice === null && item.quantity > 0).length;
  const goods = countOf(unknown, itemLabel(data).toLowerCase());
  return [
    unknown > 0 && `What had no price last year (${goods}) counts as paid now, and saves nothing.`,
    unpricedLines > 0 &&
      `Last year's spend leaves out ${countOf(unpricedLines, "line")} with no price.`,
  ].filter((note) => note !== false);
}

/** `name` is absent in a last row for what is paid for none of the others. */
export type BridgeRow = Partial<ItemBridge> & { name?: string };

export interface BridgeTable {
  title: string;
  rows: BridgeRow[];
  columns: ResultColumn<BridgeRow>[];
}

const figure = (key: keyof Bridge): ResultColumn<BridgeRow> => [
  key === "saving" ? "Saving" : LABELS[key],
  "money",
  (row) => row[key],
  "total",
];

function withRest(whole: Bridge, rows: (Bridge & BridgeRow)[]): BridgeRow[] {
  const paid = sum(rows, (row) => row.paid);
  const other = whole.paid - paid;
  return differs(whole.paid, paid) ? [...rows, { other, paid: other, saving: -other }] : rows;
}

const nameColumn = (label: string): ResultColumn<BridgeRow> => [
  label,
  "text",
  (row) => row.name ?? LABELS.other,
];

function byCategory(
  items: ItemBridge[],
  categoryOf: (row: BridgeRow) => unknown,
): (Bridge & { name: string })[] {
  const keys = Object.keys(LABELS) as (keyof Bridge)[];
  return [...groupBy(items, (item) => String(categoryOf({ name: item.ingredient }) ?? "None"))]
    .map(([name, own]) => {
      const totals = keys.map((key) => [key, sum(own, (item) => item[key])]);
      return { ...(Object.fromEntries(totals) as Record<keyof Bridge, number>), name };
    })
    .sort((a, b) => b.saving - a.saving);
}

/** Each table's Saving adds up to the whole. `brief` leaves out what a screen has no room for. */
export function lastYearTables(whole: LastYear, data: Case, brief = false): BridgeTable[] {
  const all = [whole, ...whole.items, ...whole.suppliers];
  const steps = [...bridgeSteps(all).map(({ key }) => figure(key)), figure("saving")];
  const labels = itemColumns(data, (row: BridgeRow) => row.name);
  const category = labels.find(([label]) => label === "Category");
  const full = (...columns: ResultColumn<BridgeRow>[]): typeof columns => (brief ? [] : columns);
  const items = whole.items.map((item) => ({ ...item, name: item.ingredient }));
  const suppliers = whole.suppliers.map((row) => ({ ...row, name: row.supplier }));
  const byItem: BridgeTable = {
    title: `By ${itemLabel(data).toLowerCase()}`,
    rows: withRest(whole, items),
    columns: [
      nameColumn(itemLabel(data)),
      ...labels,
      ["Supplier last year", "text", (row) => row.oldSuppliers?.join(", ")],
      ["Supplier now", "text", (row) => row.suppliers?.join(", ")],
      ...full(["Quantity last year", "quantity", (row) => row.oldQuantity]),
      ["Quantity", "quantity", (row) => row.quantity],
      ["Price last year", "price", (row) => row.oldPrice],
      ["Price now", "price", ({ paid = 0, quantity }) => (quantity ? paid / quantity : null)],
      ...(brief ? [figure("saving")] : steps),
    ],
  };
  const bySupplier: BridgeTable = {
    title: "By supplier",
    rows: withRest(whole, suppliers),
    columns: [nameColumn("Supplier"), ...groupColumn(data, (row: BridgeRow) => row.name), ...steps],
  };
  if (!category) return [byItem, bySupplier];
  const rows = withRest(whole, byCategory(whole.items, category[2]));
  const columns = [nameColumn("Category"), ...steps];
  return [byItem, { title: "By category", rows, columns }, bySupplier];
}
