import { describe, expect, test } from "vitest";
import type { Change } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { jsonFile, MATCH, RESIN, startApp } from "./testing/harness.ts";

const EVERY_TERM = {
  version: 2,
  name: 'O\'Brien "2027"; DROP TABLE cases 🧪 مورد',
  currency: "EUR",
  unit: "t",
  options: { overbuy: true, surplusCost: 2, costOfCapital: 0.08, tierMargin: 0.02 },
  plants: [{ plant: "South" }],
  demand: [{ plant: "North", product: "Primer", period: "July", quantity: 0.1 + 0.2 }],
  recipes: [{ product: "Primer", recipe: "R1", ingredient: "Resin", amount: 1 }],
  offers: [
    { supplier: "Alder", ingredient: "Resin", price: 10, spotPrice: 11, capacity: 90, freight: 1 },
    {
      supplier: "Birch",
      ingredient: "Resin",
      plant: "North",
      period: "July",
      price: 9,
      minOrder: 3,
      multiple: 2,
    },
  ],
  discounts: [{ supplier: "Alder", from: 5, rate: 0.1, basis: "spend", kind: "incremental" }],
  priceBreaks: [{ supplier: "Alder", ingredient: "Resin", from: 5, price: 9, kind: "incremental" }],
  suppliers: [
    { supplier: "Alder", fixedCost: 3, minQuantity: 1, excluded: false },
    {
      supplier: "Birch",
      currency: "USD",
      paymentDays: 30,
      cashDiscount: 0.02,
      cashDays: 10,
      adjustment: -0.01,
      group: "Overseas",
      orderCost: 4,
    },
  ],
  ordered: [
    {
      plant: "North",
      supplier: "Alder",
      ingredient: "Resin",
      period: "June",
      quantity: 1,
      price: 8,
    },
  ],
  rules: [
    { measure: "volumeShare", supplier: "Alder", plant: "*", max: 0.4, off: true },
    { measure: "newShare", category: "Binders", group: "Overseas", period: "July", max: 1 },
  ],
  deals: [
    { supplier: "Alder", deal: "Bundle", counts: "Binders", from: 5, paysOn: "Resin", rate: 0.01 },
  ],
  items: [{ ingredient: "Resin", category: "Binders", description: "Clear", made: false }],
  currencies: [{ currency: "USD", rate: 0.9 }],
  periods: [{ period: "June", over: true }, { period: "July" }],
  stock: [
    {
      plant: "North",
      ingredient: "Resin",
      opening: 1,
      closing: 1,
      max: 9,
      holdingCost: 1,
      onHand: 2,
    },
  ],
  purchasesToday: [{ supplier: "Alder", ingredient: "Resin", quantity: 4, price: 12 }],
};

describe("files", () => {
  test("every term, variant and note survives a restart, a save and an open", async () => {
    const app = startApp();
    const inner = { name: "Inner", notes: "b", changes: [], variants: [] };
    const changes = [{ kind: "excludeSupplier", supplier: "Gone" }];
    const content = {
      ...EVERY_TERM,
      notes: "Line one\nline two",
      variants: [{ name: "Outer", notes: "a", changes, variants: [inner] }],
    };
    const caseId = await app.open(content);
    await app.restart();
    expect(await app.data(caseId)).toEqual(EVERY_TERM);
    const { bytes } = await app.call("case.save", { caseId });
    expect(JSON.parse(new TextDecoder().decode(bytes))).toEqual(content);
    expect((await app.summary(await app.open(content))).name).toBe(`${EVERY_TERM.name} 2`);
  });

  test("an unfinished case is stored, saved and opened as it is", async () => {
    const app = startApp();
    const { caseId } = required((await app.call("case.create", { name: "Half" })).focus);
    const insert = [{ supplier: " Alder ", price: "ask", capacity: undefined }, {}];
    await app.edit(caseId, { table: "offers", start: 0, remove: 0, insert });
    const { focus } = await app.call("case.open", {
      file: await app.call("case.save", { caseId }),
    });
    const { offers } = await app.data(required(focus).caseId);
    expect(offers).toStrictEqual([{ supplier: "Alder", price: "ask" }, {}]);
  });

  test("what a file holds in vain is named, since the stored case will not show it", async () => {
    const app = startApp();
    await app.open();
    await app.open({ ...RESIN, author: "", demand: [{ ...RESIN.demand[0], remark: "Urgent" }] });
    const message = 'Left out of case.json, as unknown: "author" and "remark" in demand.';
    expect(app.events).toEqual([{ type: "notice", message }]);
  });

  test("a faulty file gives all its faults and stores nothing", async () => {
    const app = startApp();
    const before = await app.call("workspace.get", {});
    const file = jsonFile({ ...RESIN, discounts: [{ supplier: "Aldr", from: 1, rate: 3 }] });
    expect((await app.refused("case.open", { file })).details).toEqual([
      "discounts, row 1, rate: A rate is a fraction: for 3%, write 0.03.",
      'discounts, row 1, supplier: There is no supplier "Aldr" in the case. Did you mean "Alder"?',
    ]);
    expect(await app.call("workspace.get", {})).toEqual(before);
  });
});

describe("names", () => {
  test("a match is stored with the rival that it picked, after the changes before it", async () => {
    const app = startApp();
    const offers = [...RESIN.offers, { supplier: "Cedar", ingredient: "Resin", price: 20 }];
    const caseId = await app.open({ ...RESIN, offers, variants: [{ changes: [MATCH] }] });
    const parent = await app.addVariant(caseId, [
      { kind: "shiftRates", supplier: "Cedar", by: 0.2 },
    ]);
    await app.addVariant(caseId, [MATCH], parent);
    const { variants } = await app.summary(caseId);
    expect(variants[0]?.changes).toEqual([{ ...MATCH, like: "Alder" }]);
    expect(variants[2]?.changes).toEqual([{ ...MATCH, like: "Cedar" }]);
  });

  test.each([
    ["supplier", "Alder"],
    ["ingredient", "Resin"],
    ["plant", "North"],
    ["category", "Binders"],
    ["group", "Overseas"],
    ["period", "July"],
    ["currency", "USD"],
  ] as const)("a rename of a %s reaches every table and change", async (kind, from) => {
    const changes: Change[] = [
      { ...MATCH, like: "Alder" },
      {
        kind: "setDeal",
        supplier: "Alder",
        deal: "D",
        counts: "Binders",
        paysOn: "Resin",
        tiers: [],
      },
      { kind: "scalePrices", fromPeriod: "July", factor: 2 },
      { kind: "setSupplierTerms", supplier: "Alder", group: "Overseas", currency: "USD" },
      { kind: "setStock", plant: "North", ingredient: "Resin", max: 5 },
    ];
    const app = startApp();
    const caseId = await app.open(EVERY_TERM);
    await app.addVariant(caseId, changes);
    await app.call("case.renameEntity", { caseId, rename: { kind, from, to: "Ash" } });
    const renamed = (value: unknown): unknown =>
      JSON.parse(JSON.stringify(value).replaceAll(from, "Ash"));
    expect(await app.data(caseId)).toEqual(renamed(EVERY_TERM));
    expect((await app.summary(caseId)).variants[0]?.changes).toEqual(renamed(changes));
  });

  test.each([
    ["Alder", "Birch", /already called/],
    ["Alder", "Newcomer", /already called/],
    ["Alder", "*", /only be used in a rule/],
    ["Aldr", "Ash", /Did you mean "Alder"/],
    ["*", "Ash", /no supplier/],
  ])("renaming %s to %s is refused", async (from, to, message) => {
    const app = startApp();
    const caseId = await app.open({
      ...RESIN,
      rules: [{ measure: "quantity", supplier: "*", max: 99 }],
    });
    const offers = [{ ingredient: "Resin", price: 1 }];
    await app.addVariant(caseId, [{ kind: "setOffers", supplier: "Newcomer", offers }]);
    const rename = { kind: "supplier", from, to };
    expect((await app.refused("case.renameEntity", { caseId, rename })).message).toMatch(message);
  });

  test("a change that names a removed supplier is kept and flagged", async () => {
    const app = startApp();
    const caseId = await app.open();
    const variantId = await app.addVariant(caseId, [MATCH]);
    await app.edit(caseId, { table: "offers", start: 1, remove: 1, insert: [] });
    const { details } = await app.refused("solve.answer", { caseId, variantId, lane: "a" });
    expect(details).toEqual(['Ask, change 1: There is no supplier "Birch" in the case.']);
    expect((await app.summary(caseId)).variants[0]?.changes).toHaveLength(1);
  });
});
