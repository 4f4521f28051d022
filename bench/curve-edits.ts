import { seededRandom } from "#main/engine/random.ts";
import { indexOf } from "#shared/case/case-index.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { required } from "#shared/collections.ts";

/** Cases that each differ by one dragged corner: up to 15% sideways and a point up or down. */
export function curveEdits(data: Case, count: number, seed: number): Case[] {
  const random = seededRandom(seed);
  const { schedules } = indexOf(data);
  const edited: Case[] = [];
  while (edited.length < count && schedules.length > 0) {
    const { supplier, plant, basis, kind, tiers } = required(
      schedules[Math.floor(random() * schedules.length)],
    );
    const corner = Math.floor(random() * tiers.length);
    const moved = tiers.map(({ from, rate }, at) =>
      at === corner
        ? { from: from * (0.85 + 0.3 * random()), rate: Math.max(0, rate + 0.02 * random() - 0.01) }
        : { from, rate },
    );
    const applied = applyChanges(data, [
      { kind: "setSchedule", supplier, plant, basis, scheduleKind: kind, tiers: moved },
    ]);
    if (applied.case) edited.push(applied.case);
  }
  return edited;
}
