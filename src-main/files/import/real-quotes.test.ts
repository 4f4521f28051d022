import { describe, expect, it } from "vitest";
import { checkDraft } from "#shared/case/check-case.ts";
import type { TableName } from "#shared/case/types.ts";
import { required } from "#shared/collections.ts";
import { ATTENDED, importing, openQuestions, rowsOf } from "./testing/importing.ts";

const DEMAND = { "demand.csv": "Item,Quantity\nGravel,100\nSand,200" };
const PRICES = {
  "prices.csv": "Supplier,Item,Family,Price\nAlder,Gravel,Coarse,20\nAlder,Sand,Fine,9",
};
const baseOf = (files: Record<string, string>, answers = {}) =>
  required(checkDraft(required(importing(files, answers).draft)).case);

describe("a column beside a price", () => {
  it.each([
    ["MOQ,Truckload\nA,Oil,4,100,25", "A Oil 4 100 25"],
    ["Qté mini\nA,Oil,4,100", "A Oil 4 100"],
    ["Min qty\nA,Oil,4,100", "A Oil 4 100"],
    ["Discount %\nA,Oil,5,20", "A Oil 4"],
    ["Discount %\nA,Oil,5,20.00-", "A Oil 4"],
    ["Remise %,Prix net\nA,Oil,5,20,4", "A Oil 4"],
    ["Zq\nA,Oil,4000,1000\nB,Oil,41,10", "A Oil 4"],
    ["Pack size\nA,Oil,4,500\nB,Oil,5,1", "A Oil 4 500"],
    ["Pack size\nA,Oil,2000,500\nB,Oil,5,1", "A Oil 4"],
    ["Valid to\nB,Oil,1,31.12.2026\nA,Oil,4,31.12.9999", "A Oil 4"],
    ["Valid to\nA,Oil,4,02/01/2027\nB,Oil,1,02/01/2026", "A Oil 4"],
    ["Gültig bis\nB,Oil,1,43905\nA,Oil,4,99991231", "A Oil 4"],
    ["Status\nA,Oil,4,N", "A Oil 4"],
    ["Status\nB,Oil,1,Blocked\nA,Oil,4,Active", "A Oil 4"],
  ])("counts in %j", (rest, first) => {
    expect(rowsOf("offers", { "x.csv": `Vendor,Item,Price,${rest}` })?.[0]).toBe(first);
  });

  it.each([
    ["Zq\nA,Oil,4,7\nA,Wax,5,9", "minOrder", "A Oil 4 7"],
    ["Zq\nA,Oil,4,EXW\nA,Wax,5,DDP", "ignore", "A Oil 4"],
    ["Zq\nA,Oil,4,2030-01-01\nA,Wax,5,2031-01-01", "validUntil", "A Oil 4"],
  ])("that nothing explains stops the app, and warns a script: %j", (rest, answer, first) => {
    const files = { "x.csv": `Vendor,Item,Price,${rest}` };
    expect(openQuestions(importing(files, {}, ATTENDED))).toEqual(["unused:1.1:D"]);
    expect(importing(files).preview).toMatchObject({
      ready: true,
      questions: [{ answer: "ignore", assumed: true }],
    });
    expect(rowsOf("offers", files, { unused: answer }, ATTENDED)?.[0]).toBe(first);
  });

  it("stops a script where the cost would plainly be wrong", () => {
    const files = { "x.csv": "Vendor,Item,Price,Energy surcharge\nA,Oil,4,1" };
    expect(openQuestions(importing(files))).toEqual(["unused:1.1:D"]);
    expect(rowsOf("offers", files, { unused: "freight" })).toEqual(["A Oil 4 1"]);
  });

  it("is only a note where it holds text, a lead time or the line's total", () => {
    const text =
      "Vendor,Item,Qty,Price,Zq,Lead time,Colour\nA,Oil,3,4,12,7,red\nA,Wax,2,5,10,9,blue";
    expect(importing({ "x.csv": text }, {}, ATTENDED).preview.questions).toEqual([]);
  });

  it("is still left out for a script that has always said so", () => {
    const files = { "x.csv": "Vendor,Item,Price,Discount %\nA,Oil,5,20" };
    expect(rowsOf("offers", files, { unused: "ignore" })).toEqual(["A Oil 5"]);
  });

  it("keeps a whole list that has run out", () => {
    expect(rowsOf("offers", { "x.csv": "Vendor,Item,Price,Valid to\nA,Oil,4,2020-01-01" })).toEqual(
      ["A Oil 4"],
    );
  });

  it.each([
    ["Crcy\nA,Oil,4,EUR\nB,Oil,5,PLN", "currency:PLN"],
    ["Zq\nA,Oil,800,t\nB,Oil,0.9,kg", "unit:kg"],
  ])("holds currencies or units, whatever its header: %j", (rest, id) => {
    expect(openQuestions(importing({ "x.csv": `Vendor,Item,Price,${rest}` }))).toEqual([id]);
  });
});

describe("a supplier's own currency", () => {
  const quotes = {
    "quotes.csv": "Supplier,Item,Price,Currency,Freight\nAlder,Oil,9,EUR,1\nBirch,Oil,10,USD,2",
    "rebates.csv": "Supplier,Spend from,Rebate\nBirch,1000,2%",
  };

  it.each(["Currency,Rate to EUR\nUSD,0.8\nEUR,1", "Currency,Units per EUR\nUSD,1.25"])(
    "stays, with the rates %j",
    (rates) => {
      const files = { ...quotes, "FX.csv": rates };
      expect(rowsOf("currencies", files)).toEqual(["USD 0.8"]);
      expect(rowsOf("suppliers", files)).toEqual(["Birch USD"]);
      expect(rowsOf("offers", files)).toEqual(["Alder Oil 9 1", "Birch Oil 10 2"]);
      expect(rowsOf("discounts", files)).toEqual(["Birch 1000 0.02 spend"]);
    },
  );

  it("stays in the app, and is converted for a script as it always was", () => {
    const rate = { "currency:USD": "0.8" };
    expect(rowsOf("offers", quotes, rate, ATTENDED)?.[1]).toBe("Birch Oil 10 2");
    expect(rowsOf("offers", quotes, rate)?.[1]).toBe("Birch Oil 8 1.6");
    expect(importing(quotes, rate).draft?.version).toBe(1);
  });

  it("is what a later quote of that supplier is in, or is brought to", () => {
    const base = baseOf({
      ...quotes,
      "d.csv": "Item,Qty\nOil,1",
      "FX.csv": "Currency,Rate to EUR\nUSD,0.8",
    });
    const into = { base, target: { kind: "case", caseId: "", mode: "merge" } } as const;
    expect(rowsOf("offers", { "Birch.csv": "Item,Price\nOil,11" }, {}, into)?.[1]).toBe(
      "Birch Oil 11 2",
    );
    expect(rowsOf("offers", { "Birch.csv": "Item,Price\nOil,€8" }, {}, into)?.[1]).toBe(
      "Birch Oil 10 2",
    );
  });
});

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

describe("bills of materials", () => {
  const CART = ["Cart Standard Wheel 4", "Wheel Standard Spoke 6", "Cart Standard Frame 1"];

  it.each([
    ["bom.csv", "Parent,Component,Qty\nCart,Wheel,4\nWheel,Spoke,6\nCart,Frame,1"],
    ["Cart BOM.csv", "Level,Component,Qty\n1,Wheel,4\n2,Spoke,6\n1,Frame,1"],
    ["x.csv", "Level,Part,Qty\n0.0,Cart,1\n1.0,Wheel,4\n2.0,Spoke,6\n1.0,Frame,1"],
    ["x.csv", "Level,Part Number,Qty\n0,Cart,1\n1,Wheel,4\n2,Spoke,6\n1,Frame,1"],
    ["Cart.csv", "Item No.,Part,Qty\n1,Wheel,4\n1.1,Spoke,6\n2,Frame,1"],
    [
      "bom.csv",
      "Product,Qty,Lines/Component,Lines/Qty\nCart,10,Wheel,40\nWheel,2,Spoke,12\nCart,10,Frame,10",
    ],
  ])("make intermediates, with a note, in %s: %j", (name, text) => {
    expect(rowsOf("recipes", { [name]: text })).toEqual(CART);
    const { draft, preview } = importing({ [name]: text });
    expect(draft?.items).toEqual([{ ingredient: "Wheel", made: true }]);
    expect(preview.notes.map(({ message }) => message).join()).toContain(
      '"Wheel" has a recipe of its own',
    );
  });

  it("count the parts of a sub-assembly once, however often it is listed", () => {
    const text = "Level,Part,Qty\n1,Axle,2\n2,Wheel,2\n3,Spoke,6\n1,Wheel,1\n2,Spoke,6";
    expect(rowsOf("recipes", { "Cart.csv": text })?.filter((row) => row.includes("Spoke"))).toEqual(
      ["Wheel Standard Spoke 6"],
    );
  });

  it("take a batch from the title, and add the scrap", () => {
    const text = "Batch size:,50\nProduct,Component,Qty,Scrap %\nLoaf,Flour,40,10";
    expect(rowsOf("recipes", { "bom.csv": text })).toEqual(["Loaf Standard Flour 0.88"]);
  });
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

describe("periods", () => {
  const forecast = {
    "forecast.csv": "Item,Jan,Feb,Mar,Q1\nSand,1,2,3,6",
    "p.csv": "Vendor,Item,Price\nA,Sand,9",
  };
  const byPeriod = { "by-period": "periods" };
  const into = (answers = {}) =>
    ({
      base: baseOf(forecast, answers),
      target: { kind: "case", caseId: "", mode: "merge" },
    }) as const;

  it("are summed unless the user says otherwise", () => {
    expect(rowsOf("demand", forecast)).toEqual(["Sand 6"]);
    expect(rowsOf("demand", forecast, byPeriod)).toEqual([
      "Sand Jan 1",
      "Sand Feb 2",
      "Sand Mar 3",
    ]);
    expect(rowsOf("periods", forecast, byPeriod)).toEqual(["Jan", "Feb", "Mar"]);
  });

  it("are not passed over for a cell that is no figure", () => {
    expect(importing({ "demand.csv": "Item,Jan,Feb,Mar\nSand,about 1,2,3" }).blocks).toEqual([
      expect.stringContaining("B2"),
    ]);
  });

  it("stand in the order of their dates", () => {
    const files = { "demand.csv": "Item,Month,Qty\nSand,01/02/2027,2\nSand,01/01/2027,1" };
    expect(rowsOf("periods", files, byPeriod)).toEqual(["Jan 2027", "Feb 2027"]);
  });

  it("take the place of the demand for the whole time", () => {
    expect(rowsOf("demand", forecast, byPeriod, into())).toEqual([
      "Sand Jan 1",
      "Sand Feb 2",
      "Sand Mar 3",
    ]);
  });

  it.each<[TableName, string, string, string[]]>([
    [
      "offers",
      "p.csv",
      "Vendor,Item,February,March\nA,Sand,10,11",
      ["A Sand 9", "A Sand Feb 10", "A Sand Mar 11"],
    ],
    [
      "ordered",
      "Bought.csv",
      "Period,Supplier,Ingredient,Quantity\nJan,A,Sand,4",
      ["A Sand Jan 4"],
    ],
    ["ordered", "x.csv", "Period,Supplier,Ingredient,Quantity\nJan,A,Sand,4", ["A Sand Jan 4"]],
    [
      "ordered",
      "Orders.csv",
      "Date,Vendor,Item,Qty\n02/03/2027,A,Sand,4\n01/25/2027,A,Sand,1",
      ["A Sand Feb 4", "A Sand Jan 1"],
    ],
    ["stock", "Stock.csv", "Item,Opening stock,Max,Holding cost\nSand,5,100,2", ["Sand 5 100 2"]],
  ])("of the case serve %s from %s", (table, name, text, rows) => {
    expect(rowsOf(table, { [name]: text }, {}, { ...into(byPeriod), ...ATTENDED })).toEqual(rows);
  });
});

it("offers a rate among the settings both ways round, and assumes neither", () => {
  const { preview } = importing({
    ...DEMAND,
    "prices.csv": "Supplier,Item,Price,Currency\nAlder,Gravel,20,EUR\nBirch,Sand,9,GBP",
    "settings.csv": "Setting,Value\nCurrency,GBP\nEUR/GBP rate,0.8\nEUR/USD,1.1",
  });
  const question = preview.questions.find(({ id }) => id === "currency:EUR");
  expect(question?.answer).toBeNull();
  expect(question?.options.map(({ label }) => label)).toEqual([
    "1 EUR is 0.8 GBP",
    "1 EUR is 1.25 GBP",
  ]);
});
