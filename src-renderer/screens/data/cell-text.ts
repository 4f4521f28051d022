import { SCHEDULE_KIND_LABELS, type Column } from "../../../src-shared/case/tables.ts";
import type { Cell } from "../../../src-shared/case/types.ts";
import type { Units } from "../../../src-shared/format.ts";

const CHOICE_LABELS = new Map<Cell, string>(
  Object.entries({ ...SCHEDULE_KIND_LABELS, quantity: "Quantity", spend: "Spend" }),
);

/** "Price (EUR/t)". */
export function headingOf({ label, unit: counts }: Column, { currency, unit }: Units): string {
  const price = currency && unit ? `${currency}/${unit}` : currency;
  const suffix = counts && { quantity: unit, money: currency, price }[counts];
  return suffix ? `${label} (${suffix})` : label;
}

/** A cell in the buyer's words. A cell of the wrong type is left as it was written. */
export function wordsFor({ type }: Column, cell: Cell | undefined): string | number | undefined {
  if (typeof cell === "boolean") return cell ? "Yes" : "No";
  return type === "choice" && cell !== undefined ? (CHOICE_LABELS.get(cell) ?? cell) : cell;
}
