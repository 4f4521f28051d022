import { expect, it } from "vitest";
import type { TableName } from "#shared/case/types.ts";
import { ATTENDED, baseOf, importing, openQuestions, rowsOf } from "./testing/importing.ts";

const DEMAND = { "demand.csv": "Item,Quantity\nGravel,100\nSand,200" };
const PRICES = {
  "prices.csv": "Supplier,Item,Family,Price\nAlder,Gravel,Coarse,20\nAlder,Sand,Fine,9",
};

it("counts each item in its own unit where none has two", () => {
  const { draft } = importing({
    "bids.csv": "Item,Unit,Qty,Alder,Birch\nGravel,t,100,20,22\nFence,m2,50,9,8",
  });
  expect(draft).toMatchObject({ unit: "units", demand: [{ quantity: 100 }, { quantity: 50 }] });
});

it("takes from a vendor master only the suppliers that bid", () => {
  const master = "Vendor,City,Payment terms\nAlder,Ulm,Net 30\nOak,Graz,Net 60";
  const files = { ...DEMAND, ...PRICES, "Vendors.csv": master };
  expect(rowsOf("suppliers", files)).toEqual(["Alder 30"]);
  expect(importing(files).preview.unfinished).toEqual([]);
});

it("takes no order's value for a final price", () => {
  const files = { "Open orders.csv": "Vendor,Item,Qty,Value\nAlder,Sand,10,90" };
  expect(rowsOf("ordered", files)).toEqual(["Alder Sand 10"]);
});

it("asks how to read payment terms that it does not understand", () => {
  const files = { "x.csv": "Vendor,Item,Price,Payment terms\nA,Oil,4,30 days end of month" };
  expect(importing(files, { word: "soon" }, ATTENDED).blocks).toEqual([
    expect.stringContaining("D2"),
  ]);
  expect(rowsOf("suppliers", files, { word: "net 45" })).toEqual(["A 45"]);
});

it("lets an unknown word in a column of choices be mapped, once for all its rows", () => {
  const files = { "r.csv": "Supplier,Rebate type,Spend from,Rebate\nA,Gold,10,1%\nB,Gold,20,2%" };
  expect(openQuestions(importing(files))).toEqual(["word:kind:Gold"]);
  expect(rowsOf("discounts", files, { "word:kind:Gold": "incremental" })?.[1]).toBe(
    "B 20 0.02 spend incremental",
  );
});

it.each<[TableName, string, string[]]>([
  ["discounts", "Supplier,Amount from,Rebate\nAlder,2000,2%", ["Alder 2000 0.02 spend"]],
  ["discounts", "Supplier,Threshold,Rebate\nAlder,2000,2%", ["Alder 2000 0.02 spend"]],
  ["discounts", "Supplier,Threshold,Rebate\nAlder,400,2%", ["Alder 400 0.02"]],
  ["discounts", "supplier,from,rate\nAlder,2000,0.02", ["Alder 2000 0.02"]],
  ["discounts", "Supplier,Scale quantity,Discount %\nAlder,50,3.00-", ["Alder 50 0.03"]],
  [
    "discounts",
    "Supplier,Terms\nAlder,2% from 500 t; 5% over 800 t",
    ["Alder 500 0.02", "Alder 801 0.05"],
  ],
  ["discounts", "Alder\nVolume from,100,500\nDiscount,2%,5%", ["Alder 100 0.02", "Alder 500 0.05"]],
  [
    "discounts",
    "Supplier,,Tier 1,Tier 2\nAlder,From,50,100\n,Rebate,2%,5%",
    ["Alder 50 0.02", "Alder 100 0.05"],
  ],
  [
    "priceBreaks",
    'Supplier,Item,Price\nBirch,Sand,"1-99: 10.00, 100+: 9.50"',
    ["Birch Sand 100 9.5"],
  ],
  [
    "priceBreaks",
    "Supplier,Item,Band,Price\nBirch,Sand,first 500,10\nBirch,Sand,next 300,9\nBirch,Sand,thereafter,8",
    ["Birch Sand 500 9 incremental", "Birch Sand 800 8 incremental"],
  ],
])("reads the tiers of %s from %j", (table, text, rows) => {
  expect(rowsOf(table, { ...DEMAND, ...PRICES, "x.csv": text })).toEqual(rows);
});

it("takes a discount in words beside a price for that item's breaks, once that is confirmed", () => {
  const files = {
    "x.csv": "Vendor,Item,Price,Volume discount\nA,Oil,20,5% from 500; 10% from 800",
  };
  expect(openQuestions(importing(files))).toEqual(["unused:1.1:D"]);
  expect(rowsOf("priceBreaks", files, { unused: "tiers" })).toEqual([
    "A Oil 500 19",
    "A Oil 800 18",
  ]);
  expect(rowsOf("offers", files, { unused: "tiers" })).toEqual(["A Oil 20"]);
});

it("names the file's own cell in a table that runs across", () => {
  const { blocks } = importing({ "Alder.csv": "From,100,500,900\nDiscount,2%,5%,x" });
  expect(blocks).toEqual([expect.stringContaining("cell D2")]);
});

it("brings a quote's terms and deals into a what-if", () => {
  const base = baseOf({
    ...DEMAND,
    ...PRICES,
    "terms.csv": "Supplier,Payment terms\nAlder,2/10 net 30",
  });
  const files = {
    "q.csv":
      "Supplier,Item,Price,Currency,MOQ,Payment terms\nAlder,Sand,8,EUR,50,Net 60\nBirch,Sand,9,USD,,",
    "rebates.csv": "Supplier,Category,From,Rebate\nAlder,Fine,50,3%",
  };
  const target = { kind: "variant", caseId: "", parentId: null, mode: "merge" } as const;
  const { changes } = importing(files, { "currency:USD": "0.9" }, { base, target, ...ATTENDED });
  expect(changes).toEqual(
    expect.arrayContaining([
      { kind: "setExchangeRate", currency: "USD", rate: 0.9 },
      {
        kind: "setOffers",
        supplier: "Alder",
        offers: [{ ingredient: "Sand", price: 8, minOrder: 50 }],
      },
      expect.objectContaining({
        kind: "setSupplierTerms",
        supplier: "Alder",
        paymentDays: 60,
        cashDiscount: 0,
      }),
      expect.objectContaining({ kind: "setSupplierTerms", supplier: "Birch", currency: "USD" }),
      expect.objectContaining({ kind: "setDeal", supplier: "Alder", counts: "Fine" }),
    ]),
  );
});

it("keeps the prices paid in what we buy today", () => {
  const into = {
    base: baseOf({ ...DEMAND, ...PRICES }),
    target: { kind: "purchases", caseId: "" },
  } as const;
  const read = (text: string) => importing({ "x.csv": text }, {}, into).preview.purchases;
  const line = { supplier: "Oak", ingredient: "Sand", quantity: 200, price: 11 };
  expect(read("Supplier,Item,Qty,Price paid\nOak,Sand,200,11")).toEqual([line]);
  expect(read("Supplier,Item,Qty,Spend\nOak,Sand,200,2200")).toEqual([line]);
});
