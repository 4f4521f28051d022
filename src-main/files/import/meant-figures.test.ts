import { describe, expect, it } from "vitest";
import type { TableName } from "#shared/case/types.ts";
import { importing, rowsOf } from "./testing/importing.ts";

describe("a tier starts where its writer means", () => {
  it.each([
    ["Vendor,Spend over (£k),Rebate\nA,50,2%", ["A 50001 0.02 spend"]],
    ["Vendor,Volume up to (kt),Rebate\nA,2.5,1%\nA,,2%", ["A 0 0.01", "A 2501 0.02"]],
    ["Vendor,Min (kt),Max (kt),Rebate\nA,0,4,1%\nA,5,,2%", ["A 0 0.01", "A 5000 0.02"]],
    ["Vendor,Spend,Rebate\nA,£0.5-1m,1%", ["A 500000 0.01 spend"]],
    ["Vendor,Spend,Rebate\nA,£0.01-50k,1%", ["A 0.01 0.01 spend"]],
    ["Vendor,Volume,Rebate\nA,0-1k,1%\nA,1-2k,2%", ["A 0 0.01", "A 1000 0.02"]],
    [",Up to,\nVendor,500,900\nA,1%,2%", ["A 0 0.01", "A 501 0.02"]],
    ["Vendor,Tier 1,Tier 2\n,0-499,500+\nA,1%,2%", ["A 0 0.01", "A 500 0.02"]],
    ["Vendor,Tier 1,Tier 2\nOver,100,500\nA,1%,2%", ["A 101 0.01", "A 501 0.02"]],
  ])("in %j", (text, rows) => {
    expect(rowsOf("discounts", { "rebates.csv": text })).toEqual(rows);
  });
});

it.each([
  ["Vendor,From,Rebate (bps)\nA,9,50", "A 9 0.005"],
  ["Vendor,From,Rebate\nA,9,50 bps", "A 9 0.005"],
  ["Stepped rebates\nVendor,Spend,Rebate\nA,9,1%", "A 9 0.01 spend incremental"],
  ["Vendor,Spend,Rebate,Retrospective?\nA,9,1%,No", "A 9 0.01 spend incremental"],
  ["Vendor,Spend,Rebate,Applies to\nA,9,1%,All units", "A 9 0.01 spend all-units"],
  ["Vendor,Threshold,Rebate,Measure\nA,9,1%,Spend", "A 9 0.01 spend"],
])("reads a rebate's terms from %j", (text, row) => {
  expect(rowsOf("discounts", { "x.csv": text })).toEqual([row]);
});

it.each([
  "Vendor,Item,Price per 25 kg\nA,Oil,100",
  "Vendor,Item,Price per bag (25 kg)\nA,Oil,100",
  "Vendor,Item,Price (100 kg)\nA,Oil,400",
  "Vendor,Item,Price,Unit\nA,Oil,400,p/kg",
  "Vendor,Item,Qty,Price,Line total\nA,Oil,9,4,36\n,,,Subtotal,36\n,,,VAT 25%,9\n,,,Total,45",
  "Vendor,Item,Price per kg,Unit\nA,Oil,4,25 kg bag",
  "Vendor,Description,Qty,Price\nA,Oil,9,4",
  "Vendor,Item,Price per thousand\nA,Oil,4000",
  "Vendor,Item,Price,Unit\nA,Oil,400,€/100kg",
  'Vendor,Item,Price,Unit\nA,Oil,4000,"1,000 pcs"',
  "Vendor,Item,Price,Price unit\nA,Oil,4,kg\nB,Oil,n/a,100\nC,Oil,n/a,100",
  "Vendor,Item,Price\nA,Oil,400\nAll prices in EUR per 100 kg.",
  "Vendor,Item,Price\nA,Oil,4\nPrices exclude freight of €9 per 100 kg",
  "Prices in EUR from 01/10/2027\nVendor,Item,Price\nA,Oil,4",
  "Vendor,Item,Price incl. freight,Available from\nA,Oil,4,2027",
  "Vendor,Item,Fixed price,Extended price\nA,Oil,4,40",
  "Vendor,Item,MoQ,Price\n,,-,$\nA,Oil,1,4",
])("reads one unit's price from %j", (text) => {
  expect(rowsOf("offers", { "x.csv": text })).toEqual(["A Oil 4"]);
});

it.each([
  "No.,Item,UoM,Alder,Birch\n1,Oil,kg,4,6",
  "#,Item,Alder EUR,Birch EUR\n1,Oil,4,6",
  "Item,Alder price per 25 kg,Birch price (€/100 kg)\nOil,100,600",
  "Item,Alder price per kg,Birch price (per kg)\nOil,4,6",
  "Item,Alder,Birch,Min,Max\nOil,4,6,4,6",
  "Item,Alder,Birch\nCurrency,EUR,EUR\nOil,4,6",
  "Item,Supplier 1,Price 1,Supplier 2,Price 2\nOil,Alder,4,Birch,6",
  ",Alder,,Birch,\nItem,0-99,100+,0-199,200+\nOil,4,3,6,5",
])("finds the bidders and no others in %j", (text) => {
  expect(rowsOf("offers", { "bids.csv": text })).toEqual(["Alder Oil 4", "Birch Oil 6"]);
});

it.each<[TableName, string, string[]]>([
  ["demand", "Artikel;Januar;Februar;März;April;Mai\nA;1;1;1;1;1", ["A 5"]],
  ["demand", "Item,01/01/2027,01/02/2027\nA,1,2", ["A 3"]],
  ["demand", "Item,North,South,Total demand\nA,1,2,3", ["North A 1", "South A 2"]],
  ["demand", "Item,North,South,Combined,Stock\nA,1,2,3,9", ["North A 1", "South A 2"]],
  ["demand", ",North,,South,\nItem,H1,H2,H1,H2\nA,1,2,3,4", ["North A 3", "South A 7"]],
  ["demand", "Item,Qty\nTotal Care,5\nTotal all products (t),5", ["Total Care 5"]],
  ["recipes", ",P,,Q\nIngredient,R1,R2,R1\nOil,1,2,3", ["P R1 Oil 1", "P R2 Oil 2", "Q R1 Oil 3"]],
  ["offers", "Vendor,Oil,4711,00123\nA,1,2,3", ["A Oil 1", "A 4711 2", "A 00123 3"]],
  ["offers", "Vendor,4711,4712\nA,1,2", ["A 4711 1", "A 4712 2"]],
  ["offers", "Item,3M,Top Price Ltd\nOil,1,2", ["3M Oil 1", "Top Price Ltd Oil 2"]],
  ["offers", "Item,A,B,Freight per t\nOil,4,5,1", ["A Oil 4 1", "B Oil 5 1"]],
  ["offers", "Vendor,Item,Contract,Spot\nA,Oil,4,5", ["A Oil 4 5"]],
  ["priceBreaks", "Vendor,Item,Base price,100+,500+\nA,Oil,9,8,7", ["A Oil 100 8", "A Oil 500 7"]],
  ["priceBreaks", "Vendor,Item,Price,Break qty,Break price\nA,Oil,9,100,8", ["A Oil 100 8"]],
])("reads all %s from %j", (table, text, rows) => {
  expect(rowsOf(table, { [`${table.replace("priceBreaks", "prices")}.csv`]: text })).toEqual(rows);
});

describe("a table for each plant", () => {
  const forecast = { "North.csv": "Item,Qty\nOil,1", "South.csv": "Item,Qty\nOil,2" };

  it("is not counted again in their summary", () => {
    const files = { ...forecast, "Summary.csv": "Item,Qty\nOil,3" };
    expect(rowsOf("demand", files)).toEqual(["North Oil 1", "South Oil 2"]);
  });

  it("holds for the plant in its name, unless the user says all", () => {
    const files = {
      "demand.csv": "Site,Item,Qty\nNorth,Oil,1",
      "Rebates North.csv": "Vendor,From,Rebate\nA,9,1%",
    };
    expect(rowsOf("discounts", files)).toEqual(["A North 9 0.01"]);
    expect(rowsOf("discounts", files, { plant: "All" })).toEqual(["A 9 0.01"]);
  });
});

it.each<[string[], RegExp, Record<string, string>?, TableName?, string[]?]>([
  [
    ["Vendor,Volume,Rebate\nA,1-2k,1%"],
    /B2.*Where does it start/,
    { start: "large" },
    "discounts",
    ["A 1000 0.01"],
  ],
  [
    ["Vendor,Item,Price,Capacity per month\nA,Oil,4,50"],
    /D2.*How many months/,
    { "period:month": "12" },
    "offers",
    ["A Oil 4 600"],
  ],
  [
    ["Item,Qty (t)\nOil,1", "Vendor,Item,Price per drum\nA,Oil,80"],
    /How many t is 1 drum/,
    { "unit:drum": "0.2" },
    "offers",
    ["A Oil 400"],
  ],
  [
    ["Year,Item,Qty\n2026,Oil,1\n2027,Oil,2\n,Wax,3"],
    /A3.*several years/,
    { year: "2027" },
    "demand",
    ["Oil 2", "Wax 3"],
  ],
  [
    ["Vendor,From,Rebate\nA,5,1%", "Vendor,From,Rebate\nA,9,2%"],
    /C2: A has discount tiers here, and in 1.csv/,
    { schedule: "later" },
    "discounts",
    ["A 9 0.02"],
  ],
  [
    ["Rebates are not stepped\nVendor,Spend,Rebate\nA,9,1%"],
    /speaks of incremental/,
    { kind: "all-units" },
    "discounts",
    ["A 9 0.01 spend"],
  ],
  [
    ["Prices\nItem,A,B,Delta Transport\nOil,4,5,6"],
    /D2.*one more supplier/,
    { header: "yes" },
    "offers",
    ["A Oil 4", "B Oil 5", "Delta Transport Oil 6"],
  ],
  [["Item,Price excl VAT,Price incl VAT\nOil,4,5"], /C1.*Which one counts/],
  [["Vendor,Item,Price,Duty %\nA,Oil,4,6.5"], /D2: Freight is an amount/],
  [["Vendor,Item,Price,Freight per truck\nA,Oil,4,900"], /D2: Freight is an amount/],
  [["Item,Jan,Feb,Jan\nOil,1,2,3"], /D1: Two columns are headed "Jan"/],
  [["Vendor,From,Rebate (EUR)\nA,9,0.25"], /C2.*is an amount/],
  [["Prices\nItem,Alder,Birch,Cedar\nOil,4,5,ask us\nWax,4,5,soon\nTar,4,5,6"], /D3: "ask us"/],
  [["Prices\nItem,#REF!,Birch\nOil,4,5"], /B2: The cell holds the error/],
])("stops at %j", (texts, message, answers, table, rows) => {
  const files = Object.fromEntries(texts.map((text, at) => [`${at + 1}.csv`, text]));
  expect(importing(files).blocks.join()).toMatch(message);
  if (table) expect(rowsOf(table, files, answers)).toEqual(rows);
});

it.each([
  ["Vendor,From,Rebate\nA,9,0.5", "fraction"],
  ["Item,Monthly demand\nOil,5", "1"],
  ["Prices per 100 kg\nVendor,Item,Price\nA,Oil,400", "lot"],
])("says what it assumes of %j", (text, answer) => {
  expect(importing({ "x.csv": text }).preview.questions).toMatchObject([{ answer, assumed: true }]);
});

it.each([
  "Item,Qty (x1000)\nOil,5",
  "Item,Qty (k units)\nOil,5",
  "Item,Qty (1000 t)\nOil,5",
  "Item,Qty,Unit\nOil,5,kt",
])("counts in thousands in %j", (text) => {
  expect(rowsOf("demand", { "x.csv": text })).toEqual(["Oil 5000"]);
});

it.each([
  ["T€", 1500],
  ["EUR 000", 1500],
  ["EUR k", 1500],
  ["$MM", 1_500_000],
  ["m", 1_500_000],
])("scales a spend in %s", (scale, from) => {
  const tiers = { "x.csv": `Vendor,Spend from (${scale}),Rebate\nA,1.5,2%` };
  expect(rowsOf("discounts", tiers)).toEqual([`A ${from} 0.02 spend`]);
});

it("points out suppliers that differ only in punctuation", () => {
  const { preview } = importing({ "x.csv": "Vendor,Item,Price\nA Ltd,Oil,4\nA Ltd.,Wax,5" });
  expect(preview.notes[0]?.message).toContain('"A Ltd" and "A Ltd." look alike');
});

it("takes a known supplier's column for a bid, though only another header says price", () => {
  const files = {
    "bids.csv": "Item,Alder,Birch price\nOil,4,6",
    "x.csv": "Vendor,From,Rebate\nAlder,9,1%",
  };
  expect(rowsOf("offers", files)).toEqual(["Alder Oil 4", "Birch Oil 6"]);
});

describe("a range where a figure belongs is named at its cell, and its column is not dropped", () => {
  it.each([
    ["forecast.csv", "Item,Jan,Feb,Mar\nOil,1,2,10-20\nWax,1,2,5", "D2"],
    ["forecast.csv", "Item,Jan,Feb,Mar\nOil,1,2,10-20", "D2"],
    ["forecast.csv", "Item,Jan,Feb,Mar\nOil,open,2,3", "B2"],
    ["forecast.csv", "Item,North,South\nOil,3,>2\nWax,1,5", "C2"],
    ["recipes.csv", "Product,Oil,Wax\nPaint,0.4-0.5,0.5\nGlue,0.5,0.5", "B2"],
    ["bids.csv", "Item,Alder price,Birch price,Cedar price\nOil,3,1-2,2\nWax,3,2,2", "C2"],
    ["bids.csv", "Item,Volume,Alder,Birch,Cedar\nOil,900,3,2-3,2\nWax,400,3,2,2", "D2"],
  ])("in %s: %j", (name, text, cell) => {
    expect(importing({ [name]: text }).blocks).toContainEqual(
      expect.stringMatching(`${cell}.* is not a number`),
    );
  });

  it("but an open end still shows a column of tiers", () => {
    const text = "Vendor,Item,Zq,Price\nA,Oil,0,9\nA,Oil,100,8\nA,Oil,500+,7";
    expect(rowsOf("priceBreaks", { "p.csv": text })).toEqual(["A Oil 100 8", "A Oil 500 7"]);
  });
});
