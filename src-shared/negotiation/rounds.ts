import { z } from "zod";
import { changeSchema, type Change } from "../changes/change.ts";
import { name } from "../changes/kind.ts";

const estimate = z.strictObject({
  value: z.number(),
  low: z.number(),
  high: z.number(),
  proved: z.boolean(),
  openEnded: z.literal(true).optional(),
});

/** An offer's figures, against no deal. */
export const valueSchema = z.strictObject({
  saving: estimate,
  volume: z.number(),
  net: z.number(),
});
export type OfferValue = z.output<typeof valueSchema>;

const roundSchema = z.strictObject({
  supplier: name,
  side: z.enum(["ours", "theirs"]),
  date: z.string().regex(z.regexes.date, { error: "Write a date as 2027-03-31." }),
  note: z.string().default(""),
  /** The whole offer, as changes to the baseline. */
  changes: z.array(changeSchema),
  /** An agreement moves the baseline, so the rounds that led to it keep the figures that they had. */
  closed: z
    .strictObject({
      /** Counts the supplier's agreements, from 1. */
      agreement: z.int().min(1),
      value: valueSchema.optional(),
      /** What the target would have saved. */
      target: estimate.optional(),
      /** Only on the offer that was agreed: the changes that bring back the terms before it. */
      before: z.array(changeSchema).optional(),
    })
    .optional(),
});

export const roundsSchema = z.array(roundSchema);
export type Round = z.output<typeof roundSchema>;
export type Side = Round["side"];

/** One supplier's rounds by date, and within a day as they were logged. */
export function roundsWith(rounds: readonly Round[], supplier: string): Round[] {
  return rounds
    .filter((round) => round.supplier === supplier)
    .sort((a, b) => a.date.localeCompare(b.date));
}

/** Whether a supplier could offer it. Walking away is the buyer's move. */
export function isOfferOf(supplier: string, change: Change): boolean {
  return "supplier" in change && change.supplier === supplier && change.kind !== "excludeSupplier";
}
