/** Alder's $10 is €9, so it takes all 1,000 t for €9,000. Last year they cost €11,000. */
export const IN_DOLLARS = {
  version: 2,
  name: "Dollars",
  currency: "EUR",
  unit: "t",
  demand: [{ product: "Resin", quantity: 1000 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 9.5 },
  ],
  currencies: [{ currency: "USD", rate: 0.9 }],
  suppliers: [{ supplier: "Alder", currency: "USD" }],
  purchasesToday: [{ supplier: "Birch", ingredient: "Resin", quantity: 1000, price: 11 }],
};

/**
 * Bought, the 100 t of premix cost €68,400 and four truckloads of corn €200,000. Made, they take
 * 50 t of minerals for €50,000 and 50 t of the corn that the last truckload leaves over.
 */
export const MILL = {
  version: 2,
  name: "Mill",
  currency: "EUR",
  unit: "t",
  demand: [{ product: "Feed", quantity: 1000 }],
  recipes: [
    { product: "Feed", recipe: "R1", ingredient: "Corn", amount: 0.9 },
    { product: "Feed", recipe: "R1", ingredient: "Premix", amount: 0.1 },
    { product: "Premix", recipe: "P1", ingredient: "Corn", amount: 0.5 },
    { product: "Premix", recipe: "P1", ingredient: "Minerals", amount: 0.5 },
  ],
  offers: [
    { supplier: "Alder", ingredient: "Corn", price: 200, multiple: 250 },
    { supplier: "Birch", ingredient: "Premix", price: 684 },
    { supplier: "Birch", ingredient: "Minerals", price: 1000 },
  ],
  items: [{ ingredient: "Corn", category: "Grain", description: "Yellow, no. 2" }],
};
