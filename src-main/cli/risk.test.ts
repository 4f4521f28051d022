import { expect, test } from "vitest";
import { formatterFor } from "#shared/format.ts";
import { describeRows } from "./risk.ts";

function meanLine(weight: number): string | undefined {
  const rows = [
    { name: "Low", weight: 1, held: 100, replanned: 100, breaks: [], proved: true },
    { name: "High", weight, held: 300, replanned: 200, breaks: [], proved: false },
  ];
  const [table = ""] = describeRows(rows, formatterFor({ currency: "", unit: "" }, "en"));
  return table.split("\n").at(-1);
}

test("a mean is marked where an unproved cost is part of it", () => {
  expect(meanLine(1)).toMatch(/^Weighted mean +200 +\* 150$/);
  expect(meanLine(0)).toMatch(/^Weighted mean +100 +100$/);
});
