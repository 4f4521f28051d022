import { describe, expect, it } from "vitest";
import type { TableName } from "#shared/case/types.ts";
import { importing, rowsOf } from "./testing/importing.ts";

describe("layouts", () => {
  it.each<[TableName, string, string, string[]]>([
    [
      "demand",
      "x.csv",
      "Plan 2027\n\nWerk;Artikel;Menge (t)\nKöln;Harz;1.200,5\n;Öl;3\nUlm;Harz;4\nSumme;;1.207,5",
      ["Köln Harz 1200.5", "Köln Öl 3", "Ulm Harz 4"],
    ],
    [
      "demand",
      "forecast.csv",
      "SKU,North,South,Total\n007,1,2,3\nB,,4,4\nTotal,1,6,7",
      ["North 007 1", "South 007 2", "South B 4"],
    ],
    ["demand", "forecast.csv", "Site,Primer,Gloss\nNorth,1,2", ["North Primer 1", "North Gloss 2"]],
    ["demand", "x.csv", "Product,Jan,Feb,Mar\nA,1,2,3", ["A 6"]],
    ["demand", "demand.csv", "Resin,5\nOil,6", ["Resin 5", "Oil 6"]],
    ["demand", "demand.csv", "What,How much\nResin,5", ["Resin 5"]],
    ["demand", "x.csv", "plant,product,quantity\nN,A,1\nN,B,2\n,C,3", ["N A 1", "N B 2", "C 3"]],
    [
      "recipes",
      "bom.csv",
      "Product,Recipe,Resin,Oil\nP,R1,60%,40%\n,R2,100%,",
      ["P R1 Resin 0.6", "P R1 Oil 0.4", "P R2 Resin 1"],
    ],
    [
      "recipes",
      "bom.csv",
      "Ingredient,Primer,Gloss\nResin,0.6,1\nOil,0.4,0",
      ["Primer Standard Resin 0.6", "Gloss Standard Resin 1", "Primer Standard Oil 0.4"],
    ],
    [
      "recipes",
      "x.csv",
      "Finished good,Formula,Component,Share %\nP,A,Resin,60\n,,Oil,40",
      ["P A Resin 0.6", "P A Oil 0.4"],
    ],
    [
      "recipes",
      "x.csv",
      "Product,Raw material,Qty per unit\nP,Resin,0.5",
      ["P Standard Resin 0.5"],
    ],
    [
      "offers",
      "x.csv",
      "Fournisseur;Matière;Prix unitaire\nAlder;Résine;1 200,50 €\nalder ;Huile;3",
      ["Alder Résine 1200.5", "Alder Huile 3"],
    ],
    [
      "offers",
      "x.csv",
      "Item,Alder price,Birch price\nResin,1,n/a\nOil,2,3",
      ["Alder Resin 1", "Alder Oil 2", "Birch Oil 3"],
    ],
    [
      "offers",
      "prices.csv",
      "Item,Supplier A,Supplier B\nResin,1,2",
      ["Supplier A Resin 1", "Supplier B Resin 2"],
    ],
    [
      "offers",
      "x.csv",
      ",Alder,,Birch,\nItem,Price,Capacity,Price,Capacity\nResin,1,10,2,20",
      ["Alder Resin 1 10", "Birch Resin 2 20"],
    ],
    [
      "offers",
      "Alder price list 2027.csv",
      "Item,Price per 100 kg,Lead time\nResin,250,3",
      ["Alder Resin 2.5"],
    ],
    ["offers", "x.csv", "Supplier:,Alder\n\nItem,Price\nResin,2", ["Alder Resin 2"]],
    [
      "offers",
      "x.csv",
      "Vendor,Item,Type,Price\nA,Resin,Contract,2\nA,Resin,Spot,3",
      ["A Resin 2 3"],
    ],
    [
      "priceBreaks",
      "x.csv",
      "Vendor,Item,1-99,100-499,500+\nA,Resin,9,8,7",
      ["A Resin 100 8", "A Resin 500 7"],
    ],
    [
      "priceBreaks",
      "x.csv",
      "Vendor,Item,Up to,Price\nA,Resin,100,9\n,,500,8\n,,,7",
      ["A Resin 101 8", "A Resin 501 7"],
    ],
    ["priceBreaks", "x.csv", "Vendor,Item,Qty,Price\nA,Resin,1,9\nA,Resin,50,8", ["A Resin 50 8"]],
    [
      "priceBreaks",
      "x.csv",
      "Vendor,Item,Price,Break 1,Price 1,Break 2,Price 2\nA,Resin,9,10,8,20,7",
      ["A Resin 10 8", "A Resin 20 7"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,Volume,Discount\nA,up to 500,0%\nA,over 500,2%",
      ["A 0 0", "A 501 0.02"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,Volume,Discount\nA,< 500,1%\nA,500 and above,2%",
      ["A 0 0.01", "A 500 0.02"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,Tier,Over,Rebate (%)\nA,1,500,0.5\nA,2,900,2",
      ["A 501 0.005", "A 901 0.02"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,Less than,Rebate\nA,500,1%\nA,900,2%",
      ["A 0 0.01", "A 500 0.02"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,Spend from (£k),Rebate,Type\nA,25,1%,Stepped\n,50,2%,",
      ["A 25000 0.01 spend incremental", "A 50000 0.02 spend incremental"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,Tier 1 from,Tier 1 %,Tier 2 from,Tier 2 %\nA,10,1,20,2\nB,5,3,,",
      ["A 10 0.01", "A 20 0.02", "B 5 0.03"],
    ],
    ["discounts", "x.csv", "Supplier,100+,500+\nA,1%,2%", ["A 100 0.01", "A 500 0.02"]],
    ["discounts", "x.csv", "Supplier,Site,From,Rate\nTotal,All sites,5,0.03", ["Total 5 0.03"]],
    [
      "discounts",
      "Alder.csv",
      "Item,Price\nResin,2\n\nRebates\nFrom,Discount\n100,2%",
      ["Alder 100 0.02"],
    ],
    [
      "discounts",
      "x.csv",
      "Supplier,From,Rate\nA,5,1%\nA,9,2%\nTotal,14,3%",
      ["A 5 0.01", "A 9 0.02"],
    ],
    ["offers", "x.csv", "Vendor,Item,Price\n,,EUR per 100 kg\nA,X,２５０", ["A X 2.5"]],
    ["recipes", "bom.csv", "SKU,Material,Qty\nP,X,1", ["P Standard X 1"]],
    ["suppliers", "x.csv", "Vendor,Set-up cost,MOQ\nA,500,10", ["A 500 10"]],
    ["ordered", "open orders.csv", "Site,Vendor,Material,Qty\nN,A,Resin,5", ["N A Resin 5"]],
    [
      "rules",
      "x.csv",
      "measure,supplier,plant,min,max\nvolumeShare,*,,,40%\nsuppliers,,N,,2",
      ["volumeShare * 0.4", "suppliers N 2"],
    ],
    ["plants", "plants.csv", "plant\nNorth\nSouth", ["North", "South"]],
  ])("reads %s from %s: %j", (table, name, text, rows) => {
    expect(rowsOf(table, { [name]: text })).toEqual(rows);
  });

  it("places an unnamed matrix by the names in the other files", () => {
    const files = {
      "a.csv": "Supplier,From,Rebate\nAlder,5,1%",
      "b.csv": "Item,Alder,Birch\nResin,1,2",
    };
    expect(rowsOf("offers", files)).toEqual(["Alder Resin 1", "Birch Resin 2"]);
  });

  it("takes a known name for a name, whatever its words mean", () => {
    const files = {
      "a.csv": "Supplier,From,Rebate\nVan Dijk,5,1%",
      "prices.csv": "Item,Van Dijk,Birch\nResin,1,2",
    };
    expect(rowsOf("offers", files)).toEqual(["Van Dijk Resin 1", "Birch Resin 2"]);
  });

  it("lists every row that it leaves out", () => {
    const { preview } = importing({ "x.csv": "Plan\nItem,Qty\nA,1\nTotal,1\nDraft only" });
    expect(preview.sheets[0]?.leftOut.map(({ row }) => row)).toEqual([1, 4, 5]);
  });
});
