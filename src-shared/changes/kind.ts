import { z } from "zod";
import { BASES, SCHEDULE_KINDS, TABLES } from "../case/tables.ts";
import type { Case, Row, TableName } from "../case/types.ts";
import { shapeOf, type Shape } from "../columns/schema.ts";
import type { Formatter } from "../format.ts";

/** A change kind, declared once: its fields, its effect and its sentence. */
export interface ChangeKind<Schema extends z.ZodType> {
  schema: Schema;
  /** Returns a new case. Throws `ChangeError` where the change makes no sense for this one. */
  apply(data: Case, change: z.output<Schema>): Case;
  /** A clause that can follow "If": "Kestrel matches Alder's discounts". */
  describe(change: z.output<Schema>, format: Formatter): string;
}

export function defineKind<Schema extends z.ZodType>(kind: ChangeKind<Schema>): ChangeKind<Schema> {
  return kind;
}

export class ChangeError extends Error {}

export { amount, name, rate } from "../columns/schema.ts";

/** A table's columns as the fields of a change, so that a new column needs no new field. */
export function fieldsOf<Name extends TableName>(table: Name): Shape<Row<Name>> {
  return shapeOf(TABLES[table].columns);
}

export const basis = z.enum(BASES);
export const scheduleKind = z.enum(SCHEDULE_KINDS);
export const rule = z.strictObject(fieldsOf("rules"));

/** The rest of "prices …" or "thresholds …" for a factor. */
export function movement(factor: number, format: Formatter, ending = ""): string {
  if (factor === 1) return `stay${ending} the same`;
  return `${factor < 1 ? "fall" : "rise"}${ending} by ${format.percent(Math.abs(factor - 1), 2)}`;
}
