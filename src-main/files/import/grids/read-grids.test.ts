import { randomBytes } from "node:crypto";
import { utils } from "@e965/xlsx";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { importing, rowsOf, workbook } from "../testing/importing.ts";
import { Allowance, MOST_CELLS, MOST_ROWS } from "./grid.ts";
import { readText } from "./read-text.ts";

describe("workbooks", () => {
  it.each(["xlsx", "xls", "ods"] as const)(
    "reads formats, formulas and merged cells in %s",
    (type) => {
      const sheet = utils.aoa_to_sheet([
        ["Vendor", "From", "Rebate %"],
        [
          { t: "n", v: 7, z: "000" },
          { t: "n", v: 100, f: "50*2" },
          { t: "n", v: 0.005, z: "0.0%" },
        ],
        [null, 200, { t: "n", v: 0.03, z: "0.0%" }],
      ]);
      sheet["!merges"] = [utils.decode_range("A2:A3")];
      expect(rowsOf("discounts", [workbook({ Terms: sheet }, type)])).toEqual([
        "007 100 0.005",
        "007 200 0.03",
      ]);
    },
  );

  it("names the sheet and cell of an error", () => {
    const file = workbook({
      Plan: [
        ["Item", "Qty"],
        ["A", { t: "e", v: 23 }],
      ],
    });
    expect(importing([file]).blocks).toEqual([
      'book.xlsx, sheet "Plan", cell B2: The cell holds the error #REF!.',
    ]);
  });

  it("refuses by the stated size, before it unpacks", () => {
    const bytes = zipSync({ "a.xml": randomBytes(2 ** 20) });
    const entry = Buffer.from(bytes).lastIndexOf("PK\x01\x02");
    new DataView(bytes.buffer).setUint32(entry + 24, 2 ** 29, true);
    expect(importing([{ name: "big.xlsx", bytes }]).blocks.join()).toMatch(
      /unpacks to more than 400 MB/,
    );
  });
});

describe("limits", () => {
  it("allow the most rows and cells, and not one more", () => {
    const full = () => {
      const allowance = new Allowance();
      allowance.take(MOST_ROWS, MOST_CELLS);
      return allowance;
    };
    expect(() => full().take(1, 0)).toThrow("at most 1,000,000 rows");
    expect(() => full().take(0, 1)).toThrow("at most 12,000,000 cells");
  });

  it.each([
    ["rows", "a\n".repeat(MOST_ROWS / 2 + 1)],
    ["cells", `${"a,".repeat(3999)}a\n`.repeat(MOST_CELLS / 8000 + 1)],
  ])("count the %s of all files together", { timeout: 120_000 }, (what, text) => {
    const allowance = new Allowance();
    const bytes = new TextEncoder().encode(text);
    readText("one.csv", bytes, allowance);
    expect(() => readText("two.csv", bytes, allowance)).toThrow(`${what} at a time`);
  });
});
