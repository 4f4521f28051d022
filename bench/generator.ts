import { seededRandom } from "#main/engine/random.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { emptyCase, type Case, type DiscountRow } from "#shared/case/types.ts";
import { addTo, keyOf, required } from "#shared/collections.ts";

interface Shape {
  plants: number;
  products: number;
  /** None in a tender, where each product is bought as it is from most suppliers. */
  ingredients: number;
  suppliers: number;
  /** The mean number of recipes a product. */
  recipes: number;
  tiers: number;
  /** The top tier, as a multiple of what a supplier would get by an even split. */
  topTier: number;
}

export const SHAPES = {
  paper: {
    plants: 2,
    products: 37,
    ingredients: 25,
    suppliers: 8,
    recipes: 1.4,
    tiers: 7,
    topTier: 2,
  },
  flexible: {
    plants: 2,
    products: 37,
    ingredients: 25,
    suppliers: 8,
    recipes: 4,
    tiers: 7,
    topTier: 2,
  },
  tender: {
    plants: 1,
    products: 100,
    ingredients: 0,
    suppliers: 20,
    recipes: 0,
    tiers: 4,
    topTier: 6,
  },
  large: {
    plants: 4,
    products: 370,
    ingredients: 250,
    suppliers: 20,
    recipes: 2.4,
    tiers: 5,
    topTier: 1.8,
  },
  huge: {
    plants: 8,
    products: 3700,
    ingredients: 1500,
    suppliers: 60,
    recipes: 2.4,
    tiers: 5,
    topTier: 1.8,
  },
} satisfies Record<string, Shape>;

type Draw = (low: number, high: number) => number;

const twoDigits = (value: number): number => Number(value.toPrecision(2));
const whole = (draw: Draw, count: number): number => Math.floor(draw(0, count));

/** A synthetic case. The same shape and seed always give the same one. */
export function generateCase(
  name: keyof typeof SHAPES,
  seed: number,
  resized: Partial<Shape> = {},
): Case {
  const shape: Shape = { ...SHAPES[name], ...resized };
  const random = seededRandom(seed);
  const draw: Draw = (low, high) => low + (high - low) * random();
  const data = { ...emptyCase(`${name}, seed ${seed}`), currency: "EUR", unit: "t" };
  for (let product = 0; product < shape.products; product++)
    data.demand.push({
      plant: `Plant ${product < shape.plants ? product : whole(draw, shape.plants)}`,
      product: `Product ${product}`,
      quantity: twoDigits(shape.ingredients > 0 ? 100 * 60 ** draw(0, 1) : draw(100, 1000)),
    });
  if (shape.ingredients > 0) addRecipes(data, shape, draw);
  else addBids(data, shape, draw);
  return { ...data, discounts: discountsFor(data, shape, draw) };
}

function addBids(data: Case, shape: Shape, draw: Draw): void {
  for (const { product } of data.demand) {
    const price = draw(20, 200);
    for (let supplier = 0; supplier < shape.suppliers; supplier++)
      if (draw(0, 1) < 0.72)
        data.offers.push({
          supplier: `Supplier ${supplier}`,
          ingredient: product,
          price: Math.round(price * draw(85, 115)) / 100,
        });
  }
}

/** Ingredients come in families of about four near substitutes, which the recipes swap. */
function addRecipes(data: Case, shape: Shape, draw: Draw): void {
  const families = Array.from({ length: Math.floor(shape.ingredients / 4) }, () => ({
    price: draw(shape.ingredients > 100 ? 500 : 1300, 2600),
    members: [] as string[],
  }));
  for (let number = 0; number < shape.ingredients; number++) {
    const family = required(families[number % families.length]);
    const price = Math.round(family.price * draw(0.96, 1.04));
    const ingredient = `Ingredient ${number}`;
    family.members.push(ingredient);
    data.offers.push({
      supplier: `Supplier ${number < shape.suppliers ? number : whole(draw, shape.suppliers)}`,
      ingredient,
      price,
      ...(draw(0, 1) < 0.2 && { spotPrice: Math.round(price * draw(0.93, 0.98)) }),
    });
  }
  for (const { product } of data.demand) {
    const weights = Array.from({ length: 1 + whole(draw, 3) }, () => draw(1, 6));
    const total = weights.reduce((sum, weight) => sum + weight);
    const first = whole(draw, families.length);
    const parts = weights.map((weight, part) => ({
      amount: twoDigits(weight / total),
      members: required(families[(first + part) % families.length]).members,
    }));
    let count = 1;
    for (let trial = 0; trial < 8; trial++) if (draw(0, 8) < shape.recipes - 1) count++;
    for (let recipe = 1; recipe <= count; recipe++)
      for (const { amount, members } of parts) {
        const ingredient = required(members[whole(draw, members.length)]);
        data.recipes.push({ product, recipe: `R${recipe}`, ingredient, amount });
      }
  }
}

/** With recipes, the last supplier gives no discount. */
function discountsFor(data: Case, shape: Shape, draw: Draw): DiscountRow[] {
  const index = indexOf(data);
  const evenSplit = new Map<string, number>();
  for (const row of index.demand) {
    const ways = index.waysToMake(row);
    for (const { plant, recipe } of ways)
      for (const [ingredient, amount] of recipe.parts) {
        const sources = index.sourcesOf(plant, ingredient);
        const quantity = (row.quantity * amount) / ways.length / sources.length;
        for (const { supplier } of sources)
          for (const scope of [plant, undefined])
            addTo(evenSplit, keyOf(supplier, scope), quantity);
      }
  }
  const isTender = shape.ingredients === 0;
  const scopes = [undefined, ...(isTender ? [] : index.plants)];
  return index.suppliers.slice(0, isTender ? undefined : -1).flatMap((supplier) => {
    const generosity = isTender ? draw(0.07, 0.16) : draw(0.05, 0.11);
    return scopes.flatMap((plant) => {
      const top = (evenSplit.get(keyOf(supplier, plant)) ?? 0) * shape.topTier * draw(0.7, 1.3);
      const topRate = generosity * (plant ? draw(0.85, 1.2) : 1);
      if (top === 0) return [];
      return Array.from({ length: shape.tiers }, (_, tier) => ({
        supplier,
        ...(plant && { plant }),
        from: Number(((top * (tier + draw(0.75, 1.25))) / shape.tiers).toPrecision(3)),
        rate: Math.round((1000 * topRate * (tier + draw(0.8, 1.2))) / shape.tiers) / 1000,
      }));
    });
  });
}
