// What a slot's columns are read as follows from how the terms declare them.
import { isByVolume, isShare, NAME_KINDS } from "#shared/case/tables.ts";
import type { DraftRow, Measure } from "#shared/case/types.ts";
import { flag, number, rate, type Column } from "#shared/columns/column.ts";
import { columnsFor, type Meaning } from "#shared/import/meanings.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { isRebate } from "../recognise/table-needs.ts";
import type { Dimension } from "./figure-reader.ts";
import type { Entry } from "./reading.ts";
import type { Slot } from "./slot.ts";

const PRICE_LIST = [
  ...columnsFor("offers"),
  ...columnsFor("priceBreaks"),
  flag("spot", "Spot", "The price is a spot price."),
  rate("lineDiscount", "Discount", "Taken off the row's price."),
];
const REBATES = [...columnsFor("deals"), ...columnsFor("discounts")];
const TOTAL = number("total", "Total", "money", "Quantity times price.");
const SCRAP = rate("scrap", "Scrap", "Used on top of the amount.");

function declaredFor(table: Entry["table"]): readonly Column[] {
  if (table === "offers" || table === "priceBreaks") return PRICE_LIST;
  if (isRebate(table)) return REBATES;
  return [...columnsFor(table), table === "recipes" ? SCRAP : TOTAL];
}

/** The cells to read besides the row's main names and its tier. Words go first: they say what figures measure. */
export function fieldsOf(table: Entry["table"], { columns }: Slot): [Column, SheetColumn][] {
  const isFigure = ({ type }: Column): number => Number(type === "number" || type === "rate");
  const apart: string[] = [...NAME_KINDS, "from"];
  return declaredFor(table)
    .filter(
      ({ key }, position, all) =>
        !apart.includes(key) && all.findIndex((other) => other.key === key) === position,
    )
    .toSorted((a, b) => isFigure(a) - isFigure(b))
    .flatMap((field) => {
      const column = columns[field.key as Meaning];
      return column ? [[field, column] as [Column, SheetColumn]] : [];
    });
}

export function dimensionOf(
  table: Entry["table"],
  { type, unit, key }: Column,
  cells: DraftRow,
  text: string,
): Dimension {
  if (type === "rate") return "rate";
  if (unit) return unit;
  if (key === "amount") return "amount";
  if (table !== "rules") return "count";
  const measure = cells.measure as Measure;
  if (isShare(measure)) return Number(text) === 1 ? "count" : "rate";
  return measure === "suppliers" ? "count" : isByVolume(measure) ? "money" : "quantity";
}
