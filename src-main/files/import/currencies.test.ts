import { describe, expect, it } from "vitest";
import { ATTENDED, baseOf, importing, rowsOf } from "./testing/importing.ts";

const DEMAND = { "demand.csv": "Item,Quantity\nGravel,100\nSand,200" };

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

it.each([
  ["Units Per EUR", 1.25],
  ["Units per Euro", 1.25],
  ["Units per 1 €", 1.25],
  ["EUR per FCY", 0.8],
  ["Rate to EUR per 100", 80],
  ["Units per 100 EUR", 125],
])("reads a rate under %j the right way round", (header, rate) => {
  const files = {
    "quotes.csv": "Supplier,Item,Price,Currency\nAlder,Oil,9,EUR\nBirch,Oil,10,USD",
    "FX.csv": `Currency,${header}\nUSD,${rate}`,
  };
  expect(rowsOf("currencies", files)).toEqual(["USD 0.8"]);
});

it("asks which way round a pair with a slash is", () => {
  const files = {
    "quotes.csv": "Supplier,Item,Price,Currency\nAlder,Oil,9,EUR\nBirch,Oil,10,USD",
    "FX.csv": "Currency,Rate CCY/EUR\nUSD,1.25",
  };
  expect(importing(files).blocks).toEqual([expect.stringContaining("both ways round")]);
  expect(rowsOf("currencies", files, { "rate-order": "direct" })).toEqual(["USD 1.25"]);
  expect(rowsOf("currencies", files, { "rate-order": "inverse" })).toEqual(["USD 0.8"]);
});
