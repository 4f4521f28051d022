import fc from "fast-check";
import { expect, test } from "vitest";
import { TABLES } from "#shared/case/tables.ts";
import { required } from "#shared/collections.ts";
import { blockEdit } from "./block-edit.ts";
import { clipboardLines, clipboardText, holdsFractions, placeLines } from "./clipboard.ts";
import { cellWriter, readCell, readerFor } from "./read-cell.ts";
import { deletion, insertion, rebase } from "./row-edit.ts";
import { orderAfter } from "./row-order.ts";

const UNITS = { currency: "EUR", unit: "t" };
const ENGLISH = readerFor(UNITS, "en");
const PRICE = required(TABLES.offers.columns.find(({ key }) => key === "price"));
const RATE = required(TABLES.discounts.columns.find(({ key }) => key === "rate"));
const CORNER = { top: 0, bottom: 0, left: 0, right: 0 };

test("a figure reads back as it was written, in any locale", () => {
  const locales = fc.constantFrom("en", "de", "fr", "de-CH", "en-IN", "tr", "ar", "sv");
  const figures = fc.tuple(fc.nat(), fc.nat(9)).map(([digits, shift]) => +`${digits}e-${shift}`);
  const columns = fc.constantFrom(PRICE, RATE);
  fc.assert(
    fc.property(locales, figures, columns, fc.boolean(), (locale, figure, column, grouped) => {
      const text = cellWriter(locale, grouped)(figure, column);
      expect(readCell(text, column, readerFor(UNITS, locale))).toBe(figure);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["$5", "5 kg", "5%", "1,2,3", "n/a"])("the price %s is kept as typed", (text) => {
  expect(readCell(text, PRICE, ENGLISH)).toBe(text);
});

test("copied cells are pasted back the same", () => {
  const cell = fc.string({ unit: fc.constantFrom("a", '"', "\t", "\n", " ", "=", "-", "1") });
  const lines = fc.array(fc.tuple(cell, cell), { minLength: 1 });
  fc.assert(
    fc.property(lines, (copied) => {
      expect(clipboardLines(clipboardText(copied))).toEqual(copied);
    }),
    { seed: 1 },
  );
});

test("quotes that Excel leaves bare are part of the cell", () => {
  expect(clipboardLines('"Big" drum\t3\r\n')).toEqual([['"Big" drum', "3"]]);
});

test("pasted rates are fractions, percentages or in doubt, a column at a time", () => {
  const read = (...rates: string[]) =>
    holdsFractions({ columns: [RATE], lines: rates.map((rate) => [rate]) }, ENGLISH);
  expect(read("0.02", "0.05", "7%")).toBe(true);
  expect(read("0.5", "2")).toBe(false);
  expect(read("0.1", "0.5")).toContain("0.5% or 50%");
});

test("a column of the plant called Plant has no heading", () => {
  const lines = [["Plant"], ["Plant"]];
  expect(placeLines(lines, TABLES.demand, CORNER)).toMatchObject({ lines });
});

test("a gap in a column pasted past the end stays a row", () => {
  const block = { columns: [PRICE], lines: [["1"], [""], ["3"], [""]] };
  const { insert } = blockEdit(block, [], [], () => [], ENGLISH);
  expect(insert?.rows).toEqual([{ price: 1 }, {}, { price: 3 }]);
});

test("names in one paste that differ only in capitals or spacing become one", () => {
  const lines = [["Old Mill"], ["old  mill"], ["NORTH"]];
  const block = { columns: [...TABLES.plants.columns], lines };
  const { insert } = blockEdit(block, [], [], () => ["North"], ENGLISH);
  expect(insert?.rows.map(({ plant }) => plant)).toEqual(["Old Mill", "Old Mill", "North"]);
});

test("an edit follows its row, and is refused once the row is gone", () => {
  const [a, b, c] = [{ plant: "A" }, { plant: "B" }, { plant: "C" }];
  expect(rebase(deletion([1]), [a, c], [a, b, c])).toEqual(deletion([2]));
  expect(rebase(deletion([1]), [a, b, c], [a, c])).toBeNull();
});

test("sorted rows keep their places round an insertion or a deletion", () => {
  expect(orderAfter([2, 0, 1], 3, insertion(0, [{}]))).toEqual([3, 0, 1, 2]);
  expect(orderAfter([3, 0, 1], 4, deletion([0]))).toEqual([2, 0]);
});
