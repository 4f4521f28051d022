import { expect, test } from "vitest";
import { withChanges } from "#shared/changes/apply-changes.ts";
import { caseOf, solved } from "../testing/solving.ts";
import { smallestConflict } from "./conflict.ts";

const offer = (supplier: string, ingredient: string, capacity?: number) => ({
  supplier,
  ingredient,
  price: 10,
  capacity,
});
const tables = {
  unit: "t",
  demand: [
    { product: "Resin", quantity: 100 },
    { product: "Chalk", quantity: 50 },
  ],
  offers: [offer("Alder", "Resin"), offer("Birch", "Resin"), offer("Cedar", "Chalk")],
};
const sentences = (result) => result.remedies.map(({ sentence }) => sentence);

test("the conflict search keeps only what is needed", () => {
  const items = Array.from({ length: 40 }, (_, item) => item);
  const canHold = (kept: number[]) => ![3, 17, 31].every((item) => kept.includes(item));
  expect(smallestConflict(items, canHold)).toEqual([3, 17, 31]);
});

test("a shortage is named with its size", async () => {
  const offers = [
    offer("Alder", "Resin", 30),
    offer("Birch", "Resin", 45.5),
    offer("Cedar", "Chalk", 60),
  ];
  const result = await solved(caseOf({ ...tables, offers }));
  expect(result.conflicts).toEqual([
    {
      summary: "The supply of Resin falls short by 24.5 t.",
      requirements: [
        "Alder can deliver at most 30 t of Resin",
        "Birch can deliver at most 45.5 t of Resin",
        "You need 100 t of Resin",
      ],
    },
  ]);
  expect(sentences(result)).toEqual([
    "Have Alder deliver 24.5 t more Resin, 54.5 t in all.",
    "Have Birch deliver 24.5 t more Resin, 70 t in all.",
    "Cut the demand for Resin by 24.5 t, to 75.5 t.",
  ]);
});

test("two shortages are both named, and mended together", async () => {
  const data = caseOf({
    ...tables,
    offers: [offer("Alder", "Resin", 90), offer("Cedar", "Chalk", 20)],
  });
  const result = await solved(data);
  expect(result.conflicts.map(({ summary }) => summary)).toEqual([
    "The supply of Resin falls short by 10 t.",
    "The supply of Chalk falls short by 30 t.",
  ]);
  expect(result.remedies).toHaveLength(1);
  expect((await solved(withChanges(data, ...result.remedies[0].changes))).cost).toBe(1500);
});

test("rules in conflict leave out the rule that is not to blame", async () => {
  const rules = [
    { measure: "suppliers", max: 3 },
    { measure: "quantityShare", supplier: "Alder", ingredient: "Resin", min: 0.7 },
    { measure: "quantity", supplier: "Birch", min: 40 },
  ];
  const result = await solved(caseOf({ ...tables, rules }));
  expect(result.conflicts[0].requirements).toEqual([
    "Alder gets at least 70% of the company's quantity of Resin",
    "Birch gets at least 40 t",
  ]);
  expect(sentences(result)).toEqual([
    "Lower the limit in “Alder gets at least 70% of the company's quantity of Resin” to 60%.",
    "Lower the limit in “Birch gets at least 40 t” to 30 t.",
  ]);
});

test("a product that only an excluded supplier offers is named with its quantity", async () => {
  const result = await solved(
    withChanges(caseOf(tables), { kind: "excludeSupplier", supplier: "Cedar" }),
  );
  expect(result.status).toBe("infeasible");
  expect(result.reasons[0]).toBe(
    "All 50 t of Chalk cannot be supplied: without Cedar, nobody offers Chalk.",
  );
});

test("two shares in conflict blame no demand", async () => {
  const rules = ["Alder", "Birch"].map((supplier) => ({
    measure: "quantityShare",
    supplier,
    ingredient: "Resin",
    min: 0.6,
  }));
  const { conflicts } = await solved(caseOf({ ...tables, rules }));
  expect(conflicts[0].requirements).toEqual([
    expect.stringContaining("Alder"),
    expect.stringContaining("Birch"),
  ]);
});

test("a remedy names the very limit that gives a plan, not a rounded one", async () => {
  const { reasons } = await solved(
    caseOf({
      demand: [{ product: "Resin", quantity: 1001 }],
      offers: [{ supplier: "Alder", ingredient: "Resin", price: 1.25 }],
      rules: [{ measure: "volume", max: 1000 }],
    }),
  );
  expect(reasons.join(" ")).toMatch(/Raise the limit in “[^”]*” to 1\D?251\D25\./);
});

test("a remedy can loosen both ends of one rule", async () => {
  const data = caseOf({
    ...tables,
    rules: [{ measure: "quantity", ingredient: "*", min: 60, max: 80 }],
  });
  const [remedy] = (await solved(data)).remedies;
  expect(withChanges(data, ...remedy.changes).rules).toMatchObject([{ min: 50, max: 100 }]);
});
