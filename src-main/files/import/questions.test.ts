import { describe, expect, it } from "vitest";
import type { TableName } from "#shared/case/types.ts";
import { importing, rowsOf } from "./testing/importing.ts";

describe("what is ambiguous or faulty", () => {
  it.each<[string, RegExp, Record<string, string>?, TableName?, string[]?]>([
    [
      "Item;Qty\nA;1,200",
      /cell B2: "1,200" could be 1200 or 1.2/,
      { decimal: "comma" },
      "demand",
      ["A 1.2"],
    ],
    [
      "Vendor,Item,Price\nA,X,€2\nB,X,$3",
      /C3: .*How many EUR is 1 USD/,
      { "currency:USD": "0.9" },
      "offers",
      ["A X 2", "B X 2.7"],
    ],
    [
      "Vendor,Item,Price,Unit\nA,X,2000,t\nB,X,3,kg",
      /How many t is 1 kg/,
      { "unit:kg": "0.001" },
      "offers",
      ["A X 2000", "B X 3000"],
    ],
    [
      "Vendor,Item,Price\nA,X,2\nA,x,3",
      /C3: A has two prices for X/,
      { repeat: "later" },
      "offers",
      ["A X 3"],
    ],
    [
      "Vendor,Item,Price 2026,Price 2027\nA,X,2,3",
      /Which one counts/,
      { column: "D" },
      "offers",
      ["A X 3"],
    ],
    [
      "Vendor,Min,Max,Rebate\nA,0,99,1%\nA,200,,2%",
      /B3: One tier ends at 99/,
      { gap: "continue" },
      "discounts",
      ["A 0 0.01", "A 200 0.02"],
    ],
    [
      "Vendor,From,Rebate %\nA,9,0.5",
      /0.5% or 50%/,
      { percent: "percent" },
      "discounts",
      ["A 9 0.005"],
    ],
    [
      "Vendor,Item,From qty,Price\nA,X,50,2",
      /starts at 50/,
      { "first-tier": "extend" },
      "offers",
      ["A X 2"],
    ],
    ["Vendor,Min,Max,Rebate\nA,0,300,1%\nA,200,,2%", /before the one below it ends/],
    [
      "Vendor;Spend;Rebate\nA;£50,000+;2,5%",
      /could be 50000 or 50/,
      { decimal: "point" },
      "discounts",
      ["A 50000 0.025 spend"],
    ],
    ["Item,Qty\nA,#REF!", /B2: The cell holds the error #REF!/],
    ["Item,Qty\nA,7,500", /more cells than the header/],
    ["Item,Qty\nA,-5", /B2: -5 is negative/],
    ['Item,Qty\n"A,5\nB,6', /quotation mark/],
    ["Vendor,Item,Price\nA,X,2\nB,,3", /B3: The ingredient is missing/],
  ])("stops at %j", (text, message, answers, table, rows) => {
    const { blocks, draft } = importing({ "x.csv": text });
    expect(blocks.join()).toMatch(message);
    expect(draft).toBeNull();
    if (table) expect(rowsOf(table, { "x.csv": text }, answers)).toEqual(rows);
  });
});

it("names the cell of a demand that is a range", () => {
  const { blocks } = importing({ "demand.csv": "Product,Quantity\nResin,100-200\nWax,50\n" });
  expect(blocks).toEqual(['demand.csv, cell B2: "100-200" is not a number.']);
});
