import { describe, expect, it } from "vitest";
import { importing, rowsOf, workbook } from "./testing/importing.ts";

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

it("asks about a batch of 1.000, which may be one or a thousand", () => {
  const rows = [
    ["Base quantity: 1.000"],
    ["Product", "Ingredient", "Amount"],
    ["Feed", "Wheat", 600],
  ];
  const files = [workbook({ Recipes: rows })];
  expect(importing(files).blocks).toEqual([expect.stringContaining("a batch of 1000")]);
  expect(rowsOf("recipes", files, { parts: "batch" })).toEqual(["Feed Standard Wheat 0.6"]);
});
