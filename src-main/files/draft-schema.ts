import { z } from "zod";
import { OPTION_COLUMNS, TABLE_NAMES, TABLES } from "#shared/case/tables.ts";
import type { CaseOptions, DraftCase, DraftRow, TableName } from "#shared/case/types.ts";
import { shapeOf } from "#shared/columns/schema.ts";
import { purchaseRows } from "#shared/comparison/today.ts";

const cell = z.union([z.string(), z.number(), z.boolean()]).nullish();

/**
 * Rows that can be stored: any cell may be missing or wrong, but each is in a column of the table.
 * Empty cells are dropped, and names are kept as checking reads them, so that a rename finds them.
 */
export function draftRows(table: TableName): z.ZodType<DraftRow[]> {
  const { columns } = TABLES[table];
  const shape = Object.fromEntries(columns.map(({ key }) => [key, cell]));
  const row = z.strictObject(shape).transform((cells) => {
    const kept: DraftRow = {};
    for (const { key, type } of columns) {
      const given = cells[key] ?? "";
      const value = type === "name" && typeof given !== "boolean" ? String(given).trim() : given;
      if (value !== "") kept[key] = value;
    }
    return kept;
  });
  return z.array(row);
}

export const caseOptions = z.strictObject(shapeOf<CaseOptions>(OPTION_COLUMNS));

const tables = Object.fromEntries(
  TABLE_NAMES.map((table) => [table, draftRows(table).default([])]),
) as Record<TableName, z.ZodDefault<z.ZodType<DraftRow[]>>>;

export const draftCase: z.ZodType<DraftCase> = z.strictObject({
  version: z.literal([1, 2]),
  name: z.string().trim().min(1),
  currency: z.string(),
  unit: z.string(),
  options: caseOptions,
  ...tables,
  purchasesToday: purchaseRows.optional(),
});
