import { z } from "zod";
import { fractionFault, LARGEST_NUMBER, LONGEST_NAME } from "../case/check-cells.ts";
import { BASES, MEASURES, SCHEDULE_KINDS } from "../case/tables.ts";
import type { Case } from "../case/types.ts";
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

export const name = z.string().trim().min(1).max(LONGEST_NAME);
export const amount = z.number().min(0).max(LARGEST_NUMBER);
export const rate = z
  .number()
  .min(0)
  .lt(1, { error: (issue) => fractionFault(Number(issue.input), "rate") });
export const basis = z.enum(BASES);
export const scheduleKind = z.enum(SCHEDULE_KINDS);
export const rule = z.strictObject({
  measure: z.enum(MEASURES),
  supplier: name.optional(),
  plant: name.optional(),
  ingredient: name.optional(),
  product: name.optional(),
  recipe: name.optional(),
  min: amount.optional(),
  max: amount.optional(),
  off: z.boolean().optional(),
});

/** The rest of "prices …" or "thresholds …" for a factor. */
export function movement(factor: number, format: Formatter, ending = ""): string {
  if (factor === 1) return `stay${ending} the same`;
  return `${factor < 1 ? "fall" : "rise"}${ending} by ${format.percent(Math.abs(factor - 1), 2)}`;
}
