import { indexOf } from "#shared/case/case-index.ts";
import type { Schedule, Tier } from "#shared/case/schedules.ts";
import type { Basis, ScheduleKind } from "#shared/case/types.ts";
import { changeTo } from "#shared/changes/change-to.ts";
import { kindOf } from "#shared/changes/change.ts";
import { required } from "#shared/collections.ts";
import { supplierOf } from "#shared/comparison/answer-sentence.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { hasPlan } from "#shared/result.ts";
import { convertTiers, type TierEditor } from "#renderer/charts/curve/tier-edits.ts";
import { answer } from "#renderer/state/answer.svelte.ts";
import { counterpart } from "#renderer/state/counterpart.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { currentCase, makeChange } from "../changes/make-change.ts";
import { isSameSchedule, scheduleIn } from "../changes/schedule-in.ts";
import { averagePrice, curveOf } from "./curve-of.ts";
import { dealChange, dealCurve } from "./deal-curve.ts";
import { DealEditor } from "./deal-editor.svelte.ts";

/** The supplier and schedule on screen, and an edit of it that is not stored yet. */
export class Terms implements TierEditor {
  #scope = $state.raw<{ supplier: string; plant?: string } | null>(null);
  #draft = $state.raw<Schedule | null>(null);
  /** The newest edit on its way to the store. */
  #sent: Schedule | null = null;

  readonly deals: DealEditor = new DealEditor(() => this);
  readonly data = $derived(currentCase());
  readonly index = $derived(indexOf(this.data));

  /** A variant opens on the supplier that it is about. */
  readonly supplier = $derived.by(() => {
    const { chosen, last, suggested } = counterpart;
    const wishes = [
      chosen?.variantId === scenario.variant?.id ? chosen?.supplier : undefined,
      ...scenario.changes.map(supplierOf).reverse(),
      last,
      suggested,
    ];
    const { suppliers } = this.index;
    return wishes.find((name) => name && suppliers.includes(name)) ?? required(suppliers[0]);
  });

  /** The schedule that earns the plan its best rate: bending any other would change little. */
  readonly #bestStanding = $derived.by(() => {
    const business = answer.result?.suppliers.find(({ supplier }) => supplier === this.supplier);
    const earning = business?.standings.filter(({ amount, rate }) => amount > 0 && rate > 0);
    return earning?.sort((a, b) => b.rate - a.rate)[0];
  });

  readonly plant = $derived.by(() => {
    const { supplier, index } = this;
    const edited = scenario.changes.findLast((change) => supplierOf(change) === supplier);
    const wishes = [
      this.#scope?.supplier === supplier ? this.#scope : undefined,
      edited?.kind === "setSchedule" ? edited : undefined,
      this.#bestStanding,
      index.schedule(supplier),
      index.schedulesOf(supplier)[0],
    ];
    return wishes.find((wish) => wish && (!wish.plant || index.plants.includes(wish.plant)))?.plant;
  });

  readonly #stored = $derived(scheduleIn(this.data, this.supplier, this.plant));
  readonly schedule = $derived(this.#draft ?? this.#stored);
  readonly editing = $derived(this.#draft !== null || this.deals.draft !== null);

  /** The last plan found, as it was priced then. */
  readonly lastPlan = $derived.by(() => {
    const result = answer.inCase && (answer.inCase.variant ?? answer.inCase.baseline);
    return result && hasPlan(result) ? result : undefined;
  });

  /** The last plan on the terms on screen, if they allow it. It needs no solve. */
  readonly plan = $derived.by(() => {
    if (!this.lastPlan) return undefined;
    const { draft: deal } = this.deals;
    const change = deal ? dealChange(deal) : this.#draft && changeTo(this.#draft);
    const data = change ? kindOf(change).apply(this.data, change) : this.data;
    return pricePlan(data, this.lastPlan).plan ?? undefined;
  });

  readonly curve = $derived.by(() => {
    const { deal, look } = this.deals;
    const setting = { data: this.data, earlier: required(scenario.baseline), plan: this.plan };
    return deal && look ? dealCurve(deal, look, setting) : curveOf(this.schedule, setting);
  });

  /** The supplier's schedules at the other level: its plants' for the company, and the reverse. */
  readonly otherLevel = $derived(
    this.index
      .schedulesOf(this.supplier)
      .filter(({ plant }) => (plant === undefined) !== (this.plant === undefined)),
  );

  /** Without a plant, the company. */
  chooseScope(plant?: string): void {
    this.#scope = { supplier: this.supplier, plant };
  }

  /** Keeps a new answer from swapping the curve that the user has begun to work on. */
  holdScope(): void {
    this.chooseScope(this.plant);
  }

  forgetScope(): void {
    this.#scope = null;
  }

  preview(tiers: Tier[] | null): void {
    this.#draft = tiers ? { ...this.schedule, tiers } : this.#sent;
  }

  store(tiers: Tier[]): void {
    void this.#store({ ...this.schedule, tiers });
  }

  /** Thresholds are converted at the average price, so the curve means about the same. */
  setForm(basis: Basis, kind: ScheduleKind): void {
    const { schedule } = this;
    const price = averagePrice(this.data, schedule, this.plan);
    const tiers =
      basis === schedule.basis
        ? schedule.tiers
        : convertTiers(schedule.tiers, basis === "spend" ? price : 1 / price);
    void this.#store({ ...schedule, basis, kind, tiers });
  }

  async #store(schedule: Schedule): Promise<void> {
    if (isSameSchedule(schedule, this.#sent ?? this.#stored)) return this.preview(null);
    this.#draft = this.#sent = schedule;
    await makeChange(changeTo(schedule));
    if (this.#sent === schedule) this.#sent = null;
    if (this.#draft === schedule) this.#draft = null;
  }
}
