import { expect, test } from "vitest";
import { smallCase } from "#shared/changes/testing/small-case.ts";
import { supplierWithMostToGain } from "./most-to-gain.ts";

test("the supplier furthest behind the best rate comes first", () => {
  expect(supplierWithMostToGain(smallCase())).toBe("Kestrel");
});

test("one that cannot sell anything is passed over", () => {
  expect(
    supplierWithMostToGain(smallCase({ suppliers: [{ supplier: "Kestrel", excluded: true }] })),
  ).toBe("Birch");
});
