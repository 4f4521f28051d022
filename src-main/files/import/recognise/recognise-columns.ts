import { NAME_KINDS, TABLES } from "../../../../src-shared/case/tables.ts";
import type { NameKind } from "../../../../src-shared/case/types.ts";
import {
  isTable,
  meaningsFor,
  type Meaning,
  type SheetKind,
} from "../../../../src-shared/import/meanings.ts";
import type { Block } from "../layout/blocks.ts";
import type { SheetColumn } from "../layout/columns.ts";
import { textOf } from "../grids/grid.ts";
import { labelIn, tierIn } from "../layout/header.ts";
import type { KnownNames } from "./names.ts";
import {
  BATCH_SIZE,
  BID_SUMMARY,
  PACK_PRICE,
  PACK_SIZE,
  PERIOD,
  wordsOf,
} from "../words/vocabulary.ts";

export const ACROSS = {
  supplier: "acrossSupplier",
  plant: "acrossPlant",
  product: "acrossProduct",
  recipe: "acrossRecipe",
  ingredient: "acrossIngredient",
} as const;

/** The value that a matrix's cells hold. */
export const MAIN_VALUE: Partial<Record<SheetKind, Meaning>> = {
  demand: "quantity",
  recipes: "amount",
  offers: "price",
  priceBreaks: "price",
  discounts: "rate",
  ordered: "quantity",
  purchases: "quantity",
};

export function neededNames(table: SheetKind): NameKind[] {
  if (table === "purchases") return ["supplier", "ingredient"];
  const columns = isTable(table) ? TABLES[table].columns : [];
  return columns.flatMap(({ names, required }) =>
    required && names && names !== "recipe" ? names : [],
  );
}

export interface Recognised {
  meanings: Meaning[];
  /** The columns that were placed by their contents alone. */
  guessed: SheetColumn[];
}

function byHeader(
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
    if (concept === "upTo" && !has("from") && /^max/.test(column.header.words) && !repeats(columns))
      return "capacity";
    if (concept === "quantity" || concept === "minQuantity") {
      const isPaired = columns.filter((other) => other.concept === concept).length > 1;
      return !hasTiers && (isPaired || table === "priceBreaks" || repeats(columns))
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

/** Whether one offer takes several rows, as it does when each row is a tier. */
function repeats(columns: SheetColumn[]): boolean {
  const names = columns.filter(({ concept }) =>
    /^(supplier|plant|item|product|ingredient)$/.test(concept ?? ""),
  );
  const rows = columns.find(({ concept }) => concept === "price")?.sample ?? [];
  const keys = rows.map((_, row) => names.map(({ sample }) => textOf(sample[row])).join());
  const isLeftBlank = names.every(({ sample }) => sample.length < rows.length - 1);
  return isLeftBlank || new Set(keys).size < keys.length;
}

/** Gives each column its meaning in `table`. */
export function recogniseColumns(
  block: Block,
  table: SheetKind,
  columns: SheetColumn[],
  known: KnownNames,
): Recognised {
  const allowed = meaningsFor(table);
  const meanings = columns.map((column): Meaning => {
    const meaning = byHeader(table, column, columns);
    return meaning && allowed.includes(meaning) ? meaning : "ignore";
  });
  const guessed: SheetColumn[] = [];
  const meaning = (wanted: Meaning): SheetColumn[] =>
    columns.filter(({ index }) => meanings[index] === wanted);
  const lacks = (wanted: Meaning): boolean => !meanings.includes(wanted);
  const unplaced = (): SheetColumn[] =>
    meaning("ignore").filter(({ concept, holds }) => !concept && holds !== "nothing");
  const overlap = (kind: NameKind, texts: string[]): number =>
    known.count(kind, texts, block.id) +
    (kind === "product" && table === "demand" ? known.count("ingredient", texts, block.id) : 0);
  const holdsKnown = (kind: NameKind, { sample }: SheetColumn): boolean =>
    overlap(kind, sample.map(textOf)) > 0;
  const guess = (column: SheetColumn | undefined, as: Meaning): void => {
    if (!column) return;
    meanings[column.index] = as;
    guessed.push(column);
  };

  // Of a code and a description, the one that other sheets use is the name.
  for (const kind of NAME_KINDS) {
    const rank = (column: SheetColumn): number =>
      (holdsKnown(kind, column) ? 0 : 8) +
      (column.holds === "nothing" ? 16 : 0) +
      (column.header.loose ? 4 : 0) +
      (/desc|name|bezeich|design/.test(column.header.words) ? 1 : 0);
    for (const { index } of meaning(kind)
      .sort((a, b) => rank(a) - rank(b))
      .slice(1))
      meanings[index] = "ignore";
  }
  for (const kind of NAME_KINDS.filter((kind) => allowed.includes(kind) && lacks(kind)))
    guess(
      unplaced().find((column) => column.holds === "text" && holdsKnown(kind, column)),
      kind,
    );

  const value = MAIN_VALUE[table];
  if (!value) return { meanings, guessed };
  const numbers = (): SheetColumn[] => unplaced().filter(({ holds }) => holds !== "text");
  if (
    table === "discounts" &&
    lacks("from") &&
    lacks("upTo") &&
    !numbers().some(({ header }) => tierIn(header)) &&
    numbers().length + meaning("rate").length > 1
  )
    guess(
      numbers().find(({ hasPercent }) => !hasPercent),
      "from",
    );
  const values = meaning(value);
  const tiers = [...meaning("from"), ...meaning("upTo")];
  const isPairs =
    values.length > 1 &&
    tiers.length >= values.length - 1 &&
    (tiers.length > 2 ||
      meaning("from").length > 1 ||
      meaning("upTo").length > 1 ||
      (values.some(({ header }) => /\b[12]$/.test(header.words)) && tiers.length > 0));
  const isLabelled =
    values.length > 1 &&
    values.every(
      ({ header }) =>
        labelIn(header) &&
        !/^(?:fy ?)?20\d\d$|^(?:list|net|gross|new|current|contract|total|base|\d)$/i.test(
          labelIn(header),
        ),
    );
  const tierHeaders = tiers.filter(({ header }) => /\d/.test(header.text) && tierIn(header));
  const isBare = values.length === 0 && (table !== "offers" || lacks("spotPrice"));
  const blank = meaning("ignore").filter(
    ({ concept, holds, header }) => !concept && holds === "nothing" && header.text,
  );
  const candidates = isPairs
    ? []
    : isLabelled
      ? values
      : isBare
        ? [...numbers(), ...tierHeaders, ...blank].filter(({ header }) => header.text)
        : [];
  const isSummary = ({ header }: SheetColumn): boolean =>
    table !== "recipes" &&
    table !== "demand" &&
    candidates.length > 2 &&
    BID_SUMMARY.test(wordsOf(labelIn(header))) &&
    overlap("supplier", [labelIn(header)]) === 0;
  for (const { index } of candidates.filter(isSummary)) meanings[index] = "ignore";
  const across = candidates.filter((column) => !isSummary(column));

  const texts = (): SheetColumn[] => unplaced().filter(({ holds }) => holds === "text");
  const labels = across.map(({ header }) => labelIn(header));
  const choices = NAME_KINDS.filter((kind) => allowed.includes(ACROSS[kind]) && lacks(kind));
  const knownAcross = choices.find((kind) => overlap(kind, labels) > 0);
  const missing = (): NameKind[] =>
    neededNames(table).filter((kind) => lacks(kind) && kind !== knownAcross);
  if (isBare || missing().length <= texts().length)
    for (const kind of missing().slice(-Math.max(1, texts().length)))
      if (kind !== "supplier" || isBare) guess(texts()[0], kind);

  const periods = across.filter(
    ({ header }) =>
      PERIOD.test(header.words) ||
      PERIOD.test(
        labelIn(header)
          .toLowerCase()
          .replace(/(\D)(\d)/, "$1 $2"),
      ),
  );
  const isYears = labels.every((label) => /^(?:fy ?)?20\d\d$/i.test(label));
  const place = (some: SheetColumn[], as: Meaning): void =>
    some.forEach(({ index }) => (meanings[index] = as));
  if (table === "demand" && periods.length > 1) place(periods, "acrossPeriod");
  else if (
    allowed.includes("acrossTier") &&
    !knownAcross &&
    !isYears &&
    across.some(({ header }) => tierIn(header))
  )
    place(
      across.filter(({ header }) => tierIn(header)),
      "acrossTier",
    );
  else if (knownAcross || (across.length > 1 && !isYears)) {
    const kind =
      knownAcross ??
      missing().find((each) => choices.includes(each)) ??
      choices.find((each) => each === "plant" || each === "recipe");
    if (kind) place(across, ACROSS[kind]);
  } else if (isBare && across.length > 1) place(across, value);
  else if (isBare && numbers().length === 1) guess(numbers()[0], value);
  return { meanings, guessed };
}
