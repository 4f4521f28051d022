import { TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { NameKind } from "#shared/case/types.ts";
import type { SheetKind } from "#shared/import/meanings.ts";
import { filledIn, textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { tierColumns, type SheetColumn } from "../layout/columns.ts";
import { RATE_WORDS } from "../words/column-words.ts";
import { labelIn, type Concept } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { PERIOD } from "../words/periods.ts";
import { SETTING_WORDS, SHEET_WORDS } from "../words/sheet-words.ts";
import { labelsOf } from "./labels.ts";
import type { KnownNames } from "./names.ts";

function hintOf(block: Block): SheetKind | undefined {
  for (const words of labelsOf(block).map(wordsOf)) {
    const hint = SHEET_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
    if (hint) return hint;
  }
  return undefined;
}

function isSettings({ all }: Block, hint: SheetKind | undefined): boolean {
  if (all.length > 30) return false;
  const patterns = Object.values(SETTING_WORDS);
  const isLabel = (cell: Parameters<typeof textOf>[0]): boolean =>
    patterns.some((pattern) => pattern.test(wordsOf(textOf(cell))));
  const labelled = all.filter((row) => isLabel(filledIn(row)[0])).length;
  return hint === "settings" ? labelled > 0 : labelled >= 2 && labelled >= all.length - 2;
}

/** Which table a block is: by its headers, then by its name, then by its contents. */
export function recogniseTable(
  block: Block,
  columns: SheetColumn[],
  known: KnownNames,
): SheetKind | null {
  const hint = hintOf(block);
  const has = (...concepts: Concept[]): boolean =>
    columns.some(({ concept }) => concept && concepts.includes(concept));
  const numbers = columns.filter(({ holds }) => holds === "numbers" || holds === "ranges");
  const unknown = numbers.filter(({ concept }) => !concept);
  const isAcross = (kind: NameKind): boolean =>
    unknown.filter(({ header }) => header.concept === kind).length > 1 ||
    known.count(
      kind,
      unknown.map(({ header }) => labelIn(header)),
      block.id,
    ) > 0;
  const hasItem = has("item", "product", "ingredient", "description");
  const hasTiersAcross = tierColumns(unknown).length > 0;
  const hasTiers = has("from", "upTo", "spend") || hasTiersAcross;
  const isDiscount = columns.some(
    ({ concept, header }) => concept === "rate" && RATE_WORDS.test(header.words),
  );

  if (block.grid.hidden || (block.grid.literal && block.grid.place.sheet === "Read me"))
    return "ignore";
  const own = TABLE_NAMES.find((table) => TABLES[table].label === block.grid.place.sheet);
  if (own && block.grid.literal) return own;
  if (isSettings(block, hint)) return "settings";
  if (has("measure") && !isDiscount) return "rules";
  if (hint === "ignore" && !(hasItem && has("price", "quantity", "amount")) && !isDiscount)
    return "ignore";
  if (
    hasItem &&
    has("quantity") &&
    has("supplier") &&
    (hint === "ordered" || columns.some(({ header }) => /ordered|paid/.test(header.words)))
  )
    return "ordered";
  if (has("price", "spotPrice") && !(isDiscount && !hasItem)) {
    if (hint === "demand" && has("quantity") && !has("supplier")) return "demand";
    if (hint === "recipes" && has("amount", "quantity") && !has("supplier")) return "recipes";
    return hint === "priceBreaks" ? hint : "offers";
  }
  const itemColumns = new Set(
    columns
      .map(({ concept }) => concept)
      .filter((concept) => concept === "item" || concept === "product" || concept === "ingredient"),
  );
  if (
    !has("supplier") &&
    !isDiscount &&
    (hint === "recipes" ||
      (hint !== "demand" &&
        ((has("recipe") && hasItem) || (itemColumns.size > 1 && !has("plant")))))
  )
    return "recipes";
  if (
    has("rate") &&
    hasItem &&
    !isDiscount &&
    !numbers.some(({ hasPercent }) => hasPercent) &&
    hint !== "discounts"
  )
    return hint === "priceBreaks" ? hint : "offers";
  if (
    has("rate") ||
    (hasTiers && !hasItem && (hint === "discounts" || numbers.some(({ hasPercent }) => hasPercent)))
  )
    return "discounts";
  if (
    has("supplier") &&
    !hasItem &&
    (has("fixedCost", "minQuantity", "excluded") || (hint === "suppliers" && has("from")))
  )
    return "suppliers";
  if (numbers.length === 0 && has("plant") && !hasItem && !has("supplier")) return "plants";
  if (
    hasItem &&
    has("quantity", "amount") &&
    !has("supplier") &&
    // A comparison of bids often shows the volume too.
    !isAcross("supplier") &&
    !(hint === "offers" && unknown.length > 1) &&
    !hasTiersAcross
  )
    return "demand";
  if (numbers.length === 0)
    return block.body.length === 0 || hint === "suppliers" || !block.header
      ? "ignore"
      : hint === "plants"
        ? hint
        : null;
  if (hint && hint !== "settings" && hint !== "plants" && hint !== "suppliers") return hint;
  if (isAcross("supplier")) return hasItem || !hasTiers ? "offers" : "discounts";
  if (isAcross("plant") || unknown.filter(({ header }) => PERIOD.test(header.words)).length > 1)
    return has("supplier") ? "offers" : "demand";
  if (isAcross("ingredient") && !has("supplier")) return has("plant") ? "demand" : "recipes";
  if (numbers.some(({ hasMoney }) => hasMoney) || (has("supplier") && hasItem && hasTiers))
    return "offers";
  if (has("supplier") && !hasItem && hasTiers && numbers.length > 1) return "discounts";
  const isMatrix = hasItem ? hasTiers && !has("supplier") : has("supplier") && !hasTiers;
  if (isMatrix && unknown.length > 1 && !unknown.some(({ hasPercent }) => hasPercent))
    return "offers";
  const isOneFigureAnItem = hasItem && itemColumns.size <= 1 && numbers.length === 1;
  if (isOneFigureAnItem && !has("supplier") && has("plant")) return "demand";
  return null;
}
