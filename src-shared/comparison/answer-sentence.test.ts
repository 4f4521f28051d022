import { expect, test } from "vitest";
import { withChanges } from "../changes/apply-changes.ts";
import type { Change } from "../changes/change.ts";
import { format, planOf, smallCase } from "../changes/testing/small-case.ts";
import { answerParts, savingClause } from "./answer-sentence.ts";

type Awards = [string, string, number][];

const baseline = smallCase();
const allAlder: Awards = [
  ["North", "Alder", 100],
  ["South", "Alder", 300],
];
const kestrelAtNorth: Awards = [
  ["North", "Kestrel", 100],
  ["South", "Alder", 300],
];
const deepCut: Change = { kind: "shiftRates", supplier: "Kestrel", by: 0.2 };

function answer(changes: Change[], awards: Awards, earlier = allAlder) {
  const before = planOf(baseline, ...earlier);
  const after = planOf(withChanges(baseline, ...changes), ...awards);
  const value = before.cost - after.cost;
  const saving = { value, low: value, high: value, proved: true };
  return Object.values(answerParts({ changes, plans: { before, after }, saving }, format));
}

test("a supplier that wins at one plant is measured there", () => {
  expect(answer([deepCut], kestrelAtNorth)).toEqual([
    "If Kestrel gives 20 points more discount",
    "it wins 100% of North's volume (from 0%)",
    "you save €60 (1.6%)",
  ]);
});

test("a supplier that moves at several plants is measured on the company", () => {
  const everywhere: Awards = [
    ["North", "Kestrel", 50],
    ["North", "Alder", 50],
    ["South", "Kestrel", 300],
  ];
  expect(answer([deepCut], everywhere, kestrelAtNorth)[1]).toBe(
    "it grows to 87.5% of your volume (from 25%)",
  );
});

test("a share too small for one decimal does not read as 0%", () => {
  const sliver: Awards = [
    ["North", "Kestrel", 0.02],
    ["North", "Alder", 99.98],
    ["South", "Alder", 300],
  ];
  expect(answer([deepCut], sliver)[1]).toBe("it wins 0.02% of North's volume (from 0%)");
});

test("it says so when nothing moves", () => {
  expect(
    answer([{ kind: "shiftRates", supplier: "Kestrel", by: 0.01 }], allAlder).slice(1),
  ).toEqual(["no purchase moves", "your cost stays the same"]);
  expect(answer([{ kind: "scalePrices", factor: 1.1 }], allAlder).slice(1)).toEqual([
    "no purchase moves",
    "your cost rises by €380 (10%)",
  ]);
});

test("the supplier is named where it is not the subject", () => {
  expect(
    answer(
      [{ kind: "excludeSupplier", supplier: "Alder" }],
      [
        ["North", "Kestrel", 100],
        ["South", "Kestrel", 300],
      ],
    ),
  ).toEqual([
    "If you walk away from Alder",
    "Alder loses its 100% of your volume",
    "you pay €200 more (5.3%)",
  ]);
});

test("a change about no supplier tells of the one that gains most", () => {
  const rule = { measure: "quantity", supplier: "*", max: 300 } as const;
  expect(answer([{ kind: "addRule", rule }], kestrelAtNorth)[1]).toBe(
    "Kestrel wins 100% of North's volume (from 0%)",
  );
});

test("two changes share their subject, and more are counted", () => {
  const match: Change = { kind: "matchSupplier", supplier: "Kestrel", like: "Alder" };
  expect(answer([match, deepCut], kestrelAtNorth)[0]).toBe(
    "If Kestrel matches Alder's discounts and gives 20 points more discount",
  );
  expect(answer([match, deepCut, deepCut], kestrelAtNorth).slice(0, 2)).toEqual([
    "With these 3 changes",
    "Kestrel wins 100% of North's volume (from 0%)",
  ]);
});

test.each([
  [20, 90, "you save between €20 and €90"],
  [-90, -20, "you pay between €20 and €90 more"],
  [-20, 90, "you pay up to €20 more or save up to €90"],
])("an unproved saving from %d to %d is a range", (low, high, clause) => {
  expect(savingClause({ value: (low + high) / 2, low, high, proved: false }, 1000, format)).toBe(
    clause,
  );
});
