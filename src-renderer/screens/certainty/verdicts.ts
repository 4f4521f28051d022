import type { Verdict } from "#shared/certainty/near-ties.ts";

export const VERDICTS = {
  forced: { text: "Forced", tone: "accent", help: "Every near-best plan makes this move." },
  "near-tie": {
    text: "Near-tie",
    tone: "warn",
    help: "At almost the same cost, this move could happen anyway, or need not happen.",
  },
  unproved: { text: "Unsure", tone: "neutral", help: "The search could not tell in time." },
} as const satisfies Record<Verdict, object>;
