import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { writeCsv } from "./csv.ts";
import type { ExportTable } from "./table.ts";

const csv = (table: ExportTable, locale = "en-GB") =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(writeCsv(table, locale));

const SHARES: ExportTable = {
  columns: [{ label: "Supplier" }, { label: "Saving" }, { label: "Share", kind: "percent" }],
  rows: [
    ["Müller, S.A.", -1234.5, 0.071],
    [true, null],
  ],
};

it.each([
  ["en-US", 'Supplier,Saving,Share\r\n"Müller, S.A.",-1234.5,7.1%\r\nTRUE,,\r\n'],
  ["ar-EG", 'Supplier,Saving,Share\r\n"Müller, S.A.",-1234.5,7.1%\r\nTRUE,,\r\n'],
  ["de-DE", 'Supplier;Saving;Share\r\n"Müller, S.A.";-1234,5;7,1%\r\nTRUE;;\r\n'],
  ["de-CH", 'Supplier;Saving;Share\r\n"Müller, S.A.";-1234.5;7.1%\r\nTRUE;;\r\n'],
])("writes for Excel in %s", (locale, expected) => {
  expect(csv(SHARES, locale)).toBe(`\ufeff${expected}`);
});

it.each(["=1+1", "+44", "-x", "@home", "\t=1", "\r=1"])("keeps %j from being a formula", (name) => {
  const { data } = Papa.parse(csv({ columns: [{ label: name }], rows: [[name]] }), {
    newline: "\r\n",
    delimiter: ",",
  });
  expect(data.slice(0, 2)).toEqual([[`'${name}`], [`'${name}`]]);
});

it("gives a reader back any name and any number", () => {
  const piece = fc.constantFrom('"', ",", ";", "\n", " ", "<b>", "'", "🧪", "نور", "=");
  const name = fc.string({ unit: piece }).map((text) => `a${text}`);
  const figure = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(fc.array(fc.tuple(name, figure)), (rows) => {
      const text = csv({ columns: [{ label: "A" }, { label: "B" }], rows }, "fr");
      const { data } = Papa.parse<string[]>(text, { delimiter: ";", newline: "\r\n" });
      const read = data.slice(1, -1).map(([a, b = ""]) => [a, Number(b.replace(",", "."))]);
      expect(read).toEqual(rows);
    }),
    { seed: 1 },
  );
});
