import { z } from "zod";
import { outlookSchema } from "../certainty/outlook.ts";
import { roundsSchema } from "../negotiation/rounds.ts";

/**
 * What a case keeps beside its tables, and no plan depends on. Each kind is stored, undone, copied
 * and saved in the case file under its key. A rename reaches every field that is called after a
 * kind of name, such as `supplier`, at any depth.
 */
const KINDS = {
  outlook: { label: "worlds and doubts", schema: outlookSchema },
  rounds: { label: "rounds of negotiation", schema: roundsSchema },
};

export type KeptKind = keyof typeof KINDS;
export const KEPT_KINDS = Object.keys(KINDS) as KeptKind[];

const shape = Object.fromEntries(KEPT_KINDS.map((kind) => [kind, KINDS[kind].schema])) as {
  [Kind in KeptKind]: (typeof KINDS)[Kind]["schema"];
};
export const keptSchema = z.strictObject(shape).partial();
export type Kept = z.output<typeof keptSchema>;

/** In the buyer's words, for saying what a workbook cannot hold. */
export function labelsOf(kept: Kept): string[] {
  return KEPT_KINDS.flatMap((kind) => (kept[kind] === undefined ? [] : KINDS[kind].label));
}
