import type { Column } from "#shared/case/tables.ts";
import type { DraftRow } from "#shared/case/types.ts";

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
