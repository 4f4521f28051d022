import type { Answer } from "#shared/api/api.ts";
import type { Case } from "#shared/case/types.ts";
import type { Applied } from "#shared/changes/apply-changes.ts";
import type { Today } from "#shared/comparison/today.ts";
import { hasPlan, type SolveProgress } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { checked, MISMATCH } from "#renderer/state/answer.svelte.ts";
import { Run } from "#renderer/state/query/run.svelte.ts";
import { host } from "#renderer/transport.ts";
import type { Outcome } from "./column.ts";

const SOLVING: Outcome = { status: "solving", plan: null, remarks: [] };
const CANCELLED: Outcome = { status: "cancelled", plan: null, remarks: [] };

function answered({ baseline, variant, saving, world }: Answer): Outcome {
  const result = variant ?? baseline;
  if (!hasPlan(result)) {
    const status = result.status === "infeasible" ? "infeasible" : "stopped";
    return { status, plan: null, remarks: result.reasons };
  }
  return result.status === "optimal"
    ? { status: "proved", plan: result, saving, world, remarks: [] }
    : { status: "unproved", plan: result, bound: result.bound, saving, world, remarks: [] };
}

/** `known` is what its value says. A plan stays on show while the run searches on, or is cancelled. */
function outcomeOf({ state, failure }: ColumnRun, known: Outcome | undefined): Outcome {
  if (failure && failure.code !== "cancelled")
    return { status: "failed", plan: null, remarks: [failure.message, ...failure.details] };
  if (known && (known.plan || state === "done")) return known;
  return state === "stopped" ? CANCELLED : SOLVING;
}

/** The work behind one column. */
export type ColumnRun = SolveRun | TodayRun;

export class SolveRun extends Run<Answer, SolveProgress> {
  readonly scenario: Scenario;
  readonly terms: Case | null;
  readonly #faults: string[];

  readonly outcome: Outcome = $derived.by(() =>
    this.terms
      ? outcomeOf(this, this.value && answered(this.value))
      : { status: "faulty", plan: null, remarks: this.#faults },
  );

  constructor(key: string, scenario: Scenario, baseline: Case, { case: terms, faults }: Applied) {
    super({
      key,
      call: async (call) =>
        terms
          ? checked(await host.call("solve.answer", { ...scenario, ...call }), {
              baseline,
              variant: terms,
            })
          : { ok: false, failure: MISMATCH },
      hear: (event) =>
        event.type === "progress" && (event.side === "variant") === !!scenario.variantId
          ? { progress: event.progress }
          : undefined,
    });
    this.scenario = scenario;
    this.terms = terms;
    this.#faults = faults.map(({ message }) => message);
  }
}

function given({ plan, cautions }: Today): Outcome {
  return { status: cautions.length > 0 ? "unlike" : "given", plan, remarks: cautions };
}

export class TodayRun extends Run<Today> {
  readonly terms: Case;
  readonly outcome: Outcome = $derived.by(() => outcomeOf(this, this.value && given(this.value)));

  constructor(key: string, caseId: string, baseline: Case) {
    super({
      key,
      async call({ lane }) {
        const reply = await host.call("today.price", { caseId, lane, locale: navigator.language });
        if (!reply.ok) return reply;
        return reply.value ? { ok: true, value: reply.value } : { ok: false, failure: MISMATCH };
      },
    });
    this.terms = baseline;
  }
}
