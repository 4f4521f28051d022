import { z } from "zod";
import { indexOf } from "../case/case-index.ts";
import { TABLES } from "../case/tables.ts";
import type { StockRow } from "../case/types.ts";
import { filled } from "../collections.ts";
import { phrasesOf } from "../columns/column.ts";
import { listOf } from "../format.ts";
import { defineKind, fieldsOf } from "./kind.ts";

/** Sets the figures that it gives in one row of `stock`, and adds the row if it is new. */
export const setStock = defineKind({
  schema: z.strictObject({ kind: z.literal("setStock"), ...fieldsOf("stock") }),
  apply(data, { kind: _, ...given }) {
    const { onlyPlant } = indexOf(data);
    const isIt = (row: StockRow): boolean =>
      (row.plant ?? onlyPlant) === (given.plant ?? onlyPlant) &&
      row.ingredient === given.ingredient &&
      row.product === given.product;
    const stock = data.stock.some(isIt)
      ? data.stock.map((row) => (isIt(row) ? { ...row, ...filled(given) } : row))
      : [...data.stock, filled(given)];
    return { ...data, stock };
  },
  describe(change, format) {
    const { plant, ingredient, product } = change;
    const terms = listOf(phrasesOf(TABLES.stock.columns, change, format));
    return `you stock ${ingredient ?? product}${plant ? ` at ${plant}` : ""}${terms && ` with ${terms}`}`;
  },
});
