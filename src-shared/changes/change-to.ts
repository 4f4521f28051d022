import type { Schedule } from "../case/schedules.ts";
import type { ChangeOf } from "./change.ts";

/** The change that gives its supplier this schedule. */
export function changeTo({
  supplier,
  plant,
  basis,
  kind,
  tiers,
}: Schedule): ChangeOf<"setSchedule"> {
  return {
    kind: "setSchedule",
    supplier,
    ...(plant !== undefined && { plant }),
    tiers,
    ...(basis !== "quantity" && { basis }),
    ...(kind !== "all-units" && { scheduleKind: kind }),
  };
}
