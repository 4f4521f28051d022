import { saysNothing } from "#shared/import/number.ts";
import type { Meaning, SheetKind } from "#shared/import/meanings.ts";
import { isNumeric, textOf, type GridRow } from "../grids/grid.ts";
import { isItem, ofConcept, ROWS_WEIGHED, type SheetColumn } from "../layout/columns.ts";
import { choiceOf, NOT_IN_FORCE } from "../words/cell-words.ts";
import {
  BATCH_SIZE,
  PACK_PRICE,
  PACK_SIZE,
  RATE_WORDS,
  SPEND_WORDS,
} from "../words/column-words.ts";
import { isPerUnit, type Concept } from "../words/header.ts";
import { containing, wordsOf } from "../words/patterns.ts";
import { isRebate, MAIN_VALUE } from "./table-needs.ts";

/** Paid afterwards, on all that was bought. */
const REBATE = containing(`rebate bonus refund kickback ruckvergutung ristourne rappel`);
/** No discount on one unit is this large, so it is a sum paid once. */
const LEAST_BONUS = 100;
const BOUGHT: Partial<Record<Concept, Meaning>> = {
  incumbent: "supplier",
  lastPrice: "price",
  lastQuantity: "quantity",
  lastSpend: "total",
  spend: "total",
};

/** A column among its neighbours. */
interface Setting {
  table: SheetKind;
  column: SheetColumn;
  columns: SheetColumn[];
  body: GridRow[];
  has(...concepts: Concept[]): boolean;
}

/** A term that the sheet can do without is taken only where every cell is a plain figure. */
export function isPlain({ sample }: SheetColumn): boolean {
  return sample.every((cell) => isNumeric(cell) || saysNothing(textOf(cell)));
}

function itemMeaning({
  table,
  column: { concept, index },
  columns,
  has,
}: Setting): Meaning | undefined {
  if (table === "demand")
    return concept === "description" || concept === "product" || !has("product")
      ? "product"
      : undefined;
  if (isRebate(table)) return concept === "description" ? undefined : "counts";
  if (table === "stock") return concept === "product" ? concept : "ingredient";
  if (table !== "recipes" && table !== "rules") return "ingredient";
  if (has("level") && !has("ingredient") && !(concept === "product" && has("item")))
    return "ingredient";
  if (concept === "description") return undefined;
  const alike = ofConcept(columns, concept);
  const isLastProduct = concept === "product" && alike.length === 2 && alike[1]?.index === index;
  if (
    isLastProduct &&
    table === "recipes" &&
    !has("item", "ingredient") &&
    has("quantity", "amount") &&
    !/desc|name/.test(alike.map(({ header }) => header.words).join())
  )
    return "ingredient";
  if (concept !== "item") return concept as Meaning;
  const isFirstOfTwo = alike.some((other) => other.index > index);
  return !has("product") && !has("level") && (has("ingredient") || isFirstOfTwo)
    ? "product"
    : "ingredient";
}

function rebateMeaning({ column, columns, has }: Setting): Meaning | "none" | undefined {
  const { concept, header, past, hasMoney, hasPercent, sample, figures } = column;
  const hasTiers = has("from", "upTo");
  const isGrowth = choiceOf("growth", header.words) && !RATE_WORDS.test(header.words);
  const paysElsewhere = columns.some((other) => RATE_WORDS.test(other.header.words));
  if (isGrowth && (hasPercent || header.percent) && paysElsewhere && !hasTiers) return "from";
  if (past === "lastSpend" || (past === "lastPrice" && !has("price"))) return "above";
  if (/^(?:lump sum|pauschale|forfait)/.test(header.words)) return "amount";
  if (concept === "category") return "counts";
  if (concept === "measure") return "basis";
  if (concept === "off" && !has("rate")) return "rate";
  if (concept === "rate" && !header.percent && !hasPercent) {
    if (
      isPerUnit(header) ||
      /per unit/.test(header.words) ||
      sample.every((cell) => /\d.*\//.test(textOf(cell)))
    )
      return "perUnit";
    const isLarge = figures.every((figure) => !figure || figure >= LEAST_BONUS);
    if ((header.currency || hasMoney || /lump|amount|bonus/.test(header.words)) && isLarge)
      return "amount";
  }
  if (concept && ["quantity", "spend", "amount", "minQuantity", "price"].includes(concept))
    return hasTiers ? "none" : "from";
  return undefined;
}

function priceListMeaning(setting: Setting): Meaning | "none" | undefined {
  const { table, column, columns, has } = setting;
  const { concept, header, hasMoney, past } = column;
  const hasTiers = has("from", "upTo");
  const [price] = ofConcept(columns, "price");
  if (past === "lastPrice" && concept === "comment" && !price) return "price";
  if (PACK_SIZE.test(header.words) && concept !== "price" && concept !== "multiple") return "none";
  if (column.hasSentences && price && price !== column && concept !== "rate") return "tiers";
  if (concept === "rate") {
    if (!price && !RATE_WORDS.test(header.words)) return "price";
    const isOfTier = ofConcept(columns, "from").some(
      (from) => REBATE.test(header.words) || RATE_WORDS.test(from.header.words),
    );
    const isMoney = !header.percent && (hasMoney || header.currency || isPerUnit(header));
    const isDeducted = /\bnet/.test(price?.header.words ?? "");
    const isOpen =
      isOfTier || isMoney || isDeducted || column.hasSentences || column.holds === "text";
    return RATE_WORDS.test(header.words) && !isOpen ? "lineDiscount" : "none";
  }
  if (concept === "upTo" && !has("from") && /^max/.test(header.words) && !repeats(setting, price))
    return /order/.test(header.words) && has("minQuantity") ? "none" : "capacity";
  if (concept === "quantity" || concept === "minQuantity") {
    const isPaired =
      ofConcept(columns, concept).length > 1 &&
      ofConcept(columns, "price").length > 1 &&
      !column.above;
    if (hasMoney || header.currency || SPEND_WORDS.test(header.words)) return "none";
    const isRising = concept === "minQuantity" || !has("minQuantity");
    if (
      !hasTiers &&
      isRising &&
      (isPaired || isSpannedTier(setting) || table === "priceBreaks" || repeats(setting, column))
    )
      return "from";
    return !isPlain(column) ? "none" : concept === "quantity" ? "demand" : "minOrder";
  }
  if (concept === "multiple") return isPlain(column) ? concept : "none";
  // Tooling for one item is no cost of the supplier's, so that is asked.
  return concept === "fixedCost" ? "none" : undefined;
}

/** "Tier 1" above its Qty and Price. */
function isSpannedTier({ column }: Setting): boolean {
  return column.above?.concept === "tier" || column.above?.concept === "from";
}

/** What a column means in `table` by its header, given the headers beside it. */
export function meaningByHeader(
  table: SheetKind,
  column: SheetColumn,
  columns: SheetColumn[],
  body: GridRow[],
): Meaning | undefined {
  const { concept, header, holds, past } = column;
  const has = (...concepts: Concept[]): boolean => ofConcept(columns, ...concepts).length > 0;
  const setting = { table, column, columns, body, has };
  if (table === "recipes" && isBatchSize(setting)) return "per";
  if (concept !== "price" && PACK_SIZE.test(header.words) && isPricedByPack(columns)) return "per";
  if (header.words === "contract" && holds === "numbers" && has("spotPrice") && !has("price"))
    return "price";
  if (table === "currencies" && holds === "numbers" && concept !== "comment") return "rate";
  if (table === "stock" && holds === "numbers") return stockMeaning(column);
  if (isItem(column)) return itemMeaning(setting);
  const own = isRebate(table)
    ? rebateMeaning(setting)
    : table === "offers" || table === "priceBreaks"
      ? priceListMeaning(setting)
      : table === "purchases"
        ? BOUGHT[past ?? concept ?? "comment"]
        : undefined;
  if (own) return own === "none" ? undefined : own;
  if (concept === undefined || concept === "comment" || concept === "tier") return undefined;
  if (table === "rules")
    return concept === "from" ? "min" : concept === "upTo" ? "max" : (concept as Meaning);
  if (
    table !== "suppliers" &&
    (concept === "excluded" || concept === "off" || concept === "status")
  )
    return concept !== "status" || column.sample.some((cell) => saysLapsed(textOf(cell), column))
      ? "status"
      : undefined;
  if (concept === "date")
    return has("period") || MAIN_VALUE[table] !== "quantity" ? undefined : "period";
  // Demand has no tiers, so a range among its quantities is a fault of that cell.
  if (table === "demand" && concept === "from" && header.concept === "quantity")
    return has("quantity") ? undefined : "quantity";
  if (table === "suppliers" && concept === "from") return "minQuantity";
  if (table === "recipes" && (concept === "quantity" || concept === "rate"))
    return ofConcept(columns, "amount").some((other) => !isBatchSize({ ...setting, column: other }))
      ? undefined
      : "amount";
  if (concept === "amount" && MAIN_VALUE[table] === "quantity")
    return has("quantity") ? undefined : "quantity";
  return concept as Meaning;
}

/** A no counts under Active, and a yes under Blocked. Under Status, an N may as well be New. */
export function saysLapsed(text: string, { concept, header }: SheetColumn): boolean {
  const flag = choiceOf("flag", text);
  const isOff =
    /a[ck]ti[vf]/.test(header.words) && concept === "status"
      ? flag === false
      : concept !== "status" && flag === true;
  return isOff || NOT_IN_FORCE.test(wordsOf(text));
}

function stockMeaning({ header: { words }, concept }: SheetColumn): Meaning | undefined {
  if (concept === "holdingCost") return concept;
  if (/closing|ending|target|endbestand/.test(words)) return "closing";
  if (concept === "capacity" || concept === "upTo") return "max";
  return /^(?:opening|starting|on hand|in stock|stock|inventory)|bestand/.test(words) ||
    concept === "quantity"
    ? "opening"
    : undefined;
}

/** Of two quantities, the one that is stated once for each product is what the recipe makes. */
function isBatchSize({ column, columns, body }: Setting): boolean {
  const others = columns.filter((other) => other !== column && other.holds === "numbers");
  if (column.holds !== "numbers" || column.hasPercent || column.header.percent) return false;
  // "Batch qty" is the amount itself where no other column could be.
  if (BATCH_SIZE.test(column.header.words))
    return others.some((other) => !column.concept || other.concept);
  const [product, next] = columns.filter(isItem);
  const [amount] = ofConcept(others, "quantity", "amount");
  const isOpen = !column.concept || column.concept === "quantity" || column.concept === "amount";
  if (!product || !next || !amount || !isOpen || BATCH_SIZE.test(amount.header.words)) return false;
  const isOnceAProduct = ({ figures }: SheetColumn): boolean =>
    figures.every((figure, row) => {
      const [name, above] = [row, row - 1].map((at) => body[at]?.cells[product.index]);
      return name !== undefined && name !== above
        ? figure !== undefined
        : figure === undefined || figure === figures[row - 1];
    });
  const isBeside =
    column.index > product.index && column.index < (columns.findLast(isItem)?.index ?? 0);
  if (!isOnceAProduct(column)) return false;
  // Under an unknown header, a figure that every line repeats may as well be a revision.
  if (!column.concept) return isBeside && column.figures.includes(undefined);
  return isBeside || !isOnceAProduct(amount);
}

function isPricedByPack(columns: SheetColumn[]): boolean {
  const prices = ofConcept(columns, "price");
  return prices.length > 0 && prices.every(({ header }) => PACK_PRICE.test(header.words));
}

/** Whether one offer takes several rows, as it does when each row is a tier. `filled` has a cell in each. */
function repeats({ columns, body, has }: Setting, filled?: SheetColumn): boolean {
  const names = columns.filter(
    (column) => isItem(column) || /^(supplier|plant|period)$/.test(column.concept ?? ""),
  );
  // An unknown header may stand above the suppliers.
  if (!has("supplier"))
    names.push(
      ...ofConcept(columns, undefined)
        .filter(({ holds }) => holds === "text")
        .slice(0, 1),
    );
  const rows = body
    .slice(0, 3 * ROWS_WEIGHED)
    .filter(({ cells }) => filled && cells[filled.index] !== undefined);
  const keys = rows.map(({ cells }) => names.map(({ index }) => textOf(cells[index])).join(""));
  const steps = new Set(
    rows.map(({ cells }, row) => `${keys[row]} ${textOf(cells[filled?.index ?? 0])}`),
  );
  return keys.filter((key) => !key).length > 1 || new Set(keys).size < steps.size;
}
