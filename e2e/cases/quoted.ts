/**
 * Small enough to check by hand. Last year 900 t cost €11 each, so the 1,000 t would cost €11,000.
 * Alder asks $20, which is €10, less its 5% tier: €9,500 is paid, and it counts as €9,595 with the
 * buyer's malus. Birch asks €11 and pays a bonus of €200 from 500 t, which comes to €10,800.
 */
export const QUOTED = {
  version: 2,
  name: "Quoted",
  currency: "EUR",
  unit: "t",
  demand: [{ product: "Resin", quantity: 1000 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 20 },
    { supplier: "Birch", ingredient: "Resin", price: 11 },
    { supplier: "Cedar", ingredient: "Resin", price: 12 },
  ],
  discounts: [
    { supplier: "Alder", from: 16_000, rate: 0.05, basis: "spend" },
    { supplier: "Alder", from: 30_000, rate: 0.08, basis: "spend" },
  ],
  deals: [{ supplier: "Birch", deal: "Signing", from: 500, amount: 200 }],
  currencies: [{ currency: "USD", rate: 0.5 }],
  suppliers: [{ supplier: "Alder", currency: "USD", adjustment: 0.01, group: "Overseas" }],
  items: [{ ingredient: "Resin", category: "Binders", description: "Clear, in drums" }],
  purchasesToday: [{ supplier: "Birch", ingredient: "Resin", quantity: 900, price: 11 }],
};
