export const NAMES = {
  html: "<img src=x onerror=alert(1)>",
  formula: "=SUM(A1:A9)",
  sql: `O'Brien"; DROP TABLE cases;--`,
  arabic: "شركة النور",
  emoji: "🧪 Lab",
  north: "צפון",
  south: "דרום",
  resin: "שרף",
};
const { html, formula, sql, arabic, emoji, north, south, resin } = NAMES;

/** `formula` takes all 1,000 t for €9,500, until `arabic` gives 20% at the northern plant. */
export const AWKWARD = {
  name: `${html} ${arabic}`,
  currency: "EUR",
  unit: "t",
  demand: [
    { plant: north, product: resin, quantity: 600 },
    { plant: south, product: resin, quantity: 400 },
  ],
  offers: [formula, arabic, html, sql, emoji].map((supplier, at) => ({
    supplier,
    ingredient: resin,
    price: 10 + at,
  })),
  discounts: [
    { supplier: formula, from: 800, rate: 0.05 },
    { supplier: arabic, plant: north, from: 700, rate: 0.03 },
  ],
  purchasesToday: [{ plant: north, supplier: html, ingredient: resin, quantity: 900, price: 11 }],
  rules: [{ measure: "quantity", supplier: arabic, plant: south, max: 300 }],
  variants: [
    {
      name: `${formula} ${north}`,
      changes: [
        {
          kind: "setSchedule",
          supplier: arabic,
          plant: north,
          tiers: [
            { from: 500, rate: 0.2 },
            { from: 900, rate: 0.22 },
          ],
        },
      ],
    },
  ],
};
