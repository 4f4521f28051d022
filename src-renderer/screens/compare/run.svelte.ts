import type { Answer, Failure } from "#shared/api/api.ts";
import type { Case } from "#shared/case/types.ts";
import type { Applied } from "#shared/changes/apply-changes.ts";
import type { Today } from "#shared/comparison/today.ts";
import { hasPlan, type SolveProgress } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { fits, MISMATCH } from "#renderer/state/answer.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { host } from "#renderer/transport.ts";
import type { Outcome } from "./column.ts";

const SOLVING: Outcome = { status: "solving", plan: null, remarks: [] };

function failed({ code, message, details }: Failure): Outcome {
  return code === "cancelled"
    ? { status: "cancelled", plan: null, remarks: [] }
    : { status: "failed", plan: null, remarks: [message, ...details] };
}

function answered({ baseline, variant, saving }: Answer): Outcome {
  const result = variant ?? baseline;
  if (!hasPlan(result)) {
    const status = result.status === "infeasible" ? "infeasible" : "stopped";
    return { status, plan: null, remarks: result.reasons };
  }
  return result.status === "optimal"
    ? { status: "proved", plan: result, saving, remarks: [] }
    : { status: "unproved", plan: result, bound: result.bound, saving, remarks: [] };
}

/** The work behind one column, on terms that never change: an edit makes a new run. */
export abstract class Run {
  readonly lane = `compare-${crypto.randomUUID()}`;
  readonly terms: Case | null;
  outcome = $state.raw(SOLVING);
  progress = $state.raw<SolveProgress | null>(null);
  isBusy = $state(false);

  constructor(terms: Case | null) {
    this.terms = terms;
  }

  /** With `improve`, it searches on from a plan that is not proved best. */
  async start(improve = false): Promise<void> {
    if (this.isBusy || !this.terms) return;
    this.isBusy = true;
    if (!this.outcome.plan) this.outcome = SOLVING;
    const outcome = await this.work(this.terms, improve);
    if (outcome.status !== "cancelled" || !this.outcome.plan) this.outcome = outcome;
    this.progress = null;
    this.isBusy = false;
  }

  end(how: "lane.finish" | "lane.cancel"): void {
    if (this.isBusy) void host.call(how, { lane: this.lane });
  }

  protected abstract work(terms: Case, improve: boolean): Promise<Outcome>;
}

export class SolveRun extends Run {
  readonly scenario: Scenario;

  constructor(scenario: Scenario, applied: Applied) {
    super(applied.case);
    this.scenario = scenario;
    const remarks = applied.faults.map(({ message }) => message);
    if (!applied.case) this.outcome = { status: "faulty", plan: null, remarks };
  }

  /** Takes the answer that Plan and What if show for the same terms. */
  adopt(answer: Answer): void {
    this.outcome = answered(answer);
  }

  protected async work(terms: Case, improve: boolean): Promise<Outcome> {
    const reply = await host.call("solve.answer", { ...this.scenario, lane: this.lane, improve });
    if (!reply.ok) return failed(reply.failure);
    if (fits(reply.value.variant ?? reply.value.baseline, terms)) return answered(reply.value);
    await workspace.load();
    return failed(MISMATCH);
  }
}

export class TodayRun extends Run {
  today = $state.raw<Today | null>(null);
  readonly #caseId: string;

  constructor(caseId: string, baseline: Case) {
    super(baseline);
    this.#caseId = caseId;
  }

  protected async work(): Promise<Outcome> {
    const request = { caseId: this.#caseId, lane: this.lane, locale: navigator.language };
    const reply = await host.call("today.price", request);
    if (!reply.ok) return failed(reply.failure);
    this.today = reply.value;
    if (!reply.value) return failed(MISMATCH);
    const { plan, cautions } = reply.value;
    return { status: cautions.length > 0 ? "unlike" : "given", plan, remarks: cautions };
  }
}
