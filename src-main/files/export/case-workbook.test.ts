import { read } from "@e965/xlsx";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkCase } from "#shared/case/check-case.ts";
import { TABLES } from "#shared/case/tables.ts";
import { emptyCase, type DraftCase } from "#shared/case/types.ts";
import { DEFAULT_SETTINGS } from "#shared/result.ts";
import { solve } from "#main/engine/solve.ts";
import { caseWorkbook } from "./case-workbook.ts";
import { TEMPLATE_CASE, templateWorkbook } from "./template.ts";
import { AWKWARD_NAMES, readBack } from "./testing/read-back.ts";

const written = async (part: Partial<DraftCase>) =>
  readBack(await caseWorkbook({ ...emptyCase("Test"), ...part }));

describe("the case workbook", () => {
  it("has a sheet for each usual table, headed by its columns", async () => {
    const book = await written({ currency: "EUR", unit: "t" });
    const tables = Object.values(TABLES).filter(({ added }) => !added);
    expect(book.names).toEqual(["Read me", "Settings", ...tables.map(({ label }) => label)]);
    for (const { label, columns } of tables)
      expect(book.values(label)).toEqual([
        columns.flatMap((column) => (column.added ? [] : column.label)),
      ]);
    expect(book.values("Settings")).toEqual([
      ["Name", "Test"],
      ["Currency", "EUR"],
      ["Unit", "t"],
      ["Overbuy", false],
      ["Surplus cost", 0],
    ]);
  });

  it("shows rates and shares as percentages, and other bounds as plain numbers", async () => {
    const book = await written({
      discounts: [{ supplier: "A", from: 1500, rate: 0.0325 }],
      rules: [
        { measure: "volumeShare", supplier: "A", max: 0.4, off: true },
        { measure: "quantity", min: 1200 },
      ],
    });
    expect(book.lines("Discounts")[1]).toBe("A | 1,500 | 3.25%");
    expect(book.lines("Rules").slice(1)).toEqual([
      "volumeShare | A | 40.0% | TRUE",
      "quantity | 1,200",
    ]);
    expect(book.records("Rules")[0]).toMatchObject({ "At most": 0.4, Off: true });
  });

  it("lets Excel filter a table's rows", async () => {
    const { bytes } = await caseWorkbook(TEMPLATE_CASE);
    const { Sheets, Workbook } = read(bytes);
    expect(Sheets.Demand?.["!autofilter"]).toEqual({ ref: "A1:C4" });
    expect(Workbook?.Names?.[0]).toMatchObject({ Sheet: 2, Ref: "'Demand'!$A$1:$C$4" });
  });

  it("keeps every number to the last bit", async () => {
    const prices = fc.sample(fc.double({ min: 0, max: 1e15, noNaN: true }), {
      seed: 1,
      numRuns: 500,
    });
    const book = await written({ offers: prices.map((price) => ({ supplier: "A", price })) });
    expect(book.records("Offers").map((row) => row.Price)).toEqual(prices);
  });

  it("keeps every name as text", async () => {
    const book = await written({ plants: AWKWARD_NAMES.map((plant) => ({ plant })) });
    expect(book.values("Plants").slice(1).flat()).toEqual(AWKWARD_NAMES);
    expect(book.formulas()).toEqual([]);
  });

  it("keeps a draft's faults as they are", async () => {
    const book = await written({ demand: [{ quantity: "lots" }, { product: true, quantity: -1 }] });
    expect(book.records("Demand")).toEqual([{ Quantity: "lots" }, { Product: true, Quantity: -1 }]);
  });
});

it("has a template with sound samples, which it calls synthetic", async () => {
  expect(checkCase(TEMPLATE_CASE).problems).toEqual([]);
  // All from Alder, at 5% off: 600 t of Resin A at 1,500, and 500 t of Solvent at 820.
  expect((await solve({ case: TEMPLATE_CASE, settings: DEFAULT_SETTINGS })).cost).toBeCloseTo(
    1_244_500,
  );
  const book = readBack(await templateWorkbook());
  expect(book.lines("Read me")[1]).toContain("synthetic");
  expect(book.records("Offers")).toHaveLength(TEMPLATE_CASE.offers.length);
});
