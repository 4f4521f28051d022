import fc from "fast-check";
import { expect, it } from "vitest";
import { checkCase } from "#shared/case/check-case.ts";
import { required } from "#shared/collections.ts";
import { readCaseFile, writeCaseFile } from "../case-file.ts";
import { caseWorkbook } from "../export/case-workbook.ts";
import { TEMPLATE_CASE } from "../export/template.ts";
import { nameKey } from "./recognise/names.ts";
import { importing, textFile, workbook } from "./testing/importing.ts";

const AWKWARD = [
  "Total",
  "All",
  "n/a",
  "007",
  "=1+1",
  "'+x",
  "1,200",
  "Price",
  "a  b",
  '"',
  "Plant",
  "#REF!",
  "<b>&",
  "مورد 🙂",
  "TRUE",
];
const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.stringMatching(/^[A-Za-z][a-z ;,]{0,8}[a-z]$/),
);
const amount = fc.oneof(fc.nat(5000), fc.double({ min: 0.001, max: 1e9, noNaN: true }));
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined });

const cases = fc
  .record({
    names: fc.uniqueArray(name, { minLength: 7, maxLength: 7, selector: nameKey }),
    n: fc.tuple(amount, amount, amount, amount),
    some: fc.tuple(maybe(amount), maybe(amount), maybe(fc.boolean())),
    rate: fc.double({ min: 0, max: 0.99, noNaN: true }),
    kind: maybe(fc.constantFrom("all-units", "incremental")),
    currency: fc.constantFrom("", "EUR", "$", "credits"),
    unit: fc.constantFrom("", "tonnes", "kg"),
  })
  .map(
    ({
      names: [plant, idle, product, recipe, ingredient, supplier, rival],
      n,
      some,
      rate,
      kind,
      ...units
    }) =>
      required(
        checkCase({
          ...units,
          name: product,
          options: { overbuy: some[2], surplusCost: some[0] },
          plants: [{ plant: idle }],
          demand: [
            { plant, product, quantity: n[0] },
            { product: ingredient, quantity: n[1] },
          ],
          recipes: [{ product, recipe, ingredient, amount: n[2] }],
          offers: [
            { supplier, ingredient, price: n[3], capacity: some[0], freight: some[1] },
            { supplier: rival, ingredient, plant, spotPrice: n[0] },
          ],
          discounts: [
            { supplier, from: n[1] + 1, rate, basis: "spend", kind },
            { supplier: rival, plant, from: n[2], rate },
          ],
          priceBreaks: [{ supplier, ingredient, from: n[0], price: n[3] / 2, kind }],
          suppliers: [{ supplier, fixedCost: some[1], excluded: some[2] }],
          ordered: [{ plant, supplier, ingredient, quantity: n[2], price: some[0] }],
          rules: [
            { measure: "volumeShare", supplier: "*", max: rate, off: some[2] },
            { measure: "production", plant, min: n[0] },
          ],
        }).case,
      ),
  );

it("reads an exported workbook back to the same case", { timeout: 60_000 }, async () => {
  const roundTrip = fc.asyncProperty(cases, async (data) => {
    const { draft, blocks } = importing([await caseWorkbook(data)]);
    expect(blocks).toEqual([]);
    expect(checkCase(draft).case).toEqual(data);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 40, endOnFailure: true });
});

function expectCaseOrCause({ draft, blocks }: ReturnType<typeof importing>) {
  expect(draft === null).toBe(blocks.length > 0);
}

const damaged = (bytes: Uint8Array) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
    .map((edits) => {
      const copy = bytes.slice();
      for (const [at, byte] of edits) copy[at] = byte;
      return copy;
    });

it("gives a case or a cause for any table of likely words", { timeout: 60_000 }, () => {
  const words =
    "Supplier|Item|Site|Price|Qty|From|Up to|Rebate %|Recipe|Type|Measure|Unit|Price 1|Total|1|0|1,200|3%|€5|over 5|1-9|above|n/a|A|B|||constructor";
  const table = fc.array(fc.array(fc.constantFrom(...words.split("|")), { maxLength: 6 }), {
    maxLength: 7,
  });
  const file = fc.constantFrom(
    "x",
    "prices",
    "rebates",
    "bom",
    "demand",
    "settings",
    "price breaks",
  );
  const property = fc.property(file, table, (stem, rows) =>
    expectCaseOrCause(
      importing([textFile(`${stem}.csv`, rows.map((row) => row.join(";")).join("\n"))]),
    ),
  );
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

it.each(["xlsx", "xls", "ods", "csv"] as const)(
  "gives a case or a cause for a damaged %s file",
  { timeout: 60_000 },
  (type) => {
    const { name, bytes } = workbook(
      {
        Plan: [
          ["Item", "Qty"],
          ["A", 5],
        ],
      },
      type,
    );
    const property = fc.property(damaged(bytes), (copy) =>
      expectCaseOrCause(importing([{ name, bytes: copy }])),
    );
    fc.assert(property, { seed: 3, numRuns: 100 });
  },
);

it("gives a case or a cause for a damaged JSON file", () => {
  const property = fc.property(damaged(writeCaseFile(TEMPLATE_CASE).bytes), (bytes) => {
    const read = readCaseFile({ name: "case.json", bytes });
    expect(read.case === null).toBe(read.problems.some(({ severity }) => severity === "error"));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
