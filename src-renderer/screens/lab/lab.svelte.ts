import { LAB_MODELS, LAB_SECONDS } from "#shared/lab/types.ts";
import type { LabProgress, LabReport, ModelFormat } from "#shared/lab/types.ts";
import type { Formulation } from "#shared/result.ts";
import { changesOf, type Scenario } from "#shared/workspace.ts";
import { ask } from "#renderer/state/ask.ts";
import { Query } from "#renderer/state/query/query.svelte.ts";
import type { Work } from "#renderer/state/query/run.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { host } from "#renderer/transport.ts";

/** The model lab. Its latest run goes on while the dialog is closed. */
class Lab {
  /** What the dialog is open for. */
  scenario = $state.raw<Scenario | null>(null);
  models = $state.raw([...LAB_MODELS]);
  timeLimit = $state(LAB_SECONDS);
  readonly run = new Query(() => this.#question(), { onRequest: true });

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

  open({ caseId, variantId }: Scenario): void {
    this.scenario = { caseId, variantId };
  }

  close(): void {
    this.scenario = null;
  }

  async save(model: Formulation, format: ModelFormat): Promise<void> {
    const file = this.scenario && (await ask("lab.export", { ...this.scenario, model, format }));
    if (file) await host.saveFile(file);
  }

  #question(): Work<LabReport, LabProgress> | null {
    const { scenario } = this;
    if (!scenario) return null;
    return {
      key: this.#key,
      call: ({ lane }) =>
        host.call("lab.run", { ...scenario, lane, models: this.models, timeLimit: this.timeLimit }),
      hear: (event) =>
        event.type === "labReport" ? { value: event.report, progress: event.progress } : undefined,
    };
  }
}

export const lab = new Lab();
