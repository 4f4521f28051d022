import { describe, expect, it } from "vitest";
import { importing, openQuestions, rowsOf } from "./testing/importing.ts";

const DEMAND = { "demand.csv": "Item,Quantity\nGravel,100\nSand,200" };
const PRICES = {
  "prices.csv": "Supplier,Item,Family,Price\nAlder,Gravel,Coarse,20\nAlder,Sand,Fine,9",
};

it.each<[string, string[]]>([
  ["Supplier,Category,From,Rebate %\nAlder,Fine,50,10", ["Alder Fine rebate Fine 50 0.1"]],
  [
    "Lieferant,Gilt für,Ab Menge,Bonus %\nAlder,Fine,50,10\nAlder,Alle,250,1",
    ["Alder Fine rebate Fine 50 0.1"],
  ],
  ["Supplier,Item,From,Rebate per t\nAlder,Sand,10,0.5", ["Alder Sand rebate a unit Sand 10 0.5"]],
  ["Supplier,Spend from,Lump sum\nAlder,1000,500", ["Alder Bonus spend 1000 500"]],
  ["Supplier,Threshold,Rebate\nAlder,80%,2%", ["Alder Loyalty rebate share 0.8 0.02"]],
  [
    "Supplier,Deal,Counts,From,Pays on,Rebate\nAlder,Bundle,Gravel,50,Fine,3%",
    ["Alder Bundle Gravel 50 Fine 0.03"],
  ],
  [
    "Supplier,Type,Spend from,Rebate,Last year spend\nAlder,Growth,3300,4%,3000",
    ["Alder Growth rebate spend 3300 0.04 3000"],
  ],
  [
    "Supplier,Type,From,Rebate,Last year spend\nAlder,Growth,10%,4%,3000",
    ["Alder Growth rebate spend 3300 0.04 3000"],
  ],
  [
    "Supplier,Last year's spend,Growth over last year,Rebate on the growth\nAlder,3000,10%,4%",
    ["Alder Growth rebate spend 3300 0.04 3000"],
  ],
  [
    "Supplier,Last year's spend,Growth %,Rebate %\nAlder,3000,10,4",
    ["Alder Growth rebate spend 3300 0.04 3000"],
  ],
  ["Supplier,Spend from,Rebate,Last year spend\nAlder,3300,4%,3000", []],
  [
    "Supplier,Category,Spend from,Rebate,Type\nAlder,Fine,100,1%,Stepped\nAlder,Fine,500,3%,Stepped",
    [
      "Alder Fine rebate above 100 Fine spend 100 0.01 100",
      "Alder Fine rebate above 500 Fine spend 500 0.02 500",
    ],
  ],
])("finds the deals in %j", (text, deals) => {
  expect(rowsOf("deals", { ...DEMAND, ...PRICES, "rebates.csv": text })).toEqual(deals);
});

describe("a growth rebate by quantity", () => {
  const filesWith = (rebates: string, prices = PRICES["prices.csv"]) => ({
    "demand.csv": "Item,Quantity (t)\nGravel,100\nSand,200",
    "prices.csv": prices,
    "rebates.csv": rebates,
  });
  const IN_TONNES = [
    "Supplier,Type,From (t),Rebate,Last year (t)\nAlder,Growth,330,4%,300",
    "Supplier,Type,From,Rebate,Last year (t)\nAlder,Growth,10%,4%,300",
    "Supplier,Type,From (kg),Rebate,Last year (kg)\nAlder,Growth,330000,4%,300000",
    "Supplier,Type,From,Rebate,Last year (kg)\nAlder,Growth,330000,4%,300000",
  ];
  const KNOWN = { "unit:kg": "0.001", basis: "quantity" };

  it.each(IN_TONNES)("never takes tonnes for spend in %j", (text) => {
    const files = filesWith(text);
    expect(openQuestions(importing(files, KNOWN))).toEqual(["growth:Alder"]);
    expect(rowsOf("deals", files, { ...KNOWN, growth: "all" })).toEqual([
      "Alder Growth rebate quantity 330 0.04",
    ]);
    const onGrowth = { ...KNOWN, growth: "growth" };
    expect(openQuestions(importing(files, onGrowth))).toEqual(["growth-price:Alder"]);
    expect(rowsOf("deals", files, { ...onGrowth, "growth-price": "12" })).toEqual([
      "Alder Growth rebate spend 3960 0.04 3600",
    ]);
  });

  it("uses a supplier's only price, in its currency, and pays a sum a tonne on the growth alone", () => {
    const files = filesWith(
      "Supplier,Type,From (t),Rebate per t,Last year (t)\nAlder,Growth,110,2,100",
      "Supplier,Item,Price,Currency\nBirch,Sand,9,GBP\nAlder,Gravel,20,EUR",
    );
    const answers = { growth: "growth", "currency:EUR": "0.5", "keep-currency": "convert" };
    expect(rowsOf("deals", files, answers)).toEqual(["Alder Growth rebate spend 1100 0.1 1000"]);
  });

  it("converts only the figure that is a quantity", () => {
    const files = filesWith(
      "Supplier,Type,Spend from,Rebate,Last year (t)\nAlder,Growth,4000,4%,300",
    );
    expect(rowsOf("deals", files, { "growth-price": "12" })).toEqual([
      "Alder Growth rebate spend 4000 0.04 3600",
    ]);
  });
});
