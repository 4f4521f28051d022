import { getOrAdd, keyOf } from "../collections.ts";
import { differs } from "../pricing/tolerance.ts";
import type { PlantBusiness, PricedPlan, Standing } from "../pricing/types.ts";

type Found = [names: string[], figure: number][];

/** One kind of figure, found in each plan under the same names. */
export interface Topic {
  labels: string[];
  /** A plan without the row has 0 of an amount, but has no rate at all. */
  absent: 0 | null;
  /** `null` where the plan does not say. */
  figures(plan: PricedPlan): Found | null;
}

export interface AlignedRow {
  names: string[];
  /** One a plan. */
  figures: (number | null)[];
}

function atPlants(figure: (business: PlantBusiness) => number | null): Topic["figures"] {
  return ({ suppliers }) =>
    suppliers.flatMap(({ supplier, plants }) =>
      plants.flatMap((at): Found => {
        const value = figure(at);
        return value === null ? [] : [[[at.plant, supplier], value]];
      }),
    );
}

function onSchedules(figure: (standing: Standing) => number): Topic["figures"] {
  return ({ suppliers }) =>
    suppliers.flatMap(({ supplier, standings }) =>
      standings.map((one): Found[number] => [[supplier, one.plant ?? "Company"], figure(one)]),
    );
}

export const TOPICS = {
  shares: {
    labels: ["Supplier"],
    absent: 0,
    figures: ({ suppliers }) => suppliers.map(({ supplier, share }) => [[supplier], share]),
  },
  volumes: {
    labels: ["Supplier"],
    absent: 0,
    figures: ({ suppliers }) => suppliers.map(({ supplier, volume }) => [[supplier], volume]),
  },
  plantShares: {
    labels: ["Plant", "Supplier"],
    absent: 0,
    figures: atPlants(({ quantity, share }) => (quantity > 0 ? share : null)),
  },
  rates: {
    labels: ["Plant", "Supplier"],
    absent: null,
    figures: atPlants(({ contractQuantity, rate }) => (contractQuantity > 0 ? rate : null)),
  },
  /** Counted from 1, with 0 for none reached. */
  tiers: {
    labels: ["Supplier", "Schedule"],
    absent: null,
    figures: onSchedules(({ tier }) => tier + 1),
  },
  purchases: {
    labels: ["Plant", "Ingredient", "Supplier", "Bought on"],
    absent: 0,
    figures: ({ purchases }) =>
      purchases.map(({ plant, ingredient, supplier, spot, quantity }) => [
        [plant, ingredient, supplier, spot ? "Spot" : "Contract"],
        quantity,
      ]),
  },
  ingredients: {
    labels: ["Ingredient", "Supplier"],
    absent: 0,
    figures: ({ purchases }) =>
      purchases.map(({ ingredient, supplier, quantity }) => [[ingredient, supplier], quantity]),
  },
  production: {
    labels: ["Plant", "Product", "Recipe"],
    absent: 0,
    figures: ({ production }) =>
      production.length === 0
        ? null
        : production.flatMap(({ plant, product, recipe, quantity }): Found =>
            recipe === null ? [] : [[[plant, product, recipe], quantity]],
          ),
  },
  deals: {
    labels: ["Supplier", "Deal"],
    absent: null,
    figures: ({ suppliers }) =>
      suppliers.flatMap(({ supplier, deals }) =>
        deals.map(({ deal, rebate }): Found[number] => [[supplier, deal], rebate]),
      ),
  },
  makeOrBuy: {
    labels: ["Ingredient", "Comes from"],
    absent: 0,
    figures: ({ intermediates }) =>
      intermediates.flatMap(({ ingredient, made, bought }): Found => [
        [[ingredient, "Made"], made],
        [[ingredient, "Bought"], bought],
      ]),
  },
  periods: {
    labels: ["Ingredient", "Period", "Supplier"],
    absent: 0,
    figures: ({ purchases }) =>
      purchases.flatMap(({ period, ingredient, supplier, quantity }): Found =>
        period === undefined ? [] : [[[ingredient, period, supplier], quantity]],
      ),
  },
  stock: {
    labels: ["Plant", "Stock of", "Period"],
    absent: 0,
    figures: ({ stock }) =>
      stock.map(({ plant, ingredient, product, period = "", quantity }) => [
        [plant, ingredient ?? product ?? "", period],
        quantity,
      ]),
  },
} satisfies Record<string, Topic>;

const { compare } = new Intl.Collator("en", { numeric: true });

export function sortedByNames<Row>(rows: Iterable<Row>, namesOf: (row: Row) => string[]): Row[] {
  return [...rows].sort((a, b) => {
    const others = namesOf(b);
    return namesOf(a).reduce((order, name, at) => order || compare(name, others[at] ?? ""), 0);
  });
}

/** Every row that any plan has, in order of name or period, and whether its figure differs between them. */
export function aligned(
  { labels, figures, absent }: Topic,
  plans: readonly (PricedPlan | null)[],
  periods: readonly (string | undefined)[] = [],
): (AlignedRow & { varies: boolean })[] {
  const found = plans.map((plan) => plan && figures(plan));
  const rows = new Map<string, AlignedRow>();
  found.forEach((own, at) => {
    for (const [names, figure] of own ?? []) {
      const row = getOrAdd(rows, keyOf(...names), () => ({
        names,
        figures: found.map((each) => each && absent),
      }));
      row.figures[at] = (row.figures[at] ?? 0) + figure;
    }
  });
  const order = ({ names }: AlignedRow): string[] =>
    names.map((name, at) => (labels[at] === "Period" ? String(periods.indexOf(name)) : name));
  return sortedByNames(rows.values(), order).map((row) => {
    const [first, ...others] = row.figures.filter((_, at) => found[at]);
    return { ...row, varies: others.some((figure) => differs(first ?? 0, figure ?? 0)) };
  });
}
