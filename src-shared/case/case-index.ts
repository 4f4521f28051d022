import { addTo, distinct, getOrAdd, groupBy, keyOf, required } from "../collections.ts";
import { namesIn } from "./names.ts";
import { schedulesIn, type Schedule } from "./schedules.ts";
import type { Case, DemandRow, OfferRow, PriceBreakRow, SupplierRow } from "./types.ts";

export interface Recipe {
  product: string;
  /** `null` for a product that is bought as it is. */
  name: string | null;
  /** Units of each ingredient per unit of product. */
  parts: Map<string, number>;
}

/** The terms on which one plant buys one ingredient from one supplier. */
export interface Source {
  plant: string;
  supplier: string;
  ingredient: string;
  offer: OfferRow;
  /** By rising `from`. */
  breaks: PriceBreakRow[];
  /** All that is ordered already. */
  ordered: number;
  /** The part of `ordered` that carries a price paid, and what was paid for it. */
  paidQuantity: number;
  paidVolume: number;
}

/** A case's tables, arranged for lookup with every default and replacement resolved. */
export class CaseIndex {
  readonly case: Case;
  readonly plants: string[];
  readonly suppliers: string[];
  /** Those that somebody offers. */
  readonly ingredients: string[];
  /** One row a plant and product. In a one-plant case every row names the plant. */
  readonly demand: DemandRow[];
  readonly schedules: Schedule[];
  readonly orderedSources: Source[] = [];
  readonly #recipes = new Map<string, Recipe[]>();
  readonly #offers: Map<string, OfferRow[]>;
  readonly #breaks: Map<string, PriceBreakRow[]>;
  readonly #schedules: Map<string, Schedule[]>;
  readonly #terms: Map<string, SupplierRow>;
  readonly #sources = new Map<string, Map<string, Source[]>>();

  constructor(data: Case) {
    this.case = data;
    const names = namesIn(data);
    this.plants = [...names.plant];
    this.suppliers = [...names.supplier];
    this.ingredients = distinct(data.offers.map((offer) => offer.ingredient));
    this.schedules = schedulesIn(data.discounts);
    this.#schedules = groupBy(this.schedules, (schedule) => schedule.supplier);
    this.#offers = groupBy(data.offers, (offer) => offer.ingredient);
    this.#terms = new Map(data.suppliers.map((row) => [row.supplier, row]));
    this.#breaks = groupBy(
      data.priceBreaks.toSorted((a, b) => a.from - b.from),
      (row) => keyOf(row.supplier, row.ingredient, row.plant),
    );

    const demand = new Map<string, DemandRow>();
    for (const { plant = this.onlyPlant, product, quantity } of data.demand)
      getOrAdd(demand, keyOf(plant, product), () => ({ plant, product, quantity: 0 })).quantity +=
        quantity;
    this.demand = [...demand.values()];

    for (const [product, rows] of groupBy(data.recipes, (row) => row.product)) {
      const recipes = [...groupBy(rows, (row) => row.recipe)].map(([name, own]) => {
        const parts = new Map<string, number>();
        for (const { ingredient, amount } of own) if (amount > 0) addTo(parts, ingredient, amount);
        return { product, name, parts };
      });
      this.#recipes.set(product, recipes);
    }

    for (const { plant = this.onlyPlant, supplier, ingredient, quantity, price } of data.ordered) {
      if (quantity === 0) continue;
      const source = this.source(required(plant), supplier, ingredient);
      // Midway through a list of changes an order may have no offer. Only the end is checked.
      if (!source) continue;
      if (source.ordered === 0) this.orderedSources.push(source);
      source.ordered += quantity;
      if (price === undefined) continue;
      source.paidQuantity += quantity;
      source.paidVolume += quantity * price;
    }
  }

  get onlyPlant(): string | undefined {
    return this.plants.length === 1 ? this.plants[0] : undefined;
  }

  recipesOf(product: string): Recipe[] {
    return getOrAdd(this.#recipes, product, () => [
      { product, name: null, parts: new Map([[product, 1]]) },
    ]);
  }

  recipe(product: string, name: string | null): Recipe | undefined {
    return this.recipesOf(product).find((recipe) => recipe.name === name);
  }

  /** Every supplier's terms for an ingredient at a plant, excluded suppliers too. */
  sourcesOf(plant: string, ingredient: string): Source[] {
    const atPlant = getOrAdd(this.#sources, plant, () => new Map<string, Source[]>());
    return getOrAdd(atPlant, ingredient, () => {
      const offers = new Map<string, OfferRow>();
      for (const offer of this.#offers.get(ingredient) ?? [])
        if (offer.plant === plant || (offer.plant === undefined && !offers.has(offer.supplier)))
          offers.set(offer.supplier, offer);
      return [...offers].map(([supplier, offer]) => ({
        plant,
        supplier,
        ingredient,
        offer,
        breaks:
          this.#breaks.get(keyOf(supplier, ingredient, plant)) ??
          this.#breaks.get(keyOf(supplier, ingredient, undefined)) ??
          [],
        ordered: 0,
        paidQuantity: 0,
        paidVolume: 0,
      }));
    });
  }

  source(plant: string, supplier: string, ingredient: string): Source | undefined {
    return this.sourcesOf(plant, ingredient).find((source) => source.supplier === supplier);
  }

  /** The sources that can deliver anything at all. */
  openSources(plant: string, ingredient: string): Source[] {
    return this.sourcesOf(plant, ingredient).filter(
      (source) => source.ordered > 0 || !this.isExcluded(source.supplier),
    );
  }

  allOpenSources(): Source[] {
    return this.plants.flatMap((plant) =>
      this.ingredients.flatMap((ingredient) => this.openSources(plant, ingredient)),
    );
  }

  canOverbuy({ supplier, offer }: Source): boolean {
    return this.case.options.overbuy && offer.price !== undefined && !this.isExcluded(supplier);
  }

  /** Where and how a demand row can be met: its plants, with the recipes that can be bought there. */
  waysToMake({ plant, product }: DemandRow): { plant: string; recipe: Recipe }[] {
    return (plant === undefined ? this.plants : [plant]).flatMap((at) =>
      this.recipesOf(product)
        .filter(({ parts }) =>
          [...parts.keys()].every((part) => this.openSources(at, part).length > 0),
        )
        .map((recipe) => ({ plant: at, recipe })),
    );
  }

  schedulesOf(supplier: string): Schedule[] {
    return this.#schedules.get(supplier) ?? [];
  }

  /** A plant's own schedule, or without a plant the company's. */
  schedule(supplier: string, plant?: string): Schedule | undefined {
    return this.schedulesOf(supplier).find((schedule) => schedule.plant === plant);
  }

  termsOf(supplier: string): SupplierRow {
    return this.#terms.get(supplier) ?? { supplier };
  }

  isExcluded(supplier: string): boolean {
    return this.#terms.get(supplier)?.excluded === true;
  }
}

const indexes = new WeakMap<Case, CaseIndex>();

export function indexOf(data: Case): CaseIndex {
  let index = indexes.get(data);
  if (!index) indexes.set(data, (index = new CaseIndex(data)));
  return index;
}
