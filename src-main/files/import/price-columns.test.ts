import { describe, expect, it } from "vitest";
import { ATTENDED, importing, openQuestions, rowsOf } from "./testing/importing.ts";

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

it("keeps the spot price of a row whose contract price of 0 means none", () => {
  const files = { "p.csv": "Supplier,Item,Price,Spot price\nA,Oil,0,6\nB,Oil,5,\nC,Oil,0," };
  expect(rowsOf("offers", files, { zero: "none" })).toEqual(["A Oil 6", "B Oil 5"]);
});

it("brings a row of freight to the case's unit, like the prices above it", () => {
  const files = {
    "demand.csv": "Item,Quantity (t)\nOil,10\nWax,5",
    "bids.csv": "Item,Alder (EUR/kg),Birch (EUR/kg)\nOil,2,3\nWax,4,3.5\nDelivery,0.1,0.2",
  };
  expect(rowsOf("offers", files, { charge: "freight", "unit:kg": "0.001" })?.slice(0, 2)).toEqual([
    "Alder Oil 2000 100",
    "Birch Oil 3000 200",
  ]);
});
