import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, it } from "vitest";
import { emptyCase } from "#shared/case/types.ts";
import { readCaseFile, writeCaseFile } from "../case-file.ts";
import { caseSchema } from "./case-schema.ts";
import { TEMPLATE_CASE } from "./template.ts";

const inProject = (path: string): unknown =>
  JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"));
const accepts = new Ajv2020({ allowUnionTypes: true }).compile(caseSchema());

it("is committed as it is generated: run `npm run schema` after a change", () => {
  expect(inProject("schema/case.schema.json")).toEqual(caseSchema());
});

it.each(["coatings", "tender", "seasonal"])("accepts the %s example", (name) => {
  expect(accepts(inProject(`examples/${name}.json`))).toBe(true);
});

it("accepts blanks, and a draft as the app saves it", () => {
  const demand = [{ plant: null, product: 4711, quantity: 1 }];
  expect(accepts({ demand, offers: TEMPLATE_CASE.offers, rules: null })).toBe(true);
  const { bytes } = writeCaseFile({ ...emptyCase("Draft"), demand: [{ quantity: "lots" }] });
  expect(accepts(JSON.parse(new TextDecoder().decode(bytes)))).toBe(true);
});

it.each<[string, object]>([
  ["no offers", { offers: [] }],
  ["no demand", { demand: undefined }],
  ["a later version", { version: 3 }],
  ["a misspelt table", { discount: [] }],
  ["a misspelt column", { plants: [{ plant: "East", plnt: "East" }] }],
  ["a missing cell", { demand: [{ product: "Primer" }] }],
  ["a blank name", { demand: [{ product: " ", quantity: 1 }] }],
  ["text for a number", { demand: [{ product: "Primer", quantity: "1" }] }],
  ["a negative number", { options: { surplusCost: -1 } }],
  ["a rate in percent", { discounts: [{ supplier: "Alder", from: 1, rate: 3 }] }],
  ["an unknown choice", { rules: [{ measure: "weight", max: 1 }] }],
  ["an unknown change", { variants: [{ variants: [{ changes: [{ kind: "haggle" }] }] }] }],
  ["a change that lacks a field", { variants: [{ changes: [{ kind: "excludeSupplier" }] }] }],
])("refuses %s, as the app does", (_, fault) => {
  const text = JSON.stringify({ ...TEMPLATE_CASE, ...fault });
  expect(accepts(JSON.parse(text))).toBe(false);
  expect(readCaseFile({ name: "", bytes: new TextEncoder().encode(text) }).case).toBeNull();
});
