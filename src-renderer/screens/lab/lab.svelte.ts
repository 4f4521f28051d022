import type { Failure } from "#shared/api/api.ts";
import { LAB_MODELS, LAB_SECONDS } from "#shared/lab/types.ts";
import type { LabProgress, LabReport, ModelFormat } from "#shared/lab/types.ts";
import type { Formulation } from "#shared/result.ts";
import { changesOf, type Scenario } from "#shared/workspace.ts";
import { ask } from "#renderer/state/ask.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { host } from "#renderer/transport.ts";

export interface Run {
  /** Its own, so that a late event of the run before cannot be taken for its. */
  lane: string;
  key: string;
  running: boolean;
  report?: LabReport;
  progress?: LabProgress;
  failure?: Failure;
}

/** The model lab. Its latest run goes on while the dialog is closed. */
class Lab {
  /** What the dialog is open for. */
  scenario = $state.raw<Scenario | null>(null);
  models = $state.raw([...LAB_MODELS]);
  timeLimit = $state(LAB_SECONDS);
  #latest = $state.raw<Run | null>(null);

  readonly #summary = $derived(workspace.cases.find(({ id }) => id === this.scenario?.caseId));
  readonly #variants = $derived(this.#summary?.variants ?? []);
  readonly #key = $derived(
    JSON.stringify([
      this.#summary?.id,
      this.#summary?.revision,
      changesOf(this.#variants, this.scenario?.variantId ?? null),
    ]),
  );

  readonly caseName = $derived(this.#summary?.name);
  readonly variantName = $derived(
    this.#variants.find(({ id }) => id === this.scenario?.variantId)?.name ?? "Baseline",
  );
  /** The latest run, if it was for the scenario as it now stands. */
  readonly run = $derived(this.#latest?.key === this.#key ? this.#latest : null);

  open({ caseId, variantId }: Scenario): void {
    this.scenario = { caseId, variantId };
  }

  close(): void {
    this.scenario = null;
  }

  async start(): Promise<void> {
    const { scenario, models, timeLimit } = this;
    if (!scenario) return;
    this.stop();
    const lane = `lab-${crypto.randomUUID()}`;
    this.#latest = { lane, key: this.#key, running: true };
    const update = (news: Partial<Run>): void => {
      if (this.#latest?.lane === lane) this.#latest = { ...this.#latest, ...news };
    };
    const unsubscribe = host.subscribe((event) => {
      if (event.type === "labReport" && event.lane === lane)
        update({ report: event.report, progress: event.progress });
    });
    const reply = await host.call("lab.run", { ...scenario, lane, models, timeLimit });
    unsubscribe();
    update({ running: false, progress: undefined });
    if (reply.ok) update({ report: reply.value });
    else if (reply.failure.code !== "cancelled") update({ failure: reply.failure });
  }

  stop(): void {
    if (this.#latest?.running) void ask("lane.cancel", { lane: this.#latest.lane });
  }

  async save(model: Formulation, format: ModelFormat): Promise<void> {
    const file = this.scenario && (await ask("lab.export", { ...this.scenario, model, format }));
    if (file) await host.saveFile(file);
  }
}

export const lab = new Lab();
