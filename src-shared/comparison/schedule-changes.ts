import { indexOf } from "../case/case-index.ts";
import type { Schedule } from "../case/schedules.ts";
import type { Case } from "../case/types.ts";
import { isSameJson } from "../collections.ts";

/** One schedule as it is and as it is asked for. Either may be absent. */
export interface ScheduleChange {
  plant?: string;
  now?: Schedule;
  asked?: Schedule;
}

export function scheduleChanges(now: Case, asked: Case, supplier: string): ScheduleChange[] {
  return [undefined, ...indexOf(now).plants]
    .map((plant) => ({
      plant,
      now: indexOf(now).schedule(supplier, plant),
      asked: indexOf(asked).schedule(supplier, plant),
    }))
    .filter((pair) => !isSameJson(pair.now, pair.asked));
}
