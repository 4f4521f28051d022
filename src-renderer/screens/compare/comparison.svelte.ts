import { untrack } from "svelte";
import { isSameWorld } from "#shared/certainty/world.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import { required } from "#shared/collections.ts";
import { againstLastYear } from "#shared/comparison/last-year.ts";
import { TODAY_NAME } from "#shared/comparison/today.ts";
import type { Estimate } from "#shared/result.ts";
import { changesOf } from "#shared/workspace.ts";
import { answer } from "#renderer/state/answer.svelte.ts";
import { ask } from "#renderer/state/ask.ts";
import { RunList, type Wanted } from "#renderer/state/query/run-list.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import { host } from "#renderer/transport.ts";
import { BASELINE, choice, TODAY } from "./choice.svelte.ts";
import { savingFrom, toldApart, type Column } from "./column.ts";
import { SolveRun, TodayRun, type ColumnRun } from "./run.svelte.ts";

const EXPORT_LANE = "compare-export";
const UNFINISHED = ["unproved", "cancelled", "stopped", "failed"];

interface Slot extends Wanted<ColumnRun> {
  id: string;
  name: string;
}

/** The chosen columns, each solved in a lane of its own. Make it in a component: it ends with it. */
export class Comparison {
  isExporting = $state(false);

  readonly #slots = $derived.by((): Slot[] => {
    const { baseline, summary } = scenario;
    if (!baseline || !summary) return [];
    const caseId = summary.id;
    const slot = (id: string, name: string, detail: unknown, make: Slot["make"]): Slot => {
      return { id, name, key: JSON.stringify([caseId, id, summary.revision, detail]), make };
    };
    const solved = (variantId: string | null, name: string): Slot => {
      const changes = changesOf(summary.variants, variantId);
      const make: Slot["make"] = (key) =>
        new SolveRun(key, { caseId, variantId }, baseline, applyChanges(baseline, changes));
      return slot(variantId ?? BASELINE, name, changes, make);
    };
    return [
      solved(null, "Baseline"),
      ...choice.variants.map(({ id, name }) => solved(id, name)),
      ...(choice.withToday
        ? [slot(TODAY, TODAY_NAME, null, (key) => new TodayRun(key, caseId, baseline))]
        : []),
    ];
  });

  readonly #list = new RunList(() => this.#slots);
  readonly runs = $derived(this.#list.all);
  readonly columns = $derived.by((): Column[] => {
    const names = toldApart(this.#slots.map(({ name }) => name));
    return this.#slots.map(({ id }, at) => {
      const { outcome, terms } = required(this.runs[at]);
      const { plan, status } = outcome;
      const lastYear = terms && plan && status !== "unlike" ? againstLastYear(terms, plan) : null;
      const changes = changesOf(scenario.summary?.variants ?? [], id);
      return { ...outcome, id, changes, name: required(names[at]), terms, lastYear };
    });
  });
  readonly referenceAt = $derived(this.columns.findIndex(({ id }) => id === choice.reference));
  readonly reference = $derived(this.columns[this.referenceAt]);
  /** One a column, against the reference. */
  readonly savings = $derived(this.columns.map((column) => this.#savingOf(column)));
  readonly today = $derived(this.runs.find((run) => run instanceof TodayRun)?.value ?? null);
  readonly busy = $derived(this.runs.filter((run) => run.state === "working"));
  readonly unfinished = $derived(
    this.runs.filter(({ outcome }) => UNFINISHED.includes(outcome.status)),
  );

  constructor() {
    $effect(() => {
      const { solved, outdated } = answer;
      if (!solved || outdated) return;
      for (const run of untrack(() => this.runs))
        if (run instanceof SolveRun && run.scenario.variantId === solved.scenario.variantId)
          run.accept(solved);
    });
  }

  goodEnough(): void {
    for (const run of this.runs) run.finish();
    void ask("lane.finish", { lane: EXPORT_LANE });
    answer.goodEnough();
  }

  cancel(): void {
    for (const run of this.runs) run.stop();
    void ask("lane.cancel", { lane: EXPORT_LANE });
  }

  searchOn(): void {
    for (const run of this.unfinished)
      if (run.state !== "working") void run.start({ improve: true });
    if (answer.result?.status === "feasible") void answer.solve({ improve: true });
  }

  /** The columns with a plan, or a reason why there is none. One with a faulty change has no terms. */
  get exported(): Column[] {
    return this.columns.filter(({ terms }) => terms);
  }

  async saveWorkbook(): Promise<void> {
    const ids = this.exported.map(({ id }) => id);
    this.isExporting = true;
    const file = await ask("export.comparison", {
      lane: EXPORT_LANE,
      caseId: required(workspace.selected).caseId,
      variantIds: ids.filter((id) => id !== TODAY).map((id) => (id === BASELINE ? null : id)),
      withToday: ids.includes(TODAY),
      reference: Math.max(0, ids.indexOf(choice.reference)),
      locale: navigator.language,
    });
    this.isExporting = false;
    if (file) await host.saveFile(file);
  }

  #savingOf(column: Column): Estimate | null {
    const { reference } = this;
    if (!reference || column === reference) return null;
    if (!isSameWorld(reference.changes, column.changes)) return null;
    const own = savingFrom(reference, column);
    return own && reference.id === BASELINE ? (column.saving ?? own) : own;
  }
}
