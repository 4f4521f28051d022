import { estimateText } from "../comparison/estimate-text.ts";
import type { Formatter } from "../format.ts";
import { differs } from "../pricing/tolerance.ts";
import type { MoveAway } from "./types.ts";

export function describeMoveAway({ moved, kept, extraCost }: MoveAway, format: Formatter): string {
  if (!differs(kept + moved, kept)) return "None of its volume can move.";
  const part = `${format.money(moved)} of its ${format.money(moved + kept)}`;
  return `Moving all that can move, ${part}, costs you an extra ${estimateText(extraCost, format)}.`;
}
