import { addTo, distinct, getOrAdd, groupBy, keyOf, required } from "../collections.ts";
import { settlementOf, type Settlement } from "../terms/payment.ts";
import { inPeriod, PerBalance, type BalanceAt } from "./balance.ts";
import { dealsIn, type Deal } from "./deals.ts";
import { namesIn } from "./names.ts";
import { followPast, type Past } from "./past.ts";
import { schedulesIn, type Schedule } from "./schedules.ts";
import { asBought, Sources, type Source } from "./sources.ts";
import { stockIn, stockKey, type Stock, type StockKind } from "./stocks.ts";
import {
  completed,
  type Case,
  type DemandRow,
  type ItemRow,
  type OrderRow,
  type SupplierRow,
} from "./types.ts";

export type { Source };

export interface Recipe {
  product: string;
  /** `null` for a product that is bought as it is. */
  name: string | null;
  /** Units of each ingredient per unit of product. */
  parts: Map<string, number>;
}

/**
 * A case's tables, arranged for lookup with every default and replacement resolved. Its money and
 * thresholds are as quoted: to compare them, index the `lowered` case.
 */
export class CaseIndex {
  readonly case: Case;
  readonly plants: string[];
  readonly suppliers: string[];
  /** Those that somebody offers. */
  readonly ingredients: string[];
  /** In order. A case with no periods has one, which has no name. */
  readonly periods: (string | undefined)[];
  /** The periods that are not over, and so are planned. */
  readonly openPeriods: (string | undefined)[];
  /** One row a plant, product and open period. In a one-plant case every row names the plant. */
  readonly demand: DemandRow[];
  readonly schedules: Schedule[];
  readonly deals: Deal[];
  /** The ingredients that are marked as made, and have recipes. */
  readonly intermediates: string[];
  readonly stocks: Stock[];
  readonly past: Past;
  readonly orderedSources: Source[] = [];
  readonly #recipes = new Map<string, Recipe[]>();
  readonly #schedules: Map<string, Schedule[]>;
  readonly #deals: Map<string, Deal[]>;
  readonly #terms: Map<string, SupplierRow>;
  readonly #items: Map<string, ItemRow>;
  readonly #made: Set<string>;
  readonly #over: Set<string | undefined>;
  readonly #positions: Map<string | undefined, number>;
  readonly #stocks: Map<string, Stock>;
  readonly #sources: Sources;
  readonly #obtainable = new PerBalance((at) => this.#isObtainable(at));
  #incumbents?: Set<string>;

  constructor(given: Case) {
    const data = (this.case = completed(given));
    const names = namesIn(data);
    this.plants = [...names.plant];
    this.suppliers = [...names.supplier];
    this.ingredients = distinct(data.offers.map((offer) => offer.ingredient));
    this.periods = names.period.size > 0 ? [...names.period] : [undefined];
    this.#positions = new Map(this.periods.map((period, position) => [period, position]));
    const over = data.periods.filter((row) => row.over).map((row) => row.period);
    this.#over = new Set(over);
    this.openPeriods = this.periods.filter((period) => !this.isOver(period));
    this.schedules = schedulesIn(data.discounts);
    this.#schedules = groupBy(this.schedules, (schedule) => schedule.supplier);
    this.deals = dealsIn(data.deals);
    this.#deals = groupBy(this.deals, (deal) => deal.supplier);
    this.#terms = new Map(data.suppliers.map((row) => [row.supplier, row]));
    this.#items = new Map(data.items.map((row) => [row.ingredient, row]));
    this.#sources = new Sources(
      data,
      (supplier, period) => this.isExcluded(supplier) || this.isOver(period),
    );
    this.demand = this.#summedDemand();
    this.#readRecipes();
    this.intermediates = [...this.#recipes.keys()].filter((item) => this.#items.get(item)?.made);
    this.#made = new Set(this.intermediates);
    this.#readOrders();
    this.stocks = data.stock.map((row) => stockIn(row, required(this.plants[0])));
    this.#stocks = new Map(this.stocks.map((it) => [stockKey(it.plant, it.item, it.kind), it]));
    this.past = followPast(this, over);
  }

  #summedDemand(): DemandRow[] {
    const demand = new Map<string, DemandRow>();
    for (const { plant = this.onlyPlant, product, period, quantity } of this.case.demand) {
      if (this.isOver(period)) continue;
      const empty = (): DemandRow => ({ plant, product, ...inPeriod(period), quantity: 0 });
      getOrAdd(demand, keyOf(plant, product, period), empty).quantity += quantity;
    }
    return [...demand.values()];
  }

  #readRecipes(): void {
    for (const [product, rows] of groupBy(this.case.recipes, (row) => row.product)) {
      const recipes = [...groupBy(rows, (row) => row.recipe)].map(([name, own]) => {
        const parts = new Map<string, number>();
        for (const { ingredient, amount } of own) if (amount > 0) addTo(parts, ingredient, amount);
        return { product, name, parts };
      });
      this.#recipes.set(product, recipes);
    }
  }

  #readOrders(): void {
    const past = new Map<Source, OrderRow[]>();
    for (const order of this.case.ordered) {
      const { plant = this.onlyPlant, quantity, price } = order;
      if (quantity === 0) continue;
      const source = this.source(required(plant), order.supplier, order.ingredient, order.period);
      // Midway through a list of changes an order may have no offer. Only the end is checked.
      if (!source) continue;
      if (source.ordered === 0) this.orderedSources.push(source);
      source.ordered += quantity;
      if (this.isOver(order.period)) getOrAdd(past, source, () => []).push(order);
      if (price === undefined) continue;
      source.paidQuantity += quantity;
      source.paidVolume += quantity * price;
    }
    for (const [source, orders] of past) Object.assign(source, asBought(source, orders));
  }

  get onlyPlant(): string | undefined {
    return this.plants.length === 1 ? this.plants[0] : undefined;
  }

  /** A period's place in the order, counted from 0, or -1 if the case does not have it. */
  positionOf(period: string | undefined): number {
    return this.#positions.get(period) ?? -1;
  }

  isOver(period: string | undefined): boolean {
    return this.#over.has(period);
  }

  recipesOf(product: string): Recipe[] {
    return getOrAdd(this.#recipes, product, () => [
      { product, name: null, parts: new Map([[product, 1]]) },
    ]);
  }

  recipe(product: string, name: string | null): Recipe | undefined {
    return this.recipesOf(product).find((recipe) => recipe.name === name);
  }

  /** Whether it is an intermediate. */
  isMade(item: string): boolean {
    return this.#made.has(item);
  }

  /** Every supplier's terms for an ingredient at a plant, excluded suppliers too. */
  sourcesOf(plant: string, ingredient: string, period?: string): Source[] {
    return this.#sources.at(plant, ingredient, period);
  }

  source(plant: string, supplier: string, ingredient: string, period?: string): Source | undefined {
    return this.sourcesOf(plant, ingredient, period).find((one) => one.supplier === supplier);
  }

  /** The sources that can deliver anything at all. */
  openSources(plant: string, ingredient: string, period?: string): Source[] {
    return this.sourcesOf(plant, ingredient, period).filter(
      (source) => source.ordered > 0 || !source.closed,
    );
  }

  /** Over all periods, also those that are over. */
  allOpenSources(): Source[] {
    return this.periods.flatMap((period) =>
      this.plants.flatMap((plant) =>
        this.ingredients.flatMap((ingredient) => this.openSources(plant, ingredient, period)),
      ),
    );
  }

  canOverbuy({ offer, closed }: Source): boolean {
    return this.case.options.overbuy && offer.price !== undefined && !closed;
  }

  /** Whether a plant can have an ingredient in a period: bought, made, or out of stock. */
  canObtain(plant: string, item: string, period?: string): boolean {
    return this.#obtainable.at(plant, item, period);
  }

  #isObtainable({ plant, item, period }: BalanceAt): boolean {
    if (this.openSources(plant, item, period).length > 0) return true;
    if (this.isMade(item) && this.usableRecipes(plant, item, period).length > 0) return true;
    const stock = this.stockOf(plant, item, "ingredient");
    if (!stock) return false;
    if (period === this.openPeriods[0] || this.positionOf(period) <= 0) return stock.opening > 0;
    return this.canObtain(plant, item, this.periods[this.positionOf(period) - 1]);
  }

  usableRecipes(plant: string, product: string, period?: string): Recipe[] {
    return this.recipesOf(product).filter(({ parts }) =>
      [...parts.keys()].every((part) => this.canObtain(plant, part, period)),
    );
  }

  /** Where and how a demand row can be made in its own period. */
  waysToMake({ plant, product, period }: DemandRow): { plant: string; recipe: Recipe }[] {
    return (plant === undefined ? this.plants : [plant]).flatMap((at) =>
      this.usableRecipes(at, product, period).map((recipe) => ({ plant: at, recipe })),
    );
  }

  stockOf(plant: string, item: string, kind: StockKind): Stock | undefined {
    return this.#stocks.size > 0 ? this.#stocks.get(stockKey(plant, item, kind)) : undefined;
  }

  schedulesOf(supplier: string): Schedule[] {
    return this.#schedules.get(supplier) ?? [];
  }

  /** A plant's own schedule, or without a plant the company's. */
  schedule(supplier: string, plant?: string): Schedule | undefined {
    return this.schedulesOf(supplier).find((schedule) => schedule.plant === plant);
  }

  dealsOf(supplier: string): Deal[] {
    return this.#deals.get(supplier) ?? [];
  }

  /** Whether `goods` takes in an ingredient: it is its name or its category, or is absent. */
  covers(goods: string | undefined, ingredient: string): boolean {
    return goods === undefined || goods === ingredient || goods === this.categoryOf(ingredient);
  }

  categoryOf(ingredient: string): string | undefined {
    return this.#items.get(ingredient)?.category;
  }

  descriptionOf(ingredient: string): string | undefined {
    return this.#items.get(ingredient)?.description;
  }

  termsOf(supplier: string): SupplierRow {
    return this.#terms.get(supplier) ?? { supplier };
  }

  groupOf(supplier: string): string | undefined {
    return this.#terms.get(supplier)?.group;
  }

  isExcluded(supplier: string): boolean {
    return this.#terms.get(supplier)?.excluded === true;
  }

  settlementOf(supplier: string): Settlement {
    return settlementOf(this.termsOf(supplier), this.case.options.costOfCapital);
  }

  /** What one unit of the supplier's net invoice costs: its payment terms' value and its adjustment. */
  invoiceWeight(supplier: string): number {
    return this.settlementOf(supplier).value + (this.termsOf(supplier).adjustment ?? 0);
  }

  /** Whether today's purchases lack this business. A line of theirs with no plant is at any. */
  isNew({
    plant,
    supplier,
    ingredient,
  }: Pick<Source, "plant" | "supplier" | "ingredient">): boolean {
    this.#incumbents ??= new Set(
      (this.case.purchasesToday ?? [])
        .filter(({ quantity }) => quantity > 0)
        .map((row) => keyOf(row.plant, row.supplier, row.ingredient)),
    );
    return [plant, undefined].every(
      (at) => !this.#incumbents?.has(keyOf(at, supplier, ingredient)),
    );
  }
}

const indexes = new WeakMap<Case, CaseIndex>();

export function indexOf(data: Case): CaseIndex {
  let index = indexes.get(data);
  if (!index) indexes.set(data, (index = new CaseIndex(data)));
  return index;
}
