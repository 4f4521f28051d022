import { untrack } from "svelte";
import type { AppEvent, Failure, Reply } from "#shared/api/api.ts";
import type { AnalysisProgress, Figure } from "#shared/leverage/types.ts";
import type { LeverageTable, ResponseCurve } from "#shared/leverage/types.ts";
import { hasPlan } from "#shared/result.ts";
import type { Scenario } from "#shared/workspace.ts";
import { answer } from "#renderer/state/answer.svelte.ts";
import { ask } from "#renderer/state/ask.ts";
import { host } from "#renderer/transport.ts";

interface Run<Value> {
  key: string;
  state: "working" | "done" | "stopped";
  value?: Value;
  progress?: AnalysisProgress;
  failure?: Failure;
}

interface Work<Question, Value> {
  start(request: Scenario & Question & { lane: string; improve: boolean }): Promise<Reply<Value>>;
  soFar(event: AppEvent): Value | undefined;
}

/** A question of many solves about the selected scenario. It never shows another question's answer. */
class Analysis<Question, Value> {
  readonly #work: Work<Question, Value>;
  readonly #question: () => Question;
  #run = $state.raw<Run<Value> | null>(null);
  #lane: string | null = null;

  /** A search that goes on from an unproved plan changes the answers, though not the terms. */
  readonly #key = $derived.by(() => {
    const { solved, result, outdated, solving } = answer;
    if (!solved || !result || !hasPlan(result) || outdated || solving) return null;
    return JSON.stringify([solved.key, result.cost, result.status, this.#question()]);
  });
  readonly #current = $derived(this.#run?.key === this.#key ? this.#run : null);
  readonly state = $derived(this.#current?.state ?? "working");
  readonly value = $derived(this.#current?.value);
  readonly progress = $derived(this.#current?.progress);
  readonly failure = $derived(this.#current?.failure);

  /** Make it in a component. It runs while that is shown, and again whenever the question changes. */
  constructor(work: Work<Question, Value>, question: () => Question) {
    this.#work = work;
    this.#question = question;
    $effect(() => host.subscribe((event) => this.#hear(event)));
    $effect(() => {
      void this.#key;
      untrack(() => void this.start());
      return () => this.#cancel();
    });
  }

  async start({ improve = false } = {}): Promise<void> {
    const key = this.#key;
    if (key === null || !answer.solved) return;
    // A lane of its own, so that a late report or cancel of the run before cannot reach this one.
    const lane = (this.#lane = crypto.randomUUID());
    this.#run = { key, state: "working", value: this.value };
    const reply = await this.#work.start({
      ...answer.solved.scenario,
      ...this.#question(),
      lane,
      improve,
    });
    if (lane !== this.#lane) return;
    this.#lane = null;
    this.#run = reply.ok
      ? { key, state: "done", value: reply.value }
      : { ...this.#run, state: "stopped", failure: reply.failure };
  }

  /** Keeps what has arrived. */
  stop(): void {
    this.#cancel();
    if (this.#run) this.#run = { ...this.#run, state: "stopped" };
  }

  #cancel(): void {
    if (this.#lane) void ask("lane.cancel", { lane: this.#lane });
    this.#lane = null;
  }

  #hear(event: AppEvent): void {
    if (event.type !== "leverageTable" && event.type !== "responseCurve") return;
    if (event.lane === this.#lane && this.#run)
      this.#run = { ...this.#run, value: this.#work.soFar(event), progress: event.progress };
  }
}

export type TableAnalysis = Analysis<object, LeverageTable>;
export type CurveAnalysis = Analysis<{ supplier: string; upTo: number }, Figure<ResponseCurve>>;

export function tableAnalysis(): TableAnalysis {
  return new Analysis<object, LeverageTable>(
    {
      start: (request) => host.call("leverage.table", request),
      soFar: (event) => (event.type === "leverageTable" ? event.table : undefined),
    },
    () => ({}),
  );
}

export function curveAnalysis(question: () => { supplier: string; upTo: number }): CurveAnalysis {
  return new Analysis(
    {
      start: (request) => host.call("leverage.response", request),
      soFar: (event): Figure<ResponseCurve> | undefined =>
        event.type === "responseCurve" ? { state: "ready", ...event.curve } : undefined,
    },
    question,
  );
}
