import { describe, expect, it } from "vitest";
import type { TableName } from "#shared/case/types.ts";
import { ATTENDED, baseOf, importing, rowsOf } from "./testing/importing.ts";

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

  it("follow the order of day and month that another date proves", () => {
    const text = "Date,Vendor,Item,Qty\n01/03/2027,A,Sand,4\n02/25/2027,A,Sand,1";
    expect(rowsOf("ordered", { "Orders.csv": text }, {}, into(byPeriod))).toEqual([
      "A Sand Jan 4",
      "A Sand Feb 1",
    ]);
  });

  it("take a month's demand into its quarter, but not a month's price", () => {
    const base = baseOf({ ...forecast, "forecast.csv": "Item,Q1,Q2\nSand,1,2" }, byPeriod);
    const files = {
      "demand.csv": "Item,Month,Qty\nSand,Jan,5",
      "p.csv": "Vendor,Item,Month,Price\nA,Sand,Jan,8",
    };
    const { sheets } = importing(files, {}, { ...into(), base }).preview;
    expect(sheets.map(({ gives }) => gives[0]?.sample[0]?.period)).toEqual(["Q1", "Jan"]);
  });
});
