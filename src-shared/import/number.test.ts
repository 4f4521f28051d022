import fc from "fast-check";
import { expect, it } from "vitest";
import { readNumberText } from "./number.ts";
import { readRangeText, startAfter, startAt } from "./range.ts";

const LOCALES = [
  ["en-US", "."],
  ["en-IN", "."],
  ["de-CH", "."],
  ["de-DE", ","],
  ["fr-FR", ","],
  ["nl-NL", ","],
] as const;

it("reads what any usual locale writes, and without the mark never misreads it", () => {
  const style = fc.constantFrom<Intl.NumberFormatOptions>(
    {},
    { style: "currency", currency: "EUR" },
    { style: "currency", currency: "GBP", currencyDisplay: "code" },
  );
  const property = fc.property(
    fc.nat(),
    fc.constantFrom(1, 100, 1000),
    fc.constantFrom(...LOCALES),
    style,
    (whole, parts, [locale, mark], options) => {
      const value = whole / parts;
      const text = value.toLocaleString(locale, { ...options, maximumFractionDigits: 3 });
      expect(readNumberText(text, mark)).toMatchObject({ value });
      const unaided = readNumberText(text);
      expect(unaided).toMatchObject("value" in unaided ? { value } : { ambiguous: true });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it.each([
  ["3,5 %", 0.035],
  ["£25k", 25_000],
  ["1.5E+3", 1500],
  ["(12)", -12],
  ["12,- €", 12],
  [".5", 0.5],
  ["Rs.500", 500],
  ["9 €/kg", 9],
])("reads %s", (text, value) => expect(readNumberText(text)).toMatchObject({ value }));

it.each(["1O0", "1,2,3", "12 34", "1.2.2027", "5 apples", "10-20", "", "500 m"])(
  "refuses %j",
  (text) => expect(readNumberText(text, ".")).toHaveProperty("fault"),
);

it("finds where a written tier starts, and where the next one does", () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 1e7 }),
    fc.nat(1e7),
    fc.constantFrom(...LOCALES),
    (low, width, [locale, mark]) => {
      const high = low + width;
      const [a, b] = [low, high].map((value) => value.toLocaleString(locale));
      const forms = [
        [`${a} – ${b}`, low, high + 1],
        [`from £${a} to £${b}`, low, high + 1],
        [`>${a} <=${b}`, low + 1, high + 1],
        [`over ${a}`, low + 1, undefined],
        [`${a}+ t`, low, undefined],
        [`up to ${b}`, undefined, high + 1],
        [`under ${b}`, undefined, high],
      ] as const;
      for (const [text, start, next] of forms) {
        const range = readRangeText(text, mark);
        if ("fault" in range) throw new Error(range.fault);
        expect([range.low && startAt(range.low), range.high && startAfter(range.high)]).toEqual([
          start,
          next,
        ]);
      }
    },
  );
  fc.assert(property, { seed: 2, numRuns: 200 });
});
