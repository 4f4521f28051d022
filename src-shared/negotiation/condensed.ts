import { scheduleChanges } from "../comparison/schedule-changes.ts";
import type { Case } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import { turned, withTiers } from "./levers.ts";

const BENDS: Change["kind"][] = ["shiftRates", "scaleThresholds", "matchSupplier"];

/** What a change sets outright, so that a later one of the same makes it idle. */
function slotOf(change: Change): string | undefined {
  if (change.kind === "setSchedule") return JSON.stringify([change.kind, change.plant]);
  if (change.kind === "setDeal") return JSON.stringify([change.kind, change.deal]);
  if (change.kind === "setSupplierTerms") return Object.keys(change).sort().join();
  return undefined;
}

/** "1 point more" and then "12% from 500 t" would read as 13%. So the curves are given outright. */
function withoutBends(data: Case, supplier: string, changes: Change[]): Change[] {
  const bent = changes.findIndex(({ kind }) => BENDS.includes(kind));
  if (bent < 0 || bent > changes.findLastIndex(({ kind }) => kind === "setSchedule"))
    return changes;
  const curves = scheduleChanges(data, turned(data, changes), supplier).flatMap(({ now, asked }) =>
    asked ? withTiers(asked, asked.tiers) : now ? withTiers(now, []) : [],
  );
  const isCurve = ({ kind }: Change): boolean => kind === "setSchedule" || BENDS.includes(kind);
  return [...changes.filter((change) => !isCurve(change)), ...curves];
}

/** The same terms for one supplier, without the changes that a later one replaces. */
export function condensed(data: Case, supplier: string, changes: Change[]): Change[] {
  const plain = withoutBends(data, supplier, changes);
  const slots = plain.map(slotOf);
  return plain.filter((_, at) => slots[at] === undefined || slots.lastIndexOf(slots[at]) === at);
}
