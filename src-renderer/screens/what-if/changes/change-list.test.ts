import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { format, smallCase } from "#shared/changes/testing/small-case.ts";
import { withChange } from "./change-list.ts";
import { variantName } from "./variant-name.ts";

const curve = (supplier: string, rate: number, plant?: string): Change => ({
  kind: "setSchedule",
  supplier,
  plant,
  tiers: [{ from: 10, rate }],
});
const match: Change = { kind: "matchSupplier", supplier: "Kestrel", like: "Alder" };

test("edits of one curve replace one change", () => {
  const changes = [match, curve("Kestrel", 0.01), curve("Kestrel", 0.02, "North")];
  expect(withChange(changes, curve("Kestrel", 0.03))).toEqual([
    match,
    changes[2],
    curve("Kestrel", 0.03),
  ]);
});

test("a match replaces the supplier's earlier discount changes", () => {
  expect(withChange([curve("Kestrel", 0.01), curve("Birch", 0.02)], match)).toEqual([
    curve("Birch", 0.02),
    match,
  ]);
});

test("what is dropped never alters the outcome", () => {
  const supplier = fc.constantFrom("Alder", "Birch", "Kestrel");
  const rate = fc.constantFrom(0.01, 0.04, 0.08);
  const change = fc.oneof(
    fc.tuple(supplier, rate, fc.constantFrom(undefined, "North")).map((fields) => curve(...fields)),
    fc.record({
      kind: fc.constant("matchSupplier"),
      supplier,
      like: fc.option(supplier, { nil: undefined }),
      bestOfAll: fc.boolean(),
    }),
    fc.record({ kind: fc.constant("shiftRates"), supplier, by: rate }),
    fc.record(
      {
        kind: fc.constant("setSupplierTerms"),
        supplier,
        fixedCost: fc.nat(9),
        minQuantity: fc.nat(9),
      },
      { requiredKeys: ["kind", "supplier"] },
    ),
  ) as fc.Arbitrary<Change>;
  const termsAfter = (changes: Change[]) => {
    const data = applyChanges(smallCase(), changes).case;
    return data && new Set([...data.discounts, ...data.suppliers]);
  };
  fc.assert(
    fc.property(fc.array(change, { maxLength: 6 }), change, (changes, next) => {
      const piled = termsAfter([...changes, next]);
      fc.pre(piled !== null);
      expect(termsAfter(withChange(changes, next))).toEqual(piled);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a variant is named after its first change, and never twice alike", () => {
  expect(variantName(match, format, [])).toBe("Kestrel matches Alder");
  expect(
    variantName(curve("Alder", 0.01, "North"), format, ["New tiers from Alder at North"]),
  ).toBe("New tiers from Alder at North (2)");
  expect(variantName(curve("A".repeat(500), 0.01), format, [])).toHaveLength(80);
});
