import { groupBy, required } from "#shared/collections.ts";
import { describePlace } from "#shared/import/preview.ts";
import type { Findings } from "../findings.ts";
import { leaveOut, placeOf, type Entry } from "../rows/reading.ts";
import { rowKey } from "../keys.ts";

/** Two tables with tiers for one schedule are mostly an old and a new one. Mixed, they would be neither. */
export function settleSchedules(entries: Entry[], findings: Findings): Entry[] {
  const tiers = entries.filter(({ table }) => table === "discounts");
  const dropped = new Set<Entry>();
  for (const schedule of groupBy(tiers, ({ cells }) => rowKey("discounts", cells)).values()) {
    const [first = [], ...others] = groupBy(schedule, ({ reading }) => reading).values();
    let kept = first;
    for (const later of others) {
      const [old, fresh] = [required(kept[0]), required(later[0])];
      const answer = findings.ask({
        id: `schedule:${fresh.reading.sheet.id}`,
        place: placeOf(fresh),
        message: `${fresh.cells.supplier} has discount tiers here, and in ${describePlace(placeOf(old))}. Which count, for every such supplier?`,
        options: [
          ["earlier", "The other table's"],
          ["later", "This table's"],
          ["both", "Both, as one schedule"],
        ],
      });
      const lost = answer === "earlier" ? later : answer === "later" ? kept : [];
      for (const entry of lost) {
        dropped.add(entry);
        leaveOut(entry.reading, entry.row, "Another table's tiers count.");
      }
      kept = [...kept, ...later].filter((entry) => !dropped.has(entry));
    }
  }
  return entries.filter((entry) => !dropped.has(entry));
}
