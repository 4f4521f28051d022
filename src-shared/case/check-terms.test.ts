import { describe, expect, test } from "vitest";
import { RESIN, resinCase } from "../pricing/testing/resin.ts";
import { MOST_PERIODS } from "../terms/periods.ts";
import { checkCase, checkDraft } from "./check-case.ts";
import { withMends } from "./mends.ts";
import { isError } from "./problems.ts";

const problemsOf = (tables: object) => checkCase({ ...RESIN, ...tables }).problems;
const cellsAtFault = (tables: object): string[] =>
  problemsOf(tables)
    .filter(isError)
    .map(({ table, row, column }) => `${table} ${row} ${column}`);

const alder = { supplier: "Alder", ingredient: "Resin", price: 10 };
const deal = (...tiers: object[]) => ({
  deals: tiers.map((tier) => ({ supplier: "Alder", deal: "Deal", from: 10, rate: 0.01, ...tier })),
});
const recipe = (product: string, ingredient: string) => ({
  product,
  recipe: "R",
  ingredient,
  amount: 1,
});
const marked = (...names: string[]) => names.map((ingredient) => ({ ingredient, made: true }));
const inMay = {
  periods: [{ period: "May" }, { period: "June" }],
  demand: [{ product: "Resin", period: "May", quantity: 1 }],
};
const twoPlants = { plants: [{ plant: "North" }, { plant: "South" }] };

test.each<[string, object, string]>([
  [
    "a currency with no rate",
    { suppliers: [{ supplier: "Alder", currency: "USD" }] },
    "suppliers 0 currency",
  ],
  ["an exchange rate of 0", { currencies: [{ currency: "USD", rate: 0 }] }, "currencies 0 rate"],
  [
    "a rate for the case's own currency",
    { currencies: [{ currency: "EUR", rate: 2 }] },
    "currencies 0 rate",
  ],
  ["a multiple of 0", { offers: [{ ...alder, multiple: 0 }] }, "offers 0 multiple"],
  [
    "a bonus of 100%",
    { suppliers: [{ supplier: "Alder", adjustment: -1 }] },
    "suppliers 0 adjustment",
  ],
  [
    "a bonus that a cash discount takes to 100%",
    { suppliers: [{ supplier: "Alder", adjustment: -0.6, cashDiscount: 0.4 }] },
    "suppliers 0 adjustment",
  ],
  [
    "a payment so late that it is worth nothing",
    { options: { costOfCapital: 0.5 }, suppliers: [{ supplier: "Alder", paymentDays: 730 }] },
    "suppliers 0 paymentDays",
  ],
  [
    "a category called as an ingredient",
    { items: [{ ingredient: "Resin", category: "Resin" }] },
    "items 0 category",
  ],
  ["a deal on an unknown category", deal({ counts: "Binders" }), "deals 0 counts"],
  ["a deal from 0", deal({ from: 0 }), "deals 0 from"],
  ["a share above 1", deal({ basis: "share", from: 40 }), "deals 0 from"],
  ["tiers that count different goods", deal({}, { from: 20, counts: "Resin" }), "deals 1 counts"],
  ["a tier that pays less", deal({ rate: 0.02 }, { from: 20 }), "deals 1 rate"],
  ["growth on a quantity", deal({ above: 5 }), "deals 0 above"],
  ["growth above the first tier", deal({ basis: "spend", above: 11 }), "deals 0 above"],
  [
    "rates that reach 100%",
    { ...deal({ rate: 0.3 }), discounts: [{ supplier: "Alder", from: 1, rate: 0.7 }] },
    "deals 0 rate",
  ],
  ["a rebate of the whole price", deal({ perUnit: 10 }), "deals 0 perUnit"],
  [
    "a circle of recipes",
    {
      recipes: [recipe("A", "B"), recipe("B", "A"), recipe("C", "A")],
      items: marked("A", "B", "C"),
    },
    "recipes 1 ingredient",
  ],
  [
    "an intermediate's demand at no plant",
    { ...twoPlants, recipes: [recipe("Resin", "Oil")], items: marked("Resin") },
    "demand 0 plant",
  ],
  [
    "a rule on an unknown group",
    { rules: [{ measure: "volume", group: "Far", max: 1 }] },
    "rules 0 group",
  ],
  ["an unknown period", { ...inMay, offers: [{ ...alder, period: "Mai" }] }, "offers 0 period"],
  ["demand with no period", { periods: inMay.periods }, "demand 0 period"],
  [
    "a period named twice",
    { ...inMay, periods: [{ period: "May" }, { period: "May" }] },
    "periods 1 period",
  ],
  [
    "an order where nothing is offered",
    {
      ...inMay,
      offers: [{ ...alder, period: "May" }],
      ordered: [{ ...alder, period: "June", quantity: 1 }],
    },
    "ordered 0 ingredient",
  ],
  [
    "opening stock above the maximum",
    { stock: [{ ingredient: "Resin", opening: 6, max: 5 }] },
    "stock 0 opening",
  ],
  [
    "a stock of two things",
    { stock: [{ ingredient: "Resin", product: "Resin" }] },
    "stock 0 product",
  ],
  [
    "a stock at no plant, of two",
    { ...twoPlants, stock: [{ ingredient: "Resin" }] },
    "stock 0 plant",
  ],
  [
    "a stocked product's demand at no plant",
    { ...twoPlants, stock: [{ plant: "North", product: "Resin" }] },
    "demand 0 plant",
  ],
  [
    "a period over before an earlier one",
    { ...inMay, periods: [{ period: "May" }, { period: "June", over: true }] },
    "periods 1 over",
  ],
  [
    "too many periods",
    { periods: Array.from({ length: 5000 }, (_, period) => ({ period })) },
    `periods ${MOST_PERIODS} period`,
  ],
])("%s is refused at its cell", (_, tables, cell) => {
  expect(cellsAtFault(tables)).toEqual([cell]);
});

test("ingredients that have recipes get a warning each, and its mend marks them", () => {
  const data = resinCase({
    demand: [{ product: "Paint", quantity: 1 }],
    recipes: [recipe("Paint", "Base"), recipe("Base", "Mix"), recipe("Mix", "Resin")],
    offers: [alder, { ...alder, ingredient: "Base" }, { ...alder, ingredient: "Mix" }],
    items: [{ ingredient: "Mix", category: "Binders" }],
  });
  const { problems } = checkDraft(data);
  expect(problems.map(({ severity, row }) => `${severity} ${row}`)).toEqual([
    "warning 0",
    "warning 1",
  ]);
  const mended = checkDraft(withMends(data, problems));
  expect(mended.problems).toEqual([]);
  expect(mended.case?.items).toEqual([
    { ingredient: "Mix", category: "Binders", made: true },
    ...marked("Base"),
  ]);
});

test.each(["resin", "Resin.", "Résin", "Ｒｅｓｉｎ"])(
  "an offer of %s, where Resin is needed, gets a warning",
  (ingredient) => {
    const offers = [alder, { ...alder, ingredient }, { ...alder, ingredient: "Resin 2" }];
    expect(problemsOf({ offers })).toMatchObject([
      { severity: "warning", table: "offers", row: 1 },
    ]);
  },
);

describe("a version 1 file", () => {
  test.each<[string, object]>([
    ["a period with no periods", { demand: inMay.demand }],
    ["a currency with no currencies", { suppliers: [{ supplier: "Alder", currency: "USD" }] }],
    ["a near miss of a new column", { offers: [{ ...alder, multiples: 5 }] }],
    ["a near miss of a new table", { stocks: [] }],
    ["a remark under a new table's name", { periods: "2027" }],
  ])("is only warned of %s, which version 2 refuses", (_, tables) => {
    const { case: data, problems } = checkCase({ ...RESIN, ...tables, version: 1 });
    expect(problems.map(({ severity }) => severity)).toEqual(["warning"]);
    expect(data?.version).toBe(1);
    expect(problemsOf(tables).some(isError)).toBe(true);
  });

  test.each<object>([
    { offers: [{ ...alder, minOrder: 5 }] },
    { options: { tierMargin: 0.02 } },
    { rules: [{ measure: "newShare", max: 0 }] },
    { purchasesToday: [{ ...alder, quantity: 1 }] },
    deal({}),
  ])("is read with %j, and then is version 2", (tables) => {
    expect(resinCase({ ...tables, version: 1 })).toMatchObject({ ...tables, version: 2 });
  });
});
