/**
 * Small enough to check by hand. Alder takes all 1,000 t, reaches its 5% tier, and costs €9,500.
 * Held to 60% of the quantity it loses the tier: 600 × 10 + 400 × 11 = €10,400.
 */
export const RESIN = {
  version: 1,
  name: "Resin",
  currency: "EUR",
  unit: "t",
  demand: [
    { plant: "North", product: "Resin", quantity: 600 },
    { plant: "South", product: "Resin", quantity: 400 },
  ],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
    { supplier: "Cedar", ingredient: "Resin", price: 12 },
  ],
  discounts: [
    { supplier: "Alder", from: 800, rate: 0.05 },
    { supplier: "Alder", from: 1500, rate: 0.08 },
  ],
};

/** Its offers, as the grid shows them. */
export const OFFERS = ["Alder|Resin||10", "Birch|Resin||11", "Cedar|Resin||12"];
