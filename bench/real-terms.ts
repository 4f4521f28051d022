// Adds the terms of real quotes, and periods, to any case. A seed always gives the same terms.
import { readFileSync } from "node:fs";
import { seededRandom } from "#main/engine/random.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { checkCase } from "#shared/case/check-case.ts";
import type { Case, DealRow } from "#shared/case/types.ts";
import { addTo, distinct, groupBy, keyOf, required, sum } from "#shared/collections.ts";

const rounded = (value: number): number => Number(value.toPrecision(3));

function drawing(seed: number): (low: number, high: number) => number {
  const random = seededRandom(seed + 1000);
  return (low, high) => low + (high - low) * random();
}

export function checked(tables: object): Case {
  const { case: data, problems } = checkCase({ ...tables, version: 2 });
  if (!data) throw new Error(JSON.stringify(problems.slice(0, 3)));
  return data;
}

export function coatings(): Case {
  const file = new URL("../examples/coatings.json", import.meta.url);
  return checked(JSON.parse(readFileSync(file, "utf8")) as object);
}

/** What each plant uses of each ingredient, if demand is split evenly between its ways. */
export function evenUses(data: Case): { plant: string; ingredient: string; quantity: number }[] {
  const index = indexOf(data);
  const uses = index.demand.flatMap((row) =>
    index.waysToMake(row).flatMap(({ plant, recipe }, _, ways) =>
      [...recipe.parts].map(([ingredient, amount]) => {
        return { plant, ingredient, quantity: (row.quantity * amount) / ways.length };
      }),
    ),
  );
  return [...groupBy(uses, (use) => keyOf(use.plant, use.ingredient)).values()].map((own) => ({
    ...required(own[0]),
    quantity: sum(own, (use) => use.quantity),
  }));
}

function useByIngredient(data: Case): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { ingredient, quantity } of evenUses(data)) addTo(totals, ingredient, quantity);
  return totals;
}

function withSuppliers(data: Case, termsOf: (supplier: string, position: number) => object): Case {
  const index = indexOf(data);
  const suppliers = index.suppliers.map((name, at) => ({
    ...index.termsOf(name),
    ...termsOf(name, at),
  }));
  return { ...data, suppliers };
}

/** Payment terms and adjustments for all, and every third supplier in a currency at par. */
export function withMoneyTerms(data: Case, seed: number): Case {
  const draw = drawing(seed);
  return checked({
    ...withSuppliers(data, (_, at) => ({
      paymentDays: 30 * Math.floor(draw(1, 4)),
      ...(at % 2 === 0 && { cashDiscount: 0.01, cashDays: 10 }),
      adjustment: rounded(draw(-0.005, 0.005)),
      ...(at % 3 === 0 && { currency: "USD" }),
    })),
    currencies: [{ currency: "USD", rate: 0.999 }],
    options: { ...data.options, costOfCapital: 0.06 },
  });
}

/** Four categories, and for two suppliers in three a category rebate, a bonus, or a growth or loyalty rebate. */
export function withDeals(data: Case, seed: number): Case {
  const draw = drawing(seed);
  const index = indexOf(data);
  const uses = useByIngredient(data);
  const sellers = groupBy(data.offers, (offer) => offer.ingredient);
  const categoryOf = (item: string): string => `Category ${index.ingredients.indexOf(item) % 4}`;
  const deals = index.suppliers.flatMap((supplier, at): DealRow[] => {
    const offers = data.offers.filter((offer) => offer.supplier === supplier);
    const counts = categoryOf(required(offers[0]).ingredient);
    const hoped = (some: typeof offers, bySpend: boolean): number =>
      sum(some, ({ ingredient, price = 0 }) => {
        const part = Math.min(1, 2.5 / required(sellers.get(ingredient)).length);
        return (uses.get(ingredient) ?? 0) * part * (bySpend ? price : 1);
      });
    const inCategory = offers.filter((offer) => categoryOf(offer.ingredient) === counts);
    const [quantity, spend] = [hoped(inCategory, false), hoped(offers, true)];
    const from = rounded(spend * draw(0.8, 1.2));
    const rivals = (sellers.get(required(offers[0]).ingredient) ?? []).length;
    const patterns: Omit<DealRow, "supplier" | "deal">[][] = [
      [1, 2].map((tier) => ({
        counts,
        from: rounded(quantity * tier * draw(0.55, 0.7)),
        rate: 0.015 * tier,
      })),
      [{ basis: "spend", from, amount: rounded(from * draw(0.01, 0.02)) }],
      [],
      [{ basis: "spend", from, above: from, rate: 0.04 }],
      [
        {
          basis: "share",
          counts,
          from: rounded(draw(0.2, 0.4) * (rivals > 2 ? 1 : 0.8)),
          rate: 0.02,
        },
      ],
      [],
    ];
    const rows = required(patterns[at % patterns.length]).filter((row) => row.from > 0);
    return rows.map((row) => ({ supplier, deal: "Offer", ...row }));
  });
  const items = index.ingredients.map((ingredient) => ({
    ...data.items.find((row) => row.ingredient === ingredient),
    ingredient,
    category: categoryOf(ingredient),
  }));
  return checked({ ...data, deals, items });
}

/** This part of the offers comes in trucks of 24 or pallets of 5, and a fifth have a minimum order. */
export function withLots(data: Case, seed: number, part = 0.5): Case {
  const draw = drawing(seed);
  const uses = useByIngredient(data);
  const offers = data.offers.map((offer) => {
    const use = (uses.get(offer.ingredient) ?? 0) / Math.max(1, data.periods.length);
    return {
      ...offer,
      ...(draw(0, 1) < part && { multiple: use > 400 ? 24 : 5 }),
      ...(draw(0, 1) < 0.2 && use > 0 && { minOrder: rounded(use * draw(0.1, 0.4)) }),
    };
  });
  return checked({ ...data, offers });
}

/** Every eighth ingredient can be made of two later ones, at about its price. */
export function withIntermediates(data: Case, seed: number): Case {
  const draw = drawing(seed);
  const { ingredients } = indexOf(data);
  const priceOf = (item: string): number =>
    Math.min(
      ...data.offers.flatMap(({ ingredient, price }) => (ingredient === item && price) || []),
    );
  const made = ingredients.slice(0, -2).filter((_, at) => at % 8 === 0);
  const recipes = made.flatMap((product) => {
    const later = ingredients.slice(ingredients.indexOf(product) + 1);
    const parts = distinct([0, 1].map(() => later[Math.floor(draw(0, later.length))]));
    const cost = (priceOf(product) * draw(0.95, 1.05)) / parts.length;
    return parts.map((ingredient) => ({
      product,
      recipe: "Own",
      ingredient,
      amount: rounded(cost / priceOf(ingredient)),
    }));
  });
  const items = ingredients.map((ingredient) => ({
    ...data.items.find((row) => row.ingredient === ingredient),
    ingredient,
    made: made.includes(ingredient),
  }));
  return checked({ ...data, items, recipes: [...data.recipes, ...recipes] });
}

export function withAllQuoteTerms(data: Case, seed: number): Case {
  return [withDeals, withLots, withIntermediates, withMoneyTerms].reduce(
    (rest, add) => add(rest, seed),
    data,
  );
}

/**
 * Demand follows a season, and a third of the prices rise in the second half. Every ingredient can
 * be stocked for up to a quarter of a year, at 15% of its price a year, and plants have a capacity.
 */
export function overPeriods(data: Case, seed: number, count: number): Case {
  const draw = drawing(seed);
  const names = Array.from({ length: count }, (_, at) => `Period ${at + 1}`);
  const demand = data.demand.flatMap((row) => {
    const phase = draw(0, 1.5);
    return names.map((period, at) => {
      const season = 1 + 0.35 * Math.sin(phase + (2 * Math.PI * at) / count);
      return {
        ...row,
        period,
        quantity: rounded((row.quantity * season * draw(0.9, 1.1)) / count),
      };
    });
  });
  const rises = data.offers.flatMap((offer) => {
    const price = rounded((offer.price ?? 0) * draw(1.03, 1.08));
    if (draw(0, 3) > 1 || offer.capacity !== undefined) return [];
    return names.slice(count / 2).map((period) => ({ ...offer, period, price }));
  });
  const stock = evenUses(data).map(({ plant, ingredient, quantity }) => {
    const { price = 0 } = required(data.offers.find((offer) => offer.ingredient === ingredient));
    return {
      plant,
      ingredient,
      max: rounded(quantity / 4),
      holdingCost: rounded((0.15 * price) / count),
    };
  });
  const capacities = [...groupBy(data.demand, (row) => row.plant)].flatMap(([plant, own]) => {
    const max = rounded((1.6 * sum(own, (row) => row.quantity)) / count);
    return plant === undefined ? [] : { measure: "production", plant, period: "*", max };
  });
  return checked({
    ...data,
    periods: names.map((period) => ({ period })),
    demand,
    offers: [...data.offers, ...rises],
    stock,
    rules: [...data.rules, ...capacities],
  });
}

/** An order costs about 2% of what a plant buys from a supplier in a period. */
export function withOrderCosts(data: Case, seed: number): Case {
  const draw = drawing(seed);
  const index = indexOf(data);
  const uses = useByIngredient(data);
  const spend = sum(
    uses,
    ([item, quantity]) =>
      quantity * (data.offers.find((offer) => offer.ingredient === item)?.price ?? 0),
  );
  const anOrder = spend / index.suppliers.length / index.plants.length / index.periods.length;
  return checked(withSuppliers(data, () => ({ orderCost: rounded(anOrder * draw(0.01, 0.03)) })));
}
