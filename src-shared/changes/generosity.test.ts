import { expect, test } from "vitest";
import type { Case } from "../case/types.ts";
import { withChanges } from "./apply-changes.ts";
import { rivalsByPayout } from "./generosity.ts";
import { smallCase } from "./testing/small-case.ts";

/** Kestrel could sell 400 t at most. Alder gives 4% from `from`, and Birch 3% on everything. */
function caseOf(from: number, more: Partial<Case> = {}): Case {
  const discounts = [
    { supplier: "Alder", from, rate: 0.04 },
    { supplier: "Birch", from: 0, rate: 0.03 },
  ];
  return smallCase({ discounts, ...more });
}
const firstOf = (data: Case) => rivalsByPayout(data, "Kestrel")[0]?.supplier;

test("a rate out of the supplier's reach counts for nothing", () => {
  expect(firstOf(caseOf(400))).toBe("Alder");
  expect(firstOf(caseOf(401))).toBe("Birch");
});

test("its capacity and the rules limit its reach", () => {
  const offers = smallCase().offers.map((offer) => ({ ...offer, capacity: 300 }));
  expect(firstOf(caseOf(400, { offers }))).toBe("Birch");
  expect(firstOf(caseOf(400, { rules: [{ measure: "volume", supplier: "*", max: 3000 }] }))).toBe(
    "Birch",
  );
});

test("a match that names no rival still takes the highest rate", () => {
  const matched = withChanges(caseOf(401), { kind: "matchSupplier", supplier: "Kestrel" });
  expect(matched.discounts.at(-1)).toEqual({ supplier: "Kestrel", from: 401, rate: 0.04 });
});
