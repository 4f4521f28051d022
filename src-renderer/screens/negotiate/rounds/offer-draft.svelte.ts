import { indexOf } from "#shared/case/case-index.ts";
import type { Schedule, Tier } from "#shared/case/schedules.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { turned } from "#shared/negotiation/levers.ts";
import { condensed } from "#shared/negotiation/rounds.ts";
import type { TierEditor } from "#renderer/charts/curve/tier-edits.ts";
import { isSameSchedule, scheduleIn } from "../../what-if/changes/schedule-in.ts";
import { changeTo } from "../../what-if/terms/curve-of.ts";

/** An offer that is being typed or dragged, as changes to the baseline. */
export class OfferDraft implements TierEditor {
  readonly supplier: string;
  readonly baseline: Case;
  changes = $state.raw<Change[]>([]);
  plant = $state<string>();
  #dragged = $state.raw<Tier[] | null>(null);

  readonly #applied = $derived.by(() => applyChanges(this.baseline, this.changes));
  readonly fault = $derived(this.#applied.faults[0]?.message);
  /** The baseline stands in while a change is faulty. */
  readonly data = $derived.by(() => this.#applied.case ?? this.baseline);
  readonly schedule = $derived.by((): Schedule => {
    const stored = scheduleIn(this.data, this.supplier, this.plant);
    return this.#dragged ? { ...stored, tiers: this.#dragged } : stored;
  });

  constructor(baseline: Case, supplier: string, changes: Change[]) {
    this.baseline = baseline;
    this.supplier = supplier;
    this.startFrom(changes);
  }

  startFrom(changes: Change[]): void {
    this.changes = changes;
    const edited = changes.findLast((change) => change.kind === "setSchedule");
    const schedules = indexOf(this.data).schedulesOf(this.supplier);
    this.plant = (edited ?? schedules.find(({ plant }) => !plant) ?? schedules[0])?.plant;
  }

  add(change: Change): void {
    this.changes = condensed([...this.changes, change]);
  }

  remove(position: number): void {
    this.changes = this.changes.toSpliced(position, 1);
  }

  preview(tiers: Tier[] | null): void {
    this.#dragged = tiers;
  }

  store(tiers: Tier[]): void {
    this.setSchedule({ ...this.schedule, tiers });
  }

  setSchedule(schedule: Schedule): void {
    this.#dragged = null;
    this.add(changeTo(schedule));
    const earlier = this.changes.slice(0, -1);
    if (this.fault) return;
    const was = scheduleIn(turned(this.baseline, earlier), this.supplier, this.plant);
    if (isSameSchedule(was, schedule)) this.changes = earlier;
  }
}
