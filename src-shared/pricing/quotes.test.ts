import { describe, expect, test } from "vitest";
import { withChanges } from "../changes/apply-changes.ts";
import { buy, faultsOf, make, priced, RESIN, resinCase } from "./testing/resin.ts";

const near = (value: number): unknown => expect.closeTo(value, 8);
const alder = { supplier: "Alder", ingredient: "Resin", price: 10 };

describe("currencies", () => {
  const inDollars = resinCase({
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Alder", currency: "USD", fixedCost: 40 }],
    offers: [{ ...alder, freight: 2 }, RESIN.offers[1]],
    discounts: [{ supplier: "Alder", basis: "spend", from: 1000, rate: 0.1 }],
    deals: [{ supplier: "Alder", deal: "Bonus", from: 100, amount: 20, perUnit: 1 }],
  });

  test("every sum of a supplier's is converted, and no quantity", () => {
    expect(priced(inDollars, [buy("Alder", 100)]).cost).toEqual(near((900 + 200 + 40 - 120) / 2));
    expect(priced(inDollars, [buy("Alder", 99), buy("Birch", 1)]).parts).toMatchObject({
      discount: 0,
      deals: 0,
    });
  });

  test("a match restates a spend threshold in the supplier's own currency", () => {
    const matched = withChanges(inDollars, { kind: "matchSupplier", supplier: "Birch" });
    expect(matched.discounts.at(-1)).toMatchObject({ supplier: "Birch", from: 500 });
    expect(matched.deals).toEqual(inDollars.deals);
  });
});

describe("payment terms", () => {
  const terms = { supplier: "Alder", paymentDays: 30, cashDiscount: 0.02, cashDays: 10 };
  const planAt = (costOfCapital: number, more = {}) =>
    priced(
      resinCase({
        options: { costOfCapital },
        suppliers: [{ ...terms, ...more }],
        offers: [{ ...alder, freight: 1 }],
      }),
      [buy("Alder", 100)],
    );

  test("the cash discount is taken where it counts for less, and freight is paid as it is", () => {
    expect(planAt(0.073)).toMatchObject({ paid: near(1080), cost: near(980 * 0.998 + 100) });
  });

  test("with dear capital, paying late is better", () => {
    expect(planAt(0.73)).toMatchObject({ paid: near(1100), cost: near(940 + 100) });
  });

  test("an adjustment is in the cost, and never in what is paid or earned", () => {
    const plan = planAt(0, { adjustment: 0.05 });
    expect(plan).toMatchObject({ paid: near(1080), cost: near(1130) });
    expect(plan.suppliers[0]).toMatchObject({ revenue: near(980), adjustment: near(50) });
  });
});

describe("lots", () => {
  const withLots = (lots: object, more = {}) =>
    resinCase({ offers: [{ ...alder, ...lots }, RESIN.offers[1]], ...more });

  test.each([
    [{ minOrder: 50 }, [buy("Alder", 40), buy("Birch", 60)], /below the minimum order/],
    [{ multiple: 30 }, [buy("Alder", 100)], /no whole number/],
    [{ multiple: 25 }, [buy("Alder", 125)], /more Resin than it uses/],
    [{ minOrder: 150 }, [buy("Alder", 151)], /more Resin than it uses/],
    [
      { multiple: 30, spotPrice: 9 },
      [buy("Alder", 30), buy("Alder", 101, { spot: true })],
      /more Resin/,
    ],
  ])("%j refuses a plan that breaks it", (lots, purchases, fault) => {
    expect(faultsOf(withLots(lots), purchases)).toEqual([expect.stringMatching(fault)]);
  });

  test("less than a lot may be left over, at the surplus cost", () => {
    const plan = priced(withLots({ multiple: 30 }, { options: { surplusCost: 2 } }), [
      buy("Alder", 120),
    ]);
    expect(plan.purchases[0]?.lots).toEqual({ count: 4, of: 30 });
    expect(plan).toMatchObject({ cost: 1240, surplus: [{ quantity: 20 }] });
  });

  test("the smallest order is the minimum, rounded up to whole lots", () => {
    expect(priced(withLots({ minOrder: 130, multiple: 40 }), [buy("Alder", 160)]).cost).toBe(1600);
  });

  test("on top of an order come whole lots, with no minimum", () => {
    const ordered = [{ supplier: "Alder", ingredient: "Resin", quantity: 7 }];
    const data = withLots({ minOrder: 50, multiple: 10 }, { ordered });
    expect(faultsOf(data, [buy("Alder", 17), buy("Birch", 83)])).toEqual([]);
    expect(faultsOf(data, [buy("Alder", 50), buy("Birch", 50)])).toHaveLength(1);
  });
});

describe("deals", () => {
  const twoItems = {
    demand: [...RESIN.demand, { product: "Oil", quantity: 50 }],
    offers: [
      { ...alder, spotPrice: 12 },
      RESIN.offers[1],
      { ...alder, ingredient: "Oil", price: 4 },
    ],
    items: [{ ingredient: "Resin", category: "Binders" }],
    discounts: [{ supplier: "Alder", from: 1, rate: 0.5 }],
  };
  const purchases = [
    buy("Alder", 60),
    buy("Alder", 10, { spot: true }),
    buy("Birch", 30),
    buy("Alder", 50, { ingredient: "Oil" }),
  ];
  const rebateOf = (tiers: object[], more = {}): number => {
    const deals = tiers.map((tier) => ({ supplier: "Alder", deal: "Deal", ...tier }));
    return priced(resinCase({ ...twoItems, deals, ...more }), purchases).parts.deals;
  };

  test.each([
    ["on a category, before the volume discount", { counts: "Binders", from: 60, rate: 0.1 }, 60],
    ["that spot goods do not reach", { counts: "Binders", from: 61, rate: 0.1 }, 0],
    ["that pays on other goods", { counts: "Resin", paysOn: "Oil", from: 60, perUnit: 0.5 }, 25],
    ["with a bonus on spend", { basis: "spend", from: 800, amount: 33 }, 33],
    ["on growth", { basis: "spend", from: 750, above: 700, rate: 0.2 }, 20],
    ["on a share that is reached", { basis: "share", counts: "Resin", from: 0.6, amount: 9 }, 9],
    [
      "on a share that spot goods dilute",
      { basis: "share", counts: "Resin", from: 0.61, amount: 9 },
      0,
    ],
  ])("a deal %s", (_, tier, rebate) => {
    expect(rebateOf([tier])).toEqual(near(rebate));
  });

  test("only the highest tier reached pays", () => {
    expect(rebateOf([10, 100, 200].map((from) => ({ from, amount: from })))).toEqual(near(100));
  });

  test("an order with a price paid counts toward a deal, and earns none", () => {
    const ordered = [{ supplier: "Alder", ingredient: "Resin", quantity: 40, price: 10 }];
    expect(rebateOf([{ counts: "Resin", from: 60, rate: 0.1, perUnit: 1 }], { ordered })).toEqual(
      near(40),
    );
  });

  test("a margin raises the thresholds of tiers and deals, but not a share's", () => {
    const options = { tierMargin: 0.1 };
    expect(rebateOf([{ from: 100, amount: 5 }], { options })).toEqual(near(5));
    expect(rebateOf([{ from: 101, amount: 5 }], { options })).toBe(0);
    expect(rebateOf([{ basis: "share", from: 0.73, amount: 5 }], { options })).toEqual(near(5));
    const discounts = [{ supplier: "Alder", from: 95, rate: 0.1 }];
    expect(priced(resinCase({ discounts, options }), [buy("Alder", 100)]).cost).toBe(1000);
  });
});

describe("intermediates", () => {
  const data = resinCase({
    demand: [
      { product: "Paint", quantity: 10 },
      { product: "Base", quantity: 5 },
    ],
    recipes: [
      { product: "Paint", recipe: "R", ingredient: "Base", amount: 2 },
      { product: "Base", recipe: "R", ingredient: "Resin", amount: 1 },
    ],
    items: [{ ingredient: "Base", made: true }],
    offers: [alder, { supplier: "Birch", ingredient: "Base", price: 15 }],
  });
  const making = (base: number) => [
    make("Paint", 10, { recipe: "R" }),
    make("Base", base, { recipe: "R" }),
  ];

  test("what is made and bought covers both use and demand", () => {
    const plan = priced(
      data,
      [buy("Alder", 20), buy("Birch", 5, { ingredient: "Base" })],
      making(20),
    );
    expect(plan).toMatchObject({ cost: 275, intermediates: [{ made: 20, bought: 5 }] });
    expect(faultsOf(data, [buy("Alder", 20)], making(20))).toEqual([
      "Plant buys less Base than it uses.",
    ]);
  });

  test("none is made to be thrown away, even with overbuying", () => {
    const overbuying = withChanges(data, { kind: "setOptions", overbuy: true });
    expect(faultsOf(overbuying, [buy("Alder", 30)], making(30))).toEqual([
      "Plant makes more Base than it uses.",
    ]);
  });
});

describe("last year", () => {
  const purchasesToday = [
    { supplier: "Alder", ingredient: "Resin", quantity: 30, price: 12 },
    { supplier: "Gone", ingredient: "Resin", quantity: 10, price: 16 },
    { supplier: "Gone", ingredient: "Wax", quantity: 1, price: 5 },
  ];

  test("the plan's quantities count at last year's mean price, and a new item at its own", () => {
    const data = resinCase({
      purchasesToday,
      demand: [...RESIN.demand, { product: "Oil", quantity: 10 }],
      offers: [alder, { ...alder, ingredient: "Oil", price: 4, freight: 1 }],
      suppliers: [{ supplier: "Alder", cashDiscount: 0.5, adjustment: 0.1 }],
    });
    const plan = priced(data, [buy("Alder", 100), buy("Alder", 10, { ingredient: "Oil" })]);
    expect(plan.againstToday).toEqual({ spend: 525, atOldPrices: near(1330), saving: near(800) });
  });

  test.each([
    [{ measure: "newShare", max: 0.2 }, 0],
    [{ measure: "newShare", max: 0.1 }, 1],
    [{ measure: "quantityShare", group: "Far", max: 0.1 }, 0],
    [{ measure: "quantityShare", group: "*", min: 0.2 }, 1],
    [{ measure: "volume", category: "*", max: 1009 }, 1],
    [{ measure: "suppliers", category: "Binders", group: "Far", max: 1 }, 0],
  ])("%j is broken %i times by a tenth from a newcomer", (rule, faults) => {
    const data = resinCase({
      purchasesToday,
      rules: [rule],
      items: [{ ingredient: "Resin", category: "Binders" }],
      suppliers: [{ supplier: "Birch", group: "Far" }],
    });
    expect(faultsOf(data, [buy("Alder", 90), buy("Birch", 10)])).toHaveLength(faults);
  });
});
