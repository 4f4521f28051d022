import { randomBytes } from "node:crypto";
import { read, utils, write } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { describeRemark } from "#shared/import/preview.ts";
import { caseWorkbook } from "#main/files/export/case-workbook.ts";
import { TEMPLATE_CASE } from "#main/files/export/template.ts";
import { importing, rowsOf, workbook } from "../testing/importing.ts";
import { Allowance, MOST_CELLS, MOST_ROWS } from "./grid.ts";
import { readText } from "./read-text.ts";
import { readWorkbook } from "./read-workbook.ts";

const cell = (type: string, text: string, more = "") =>
  `<table:table-cell office:value-type="${type}" ${more}><text:p>${text}</text:p></table:table-cell>`;
const row = (texts: string[], ...cells: string[]) =>
  `<table:table-row>${[...texts.map((text) => cell("string", text)), ...cells].join("")}</table:table-row>`;

function ods(tables: string) {
  const content = `<office:document-content><office:automatic-styles>
      <style:style style:name="ta2" style:family="table"><style:table-properties table:display="false"/></style:style>
      </office:automatic-styles><office:body><office:spreadsheet>${tables}</office:spreadsheet></office:body></office:document-content>`;
  const { name, bytes } = workbook({ Any: [[1]] }, "ods");
  return { name, bytes: zipSync({ ...unzipSync(bytes), "content.xml": Buffer.from(content) }) };
}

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

  it.each([
    ["Spend from (£k)", 50_000, "#,##0,", "A 50000 0.02 spend"],
    ["Spend from", 50, '"£"0"k"', "A 50000 0.02 spend"],
    ["Volume", 500, '"> "0', "A 501 0.02"],
    ["Volume", 500, "_(* #,##0_);_(* \\(#,##0\\)", "A 500 0.02"],
  ])("reads a bound under %s as %d shows in the format %s", (header, v, z, row) => {
    const rows = [
      ["Vendor", header, "Rebate"],
      ["A", { t: "n", v, z }, "2%"],
    ];
    expect(rowsOf("discounts", [workbook({ Terms: rows })])).toEqual([row]);
  });

  it("reads an ods file's currencies, percentages and hidden sheets", () => {
    const terms =
      row(["Vendor", "From", "Rebate %"]) +
      row(
        ["A"],
        cell("currency", "$500", 'office:currency="USD" office:value="500"'),
        cell("percentage", "2%", 'office:value="0.02"'),
      );
    const file = ods(`<table:table table:name="Old" table:style-name="ta2">${terms}</table:table>
      <table:table table:name="New">${terms}</table:table>`);
    expect(rowsOf("discounts", [file])).toEqual(["A 500 0.02 spend"]);
    expect(importing([file]).preview.currency).toBe("USD");
  });

  it.each([
    ["float", 50_000, "50", ""],
    ["currency", 50_000, "£50.0", 'office:currency="GBP"'],
    ["float", 50, "50.00", ""],
  ])("scales an ods %s of %d, shown as %s under £k, once", (type, value, shown, more) => {
    const terms =
      row(["Vendor", "Spend from (£k)", "Rebate %"]) +
      row(["A"], cell(type, shown, `${more} office:value="${value}"`), cell("string", "2%"));
    const file = ods(`<table:table table:name="Terms">${terms}</table:table>`);
    expect(rowsOf("discounts", [file])).toEqual(["A 50000 0.02 spend"]);
  });

  it("prints nothing about an xls file's unknown records", () => {
    const { name, bytes } = workbook(
      {
        Plan: [
          ["Item", "Qty"],
          ["A", 5],
        ],
      },
      "xls",
    );
    const calcCount = Buffer.from(bytes).indexOf(Buffer.from([0x0c, 0, 2, 0, 100, 0]));
    bytes[calcCount + 1] = 0x77;
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    read(bytes);
    expect(printed).toHaveBeenCalledOnce();
    expect(rowsOf("demand", [{ name, bytes }])).toEqual(["A 5"]);
    expect(printed).toHaveBeenCalledOnce();
    printed.mockRestore();
  });

  it("says so where a case's own workbook holds two spellings of a name", async () => {
    const plants = [{ plant: "North" }, { plant: "NORTH" }];
    const { preview } = importing([await caseWorkbook({ ...TEMPLATE_CASE, plants })]);
    expect(preview.notes.map(describeRemark).join()).toContain(
      'cell A3: "NORTH" was read as "North"',
    );
  });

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

it.each([
  ["Shift-JIS", "956996da2c909497ca0a8fac949e2c35", "小麦"],
  ["GBK", "ceefc1cf2ccafdc1bf0acaf7d6ac2c35", "树脂"],
  ["Cyrillic", "4974656d2c5174790accf3eae02c35", "Мука"],
])("reads %s text", (_, hex, name) => {
  expect(rowsOf("demand", [{ name: "demand.csv", bytes: Buffer.from(hex, "hex") }])).toEqual([
    `${name} 5`,
  ]);
});

it("counts days from 1904 in a workbook that does", () => {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([[{ t: "n", v: 366, z: "yyyy-mm-dd" }]]));
  book.Workbook = { WBProps: { date1904: true } };
  const bytes = new Uint8Array(write(book, { type: "array", bookType: "xlsx" }));
  const [grid] = readWorkbook("book.xlsx", bytes, new Allowance());
  expect(grid?.rows[0]?.cells).toMatchObject([{ shown: "1905-01-01" }]);
});
