import { z } from "zod";
import { changeSchema } from "../changes/change.ts";
import { amount, name } from "../changes/kind.ts";

/** Nine times in ten, the true figure is within this fraction of the forecast. */
const spread = z.number().min(0).max(1);

const doubtsSchema = z.strictObject({
  /** Of all demand together. */
  demand: spread,
  /** Of single products, on top of that. */
  products: z.array(z.strictObject({ product: name, spread })),
  currencies: z.array(z.strictObject({ currency: name, spread })),
});
export type Doubts = z.output<typeof doubtsSchema>;

const worldSchema = z.strictObject({ name, changes: z.array(changeSchema) });
export type World = z.output<typeof worldSchema>;

/** What the buyer has said about how far to trust a case. What is left out has a default. */
export const outlookSchema = z.strictObject({
  /** In money: plans that cost no more than this above the best are as good as it. */
  almost: amount.optional(),
  doubts: doubtsSchema.optional(),
  worlds: z.array(worldSchema).optional(),
});
export type Outlook = z.output<typeof outlookSchema>;
