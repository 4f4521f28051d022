import { z } from "zod";
import type { Rule } from "../case/types.ts";
import { amount, defineKind, name } from "./kind.ts";

/** Keeps a point of the curve of saving against business moved: a rule for each supplier and plant. */
export const limitMove = defineKind({
  schema: z.strictObject({
    kind: z.literal("limitMove"),
    /** For the sentence alone. The volumes do the limiting. */
    moved: amount,
    volumes: z.array(z.strictObject({ supplier: name, plant: name, min: amount, max: amount })),
  }),
  apply(data, { volumes }) {
    const rules = volumes.map(({ min, ...rest }): Rule => ({
      measure: "volume",
      ...rest,
      ...(min > 0 && { min }),
    }));
    return { ...data, rules: [...data.rules, ...rules] };
  },
  describe: ({ moved }, format) =>
    moved > 0 ? `you move at most ${format.money(moved)} of business` : "you move no business",
});
