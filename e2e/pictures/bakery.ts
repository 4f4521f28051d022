// The guide's synthetic spreadsheets. The bakeries need 800 t of flour, 20 t of sugar and 30 t of yeast.
import { utils, write } from "@e965/xlsx";

function workbook(sheet: string, rows: unknown[][]): Uint8Array {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), sheet);
  return new Uint8Array(write(book, { type: "array", bookType: "xlsx" }));
}

const birchQuote = (flour: number, topRebate: number) =>
  workbook("Offer", [
    ["Supplier:", "Birch Foods"],
    [],
    ["Material", "Price (£/t)"],
    ["Flour", flour],
    ["Yeast", 1500],
    [],
    ["Rebate scheme"],
    ["Annual spend", "Rebate %"],
    ["£100k - £249,999", 1],
    ["£250k+", topRebate],
  ]);

export const BAKERY = {
  "Alder Mills quote.xlsx": workbook("Quote", [
    ["Alder Mills"],
    ["Synthetic quotation"],
    [],
    ["Item", "Price (£/t)", null, "Annual volume (t)", "Rebate"],
    ["Flour", 400, null, "0 - 499", "0%"],
    ["Sugar", 700, null, "500 - 799", "2%"],
    [null, null, null, "800+", "5%"],
    [],
    ["Prices are delivered."],
  ]),
  "Birch Foods.xlsx": birchQuote(390, 2),
  "Cedar.csv": "Lieferant;Artikel;Preis\nCedar;Sugar;800,00 €\nCedar;Yeast;1.700,00 €\n",
  "Forecast.xlsx": workbook("Forecast", [
    ["Synthetic forecast, in tonnes"],
    [],
    ["Product", "Leeds", "Bristol", "Total"],
    ["White loaf", 600, 400, 1000],
    ["Brioche", 200, null, 200],
    ["Total", 800, 400, 1200],
  ]),
  "Recipes.xlsx": workbook("BOM", [
    ["Finished good", "Component", "Qty per tonne"],
    ["White loaf", "Flour", 0.7],
    [null, "Yeast", 0.02],
    ["Brioche", "Flour", 0.5],
    [null, "Sugar", 0.1],
    [null, "Yeast", 0.05],
  ]),
};

export const REVISED_QUOTE = { "Birch Foods revised.xlsx": birchQuote(385, 4) };
