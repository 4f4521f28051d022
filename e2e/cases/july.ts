import { utils, write } from "@e965/xlsx";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

function workbook(sheets: Record<string, unknown[][]>): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx" });
}

const monthly = (material: string, tonnes: number) => [
  material,
  ...MONTHS.map(() => tonnes),
  12 * tonnes,
];

/** A biscuit works' year, as its buyer planned it in January. All figures are invented. */
export const BUDGET = workbook({
  Forecast: [
    ["Raw material forecast 2027, tonnes"],
    [],
    ["Material", ...MONTHS.map((month) => `${month} 2027`), "Total"],
    monthly("Sugar", 100),
    monthly("Cocoa", 20),
    monthly("Milk powder", 50),
  ],
  "Contract prices": [
    ["Vendor", "Material", "EUR/t"],
    ["Alder", "Sugar", 600],
    ["Birch", "Sugar", 610],
    ["Birch", "Milk powder", 2520],
    ["Cedar", "Cocoa", 3000],
    ["Dunmore", "Milk powder", 2500],
  ],
  "Year-end rebates": [
    ["Vendor", "Annual volume from (t)", "Rebate"],
    ["Alder", 400, "1%"],
    ["Alder", 1000, "2%"],
    ["Birch", 150, "0.5%"],
    ["Birch", 1500, "1%"],
    ["Cedar", 220, "3%"],
    ["Dunmore", 590, "2%"],
  ],
});

/** Each month's deliveries: the day, the vendor, the material, the tonnes and the invoice price. */
const deliveries = (month: number): [number, string, string, number, number][] => [
  [5, "Alder", "Sugar", 40, 600],
  [9, "Cedar", "Cocoa", 15, month < 3 ? 3000 : 3100],
  [14, "Birch", "Sugar", 15, 610],
  [19, "Alder", "Sugar", 40, 600],
  [26, "Dunmore", "Milk powder", 50, 2500],
];

/** From January to June: Alder 480 t, Birch 90 t, Cedar 90 t and Dunmore 300 t, a return, and pallets. */
export const RECEIPTS = workbook({
  Sheet1: [
    ["Posting date", "Document", "Vendor", "Material", "Quantity", "UoM", "Net price", "Net value"],
    ...[0, 1, 2, 3, 4, 5].flatMap((month) =>
      deliveries(month).map(([day, vendor, material, tonnes, price]) => [
        new Date(2027, month, day, 12),
        `45000${month}${day}`,
        ...[vendor, material, tonnes, "t", price, tonnes * price],
      ]),
    ),
    [new Date(2027, 5, 28, 12), "4500601", "Elm", "Pallets", 2, "t", 400, 800],
    [new Date(2027, 5, 29, 12), "4500602", "Alder", "Sugar", 5, "t", 600, 3000],
    [new Date(2027, 5, 30, 12), "4500603", "Alder", "Sugar", -5, "t", 600, -3000],
    ["Total", null, null, null, 962, null, null, 1_368_200],
  ],
});
