import { describe, expect, it } from "vitest";
import { importing, rowsOf } from "./testing/importing.ts";

describe("tables side by side", () => {
  const quote = {
    "Q-1042.csv":
      "Supplier:,Alder\n\nItem,Price,,Volume,Rebate\nFlour,400,,0 - 499,0%\nSugar,700,,500 - 799,2%\n,,,800+,5%\n,,,Paid yearly",
  };

  it("are read apart, under the title that they share", () => {
    expect(rowsOf("offers", quote)).toEqual(["Alder Flour 400", "Alder Sugar 700"]);
    expect(rowsOf("discounts", quote)).toEqual(["Alder 0 0", "Alder 500 0.02", "Alder 800 0.05"]);
  });

  it("may start on different rows, and keep their cells' addresses", () => {
    const text =
      "Vendor,Item,Price\nA,Oil,4,,Vendor,From,Discount\nA,Wax,5,,A,10,2%\nB,Oil,3,,B,20,#REF!";
    expect(importing({ "x.csv": text }).blocks).toEqual([expect.stringContaining("cell G4")]);
  });

  it("are one table where the blank column is only a spacer", () => {
    const prices = "Vendor,Item,Price,,Capacity,Freight\nA,Oil,4,,100,1";
    expect(rowsOf("offers", { "x.csv": prices })).toEqual(["A Oil 4 100 1"]);
    const pairs = "Vendor,From 1,Rebate 1,,From 2,Rebate 2\nA,10,1%,,20,2%";
    expect(rowsOf("discounts", { "x.csv": pairs })).toEqual(["A 10 0.01", "A 20 0.02"]);
  });
});

describe("a supplier without a column", () => {
  const tables = "Item,Price\nOil,4\n\nRebates\nFrom,Rebate\n10,2%";
  it.each([
    ["Alder Mills quote.csv", tables],
    ["Quotation 1042.csv", `Alder Mills\n\n${tables}`],
    ["Scan.csv", `Supplier:,Alder Mills\n\n${tables}`],
  ])("is the same for both tables of %s", (name, text) => {
    expect(rowsOf("offers", { [name]: text })).toEqual(["Alder Mills Oil 4"]);
    expect(rowsOf("discounts", { [name]: text })).toEqual(["Alder Mills 10 0.02"]);
  });

  it("is corrected once for a whole quote", () => {
    const answers = { "supplier:1.1": "Birch" };
    expect(rowsOf("discounts", { "Alder.csv": tables }, answers)).toEqual(["Birch 10 0.02"]);
  });

  it.each(["Supplier:,", "Vendor: "])("changes with each quote on a sheet, under %j", (label) => {
    const quotes = { "Bakery.csv": `${label}Alder\n${tables}\n\n${label}Birch\n${tables}` };
    expect(rowsOf("offers", quotes)).toEqual(["Alder Oil 4", "Birch Oil 4"]);
    expect(rowsOf("discounts", quotes)).toEqual(["Alder 10 0.02", "Birch 10 0.02"]);
  });

  it("stays the same under the titles of categories", () => {
    const quote = { "Alder.csv": "Oils\nItem,Price\nOil,4\n\nWaxes\nItem,Price\nWax,6" };
    expect(rowsOf("offers", quote)).toEqual(["Alder Oil 4", "Alder Wax 6"]);
  });

  it("may head its rows, which a category does not", () => {
    const prices = "Item,Price\nAlder,\nOil,4\nBirch,\nWax,3";
    const files = { "Cedar.csv": prices, "tiers.csv": "Vendor,From,Rebate\nAlder,10,2%" };
    expect(rowsOf("offers", files)).toEqual(["Alder Oil 4", "Birch Wax 3"]);
    expect(rowsOf("offers", { "Cedar.csv": prices })).toEqual(["Cedar Oil 4", "Cedar Wax 3"]);
  });
});

it.each(["Alder,Birch,Lowest,Average", "Alder price,Birch price,Best price,Target price"])(
  "takes no summary for a supplier in %s",
  (headers) => {
    const bids = { "bids.csv": `Material,${headers}\nOil,4,6,4,5` };
    expect(rowsOf("offers", bids)).toEqual(["Alder Oil 4", "Birch Oil 6"]);
  },
);

it.each([
  "Supplier,Oil,Wax\nAlder,4,\nBirch,,6\nLowest,4,6",
  "Material,Annual volume,Alder,Birch\nOil,800,4,\nWax,20,,6",
  "Vendor,Item,Price (pence)\nAlder,Oil,400\nBirch,Wax,600",
  "Prices in cents\nVendor,Item,Price\nAlder,Oil,400\nBirch,Wax,600",
  "Partner,Item,Pack size,Price per pack\nAlder,Oil,25,100\nBirch,Wax,10,60",
])("reads the prices of one unit from %j", (text) => {
  expect(rowsOf("offers", { "bids.csv": text })).toEqual(["Alder Oil 4", "Birch Wax 6"]);
});

it("converts the unit of a pack's size", () => {
  const files = {
    "demand.csv": "Item,Volume (kt)\nOil,0.6",
    "prices.csv": "Vendor,Item,Bag size,Price per bag\nA,Oil,25 kg,10",
  };
  const answers = { "unit:kg": "0.001" };
  expect(rowsOf("demand", files, answers)).toEqual(["Oil 600"]);
  expect(rowsOf("offers", files, answers)).toEqual(["A Oil 400"]);
});

describe("a forecast's own sums", () => {
  it.each([
    ["Product,Jan,Feb,Mar,Q1\nA,1,2,3,6", ["A 6"]],
    ["Product,Q1,Q2,H1,Q3,Q4,H2,FY27\nA,1,2,3,4,5,9,12", ["A 12"]],
    ["Product,North,South,All sites\nA,1,2,3", ["North A 1", "South A 2"]],
    ["Site,Product,Qty\nNorth,A,1\nSouth,A,2\nGroup,A,3", ["North A 1", "South A 2"]],
    ["Site,Product,Qty\nNorth,A,1\nAll,A,3", ["North A 1", "A 3"]],
  ])("are not counted twice in %j", (text, rows) => {
    expect(rowsOf("demand", { "forecast.csv": text })).toEqual(rows);
  });

  it("are asked about where quarters may follow the months", () => {
    const files = { "forecast.csv": "Product,Jan,Feb,Mar,Q2\nA,1,1,1,3" };
    expect(importing(files).blocks).toEqual([expect.stringMatching(/E2.*such as Q2/)]);
    expect(rowsOf("demand", files, { periods: "more" })).toEqual(["A 6"]);
  });
});

it("divides a recipe's amounts by its batch size", () => {
  const bom = (last: string) => ({
    "bom.csv": `Product,Batch size,Component,Qty\nLoaf,250,Flour,200\n,,Yeast,50\n${last}`,
  });
  expect(rowsOf("recipes", bom("Bun,40,Flour,10"))).toEqual([
    "Loaf Standard Flour 0.8",
    "Loaf Standard Yeast 0.2",
    "Bun Standard Flour 0.25",
  ]);
  expect(importing(bom("Bun,,Flour,10")).blocks).toEqual([expect.stringMatching(/B4.*batch size/)]);
});

it("reads a tier's bound in money as whole, unless it counts millions", () => {
  const tiers = (bound: string) => ({ "x.csv": `Vendor;Spend;Rebate\nA;${bound};2%` });
  expect(rowsOf("discounts", tiers("£250,000+"))).toEqual(["A 250000 0.02 spend"]);
  expect(importing(tiers("£1.250m+")).blocks).toEqual([expect.stringContaining("decimal mark")]);
});

it("remembers a corrected header row by its words, until it is corrected again", () => {
  const text = "Product,Quantity\nWhat,How much\nOil,5";
  const correcting = (headerRow: number, memory = {}) => {
    const choices = { sheets: { "1.1": { headerRow } }, answers: {} };
    return { ...memory, ...importing({ "demand.csv": text }, {}, { choices, memory }).learned };
  };
  const next = (memory = {}) =>
    importing({ "demand.csv": `Next year\n${text}` }, {}, { memory }).preview.sheets[0];
  expect(next()).toMatchObject({ headerRow: 2, remembered: false });
  expect(next(correcting(2))).toMatchObject({ headerRow: 3, remembered: true });
  expect(next(correcting(2, correcting(1)))).toMatchObject({ headerRow: 3 });
});

describe("unusual headers", () => {
  it.each([
    "Bidder,Lower,Upper,Retro %\nAlder,500,999,2\nAlder,1000,,4",
    "Company,Break (kg),% off\nAlder,500,2\nAlder,1000,4",
  ])("still make tiers: %j", (text) => {
    const files = { "a.csv": "Vendor,Item,Price\nAlder,Oil,4", "b.csv": text };
    expect(rowsOf("discounts", files)).toEqual(["Alder 500 0.02", "Alder 1000 0.04"]);
  });

  it.each(["Site,Part,EAU", "Site,Part,Call-offs"])("still make demand: %s", (header) => {
    expect(rowsOf("demand", { "a.csv": `${header}\nNorth,Oil,40` })).toEqual(["North Oil 40"]);
  });

  it.each([
    ["Supplier,Oil,Wax\nAlder,4,\nBirch,5,6", ["Alder Oil 4", "Birch Oil 5", "Birch Wax 6"]],
    ["Item,Min qty,Alder,Birch\nOil,1,4,5\nOil,100,3,5", ["Alder Oil 4", "Birch Oil 5"]],
    [
      "Supplier,Item,Range,Price\nAlder,Oil,0-9,4\nAlder,Oil,10+,3\nBirch,Oil,any,5",
      ["Alder Oil 4", "Birch Oil 5"],
    ],
    [
      "Supplier,Item,From,Price,Pricing\nAlder,Oil,0,4,Stepped\nAlder,Oil,10,3,Stepped",
      ["Alder Oil 4"],
    ],
  ])("still make offers: %j", (text, offers) => {
    expect(rowsOf("offers", { "a.csv": "Item,Qty\nOil,40", "b.csv": text })).toEqual(offers);
  });
});
