import { untrack } from "svelte";
import type { Answer, AppEvent, Failure } from "#shared/api/api.ts";
import type { Case } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan, type Result, type SolveProgress } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { formatBeside } from "../components/totals.ts";
import { host } from "../transport.ts";
import { ask } from "./ask.ts";
import { scenario } from "./scenario.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

const lane = "answer";

/** An answer with the terms that it answers, which an edit may since have left behind. */
export interface Solved extends Answer {
  key: string;
  scenario: Scenario;
  /** For the baseline itself, both are the same case. */
  cases: { baseline: Case; variant: Case };
  changes: Change[];
}

/** `plan` is the best so far, kept from one report to the next. */
export type Progress = SolveProgress & { side: "baseline" | "variant" };

export const MISMATCH: Failure = {
  code: "stale",
  message: "The plan does not fit the terms on screen, so it is not shown.",
  details: [],
};

/** Whether the plan is possible on these terms, and costs there what it says. */
function pricesAlike(plan: PricedPlan, data: Case): boolean {
  const priced = pricePlan(data, plan).plan;
  return priced !== null && !differs(priced.cost, plan.cost);
}

export function fits(result: Result | null, data: Case): boolean {
  return !result || !hasPlan(result) || pricesAlike(result, data);
}

/** The best plans for the selected scenario. Each edit solves again, and the newest edit wins. */
class AnswerState {
  #latest = $state.raw<Solved | null>(null);
  #report = $state.raw<{ key: string; progress: Progress } | null>(null);
  #ticket = 0;
  solving = $state(false);

  failure = $state.raw<Failure | null>(null);

  /** Keyed, because the page draws a new scenario just before its solve starts. */
  readonly progress = $derived(this.#report?.key === scenario.key ? this.#report.progress : null);
  /** The newest answer within the selected case. It may be for another variant: see `outdated`. */
  readonly inCase = $derived(
    this.#latest?.scenario.caseId === workspace.selected?.caseId ? this.#latest : null,
  );
  /** The newest answer for the selected scenario. */
  readonly solved = $derived(
    this.inCase?.scenario.variantId === workspace.selected?.variantId ? this.inCase : null,
  );
  /** The selected scenario's own result: the variant's, or else the baseline's. */
  readonly result = $derived(this.solved && (this.solved.variant ?? this.solved.baseline));
  readonly outdated = $derived(this.#latest?.key !== scenario.key);

  readonly #total = $derived(
    [this.inCase?.baseline, this.inCase?.variant].find((one) => !!one && hasPlan(one))?.cost,
  );
  /** For what plans cost and save. Terms, which must not be rounded, take `scenario.format`. */
  readonly format = $derived(
    formatBeside(this.#total ?? this.progress?.cost ?? 0, scenario.format),
  );

  /** Call once, from a component that lives as long as the page. */
  follow(): void {
    $effect(() => host.subscribe((event) => this.#hear(event)));
    $effect(() => {
      void [scenario.key, scenario.editingLarge];
      untrack(() => void this.solve());
    });
  }

  /** Runs by itself on each edit. With `improve`, it searches on from a plan that is not proved best. */
  async solve({ improve = false } = {}): Promise<void> {
    const ticket = ++this.#ticket;
    const { selected } = workspace;
    const { key, baseline, case: variant, changes } = scenario;
    this.#report = null;
    this.failure = null;
    if (!selected || !baseline || !variant || scenario.editingLarge) {
      if (this.solving) void ask("lane.cancel", { lane });
      this.solving = false;
      return;
    }
    this.solving = true;
    const reply = await host.call("solve.answer", { ...selected, lane, improve });
    if (ticket !== this.#ticket) return;
    this.solving = false;
    this.#report = null;
    const cases = { baseline, variant };
    if (!reply.ok) this.failure = reply.failure;
    else if (fits(reply.value.baseline, baseline) && fits(reply.value.variant, variant))
      this.#latest = { ...reply.value, key, scenario: selected, cases, changes };
    else {
      // The stored case has moved on, by a later edit or in another window.
      await workspace.load();
      if (key === scenario.key) this.failure = MISMATCH;
    }
  }

  /** Stops the search and keeps the best plan so far. */
  goodEnough(): void {
    void ask("lane.finish", { lane });
  }

  #hear(event: AppEvent): void {
    if (event.type !== "progress" || event.lane !== lane || !this.solving) return;
    const { side, progress } = event;
    const data = side === "baseline" ? scenario.baseline : scenario.case;
    // A report from the solve before may still be on its way.
    if (!data || (progress.plan && !pricesAlike(progress.plan, data))) return;
    const plan = progress.plan ?? (this.progress?.side === side ? this.progress.plan : undefined);
    this.#report = { key: scenario.key, progress: { ...progress, side, plan } };
  }
}

export const answer = new AnswerState();
