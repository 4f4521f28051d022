import { expect, test } from "vitest";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { caseOf, solved } from "../testing/solving.ts";

const resin = (terms: object) => ({ supplier: "Alder", ingredient: "Resin", price: 10, ...terms });
const inMonths = (...quantities: number[]) => ({
  periods: ["Jan", "Feb", "Mar", "Apr"].map((period) => ({ period })),
  demand: quantities.map((quantity, at) => {
    return { product: "Resin", period: ["Jan", "Feb", "Mar", "Apr"][at], quantity };
  }),
});

async function explained(tables: object) {
  const data = caseOf({
    version: 2,
    unit: "t",
    demand: [{ product: "Resin", quantity: 110 }],
    ...tables,
  });
  const { conflicts, remedies } = await solved(data);
  return { data, conflicts, remedies, mends: remedies.map(({ sentence }) => sentence) };
}

test("whole lots that do not fit in a capacity are named with it", async () => {
  const { conflicts, mends } = await explained({
    offers: [resin({ multiple: 25, capacity: 120 })],
  });
  expect(conflicts[0].requirements).toEqual([
    "Alder delivers Resin in whole lots of 25 t",
    "Alder can deliver at most 120 t of Resin",
    "You need 110 t of Resin",
  ]);
  expect(mends).toEqual([
    "Have Alder deliver part of a lot of Resin.",
    "Have Alder deliver 5 t more Resin, 125 t in all.",
    "Cut the demand for Resin by 10 t, to 100 t.",
  ]);
});

test("a minimum order above a rule is lowered just enough", async () => {
  const { mends } = await explained({
    offers: [resin({ minOrder: 200 })],
    rules: [{ measure: "quantity", max: 150 }],
  });
  expect(mends).toContain("Have Alder lower its minimum order of Resin to 150 t.");
});

test("a remedy leaves a supplier's price in its own currency", async () => {
  const { data, remedies } = await explained({
    currency: "EUR",
    currencies: [{ currency: "USD", rate: 0.5 }],
    suppliers: [{ supplier: "Alder", currency: "USD" }],
    offers: [resin({ capacity: 100 })],
  });
  expect((await solved(withChanges(data, ...remedies[0].changes))).cost).toBe(550);
});

test("an intermediate that can be neither bought nor made names the part that is missing", async () => {
  const { conflicts } = await explained({
    demand: [{ product: "Paint", quantity: 10 }],
    items: [{ ingredient: "Base", made: true }],
    recipes: [
      { product: "Paint", recipe: "R", ingredient: "Base", amount: 1 },
      { product: "Base", recipe: "R", ingredient: "Resin", amount: 1 },
    ],
    offers: [resin({})],
    suppliers: [{ supplier: "Alder", excluded: true }],
  });
  expect(conflicts[0].summary).toBe(
    "All 10 t of Paint cannot be supplied: without Alder, nobody offers Base and Resin.",
  );
});

test("a year's capacity names the month in which it runs out", async () => {
  const { conflicts } = await explained({
    ...inMonths(40, 40, 40, 40),
    offers: [resin({ capacity: 100 })],
  });
  expect(conflicts).toEqual([
    {
      summary: "The supply of Resin falls short by 60 t, first in Mar.",
      requirements: [
        "Alder can deliver at most 100 t of Resin",
        "You need 120 t of Resin from Jan to Mar",
      ],
    },
  ]);
});

test("a plant's monthly capacity names the month that is above it", async () => {
  const { conflicts } = await explained({
    ...inMonths(40, 40, 70, 40),
    offers: [resin({})],
    rules: [{ measure: "production", period: "*", max: 50 }],
  });
  expect(conflicts).toEqual([
    {
      summary: "The production capacity falls short by 20 t, first in Mar.",
      requirements: ["Make at most 50 t in each period", "You need 70 t of Resin in Mar"],
    },
  ]);
});

test("a warehouse that cannot bridge a month with no offer is named", async () => {
  const { conflicts, mends } = await explained({
    ...inMonths(40, 40, 70),
    offers: ["Jan", "Feb"].map((period) => resin({ period })),
    stock: [{ ingredient: "Resin", max: 50 }],
  });
  expect(conflicts[0].summary).toBe("The room for Resin falls short by 20 t, first in Mar.");
  expect(mends).toEqual([
    "Make room for 20 t more Resin, 70 t in all.",
    "Cut the demand for Resin in Mar by 20 t, to 50 t.",
  ]);
});

test("an order that overflows the warehouse names its month", async () => {
  const { conflicts } = await explained({
    ...inMonths(0, 10, 10, 100),
    offers: [resin({})],
    ordered: [{ supplier: "Alder", ingredient: "Resin", period: "Feb", quantity: 90 }],
    stock: [{ ingredient: "Resin", max: 50 }],
  });
  expect(conflicts[0].summary).toBe("The room for Resin falls short by 30 t, first in Feb.");
});

test("months with no offer and no stock are named together", async () => {
  const { conflicts } = await explained({
    ...inMonths(40, 10, 20),
    offers: [resin({ period: "Jan" })],
  });
  expect(conflicts.map(({ summary }) => summary)).toEqual([
    "All 30 t of Resin in Feb and Mar cannot be supplied: nobody offers Resin then.",
  ]);
});
