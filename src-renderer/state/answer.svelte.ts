import type { Answer, Failure, Reply } from "#shared/api/api.ts";
import type { Case } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { formatBeside } from "#shared/format-beside.ts";
import { pricePlan } from "#shared/pricing/price-plan.ts";
import { differs } from "#shared/pricing/tolerance.ts";
import type { PricedPlan } from "#shared/pricing/types.ts";
import { hasPlan, type PlanResult, type Result, type SolveProgress } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { host } from "../transport.ts";
import { Query } from "./query/query.svelte.ts";
import type { Work } from "./query/run.svelte.ts";
import { scenario } from "./scenario.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

/** An answer with the terms that it answers, which an edit may since have left behind. */
export interface Solved extends Answer {
  key: string;
  scenario: Scenario;
  /** For the baseline itself, both are the same case. */
  cases: { baseline: Case; variant: Case };
  changes: Change[];
}

/** A scenario's plan, for analyses to start from. `key` differs whenever their answers may. */
export interface Start {
  key: string;
  scenario: Scenario;
  data: Case;
  plan: PlanResult;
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

function fits(result: Result | null, data: Case): boolean {
  return !result || !hasPlan(result) || pricesAlike(result, data);
}

/** Refuses an answer that is for other terms than those on screen. */
export async function checked(
  reply: Reply<Answer>,
  cases: Solved["cases"],
): Promise<Reply<Answer>> {
  if (!reply.ok) return reply;
  const { baseline, variant } = reply.value;
  if (fits(baseline, cases.baseline) && fits(variant, cases.variant)) return reply;
  // The stored case has moved on, by a later edit or in another window.
  await workspace.load();
  return { ok: false, failure: MISMATCH };
}

function selectedQuestion(): Work<Solved, Progress> | null {
  const { selected } = workspace;
  const { key, baseline, case: variant, changes } = scenario;
  if (!selected || !baseline || !variant || scenario.editingLarge) return null;
  const cases = { baseline, variant };
  return {
    key,
    async call(call) {
      const reply = await checked(await host.call("solve.answer", { ...selected, ...call }), cases);
      if (!reply.ok) return reply;
      return { ok: true, value: { ...reply.value, key, scenario: selected, cases, changes } };
    },
    hear(event, before) {
      if (event.type !== "progress") return undefined;
      const { side, progress } = event;
      if (progress.plan && !pricesAlike(progress.plan, cases[side])) return undefined;
      const plan = progress.plan ?? (before?.side === side ? before.plan : undefined);
      return { progress: { ...progress, side, plan } };
    },
  };
}

/** The best plans for the selected scenario. Each edit solves again, and the newest edit wins. */
class AnswerState {
  readonly #query = new Query(selectedQuestion);
  readonly #latest = $derived(this.#query.latest ?? null);

  readonly solving = $derived(this.#query.isBusy);
  readonly failure = $derived(this.#query.failure ?? null);
  readonly progress = $derived(this.#query.progress ?? null);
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

  /** The baseline's plan, whichever variant is selected; `null` unless it is current. */
  readonly start = $derived.by((): Start | null => {
    const [solved, data] = [this.inCase, scenario.baseline];
    if (!solved || !data || solved.cases.baseline !== data || !hasPlan(solved.baseline))
      return null;
    const [plan, { caseId }] = [solved.baseline, solved.scenario];
    const key = [caseId, workspace.stored?.revision, plan.cost, plan.status].join();
    return { key, scenario: { caseId, variantId: null }, data, plan };
  });

  readonly #total = $derived(
    [this.inCase?.baseline, this.inCase?.variant].find((one) => !!one && hasPlan(one))?.cost,
  );
  /** For what plans cost and save. Terms, which must not be rounded, take `scenario.format`. */
  readonly format = $derived(
    formatBeside(this.#total ?? this.progress?.cost ?? 0, scenario.format),
  );

  /** Call once, from a component that lives as long as the page. */
  follow(): void {
    this.#query.follow();
  }

  /** Runs by itself on each edit. With `improve`, it searches on from a plan that is not proved best. */
  solve({ improve = false } = {}): Promise<void> {
    return this.#query.start({ improve });
  }

  /** Stops the search and keeps the best plan so far. */
  goodEnough(): void {
    this.#query.finish();
  }
}

export const answer = new AnswerState();
