import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import type { Dice } from "./dice.ts";

/** Adds a term to a small case's tables, at random. */
export type Generator = (data: Case, dice: Dice) => Case;

/** Sets cells in the row of `suppliers` or `items` that has this name, and adds it if it is new. */
function withRow(data: Case, table: "suppliers" | "items", name: string, cells: object): Case {
  const key = table === "items" ? "ingredient" : "supplier";
  const old = data[table].find((row) => row[key] === name);
  const others = data[table].filter((row) => row !== old);
  return { ...data, [table]: [...others, { ...old, [key]: name, ...cells }] };
}

export function withSupplier(data: Case, { pick }: Dice, cells: object): Case {
  return withRow(data, "suppliers", pick(indexOf(data).suppliers), cells);
}

export const withRule = (data: Case, rule: object): Case => ({
  ...data,
  rules: [...data.rules, rule],
});

function withLots(data: Case, { pick, chance }: Dice, lots: () => object): Case {
  const contracts = data.offers.filter(({ price }) => price !== undefined);
  const chosen = [pick(contracts), ...(chance(0.4) ? [pick(contracts)] : [])];
  return {
    ...data,
    offers: data.offers.map((row) => (chosen.includes(row) ? { ...row, ...lots() } : row)),
  };
}

function withCategory(data: Case): Case {
  return indexOf(data)
    .ingredients.slice(0, 2)
    .reduce((rest, item) => withRow(rest, "items", item, { category: "Base" }), data);
}

function withDeal(given: Case, { between, chance, pick }: Dice, basis: string): Case {
  const data = withCategory(given);
  const { supplier, ingredient } = pick(data.offers);
  const goods = () => pick([undefined, ingredient, "Base"]);
  const step = () =>
    ({ quantity: 10 * between(1, 8), spend: 200 * between(1, 8), share: between(2, 5) / 10 })[
      basis
    ];
  let from = step();
  const isGrowth = basis === "spend" && chance(0.5);
  const deal = {
    supplier,
    deal: `Deal ${data.deals.length}`,
    basis,
    counts: goods(),
    ...(isGrowth ? { above: (from * between(1, 4)) / 4 } : chance(0.4) && { paysOn: goods() }),
  };
  const pays = { rate: 0, perUnit: 0, amount: 0 };
  const tiers = Array.from({ length: between(1, 2) }, (_, tier) => {
    if (tier > 0) from = Math.round(10 * (from + step())) / 10;
    const part = isGrowth && tier === 0 ? "rate" : pick(["rate", "rate", "perUnit", "amount"]);
    pays[part] += {
      rate: between(3, 9) / 100,
      perUnit: between(1, 2) / 2,
      amount: 40 * between(1, 8),
    }[part];
    return { ...deal, from, ...pays };
  });
  return { ...data, deals: [...data.deals, ...tiers] };
}

/** An ingredient that recipes use is made of a base, which may itself be made and not be sold. */
function withIntermediates(data: Case, { between, chance, pick }: Dice): Case {
  const [item, ...others] = indexOf(data).ingredients.toSorted((a, b) =>
    a === "Resin" ? -1 : a.localeCompare(b),
  );
  const recipe = (product: string, name: string, parts: string[]) =>
    parts.map((ingredient) => ({ product, recipe: name, ingredient, amount: between(3, 5) / 10 }));
  const isDeep = chance(0.5);
  const recipes = [
    ...recipe(item, "Own", [pick(others), isDeep ? "Blend" : pick(others)]),
    ...(chance(0.3) ? recipe(item, "Other", [pick(others), pick(others)]) : []),
    ...(isDeep
      ? recipe("Blend", "Own", [pick(others), pick(others)]).map((row) => ({
          ...row,
          amount: row.amount * between(2, 5),
        }))
      : []),
  ];
  const { plants } = indexOf(data);
  const demand = data.demand.map((row) =>
    row.product === item ? { ...row, plant: row.plant ?? plants[0] } : row,
  );
  return [item, ...(isDeep ? ["Blend"] : [])].reduce(
    (rest, made) => withRow(rest, "items", made, { made: true }),
    { ...data, demand, recipes: [...data.recipes, ...recipes] },
  );
}

function limitOn({ between, chance, pick }: Dice, shares: string[]): object {
  const measure = pick(["quantity", "volume", ...shares]);
  const unit = { quantity: 10, volume: 200 }[measure] ?? 0.1;
  return {
    measure,
    ...(chance(0.4) ? { min: unit * between(2, 6) } : { max: unit * between(2, 8) }),
  };
}

export const QUOTE_TERMS = {
  currencies: (data, dice) => ({
    ...withSupplier(data, dice, { currency: "USD" }),
    currency: "EUR",
    currencies: [{ currency: "USD", rate: dice.pick([0.8, 0.9, 1.25]) }],
  }),
  tierMargin: (data, { pick }) => ({
    ...data,
    options: { ...data.options, tierMargin: pick([0.1, 0.25]) },
  }),
  paymentTerms: (data, dice) => ({
    ...withSupplier(data, dice, {
      paymentDays: dice.pick([30, 120]),
      cashDiscount: 0.02,
      cashDays: 10,
    }),
    options: { ...data.options, costOfCapital: 0.2 },
  }),
  adjustments: (data, dice) =>
    withSupplier(data, dice, { adjustment: dice.pick([-0.2, -0.1, 0.15]) }),
  minOrders: (data, dice) => withLots(data, dice, () => ({ minOrder: 10 * dice.between(2, 8) })),
  multiples: (data, dice) =>
    withLots(data, dice, () => ({
      multiple: dice.pick([7, 10, 25, 40]),
      ...(dice.chance(0.3) && { minOrder: 10 * dice.between(2, 6) }),
    })),
  deals: (data, dice) => withDeal(data, dice, dice.pick(["quantity", "spend"])),
  shareDeals: (data, dice) => withDeal(data, dice, "share"),
  intermediates: withIntermediates,
  categoryRules: (data, dice) =>
    withRule(withCategory(data), {
      supplier: dice.pick(indexOf(data).suppliers),
      category: dice.pick(["Base", "*"]),
      ...limitOn(dice, ["quantityShare"]),
    }),
  groupRules: (data, dice) =>
    withRule(withSupplier(withSupplier(data, dice, { group: "Far" }), dice, { group: "Far" }), {
      group: dice.pick(["Far", "*"]),
      ...limitOn(dice, ["quantityShare", "volumeShare"]),
    }),
  newShareRules: (data, { chance, pick }) => ({
    ...withRule(data, { measure: "newShare", max: pick([0, 0.2, 0.5]) }),
    purchasesToday: data.offers
      .filter((_, at) => at === 0 || chance(0.6))
      .map(({ supplier, ingredient }) => ({ supplier, ingredient, quantity: 10 })),
  }),
} satisfies Record<string, Generator>;
