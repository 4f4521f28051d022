import { z } from "zod";
import { LARGEST_NUMBER, LONGEST_NAME, fractionFault } from "./cell.ts";
import type { Column } from "./column.ts";

export const name = z.string().trim().min(1).max(LONGEST_NAME);
export const amount = z.number().min(0).max(LARGEST_NUMBER);

const tooLarge = { error: ({ input }: { input: unknown }) => fractionFault(Number(input), "rate") };
export const rate = z.number().min(0).lt(1, tooLarge);

function cellSchema(column: Column): z.ZodType {
  switch (column.type) {
    case "name":
      return name;
    case "number":
      return column.positive ? amount.positive({ error: "Must be above 0." }) : amount;
    case "rate":
      return column.signed ? z.number().gt(-1).lt(1, tooLarge) : rate;
    case "flag":
      return z.boolean();
    case "choice":
      return z.enum(column.choices ?? []);
  }
}

export type Shape<Row> = {
  [Key in keyof Row]-?: undefined extends Row[Key]
    ? z.ZodOptional<z.ZodType<Exclude<Row[Key], undefined>>>
    : z.ZodType<Row[Key]>;
};

/** The fields of a zod object for the rows that `columns` describe. */
export function shapeOf<Row>(columns: readonly Column[]): Shape<Row> {
  return Object.fromEntries(
    columns.map((column) => {
      const schema = cellSchema(column);
      return [column.key, column.required ? schema : schema.optional()];
    }),
  ) as Shape<Row>;
}
