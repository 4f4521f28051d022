import type { Column, DraftRow } from "../columns/column.ts";
import type { Units } from "../format.ts";
import { TABLE_NAMES, TABLES } from "./tables.ts";
import type { Case, DraftCase, TableName } from "./types.ts";

/** The tables whose money is in the currency of each row's supplier. */
export const QUOTED_TABLES: readonly TableName[] = TABLE_NAMES.filter((table) =>
  TABLES[table].columns.some(({ key, required }) => key === "supplier" && required),
);

export function holdsMoney({ unit, byBasis }: Column, row: DraftRow): boolean {
  return unit === "price" || unit === "money" || (byBasis === true && row.basis === "spend");
}

/** For a formatter of the supplier's own figures. */
export function unitsOf(data: DraftCase, supplier: string): Units {
  const own = data.suppliers.find((row) => row.supplier === supplier)?.currency;
  return { currency: own === undefined ? data.currency : String(own), unit: data.unit };
}

/** What one unit of the supplier's currency is worth in the case's. */
export function exchangeRateOf(data: Case, supplier: string): number {
  const own = data.suppliers.find((row) => row.supplier === supplier)?.currency;
  if (own === undefined) return 1;
  return data.currencies.find(({ currency }) => currency === own)?.rate ?? 1;
}
