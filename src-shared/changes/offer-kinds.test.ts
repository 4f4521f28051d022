import { expect, test } from "vitest";
import { applyChanges, withChanges } from "./apply-changes.ts";
import { planOf, smallCase } from "./testing/small-case.ts";

const alderBreak = { supplier: "Alder", ingredient: "Resin", from: 200, price: 8 };
const data = smallCase({ priceBreaks: [alderBreak] });

test("scalePrices multiplies contract prices and their breaks, and leaves spot prices", () => {
  const changed = withChanges(data, { kind: "scalePrices", supplier: "Alder", factor: 1.1 });
  expect(changed.offers.map((offer) => offer.price)).toEqual([11, 11, 10]);
  expect(changed.offers[0]?.spotPrice).toBe(12);
  expect(changed.priceBreaks[0]?.price).toBe(8.8);
});

test("scalePrices can be limited to an ingredient, or to nothing", () => {
  const prices = (ingredient?: string) =>
    withChanges(data, { kind: "scalePrices", ingredient, factor: 2 }).offers.map(
      (offer) => offer.price,
    );
  expect(prices("Resin")).toEqual([20, 22, 10]);
  expect(prices()).toEqual([20, 22, 20]);
});

test("setOffers replaces the offers that it lists, and adds the rest", () => {
  const offers = [
    { ingredient: "Resin", price: 9 },
    { ingredient: "Resin", plant: "South", price: 8.5 },
  ];
  const changed = withChanges(data, { kind: "setOffers", supplier: "Alder", offers });
  expect(changed.offers.filter((offer) => offer.supplier === "Alder")).toEqual(
    offers.map((offer) => ({ supplier: "Alder", ...offer })),
  );
});

test("setOffers brings in a supplier that later changes can name", () => {
  const changed = withChanges(
    data,
    { kind: "setOffers", supplier: "Wren", offers: [{ ingredient: "Resin", price: 9 }] },
    { kind: "shiftRates", supplier: "Wren", by: 0.1 },
  );
  expect(planOf(changed, ["North", "Wren", 100], ["South", "Wren", 300]).cost).toBeCloseTo(3240);
});

test("removeOffers takes the offer's breaks with it", () => {
  const twoOffers = withChanges(data, {
    kind: "setOffers",
    supplier: "Alder",
    offers: [{ ingredient: "Oil", price: 9 }],
  });
  const changed = withChanges(twoOffers, {
    kind: "removeOffers",
    supplier: "Alder",
    offers: [{ ingredient: "Resin" }],
  });
  expect(changed.offers.filter((offer) => offer.supplier === "Alder")).toEqual([
    { supplier: "Alder", ingredient: "Oil", price: 9 },
  ]);
  expect(changed.priceBreaks).toEqual([]);
});

test("removeOffers of a supplier's last offer takes its terms with it", () => {
  const withTerms = smallCase({ suppliers: [{ supplier: "Alder", fixedCost: 5 }] });
  const changed = withChanges(withTerms, {
    kind: "removeOffers",
    supplier: "Alder",
    offers: [{ ingredient: "Resin" }],
  });
  expect(changed.discounts.map((row) => row.supplier)).toEqual(["Birch"]);
  expect(changed.suppliers).toEqual([]);
});

test("setPriceBreaks replaces one supplier's breaks", () => {
  const breaks = [{ ingredient: "Resin", from: 50, price: 9 }];
  expect(
    withChanges(data, { kind: "setPriceBreaks", supplier: "Birch", breaks }).priceBreaks,
  ).toEqual([alderBreak, { supplier: "Birch", ...breaks[0] }]);
  expect(
    withChanges(data, { kind: "setPriceBreaks", supplier: "Alder", breaks: [] }).priceBreaks,
  ).toEqual([]);
});

test("a price below its own break is a fault, unless a later change mends the break", () => {
  const cut = {
    kind: "setOffers" as const,
    supplier: "Alder",
    offers: [{ ingredient: "Resin", price: 7 }],
  };
  expect(applyChanges(data, [cut]).faults).toEqual([
    { index: 0, message: "price: Is above the offer's price of 7." },
  ]);
  expect(
    applyChanges(data, [cut, { kind: "setPriceBreaks", supplier: "Alder", breaks: [] }]).faults,
  ).toEqual([]);
});

test("setSupplierTerms keeps the term that it does not name", () => {
  const changed = withChanges(
    data,
    { kind: "setSupplierTerms", supplier: "Birch", fixedCost: 50, minQuantity: 10 },
    { kind: "setSupplierTerms", supplier: "Birch", minQuantity: 20 },
  );
  expect(changed.suppliers).toEqual([{ supplier: "Birch", fixedCost: 50, minQuantity: 20 }]);
});

test("excludeSupplier allows what is ordered and no more, and lifts its minimums", () => {
  const bound = smallCase({
    ordered: [{ plant: "North", supplier: "Birch", ingredient: "Resin", quantity: 10 }],
    suppliers: [{ supplier: "Birch", minQuantity: 50 }],
    rules: [{ measure: "quantity", supplier: "Birch", min: 60 }],
  });
  const changed = withChanges(bound, { kind: "excludeSupplier", supplier: "Birch" });
  const buying = (birch: number) =>
    planOf(
      changed,
      ["North", "Birch", birch],
      ["North", "Alder", 100 - birch],
      ["South", "Alder", 300],
    );
  expect(buying(10).cost).toBeCloseTo(110 + 3900 * 0.98);
  expect(() => buying(60)).toThrow(/Birch/);
});

test("withdrawing what is ordered is a fault of that change, whatever follows it", () => {
  const ordered = [{ plant: "North", supplier: "Kestrel", ingredient: "Oil", quantity: 10 }];
  const { faults } = applyChanges(smallCase({ ordered }), [
    { kind: "removeOffers", supplier: "Kestrel", offers: [{ ingredient: "Oil" }] },
    { kind: "scaleDemand", factor: 2 },
  ]);
  expect(faults).toEqual([{ index: 0, message: expect.stringContaining('no supplier "Kestrel"') }]);
});
