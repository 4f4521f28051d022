import { expect, test } from "vitest";
import type { Case, Rule } from "../case/types.ts";
import { applyChanges, withChanges } from "./apply-changes.ts";
import type { Change } from "./change.ts";
import { smallCase } from "./testing/small-case.ts";

const demand = [
  { plant: "North", product: "Paint", quantity: 100 },
  { plant: "South", product: "Paint", quantity: 300 },
  { plant: "South", product: "Oil", quantity: 10 },
  { product: "Paint", quantity: 20 },
];
const cap: Rule = { measure: "volumeShare", supplier: "*", max: 0.6 };

test.each<[Change, number[]]>([
  [{ kind: "scaleDemand", factor: 1.1 }, [110, 330, 11, 22]],
  [{ kind: "scaleDemand", plant: "South", factor: 2 }, [100, 600, 20, 20]],
  [{ kind: "scaleDemand", product: "Paint", factor: 0 }, [0, 0, 10, 0]],
  [{ kind: "scaleDemand", plant: "South", product: "Oil", factor: 2 }, [100, 300, 20, 20]],
  [{ kind: "setDemand", plant: "North", product: "Paint", quantity: 7 }, [7, 300, 10, 20]],
  [{ kind: "setDemand", product: "Paint", quantity: 7 }, [100, 300, 10, 7]],
  [{ kind: "setDemand", plant: "North", product: "Oil", quantity: 7 }, [100, 300, 10, 20, 7]],
])("%j leaves the demands %j", (change, quantities) => {
  expect(withChanges(smallCase({ demand }), change).demand.map((row) => row.quantity)).toEqual(
    quantities,
  );
});

test("scaleDemand knows the only plant of a case that names none", () => {
  const data = smallCase({ demand: [{ product: "Paint", quantity: 5 }], discounts: [] });
  expect(withChanges(data, { kind: "scaleDemand", plant: "Plant", factor: 2 }).demand).toEqual([
    { product: "Paint", quantity: 10 },
  ]);
});

test("setOptions keeps the option that it does not name", () => {
  const changed = withChanges(
    smallCase(),
    { kind: "setOptions", surplusCost: 3 },
    { kind: "setOptions", overbuy: true },
  );
  expect(changed.options).toEqual({ overbuy: true, surplusCost: 3 });
});

test("addRule adds one row", () => {
  expect(withChanges(smallCase(), { kind: "addRule", rule: cap }).rules).toEqual([cap]);
});

test("replaceRule swaps a rule, or switches it off", () => {
  const data = smallCase({ rules: [cap] });
  const by = { ...cap, max: 0.7 };
  expect(withChanges(data, { kind: "replaceRule", rule: cap, by }).rules).toEqual([by]);
  expect(withChanges(data, { kind: "replaceRule", rule: cap }).rules).toEqual([
    { ...cap, off: true },
  ]);
});

test("replaceRule is a fault once the rule is gone", () => {
  expect(applyChanges(smallCase(), [{ kind: "replaceRule", rule: cap }]).faults[0]?.message).toBe(
    "The case has no rule “No supplier gets more than 60% of the company's volume”.",
  );
});

test("scaled demand leaves the periods that are over as they were", () => {
  const data = {
    ...smallCase(),
    periods: [{ period: "H1", over: true }, { period: "H2" }],
    demand: ["H1", "H2"].map((period) => ({ ...smallCase().demand[0], period })) as Case["demand"],
  };
  const [past, rest] = withChanges(data, { kind: "scaleDemand", factor: 0 }).demand;
  expect([past, rest?.quantity]).toEqual([data.demand[0], 0]);
});
