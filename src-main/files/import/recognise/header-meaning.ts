import type { Meaning, SheetKind } from "#shared/import/meanings.ts";
import { textOf } from "../grids/grid.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { BATCH_SIZE, PACK_PRICE, PACK_SIZE } from "../words/column-words.ts";
import { MAIN_VALUE } from "./table-needs.ts";

/** What a column means in `table` by its header, given the headers beside it. */
export function meaningByHeader(
  table: SheetKind,
  column: SheetColumn,
  columns: SheetColumn[],
): Meaning | undefined {
  const { concept } = column;
  const has = (wanted: string): boolean => columns.some((other) => other.concept === wanted);
  const hasTiers = has("from") || has("upTo");
  if (table === "recipes" && isBatchSize(column, columns)) return "per";
  if (concept !== "price" && PACK_SIZE.test(column.header.words) && isPricedByPack(columns))
    return "per";
  if (
    column.header.words === "contract" &&
    column.holds === "numbers" &&
    has("spotPrice") &&
    !has("price")
  )
    return "price";
  if (table === "discounts" && concept === "measure") return "basis";
  if (concept === undefined || concept === "comment" || concept === "tier") return undefined;
  if (
    concept === "item" ||
    concept === "product" ||
    concept === "ingredient" ||
    concept === "description"
  ) {
    if (table === "demand")
      return concept === "description" || concept === "product" || !has("product")
        ? "product"
        : undefined;
    if (table !== "recipes" && table !== "rules") return "ingredient";
    if (concept === "description") return undefined;
    if (concept !== "item") return concept;
    const isFirstOfTwo = columns.some(
      (other) => other.concept === "item" && other.index > column.index,
    );
    return !has("product") && (has("ingredient") || isFirstOfTwo) ? "product" : "ingredient";
  }
  if (table === "rules")
    return concept === "from" ? "min" : concept === "upTo" ? "max" : (concept as Meaning);
  // Demand has no tiers, so a range among its quantities is a fault of that cell.
  if (table === "demand" && concept === "from" && column.header.concept === "quantity")
    return has("quantity") ? undefined : "quantity";
  if (table === "discounts" && concept === "off" && !has("rate")) return "rate";
  if (table === "suppliers" && concept === "from") return "minQuantity";
  if (table === "recipes" && (concept === "quantity" || concept === "rate"))
    return has("amount") ? undefined : "amount";
  if (concept === "amount" && MAIN_VALUE[table] === "quantity")
    return has("quantity") ? undefined : "quantity";
  if (
    table === "discounts" &&
    ["quantity", "spend", "amount", "minQuantity", "price"].includes(concept)
  )
    return hasTiers ? undefined : "from";
  if (table === "offers" || table === "priceBreaks") {
    if (concept === "rate" && !has("price")) return "price";
    if (
      concept === "upTo" &&
      !has("from") &&
      /^max/.test(column.header.words) &&
      !repeats(
        columns,
        columns.find((other) => other.concept === "price"),
      )
    )
      return "capacity";
    if (concept === "quantity" || concept === "minQuantity") {
      const isPaired = columns.filter((other) => other.concept === concept).length > 1;
      return !hasTiers && (isPaired || table === "priceBreaks" || repeats(columns, column))
        ? "from"
        : undefined;
    }
  }
  return concept as Meaning;
}

/** "Batch qty" is the amount itself where no other column could be. */
function isBatchSize(column: SheetColumn, columns: SheetColumn[]): boolean {
  const { header, holds } = column;
  return (
    holds === "numbers" &&
    BATCH_SIZE.test(header.words) &&
    columns.some(
      (other) =>
        other !== column && other.holds === "numbers" && (!column.concept || other.concept),
    )
  );
}

function isPricedByPack(columns: SheetColumn[]): boolean {
  const prices = columns.filter(({ concept }) => concept === "price");
  return prices.length > 0 && prices.every(({ header }) => PACK_PRICE.test(header.words));
}

/** Whether one offer takes several rows, as it does when each row is a tier. `filled` has a cell in each. */
function repeats(columns: SheetColumn[], filled?: SheetColumn): boolean {
  const names = columns.filter(({ concept }) =>
    /^(supplier|plant|item|product|ingredient|description)$/.test(concept ?? ""),
  );
  const rows = filled?.sample ?? [];
  const keys = rows.map((_, row) => names.map(({ sample }) => textOf(sample[row])).join());
  const isLeftBlank = names.every(({ sample }) => sample.length < rows.length - 1);
  return isLeftBlank || new Set(keys).size < keys.length;
}
