import { indexOf } from "#shared/case/case-index.ts";
import type { Schedule, Tier } from "#shared/case/schedules.ts";
import type { Basis, Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { changeTo } from "#shared/changes/change-to.ts";
import type { Change } from "#shared/changes/change.ts";
import { turned } from "#shared/negotiation/levers.ts";
import { condensed } from "#shared/negotiation/condensed.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { convertTiers, type TierEditor } from "#renderer/charts/curve/tier-edits.ts";
import { isSameSchedule, scheduleIn } from "../../what-if/changes/schedule-in.ts";
import { averagePrice } from "../../what-if/terms/curve-of.ts";

/** An offer that is being typed or dragged, as changes to the baseline. */
export class OfferDraft implements TierEditor {
  readonly supplier: string;
  readonly baseline: Case;
  changes = $state.raw<Change[]>([]);
  plant = $state<string>();
  /** For a schedule that has no tiers yet. */
  #basis = $state<Basis>();
  #dragged = $state.raw<Tier[] | null>(null);

  readonly #applied = $derived.by(() => applyChanges(this.baseline, this.changes));
  readonly fault = $derived(this.#applied.faults[0]?.message);
  /** The baseline stands in while a change is faulty. */
  readonly data = $derived.by(() => this.#applied.case ?? this.baseline);
  readonly schedule = $derived.by((): Schedule => {
    const stored = scheduleIn(this.data, this.supplier, this.plant);
    const basis = (stored.tiers.length === 0 && this.#basis) || stored.basis;
    return { ...stored, basis, tiers: this.#dragged ?? stored.tiers };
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
    const all = [...this.changes, change];
    this.changes = this.fault ? all : condensed(this.baseline, this.supplier, all);
  }

  /** With no `change`, it only takes the old one out. */
  replace(old: Change | undefined, change?: Change): void {
    this.changes = [...this.changes.filter((each) => each !== old), ...(change ? [change] : [])];
  }

  remove(position: number): void {
    this.changes = this.changes.toSpliced(position, 1);
  }

  preview(tiers: Tier[] | null): void {
    this.#dragged = tiers;
  }

  store(tiers: Tier[]): void {
    this.#set({ ...this.schedule, tiers });
  }

  /** Thresholds are converted at the average price, so the curve means about the same. */
  setBasis(basis: Basis, plan: PricedPlan): void {
    const { schedule } = this;
    if (basis === schedule.basis) return;
    this.#basis = basis;
    const price = averagePrice(this.data, schedule, plan);
    const tiers = convertTiers(schedule.tiers, basis === "spend" ? price : 1 / price);
    if (tiers.length > 0) this.#set({ ...schedule, basis, kind: "all-units", tiers });
  }

  #set(schedule: Schedule): void {
    this.#dragged = null;
    this.add(changeTo(schedule));
    const earlier = this.changes.slice(0, -1);
    if (this.fault) return;
    const was = scheduleIn(turned(this.baseline, earlier), this.supplier, this.plant);
    if (isSameSchedule(was, schedule)) this.changes = earlier;
  }
}
