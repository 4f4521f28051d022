import { OPTION_COLUMNS, TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { DraftCase, NameKind } from "#shared/case/types.ts";
import type { SheetKind } from "#shared/import/meanings.ts";
import { filledIn, textOf, type RawCell } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { isItem, tierColumns } from "../layout/columns.ts";
import { RATE_WORDS } from "../words/column-words.ts";
import { labelIn, type Concept } from "../words/header.ts";
import { wordsOf } from "../words/patterns.ts";
import { PERIOD } from "../words/periods.ts";
import { LAST_YEAR, OPTION_WORDS, SETTING_WORDS } from "../words/sheet-words.ts";
import { calledSo, declaredMeaning, declaredTable } from "./declared.ts";
import type { Evidence } from "./evidence.ts";
import { hintOf, labelsOf } from "./labels.ts";
import type { KnownNames } from "./names.ts";
import { MAIN_VALUE } from "./table-needs.ts";

/** The setting or option that a label names. */
export function settingIn(cell: RawCell): string | undefined {
  const text = textOf(cell).replace(/^options\W/, "");
  const words = wordsOf(text);
  return (
    Object.entries({ ...SETTING_WORDS, ...OPTION_WORDS }).find(([, pattern]) =>
      pattern.test(words),
    )?.[0] ?? calledSo(text, OPTION_COLUMNS)?.key
  );
}

function isSettings({ all }: Block, hint: SheetKind | undefined): boolean {
  if (all.length > 30) return false;
  const labelled = all.filter((row) => settingIn(filledIn(row)[0])).length;
  return hint === "settings" ? labelled > 0 : labelled >= 2 && labelled >= all.length - 2;
}

/** Prices with quantities on several days, for a case with periods, are what was bought and no quote. */
export function isLedger(
  block: Block,
  { columns, bidders }: Evidence,
  base: DraftCase | null,
): boolean {
  if (!base?.periods.length || bidders.length > 0 || hintOf(block) === "offers") return false;
  const has = (wanted: Concept): boolean => columns.some(({ concept }) => concept === wanted);
  const isUnderWay = base.periods.some(({ over }) => over);
  const isDated = columns.some(
    ({ concept, sample }) =>
      (concept === "date" || (concept === "period" && isUnderWay)) &&
      new Set(sample.map(textOf)).size > 1,
  );
  return isDated && has("supplier") && has("quantity") && !block.grid.literal;
}

/** Which table a block is: by its headers, then by its name, then by its contents. */
export function recogniseTable(
  block: Block,
  { columns, bidders }: Evidence,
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
  const hasItem = columns.some(isItem);
  const hasTiersAcross = tierColumns(unknown).length > 0;
  const hasTiers = has("from", "upTo", "spend") || hasTiersAcross;
  const isDiscount = columns.some(
    ({ concept, header }) => concept === "rate" && RATE_WORDS.test(header.words),
  );

  if (block.grid.hidden || (block.grid.literal && block.grid.place.sheet === "Read me"))
    return "ignore";
  const own = TABLE_NAMES.find((table) => TABLES[table].label === block.grid.place.sheet);
  if (own && block.grid.literal) return own;
  const declared = declaredTable(block, columns);
  if (declared) return declared;
  if (isSettings(block, hint)) return "settings";
  if (has("measure") && !isDiscount) return "rules";
  if (hint === "ignore" && !(hasItem && has("price", "quantity", "amount")) && !isDiscount)
    return "ignore";
  if (bidders.length > 0) return "offers";
  if (has("level") && !(has("supplier") && hint === "offers")) return "recipes";
  if (
    has("currency") &&
    !hasItem &&
    !has("supplier") &&
    !hasTiers &&
    numbers.length > 0 &&
    !isDiscount
  )
    return "currencies";
  if (hasItem && !has("price") && (has("incumbent") || has("lastPrice")) && has("quantity")) {
    const items = columns.filter(isItem).flatMap(({ sample }) => sample.map(textOf));
    return hint !== "demand" && known.count("needed", items, block.id) > 0 ? "purchases" : "demand";
  }
  const isBought = has("quantity", "spend") || columns.some(({ past }) => past === "lastQuantity");
  const isOfLastYear = labelsOf(block).some((label) => LAST_YEAR.test(wordsOf(label)));
  if (isOfLastYear && hasItem && isBought && has("supplier")) return "purchases";
  if (hasItem && !has("supplier", "price") && (hint === "stock" || has("holdingCost")))
    return "stock";
  if (
    hasItem &&
    has("quantity") &&
    has("supplier") &&
    (hint === "ordered" ||
      (has("period", "date") && !has("price") && !hint) ||
      columns.some(({ header }) => /ordered|paid/.test(header.words)))
  )
    return "ordered";
  const hasOnlyOldPrices = has("supplier") && columns.some(({ past }) => past === "lastPrice");
  if ((has("price", "spotPrice") || (hasOnlyOldPrices && hasItem)) && !(isDiscount && !hasItem)) {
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
    (has("fixedCost", "minQuantity", "excluded", "orderCost", "adjustment", "group") ||
      (numbers.length === 0 && has("currency")) ||
      has("paymentTerms", "paymentDays", "cashDiscount") ||
      (numbers.length === 0 &&
        columns.some((column) => declaredMeaning("suppliers", column) === "group")) ||
      (hint === "suppliers" && has("from")))
  )
    return "suppliers";
  if (numbers.length === 0 && hasItem && has("category") && !has("supplier")) return "items";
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
  if (hint && (MAIN_VALUE[hint] || hint === "rules" || hint === "ignore")) return hint;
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
