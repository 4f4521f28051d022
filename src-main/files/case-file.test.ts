import type { Change } from "#shared/changes/change.ts";
import { resinCase } from "#shared/pricing/testing/resin.ts";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeProblem, isError } from "#shared/case/problems.ts";
import { required } from "#shared/collections.ts";
import { readCaseFile, writeCaseFile } from "./case-file.ts";
import { fileNameFor } from "./file-name.ts";

const CASE = {
  name: "Müller 🧪",
  demand: [{ product: "Resin", quantity: 100 }],
  offers: [{ supplier: "Alder", ingredient: "Resin", price: 10 }],
};
const TEXT = JSON.stringify(CASE);

const read = (content: string | Uint8Array) =>
  readCaseFile({ name: "case.json", bytes: Buffer.from(content) });
const problemsOf = (content: string | Uint8Array) => read(content).problems.map(describeProblem);

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("%s is read", (_, bytes) => {
  expect(read(bytes)).toMatchObject({ case: CASE, problems: [] });
});

test.each([
  ["", "The file is empty."],
  ["[]", "A case must be an object"],
  ['{\r\n  "a": 1\r\n  "b": 2\r\n}', "line 3, column 3: A comma is missing"],
  ['{"a": [1,]}', "line 1, column 10: A value is expected"],
  ['{"a": NaN}', "line 1, column 7: This is not JSON"],
  ['{"a": 1} // why', "line 1, column 10: JSON has no comments"],
  ['{\n"a": "cut', "line 2, column 6: The closing quote"],
  [Buffer.from('{\n"name": "Müller"}', "latin1"), "line 2, column 11: This is not UTF-8"],
  ["[".repeat(200_000), "The file is not JSON."],
])("bad text %# names its place and cause", (content, expected) => {
  expect(problemsOf(content)).toEqual([expect.stringContaining(expected)]);
});

test("the faults of the case and of its variants come at once", () => {
  const inner = { name: 5, chnges: [], changes: [{ kind: "shiftRate" }] };
  const text = JSON.stringify({
    ...CASE,
    demand: [],
    notes: [],
    variants: [{ variants: [inner] }, 7],
  });
  expect(problemsOf(text)).toEqual([
    "demand: Needs at least one row.",
    "notes: A list is not text.",
    'variant 1.1: There is no field "chnges". Did you mean "changes"?',
    "variant 1.1, name: 5 is not text.",
    'variant 1.1: change 1, kind: There is no change "shiftRate". Did you mean "shiftRates"?',
    "variant 2: A variant must be an object.",
  ]);
  expect(read(text)).toMatchObject({ case: null, draft: null });
});

test("variants cannot nest without end", () => {
  const nested = `${'[{"variants":'.repeat(5000)}[]${"}]".repeat(5000)}`;
  const problems = problemsOf(`${TEXT.slice(0, -1)}, "variants": ${nested}}`);
  expect(problems).toEqual([expect.stringContaining("at most 100 levels")]);
});

test("a draft is read back, but never as a case to solve", () => {
  const draft = { ...required(read(TEXT).case), demand: [{ product: "Resin", quantity: "lots" }] };
  const file = readCaseFile(writeCaseFile(draft));
  expect(file).toMatchObject({ case: null, draft });
  expect(file.problems.filter(isError)).toHaveLength(1);
});

test("a draft with a misspelt table is refused, not opened without it", () => {
  const draft = { ...required(read(TEXT).case), draft: true, discount: [] };
  expect(read(JSON.stringify(draft)).draft).toBeNull();
});

test("any damage to a file gives a case or an error, never a crash", () => {
  const whole = JSON.stringify({ ...CASE, draft: true, variants: [{ name: "V", changes: [] }] });
  const cut = fc.tuple(fc.nat(whole.length), fc.nat(12), fc.oneof(fc.string(), fc.json()));
  fc.assert(
    fc.property(cut, ([at, length, insert]) => {
      const file = read(whole.slice(0, at) + insert + whole.slice(at + length));
      expect(file.case === null).toBe(file.problems.some(isError));
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test.each([
  ["Coatings 2027", "Coatings 2027.json"],
  ["../a/b: c?", "a b c.json"],
  ["NUL", "_NUL.json"],
  ["...", "Untitled.json"],
])("a case called %s is saved as %s", (name, expected) => {
  expect(fileNameFor(name, "json")).toBe(expected);
});

test.each<[Change, number]>([
  [{ kind: "setSupplierTerms", supplier: "Alder", fixedCost: 5 }, 1],
  [{ kind: "setSchedule", supplier: "Alder", basis: "spend", tiers: [{ from: 1, rate: 0.1 }] }, 1],
  [{ kind: "setSupplierTerms", supplier: "Alder", paymentDays: 60 }, 2],
  [{ kind: "setDeal", supplier: "Alder", deal: "Bonus", tiers: [] }, 2],
  [{ kind: "addRule", rule: { measure: "newShare", max: 0 } }, 2],
])("a plain case with a variant of %j is written as version %i", (change, version) => {
  const inner = { name: "Inner", notes: "", changes: [change], variants: [] };
  const variants = [{ ...inner, changes: [], variants: [inner] }];
  const { bytes } = writeCaseFile(resinCase(), { notes: "", variants });
  expect(JSON.parse(new TextDecoder().decode(bytes)).version).toBe(version);
});
