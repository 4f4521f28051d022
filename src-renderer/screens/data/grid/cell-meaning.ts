import type { Column } from "#shared/case/tables.ts";
import type { DraftCase, DraftRow } from "#shared/case/types.ts";

/** The column as it applies to one row: what a threshold counts depends on the row's basis. */
export function columnIn(row: DraftRow | undefined, column: Column): Column {
  if (!column.byBasis) return column;
  if (row?.basis === "share")
    return { ...column, type: "rate", help: "The tier is reached at this share." };
  return row?.basis === "spend" ? { ...column, unit: "money" } : column;
}

export function isMoney({ unit }: Column): boolean {
  return unit === "price" || unit === "money";
}

/** The suppliers that quote in another currency than the case's. */
export function foreignCurrencies(suppliers: DraftRow[], own: string): Map<unknown, string> {
  return new Map(
    suppliers.flatMap(({ supplier, currency }) =>
      supplier && currency && currency !== own ? [[supplier, String(currency)] as const] : [],
    ),
  );
}

/** What else a filter finds a row by: its item's category and description, and its supplier's group. */
export function labelsIn(data?: DraftCase): (row: DraftRow) => unknown[] {
  const items = new Map(data?.items.map((row) => [row.ingredient, row]));
  const groups = new Map(data?.suppliers.map((row) => [row.supplier, row.group]));
  return ({ ingredient, supplier }) => {
    const item = items.get(ingredient);
    return [item?.category, item?.description, groups.get(supplier)];
  };
}
