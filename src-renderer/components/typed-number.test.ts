import fc from "fast-check";
import { expect, test } from "vitest";
import { readTypedNumber, showNumber } from "./typed-number.ts";

test.each([
  ["en-US", "1,200.5", 1200.5],
  ["en-US", " .5 ", 0.5],
  ["en-US", "-3", -3],
  ["de-DE", "1.200,5", 1200.5],
  ["de-DE", "1,200", 1.2],
  ["fr-FR", "1 200,5", 1200.5],
  ["de-CH", "1'200.5", 1200.5],
  ["en-IN", "12,34,567", 1234567],
])("%s reads %j as %d", (locale, text, number) => {
  expect(readTypedNumber(text, locale)).toBe(number);
});

test.each([
  ["en-US", "1,5"],
  ["en-US", "0,500"],
  ["en-US", "1.200,5"],
  ["de-DE", "1.5"],
  ["en-US", "1.2.3"],
  ["en-US", "12abc"],
  ["en-US", "-"],
  ["en-US", ""],
])("%s refuses %j", (locale, text) => {
  expect(readTypedNumber(text, locale)).toBeUndefined();
});

test("what a field shows reads back as the same number", () => {
  const locales = fc.constantFrom(
    "en-US",
    "en-IN",
    "de-DE",
    "de-CH",
    "fr-FR",
    "sv-SE",
    "es-ES",
    "ar-EG",
    "he-IL",
  );
  const numbers = fc.integer({ min: -1e12, max: 1e12 }).map((whole) => whole / 1000);
  fc.assert(
    fc.property(locales, numbers, (locale, number) => {
      expect(readTypedNumber(showNumber(number, locale), locale)).toBe(number);
    }),
    { seed: 1, numRuns: 500 },
  );
});
