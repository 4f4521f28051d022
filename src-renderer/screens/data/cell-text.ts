import { QUOTED_TABLES } from "#shared/case/currency.ts";
import { SCHEDULE_KIND_LABELS, type Column, type Table } from "#shared/case/tables.ts";
import type { Cell } from "#shared/case/types.ts";
import { distinct } from "#shared/collections.ts";
import type { Units } from "#shared/format.ts";

const CHOICE_LABELS = new Map<Cell, string>(
  Object.entries({ ...SCHEDULE_KIND_LABELS, quantity: "Quantity", spend: "Spend", share: "Share" }),
);

/** "Prices in EUR per t. Quantities in t.", as far as the table has them and the case says. */
export function unitsNote({ name, columns }: Table, { currency, unit, suppliers }: Units): string {
  const isMixed =
    QUOTED_TABLES.includes(name) &&
    suppliers?.some((row) => (row.currency ?? currency) !== currency);
  const notes = {
    price: currency && `Prices in ${currency} per ${unit || "unit"}.`,
    money: currency && `Money in ${currency}.`,
    quantity: unit && `Quantities in ${unit}.`,
  };
  return distinct(columns.map((column) => column.unit))
    .map((kind) => notes[kind])
    .concat(isMixed ? "Another currency is marked." : [])
    .join(" ");
}

/** A cell in the buyer's words. A cell of the wrong type is left as it was written. */
export function wordsFor({ type }: Column, cell: Cell | undefined): string | number | undefined {
  if (typeof cell === "boolean") return cell ? "Yes" : "No";
  return type === "choice" && cell !== undefined ? (CHOICE_LABELS.get(cell) ?? cell) : cell;
}
