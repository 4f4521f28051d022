// A header proposes what a column is. Here its figures, its neighbours and the other sheets have their say.
import { distinct, groupBy } from "#shared/collections.ts";
import { textOf } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { isItem, ofConcept, type SheetColumn } from "../layout/columns.ts";
import { LEVEL, LINE_TOTAL, NAME_WORDS, RATE_WORDS } from "../words/column-words.ts";
import type { Concept } from "../words/header.ts";
import { weighBids } from "./bids.ts";
import { agreement, times, unlikeness } from "./figures.ts";
import { hintOf } from "./labels.ts";
import type { KnownNames, Pool } from "./names.ts";

export interface Evidence {
  columns: SheetColumn[];
  bidders: SheetColumn[];
}

/** Products are tried among all triples of columns. */
const MOST_MULTIPLIED = 40;

const isFigures = ({ holds }: SheetColumn): boolean => holds === "numbers";

/** Quantity times price is a total, and so is a column that is the same multiple of each bidder's price. */
function findTotals(columns: SheetColumn[]): void {
  const figures = columns.filter(isFigures);
  const open = (...concepts: Concept[]): SheetColumn[] =>
    figures
      .filter(({ concept }) => !concept || concepts.includes(concept))
      .slice(0, MOST_MULTIPLIED);
  const totals = open("price", "amount", "spend", "comment");
  const isRate = ({ concept, header, hasPercent }: SheetColumn): boolean =>
    concept === "rate" && !hasPercent && !header.percent && !RATE_WORDS.test(header.words);
  const prices = [...open("price"), ...figures.filter(isRate)];
  for (const quantity of open("quantity").filter((column) =>
    column.figures.some((n) => n && n !== 1),
  ))
    for (const price of prices.filter(
      (column) => column !== quantity && column.figures.some((n) => n && n !== 1),
    )) {
      if (!quantity.concept && !price.concept) continue;
      const product = times(quantity.figures, price.figures);
      for (const total of totals) {
        if (total === price || total === quantity || price.concept === "total") continue;
        if (
          agreement(total.figures, product) < (total.concept && total.index > price.index ? 1 : 2)
        )
          continue;
        total.concept = "total";
        quantity.concept ??= "quantity";
        if (isRate(price)) price.concept = "price";
      }
    }
  const repeated = [...groupBy(figures, ({ header }) => header.text).values()].filter(
    ([first, second]) =>
      second &&
      first?.header.text &&
      ([undefined, "price", "total", "amount"].includes(first.concept) || isRate(first)),
  );
  const units = repeated.find(([first]) => first?.concept !== "total");
  for (const group of repeated) {
    if (!units || group === units || group.length !== units.length) continue;
    const [first = [], second = []] = group.map((total, at) =>
      times(total.figures, units[at]?.figures ?? [], -1),
    );
    if (
      agreement(first, second) === 0 ||
      unlikeness(
        first,
        first.map(() => 1),
      ) < 1.5
    )
      continue;
    for (const total of group) total.concept = "total";
    for (const price of units) price.concept = "price";
  }
  if (ofConcept(columns, "price").some(({ header }) => !LINE_TOTAL.test(header.words)))
    for (const column of ofConcept(figures, "amount", "spend", "comment", undefined))
      if (LINE_TOTAL.test(column.header.words)) column.concept = "total";
}

/** A net price that is the list price less the discount accounts for both. Money for each unit is a price. */
function findPrices(block: Block, columns: SheetColumn[]): void {
  const prices = ofConcept(columns, "price").slice(0, MOST_MULTIPLIED);
  for (const discount of ofConcept(columns, "rate").slice(0, 1))
    for (const list of prices) {
      const left = discount.figures.map(
        (rate = 0) => 1 - Math.abs(rate) / (Math.abs(rate) < 1 ? 1 : 100),
      );
      const net = times(list.figures, left);
      if (left.every((part) => part === 1)) continue;
      if (
        prices.some(
          (other) =>
            other !== list && other.concept === "price" && agreement(other.figures, net) > 0,
        )
      )
        list.concept = discount.concept = "total";
    }
  const has = (...concepts: Concept[]): boolean => ofConcept(columns, ...concepts).length > 0;
  const [amount, another] = ofConcept(columns.filter(isFigures), "amount", "spend");
  const hint = hintOf(block);
  if (!amount || another || has("price", "spotPrice", "quantity", "rate") || !columns.some(isItem))
    return;
  const isMoney =
    amount.hasMoney ||
    amount.header.currency ||
    has("currency") ||
    (has("supplier") && has("per", "from"));
  if (hint === "offers" || (isMoney && (!hint || hint === "suppliers"))) amount.concept = "price";
}

/** An indented bill of materials steps down one level at a time, and comes up again. */
function findLevels(columns: SheetColumn[]): void {
  if (
    ofConcept(columns, "price").length > 0 &&
    ofConcept(columns, "quantity", "amount").length === 0
  )
    return;
  const [level] = ofConcept(columns, "tier", "comment", "from", "item", undefined).filter(
    ({ header, sample }) => {
      const texts = sample.map((cell) => textOf(cell).replace(/[.,]0+$/, ""));
      if (texts.some((text, row) => row > 0 && text === `${texts[row - 1]}.1`)) return true;
      const depths = texts.map((text) => Number(/^[.*+_ -]*(\d\d?)$/.exec(text)?.[1] ?? NaN));
      const steps = depths.slice(1).map((depth, row) => depth - (depths[row] ?? 0));
      const isTree = (depths[0] ?? 2) <= 1 && steps.includes(1) && steps.every((step) => step <= 1);
      return (
        isTree && (LEVEL.test(header.words) || (!header.concept && steps.some((step) => step <= 0)))
      );
    },
  );
  const others = columns.filter((column) => column !== level);
  if (level && others.some(isItem) && others.some(isFigures)) level.concept = "level";
}

/** Which columns hold names that other sheets have too. */
function findNames({ id }: Block, columns: SheetColumn[], known: KnownNames): void {
  const matches = (pool: Pool, { sample }: SheetColumn): boolean => {
    const texts = distinct(sample.map(textOf));
    return known.count(pool, texts, id) * 3 >= Math.max(1, texts.length);
  };
  for (const column of columns.filter(
    ({ concept, holds }) => concept && !(concept in NAME_WORDS) && holds === "numbers",
  )) {
    // A supplier called "Van Dijk" or "Delta Transport" heads a matrix's column, whatever its words mean.
    const { header } = column;
    const isName = (["supplier", "plant", "ingredient", "product", "recipe"] as const).some(
      (kind) => known.count(kind, [header.text], id) > 0,
    );
    if (isName && header.words.includes(" "))
      Object.assign(column, { concept: undefined, header: { ...header, concept: undefined } });
  }
  const texts = columns.filter(({ holds }) => holds === "text");
  const hasPrices = ofConcept(columns, "price").some(isFigures);
  // "Price list" and "Price type" head no prices.
  for (const column of ofConcept(texts, "price"))
    if (hasPrices && column.figures.every((figure) => figure === undefined))
      column.concept = undefined;
  const isOfRebates = !hasPrices && ofConcept(columns, "rate").length > 0;
  for (const column of texts) {
    const isOpen = !column.concept || (column.header.loose && column.concept !== "supplier");
    if (isOfRebates && (isOpen || column.concept === "plant" || column.concept === "kind")) {
      const isScope = (["label", "category", "ingredient"] as const).some((pool) =>
        matches(pool, column),
      );
      if (isScope && !matches("supplier", column) && !matches("plant", column))
        column.concept = "counts";
    } else if (
      isOpen &&
      columns.some((other) => other !== column && isItem(other)) &&
      !matches("needed", column)
    )
      if (known.count("scope", column.sample.map(textOf), id) > 0 && !matches("supplier", column))
        column.concept = "category";
  }
  // Of a line's number, a supplier's code and our own, the item is what the demand asks for.
  const isNeeded = (column: SheetColumn): boolean => matches("needed", column);
  if (isOfRebates || columns.some((column) => isItem(column) && isNeeded(column))) return;
  const item = ofConcept(columns, undefined, "comment", "supplier").find(
    (column) =>
      (column.concept !== "supplier" || column.header.loose) &&
      isNeeded(column) &&
      (column.holds === "text" ||
        (hasPrices && !column.figures.some((figure) => (figure ?? 0) < 1000))),
  );
  if (item && hasPrices) item.concept = "item";
}

/** The columns with the concepts that the evidence bears out, and the bidders among them. The user has `picked` some as bidders. */
export function weighed(
  block: Block,
  given: SheetColumn[],
  known: KnownNames,
  picked: string[],
): Evidence {
  const columns = given.map((column) => ({ ...column }));
  if (block.grid.literal) return { columns, bidders: [] };
  findNames(block, columns, known);
  findTotals(columns);
  findPrices(block, columns);
  findLevels(columns);
  return { columns, bidders: weighBids(block, columns, known, picked) };
}
