import { describe, expect, test } from "vitest";
import { renameInCase } from "../case/names.ts";
import type { Case, Rule } from "../case/types.ts";
import { applyChanges, withChanges } from "./apply-changes.ts";
import { renameInChanges } from "./change-names.ts";
import { CHANGE_KINDS, describeChange, type Change } from "./change.ts";
import { readChanges } from "./read-changes.ts";
import { format, smallCase } from "./testing/small-case.ts";

const supplier = "Alder";
const rule: Rule = { measure: "quantity", supplier, max: 350 };
const data = smallCase({ rules: [rule] });

const SENTENCES: [Change, string][] = [
  [
    { kind: "matchSupplier", supplier: "Kestrel", like: "Alder" },
    "Kestrel matches Alder's discounts",
  ],
  [
    { kind: "setSchedule", supplier, plant: "North", tiers: [{ from: 1200, rate: 0.025 }] },
    "Alder gives North 2.5% from 1,200 t",
  ],
  [{ kind: "shiftRates", supplier, by: 0.01 }, "Alder gives 1 point more discount"],
  [{ kind: "scaleThresholds", supplier, factor: 0.9 }, "Alder's thresholds fall by 10%"],
  [{ kind: "scalePrices", ingredient: "Resin", factor: 1.03 }, "All prices for Resin rise by 3%"],
  [
    { kind: "setOffers", supplier, offers: [{ ingredient: "Oil", price: 9.5 }] },
    "Alder offers Oil at €9.50",
  ],
  [
    { kind: "removeOffers", supplier: "Kestrel", offers: [{ ingredient: "Oil" }] },
    "Kestrel withdraws its offer for Oil",
  ],
  [
    { kind: "setPriceBreaks", supplier, breaks: [{ ingredient: "Resin", from: 5, price: 9 }] },
    "Alder sets new price breaks for Resin",
  ],
  [{ kind: "setSupplierTerms", supplier, minQuantity: 40 }, "Alder sets a minimum of 40 t"],
  [{ kind: "excludeSupplier", supplier }, "You walk away from Alder"],
  [{ kind: "scaleDemand", plant: "North", factor: 0.8 }, "Demand at North falls by 20%"],
  [
    { kind: "setDemand", plant: "North", product: "Paint", quantity: 5 },
    "Demand for Paint at North is 5 t",
  ],
  [{ kind: "setOptions", overbuy: true }, "You may buy more than you use"],
  [{ kind: "addRule", rule }, "You add the rule “Alder gets at most 350 t”"],
  [{ kind: "replaceRule", rule }, "You drop the rule “Alder gets at most 350 t”"],
  [{ kind: "setExchangeRate", currency: "USD", rate: 0.9215 }, "One USD is worth €0.9215"],
  [
    {
      kind: "setDeal",
      supplier,
      deal: "Growth",
      basis: "spend",
      above: 2000,
      tiers: [{ from: 2500, rate: 0.04 }],
    },
    "Alder gives 4% on spend above €2,000 from €2,500 (Growth)",
  ],
  [
    { kind: "setStock", plant: "North", ingredient: "Resin", max: 80 },
    "You stock Resin at North with room for 80 t",
  ],
  [
    { kind: "limitMove", moved: 50, volumes: [{ supplier, plant: "North", min: 10, max: 60 }] },
    "You move at most €50 of business",
  ],
];

test("every kind has a sample below", () => {
  expect(SENTENCES.map(([change]) => change.kind)).toEqual(Object.keys(CHANGE_KINDS));
});

describe.each(SENTENCES)("$0.kind", (change, sentence) => {
  test("reads as a sentence", () => {
    expect(describeChange(change, format)).toBe(sentence);
  });

  test("changes a copy, never the case itself", () => {
    const before = structuredClone(data);
    expect(withChanges(data, change)).not.toEqual(before);
    expect(data).toEqual(before);
  });

  test("comes back from a file as it went in", () => {
    expect(readChanges(JSON.parse(JSON.stringify([change])))).toEqual({
      changes: [change],
      faults: [],
    });
  });

  test("follows a rename", () => {
    const rename = { kind: "supplier", from: "Alder", to: "Aspen" } as const;
    expect(
      withChanges(renameInCase(data, rename) as Case, ...renameInChanges(data, [change], rename)),
    ).toEqual(renameInCase(withChanges(data, change), rename));
  });
});

test("changes apply in order", () => {
  const match: Change = { kind: "matchSupplier", supplier: "Kestrel", like: "Alder" };
  const shift: Change = { kind: "shiftRates", supplier, by: 0.01 };
  const bestRate = (...changes: Change[]) =>
    withChanges(data, ...changes).discounts.findLast((row) => row.supplier === "Kestrel")?.rate;
  expect([bestRate(match, shift), bestRate(shift, match)]).toEqual([0.05, 0.06]);
});

test("every change that names something unknown is flagged, and no case comes of them", () => {
  const applied = applyChanges(data, [
    { kind: "excludeSupplier", supplier: "Aldar" },
    { kind: "setOptions", overbuy: true },
    { kind: "scaleDemand", plant: "Harbour", factor: 2 },
  ]);
  expect(applied).toEqual({
    case: null,
    faults: [
      { index: 0, message: 'There is no supplier "Aldar" in the case. Did you mean "Alder"?' },
      { index: 2, message: 'There is no plant "Harbour" in the case.' },
    ],
  });
});

test("a file's faults come all at once, each with its place", () => {
  const { faults } = readChanges([
    { kind: "shiftRate" },
    { kind: "setSchedule", supplier, tiers: [{ from: 1, rate: 3 }] },
    { kind: "excludeSupplier", suplier: "Alder" },
  ]);
  expect(faults).toEqual([
    'change 1, kind: There is no change "shiftRate". Did you mean "shiftRates"?',
    "change 2, tiers, row 1, rate: A rate is a fraction: for 3%, write 0.03.",
    "change 3, supplier: Is missing.",
    'change 3: There is no field "suplier". Did you mean "supplier"?',
  ]);
});

test("null in a file means left out", () => {
  expect(readChanges([{ kind: "scaleDemand", plant: null, factor: 2 }]).changes).toEqual([
    { kind: "scaleDemand", factor: 2 },
  ]);
});

test("an extra discount keeps its decimals, since a little less may win nothing", () => {
  expect(describeChange({ kind: "shiftRates", supplier, by: 0.012341 }, format)).toBe(
    "Alder gives 1.2341 points more discount",
  );
});
