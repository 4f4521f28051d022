import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { DraftCase, DraftRow, PurchaseRow, TableName } from "#shared/case/types.ts";
import { groupBy } from "#shared/collections.ts";
import type { Meaning } from "#shared/import/meanings.ts";
import type { TableEffect } from "#shared/import/preview.ts";
import { rowKey } from "../keys.ts";
import type { Entry } from "../rows/reading.ts";

/** What the imported rows replace: whole tables, all rows of their suppliers, or the same keys. */
export type Reach = "table" | "supplier" | "key";

const KEPT_IN_PART: TableName[] = ["offers", "suppliers", "items", "periods", "stock"];

/** An offer keeps what the sheet has no column for, such as its capacity under a new price. */
function keepUnmentioned({ cells, slot: { columns } }: Entry, old: DraftRow): void {
  // "Net 30" also says that there is no cash discount.
  const hasTerms = cells.paymentDays !== undefined && !columns.paymentDays;
  for (const [key, value] of Object.entries(old)) {
    const isMentioned =
      key.startsWith("cash") && hasTerms ? true : key !== "currency" && columns[key as Meaning];
    if (!isMentioned) cells[key] ??= value;
  }
}

function mergeTable(
  table: TableName,
  old: DraftRow[],
  entries: Entry[],
  cleared: Entry[],
  reach: Reach,
): DraftRow[] {
  if (reach === "table") return entries.map(({ cells }) => cells);
  const pending = groupBy(entries, ({ cells }) => rowKey(table, cells));
  const mentioned = [...entries, ...cleared];
  const scopeOf = (row: DraftRow): unknown =>
    reach === "supplier" ? row.supplier : rowKey(table, row);
  const replaced = new Set(mentioned.map(({ cells }) => scopeOf(cells)));
  const rows = old.flatMap((row) => {
    const key = rowKey(table, row);
    const own = pending.get(key) ?? [];
    pending.delete(key);
    if (KEPT_IN_PART.includes(table)) for (const entry of own) keepUnmentioned(entry, row);
    return replaced.has(scopeOf(row)) ? own.map(({ cells }) => cells) : [row];
  });
  return rows.concat([...pending.values()].flat().map(({ cells }) => cells));
}

export function mergeInto(base: DraftCase, entries: Entry[], reach: Reach): DraftCase {
  const byTable = groupBy(entries, ({ table }) => table);
  const merged = { ...base };
  // A price list with a column for tiers states an offer's breaks in full, even where it has none.
  const tiered = (byTable.get("offers") ?? []).filter(({ tier }) => tier);
  for (const table of TABLE_NAMES) {
    const own = byTable.get(table) ?? [];
    // Demand by period takes the place of the same demand for the whole time.
    const timeless =
      table === "demand" && merged.periods.length === 0
        ? own.map((entry) => ({ ...entry, cells: { ...entry.cells, period: undefined } }))
        : [];
    const cleared = table === "priceBreaks" ? tiered : reach === "table" ? [] : timeless;
    const isByKey =
      (own.length > 0 && own.every(({ isAside }) => isAside)) ||
      (reach === "supplier" && table === "currencies");
    if (own.length + cleared.length > 0)
      merged[table] = mergeTable(table, base[table], own, cleared, isByKey ? "key" : reach);
  }
  const purchases = byTable.get("purchases")?.map(({ cells }) => cells as PurchaseRow);
  if (!purchases) return merged;
  const items = new Set(purchases.map(({ ingredient }) => ingredient));
  const kept =
    reach === "table"
      ? []
      : (base.purchasesToday ?? []).filter(({ ingredient }) => !items.has(ingredient));
  return { ...merged, purchasesToday: kept.concat(purchases) };
}

export function effectsOf(before: DraftCase, after: DraftCase): TableEffect[] {
  return TABLE_NAMES.filter((table) => before[table] !== after[table]).map((table) => {
    const effect = { table, added: 0, changed: 0, removed: 0, unchanged: 0 };
    if (before[table].length === 0) return { ...effect, added: after[table].length };
    const textOf = (row: DraftRow): string =>
      JSON.stringify(TABLES[table].columns.map(({ key }) => row[key]));
    const old = groupBy(before[table], (row) => rowKey(table, row));
    for (const [key, rows] of groupBy(after[table], (row) => rowKey(table, row))) {
      const earlier = old.get(key) ?? [];
      const texts = new Set(earlier.map(textOf));
      const same = Math.min(earlier.length, rows.filter((row) => texts.has(textOf(row))).length);
      const kept = Math.min(earlier.length, rows.length);
      effect.unchanged += same;
      effect.changed += kept - same;
      effect.added += rows.length - kept;
    }
    return { ...effect, removed: before[table].length - effect.unchanged - effect.changed };
  });
}
