import { utils, write } from "@e965/xlsx";

/**
 * Alder sells all the resin at 5% off, 95,000, and Kestrel the pigment, 16,000: €111,000.
 * The column headed "Price" is last year's.
 */
export function messyWorkbook(): Uint8Array {
  const sheets = {
    Forecast: [
      ["Forecast for next year (synthetic)"],
      [],
      ["Material", "Qty (t)", "Comment"],
      ["Resin", "1,000.0", "firm"],
      ["pigment ", 200],
      ["Total", 1200],
    ],
    Quotes: [
      ["Vendor", "Material", "Price", "Round B"],
      ["Alder", "Resin", "€90.00", "€100.00"],
      ["Kestrel", "Resin", "€95.00", "€102.00"],
      [null, "Pigment", "€70.00", "€80.00"],
    ],
    Rebates: [
      ["Vendor", "Volume (t)", "Rebate"],
      ["Alder", "0 - 499", "0%"],
      ["Alder", "500+", "5%"],
    ],
  };
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: "buffer", bookType: "xlsx" });
}

/** The same case, clean. */
export const CSV_FILES = {
  "demand.csv": "Material,Quantity (t)\nResin,1000\nPigment,200\n",
  "prices.csv":
    "Supplier,Material,Price (EUR)\nAlder,Resin,100\nKestrel,Resin,102\nKestrel,Pigment,80\n",
  "rebates.csv": "Supplier,From,Rebate\nAlder,500,5%\n",
};

/** At 90, Kestrel wins the resin: 90,000 + 16,000, which saves €5,000. */
export const QUOTE = { "Kestrel offer.csv": "Supplier,Material,Price\nKestrel,Resin,90\n" };
