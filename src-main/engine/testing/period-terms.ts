import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import type { Dice } from "./dice.ts";
import { withRule, withSupplier, type Generator } from "./quote-terms.ts";

/** Parts demand over two or three periods, moves some prices, and ties some rules to a period. */
function withPeriods(data: Case, { between, chance, pick }: Dice): Case {
  if (data.periods.length > 0) return data;
  const names = ["Jan", "Feb", "Mar"].slice(0, between(2, 3));
  const demand = data.demand.flatMap((row) =>
    names.map((period) => ({ ...row, period, quantity: 5 * between(0, row.quantity / 5) })),
  );
  const dearer = data.offers.flatMap((row) =>
    row.price !== undefined && chance(0.5)
      ? { ...row, period: pick(names), price: row.price + between(0, 6) }
      : [],
  );
  const rules = data.rules.map((rule) => ({
    ...rule,
    period: pick([undefined, "*", pick(names)]),
  }));
  return {
    ...data,
    periods: names.map((period) => ({ period })),
    demand,
    offers: [...data.offers, ...dearer],
    ordered: data.ordered.map((row) => ({ ...row, period: pick(names) })),
    rules: chance(0.2)
      ? [...rules, { measure: "production", plant: "*", period: "*", max: 20 * between(3, 8) }]
      : rules,
  };
}

function withStock(given: Case, dice: Dice): Case {
  if (given.stock.length > 0) return given;
  const { between, chance } = dice;
  const data = chance(0.9) ? withPeriods(given, dice) : given;
  const index = indexOf(data);
  const figures = () => ({
    opening: chance(0.3) ? 10 * between(1, 4) : undefined,
    closing: chance(0.3) ? 10 * between(1, 2) : undefined,
    max: chance(0.4) ? 10 * between(4, 7) : undefined,
    holdingCost: between(0, 4) / 2,
  });
  const products = [...new Set(data.demand.map((row) => row.product))].filter(
    (product) =>
      !index.isMade(product) && data.demand.every((row) => row.product !== product || row.plant),
  );
  const stock = index.plants.flatMap((plant) => [
    ...[...new Set([...index.ingredients, ...index.intermediates])].flatMap((ingredient, at) =>
      at === 0 || chance(0.6) ? { plant, ingredient, ...figures() } : [],
    ),
    ...products.flatMap((product) => (chance(0.3) ? { plant, product, ...figures() } : [])),
  ]);
  return { ...data, stock };
}

export const PERIOD_TERMS = {
  periods: withPeriods,
  stock: withStock,
  orderCosts: (data, dice) =>
    withSupplier(dice.chance(0.8) ? withStock(data, dice) : data, dice, {
      orderCost: 30 * dice.between(1, 6),
    }),
  stockRules: (given, dice) => {
    const data = withStock(given, dice);
    const { between, chance, pick } = dice;
    return withRule(data, {
      measure: "stock",
      plant: pick([undefined, "*"]),
      period: pick([undefined, data.periods[0]?.period]),
      ...(chance(0.5) ? { min: 10 * between(1, 3) } : { max: 10 * between(1, 5) }),
    });
  },
  pastPeriods: (given, dice) => {
    const data = withPeriods(dice.chance(0.5) ? withStock(given, dice) : given, dice);
    const { supplier, ingredient, plant = indexOf(data).plants[0] } = dice.pick(data.offers);
    const order = { plant, supplier, ingredient, period: "Jan", quantity: 10 * dice.between(1, 6) };
    return {
      ...data,
      periods: data.periods.map((row, at) => (at === 0 ? { ...row, over: true } : row)),
      ordered: [...data.ordered, order],
    };
  },
} satisfies Record<string, Generator>;
