import fc from "fast-check";
import { checkCase } from "#shared/case/check-case.ts";
import type { Case } from "#shared/case/types.ts";

/** A small case with round figures, so that plans often sit exactly on thresholds and limits. */
export function randomCase(seed: number, withTerms: boolean): Case {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 600 });
  const next = () => (draws.pop() ?? 0) / 10_000;
  const between = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  const chance = (odds: number) => next() < odds;
  const term = (odds: number) => withTerms && chance(odds);
  const pick = <T>(items: T[]) => items[between(0, items.length - 1)];

  const plants = ["North", "South"].slice(0, between(1, 2));
  const suppliers = ["Alder", "Birch", "Cedar"].slice(0, between(2, 3));
  const ingredients = ["Resin", "Chalk", "Solvent"].slice(0, between(2, 3));
  const products = ["Primer", "Gloss", "Resin"].slice(0, between(1, 3));

  const demand = products.flatMap((product) =>
    [...plants.filter(() => chance(0.75)), ...(term(0.25) ? [undefined] : [])].map((plant) => ({
      plant,
      product,
      quantity: 10 * between(1, 10),
    })),
  );
  if (demand.length === 0) demand.push({ plant: plants[0], product: "Primer", quantity: 50 });
  const recipes = products.slice(0, 2).flatMap((product) =>
    ["R1", "R2"].slice(0, between(1, 2)).flatMap((recipe) => {
      const part = between(2, 10) / 10;
      return [part, 1 - part].map((amount) => ({
        product,
        recipe,
        ingredient: pick(ingredients),
        amount: Math.round(amount * 10) / 10,
      }));
    }),
  );

  const offer = (supplier: string, ingredient: string, plant?: string) => ({
    supplier,
    ingredient,
    plant,
    price: chance(0.93) ? between(18, 24) : undefined,
    spotPrice: between(16, 24),
    capacity: chance(0.15) ? 10 * between(2, 12) : undefined,
    freight: term(0.15) ? between(1, 3) : undefined,
  });
  const offers = suppliers
    .flatMap((supplier, s) =>
      ingredients.flatMap((ingredient, i) => [
        ...(i % suppliers.length === s || s % ingredients.length === i || chance(0.4)
          ? [offer(supplier, ingredient)]
          : []),
        ...(chance(0.08) ? [offer(supplier, ingredient, pick(plants))] : []),
      ]),
    )
    .map((row) =>
      row.price !== undefined && chance(0.8) ? { ...row, spotPrice: undefined } : row,
    );

  const discounts = suppliers.flatMap((supplier) => {
    const kind = term(0.25) ? "incremental" : "all-units";
    const scopes = [undefined, ...plants].filter((plant) => chance(plant ? 0.3 : 0.6));
    return scopes.slice(0, kind === "incremental" ? 1 : 2).flatMap((plant) => {
      const basis = kind === "incremental" || term(0.35) ? "spend" : "quantity";
      let [from, rate] = [-10, 0];
      return Array.from({ length: between(1, 2) }, () => {
        [from, rate] = [from + 10 * between(1, 9), rate + between(0, 18)];
        return {
          supplier,
          plant,
          from: from * (basis === "spend" ? 20 : 1),
          rate: rate / 100,
          basis,
          kind,
        };
      });
    });
  });

  const contracts = offers.filter((row) => row.price !== undefined);
  const plain = contracts.filter(
    (row) =>
      offers.filter((o) => o.supplier === row.supplier && o.ingredient === row.ingredient)
        .length === 1,
  );
  const priceBreaks = plain.flatMap(({ supplier, ingredient, plant, price = 0 }) => {
    if (!term(0.12)) return [];
    const [from, kind] = [10 * between(1, 6), pick(["all-units", "incremental"])];
    return [1, 2].slice(0, between(1, 2)).map((step) => ({
      supplier,
      ingredient,
      plant,
      from: from * step,
      price: price - 3 * step,
      kind,
    }));
  });
  const ordered = plain.flatMap(({ supplier, ingredient, plant }) =>
    term(0.1)
      ? [
          {
            plant: plant ?? pick(plants),
            supplier,
            ingredient,
            quantity: 10 * between(1, 7),
            price: chance(0.4) ? between(10, 30) : undefined,
          },
        ]
      : [],
  );
  const terms = suppliers.flatMap((supplier) =>
    term(0.25)
      ? [
          {
            supplier,
            fixedCost: 50 * between(0, 4),
            minQuantity: 20 * between(0, 4),
            excluded: chance(0.15),
          },
        ]
      : [],
  );

  const filter = (names: string[]) => pick([undefined, undefined, "*", pick(names)]);
  const side = (low: number, high: number) => (chance(0.3) ? { min: low } : { max: high });
  const goods = () => ({
    plant: filter(plants),
    ingredient: chance(0.5) ? filter(ingredients) : undefined,
  });
  const rule = () =>
    pick([
      {
        measure: "quantity",
        supplier: filter(suppliers),
        ...goods(),
        ...side(10 * between(1, 4), 20 * between(2, 9)),
      },
      {
        measure: "volume",
        supplier: pick(suppliers),
        ...goods(),
        ...side(200 * between(1, 5), 400 * between(2, 9)),
      },
      {
        measure: pick(["quantityShare", "volumeShare"]),
        supplier: pick([...suppliers, "*"]),
        ...goods(),
        ...side(between(1, 3) / 10, between(5, 9) / 10),
      },
      { measure: "suppliers", ...goods(), max: between(1, 2) },
      {
        measure: "production",
        plant: filter(plants),
        product: filter(["Primer"]),
        ...side(20, 20 * between(2, 9)),
      },
    ]);

  const checked = checkCase({
    options: { overbuy: chance(0.3), surplusCost: chance(0.4) ? between(1, 4) : 0 },
    plants: plants.map((plant) => ({ plant })),
    demand,
    recipes,
    offers,
    discounts,
    priceBreaks,
    ordered,
    suppliers: terms,
    rules: [0.5, 0.2].filter(term).map(rule),
  });
  if (!checked.case) throw new Error(JSON.stringify(checked.problems));
  return checked.case;
}
