import { seededRandom } from "#main/engine/random.ts";
import { indexOf } from "#shared/case/case-index.ts";
import { EACH, type Case } from "#shared/case/types.ts";
import { addTo, required, sum } from "#shared/collections.ts";
import { evenUses, withDeals, withIntermediates, withLots, withMoneyTerms } from "./real-terms.ts";

type Draw = (low: number, high: number) => number;
type AddTerm = (data: Case, draw: Draw, seed: number) => Partial<Case>;

const twoDigits = (value: number): number => Number(value.toPrecision(2));
const cents = (value: number): number => Math.round(100 * value) / 100;

/** By ingredient: a plant's mean use, and the company's use for each of its offers. */
function sizesOf(data: Case): (ingredient: string) => { atPlant: number; anOffer: number } {
  const [totals, offers] = [new Map<string, number>(), new Map<string, number>()];
  for (const { ingredient, quantity } of evenUses(data)) addTo(totals, ingredient, quantity);
  for (const { ingredient } of data.offers) addTo(offers, ingredient, 1);
  const plants = indexOf(data).plants.length;
  return (ingredient) => {
    const total = totals.get(ingredient) ?? 0;
    return { atPlant: total / plants, anOffer: total / (offers.get(ingredient) ?? 1) };
  };
}

function spendOf(data: Case): number {
  const sizeOf = sizesOf(data);
  return sum(data.offers, ({ ingredient, price = 0 }) => sizeOf(ingredient).anOffer * price);
}

/** The fewest suppliers, but no fewer than four, that leaving out one after another comes to. */
function fewSuppliersOf(data: Case): number {
  let kept = indexOf(data).suppliers;
  for (const supplier of kept) {
    const others = kept.filter((each) => each !== supplier);
    const rest = indexOf({
      ...data,
      offers: data.offers.filter((row) => others.includes(row.supplier)),
    });
    if (others.length >= 4 && rest.demand.every((row) => rest.waysToMake(row).length > 0))
      kept = others;
  }
  return kept.length;
}

/** Each adds one kind of term to a generated case. */
export const TERMS = {
  /** With recipes an ingredient has one supplier. Here every third has two. */
  rivals: ({ offers, recipes }, draw) => {
    const suppliers = [...new Set(offers.map(({ supplier }) => supplier))];
    const rivals = offers
      .filter((_, at) => recipes.length > 0 && at % 3 === 0)
      .map(({ supplier, ingredient, price = 0 }) => ({
        supplier: required(
          suppliers.filter((each) => each !== supplier)[Math.floor(draw(0, suppliers.length - 1))],
        ),
        ingredient,
        price: Math.round(price * draw(0.97, 1.05)),
      }));
    return { offers: [...offers, ...rivals] };
  },
  orders: (data, draw) => ({
    ordered: evenUses(data).flatMap(({ plant, ingredient, quantity }) => {
      const sources = indexOf(data).sourcesOf(plant, ingredient);
      const { supplier } = required(sources[Math.floor(draw(0, sources.length))]);
      const order = {
        plant,
        supplier,
        ingredient,
        quantity: twoDigits(quantity * draw(0.02, 0.3)),
      };
      return draw(0, 1) < 0.25 ? order : [];
    }),
  }),
  breaks: (data, draw) => {
    const sizeOf = sizesOf(data);
    return {
      priceBreaks: data.offers.flatMap(({ supplier, ingredient, price = 0 }) => {
        const from = twoDigits(sizeOf(ingredient).atPlant * draw(0.3, 0.8));
        const steps = draw(0, 1) < 0.25 && from > 0 ? [1, 2] : [];
        return steps.map((step) => ({
          supplier,
          ingredient,
          from: from * step,
          price: cents(price * (1 - 0.015 * step)),
        }));
      }),
    };
  },
  stepped: (data) => {
    const stepped = indexOf(data).suppliers.filter((_, at) => at % 3 === 2);
    return {
      discounts: data.discounts.flatMap((row) => {
        if (!stepped.includes(row.supplier)) return row;
        if (row.plant !== undefined) return [];
        const own = data.offers.filter(({ supplier }) => supplier === row.supplier);
        const from = Math.round((0.3 * row.from * sum(own, ({ price = 0 }) => price)) / own.length);
        return { ...row, from, basis: "spend" as const, kind: "incremental" as const };
      }),
    };
  },
  fixed: (data, draw) => {
    const spend = spendOf(data);
    return {
      suppliers: indexOf(data).suppliers.map((supplier) => ({
        ...indexOf(data).termsOf(supplier),
        fixedCost: twoDigits(spend * draw(0.0015, 0.0035)),
      })),
    };
  },
  minimums: (data, draw) => {
    const { suppliers } = indexOf(data);
    const even = sum(evenUses(data), ({ quantity }) => quantity) / suppliers.length;
    return {
      suppliers: suppliers.map((supplier) => ({
        ...indexOf(data).termsOf(supplier),
        minQuantity: twoDigits(even * (data.recipes.length > 0 ? draw(0.05, 0.3) : draw(0.5, 2))),
      })),
    };
  },
  fewSuppliers: (data) => ({
    rules: [...data.rules, { measure: "suppliers", max: fewSuppliersOf(data) }],
  }),
  twoSources: (data) => {
    const { ingredients } = indexOf(data);
    const contested = ingredients.filter(
      (name) => data.offers.filter((row) => row.ingredient === name).length > 1,
    );
    const names = contested.length === ingredients.length ? [EACH] : contested;
    const rule = { measure: "quantityShare", supplier: EACH, max: 0.7 } as const;
    return { rules: [...data.rules, ...names.map((ingredient) => ({ ...rule, ingredient }))] };
  },
  shareCap: (data) => {
    const max = Math.max(data.recipes.length > 0 ? 0.1 : 0.3, 2.4 / indexOf(data).suppliers.length);
    return { rules: [...data.rules, { measure: "volumeShare", supplier: EACH, max }] };
  },
  deals: (data, _, seed) => withDeals(data, seed),
  minOrders: (data, draw) => {
    const sizeOf = sizesOf(data);
    return {
      offers: data.offers.map((row) => {
        const minOrder = twoDigits(sizeOf(row.ingredient).atPlant * draw(0.2, 0.6));
        return draw(0, 1) < 0.3 && minOrder > 0 ? { ...row, minOrder } : row;
      }),
    };
  },
  lots: (data, _, seed) => withLots(data, seed),
  intermediates: (data, _, seed) => withIntermediates(data, seed),
  money: (data, _, seed) => withMoneyTerms(data, seed),
} satisfies Record<string, AddTerm>;

export type BenchTerm = keyof typeof TERMS;

/** The same case and seed always get the same terms. */
export function withTerms(data: Case, terms: readonly BenchTerm[], seed: number): Case {
  return terms.reduce((rest, term) => {
    const random = seededRandom(1000 * seed + Object.keys(TERMS).indexOf(term));
    const add: AddTerm = TERMS[term];
    return { ...rest, ...add(rest, (low, high) => low + (high - low) * random(), seed) };
  }, data);
}
