import { phrased, rate } from "../columns/column.ts";
import { defineTerm } from "./term.ts";

const HELP = "A tier counts only where the plan is this far above its threshold.";

/** `case/lower.ts` raises the thresholds, so no method ever sees a margin. */
export const tierMargin = defineTerm({
  words: "a margin on tiers",
  added: true,
  columns: {
    options: [
      phrased(rate("tierMargin", "Margin on tiers", HELP), "you keep a margin of {} on tiers"),
    ],
  },
  isUsed: ({ options }) => (options.tierMargin ?? 0) > 0,
  without: ({ options: { tierMargin: _, ...options } }) => ({ options }),
  removal: "looser",
});
