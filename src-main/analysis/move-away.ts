import { kindOf, type Change } from "#shared/changes/change.ts";
import { businessOf } from "#shared/leverage/tiers.ts";
import type { MoveAway, VolumeLimit } from "#shared/leverage/types.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import { bare, improvedBy } from "./compare.ts";
import { judged } from "./proof.ts";
import { atLeastZero, type Subject, type Trial } from "./trials.ts";

/** A round figure at or just above it, so that the rule reads well and noise cannot break it. */
function roundedUp(volume: number): number {
  const scale = volume >= 100_000 ? 1 : 100;
  return Math.max(0, Math.ceil(volume * scale - 1e-6) / scale);
}

/** Holds a supplier that cannot be left to its captive volume. No figure where no plan gets so low. */
export async function tryMoveAway(
  { solve, data, current, supplier }: Subject,
  captive: VolumeLimit,
): Promise<Trial<MoveAway | undefined>> {
  const max = roundedUp(captive.volume);
  const change: Change = { kind: "addRule", rule: { measure: "volume", supplier, max } };
  const variant = kindOf(change).apply(data, change);
  const plan =
    businessOf(current, supplier).volume <= max
      ? current
      : await solve({ case: variant, hints: [bare(current)], skipExplanation: true });
  if (!hasPlan(plan)) return { figure: () => undefined };
  return {
    plan,
    figure(reference) {
      const best = judged(improvedBy(variant, plan, reference));
      const kept = businessOf(best, supplier).volume;
      const moved = Math.max(0, businessOf(reference, supplier).volume - kept);
      const extraCost = atLeastZero(savingBetween(best, reference));
      return { changes: [change], kept, moved, extraCost };
    },
  };
}
