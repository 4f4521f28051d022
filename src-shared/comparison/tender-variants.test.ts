import { expect, test } from "vitest";
import { emptyCase, type Case } from "../case/types.ts";
import { withChanges } from "../changes/apply-changes.ts";
import { describeChange } from "../changes/change.ts";
import { foldedChanges } from "../changes/folded.ts";
import { formatterFor } from "../format.ts";
import { isTender, tenderVariants } from "./tender-variants.ts";

const TENDER: Case = {
  ...emptyCase("Boxes"),
  demand: ["Box", "Lid"].map((product) => ({ product, quantity: 10 })),
  offers: ["Alder", "Birch", "Cedar", "Dale"].flatMap((supplier) =>
    ["Box", "Lid"].map((ingredient) => ({ supplier, ingredient, price: 1 })),
  ),
  purchasesToday: ["Box", "Lid"].map((ingredient) => ({
    supplier: "Alder",
    ingredient,
    quantity: 9,
  })),
};

function rulesOf(data: Case) {
  return Object.fromEntries(
    tenderVariants(data).map(({ name, changes }) => [
      name,
      withChanges(data, ...changes).rules.filter(({ off }) => !off),
    ]),
  );
}

test("each usual award is one rule", () => {
  expect(rulesOf(TENDER)).toEqual({
    Cheapest: [],
    "Incumbents only": [{ measure: "newShare", max: 0 }],
    "At most 3 suppliers": [{ measure: "suppliers", max: 3 }],
    "Two sources an item": [{ measure: "quantityShare", supplier: "*", ingredient: "*", max: 0.7 }],
  });
});

test("an item with one bidder, who is new, is left out of the rules that it cannot keep", () => {
  const offers = TENDER.offers.filter((row) => row.ingredient === "Box" || row.supplier === "Dale");
  expect(rulesOf({ ...TENDER, offers })).toMatchObject({
    "Incumbents where possible": [{ measure: "newShare", ingredient: "Box" }],
    "Two sources where possible": [{ measure: "quantityShare", ingredient: "Box" }],
  });
});

test("the cheapest award lifts the rules on who wins, and keeps the others", () => {
  const limit = { measure: "quantity", supplier: "Birch", max: 5 } as const;
  const rules = [limit, { measure: "suppliers", max: 2 } as const];
  expect(rulesOf({ ...TENDER, rules }).Cheapest).toEqual([limit]);
});

test("with no purchases of today there are no incumbents, and two bidders make no tender", () => {
  expect(rulesOf({ ...TENDER, purchasesToday: undefined })).not.toHaveProperty("Incumbents only");
  expect([TENDER, { ...TENDER, offers: TENDER.offers.slice(0, 4) }].map(isTender)).toEqual([
    true,
    false,
  ]);
});

test.each([
  [9, ["each item but J"]],
  [4, ["each of 4 items (A, B, C and D)"]],
  [2, ["A", "B"]],
])("a rule on %d of ten items is told as being for %j", (count, goods) => {
  const names = [..."ABCDEFGHIJ"];
  const data: Case = {
    ...emptyCase("Boxes"),
    demand: names.map((product) => ({ product, quantity: 10 })),
    offers: names.map((ingredient) => ({ supplier: "Alder", ingredient, price: 1 })),
  };
  const changes = names.slice(0, count).map((ingredient) => {
    return { kind: "addRule", rule: { measure: "newShare", max: 0, ingredient } } as const;
  });
  expect(
    foldedChanges(changes, data).map((one) => describeChange(one, formatterFor(data))),
  ).toEqual(goods.map((name) => `You add the rule “Buy only from today's suppliers for ${name}”`));
});
