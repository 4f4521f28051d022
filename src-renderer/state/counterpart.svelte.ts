import { briefFor, type BriefEdit } from "#shared/brief/brief.ts";
import { namesIn } from "#shared/case/names.ts";
import { supplierWithMostToGain } from "./most-to-gain.ts";
import { preferences } from "./preferences.svelte.ts";
import { scenario } from "./scenario.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

/** The supplier that What if, Leverage and Negotiate are about. */
class Counterpart {
  /** What the user last chose by hand, and in which variant. */
  chosen = $state.raw<{ supplier: string; variantId?: string } | null>(null);

  readonly #data = $derived(scenario.case ?? scenario.baseline);
  readonly all = $derived(this.#data ? [...namesIn(this.#data).supplier] : []);
  /** Each case reopens on its own. */
  readonly #key = $derived(`counterpart:${workspace.selected?.caseId}`);
  readonly last = $derived(preferences.get(this.#key) ?? preferences.get("counterpart"));
  readonly suggested = $derived(
    scenario.baseline ? supplierWithMostToGain(scenario.baseline) : undefined,
  );
  readonly name = $derived(this.all.find((name) => name === this.last) ?? this.suggested ?? "");
  readonly brief = $derived(briefFor(scenario.summary?.briefs ?? [], this.name));

  choose(supplier: string): void {
    this.chosen = { supplier, variantId: scenario.variant?.id };
    this.remember(supplier);
  }

  remember(supplier: string): void {
    if (supplier) preferences.set(this.#key, supplier);
  }

  editBrief(edit: BriefEdit): Promise<boolean> {
    return this.editorOf(this.name)(edit);
  }

  /** Stays with this case and supplier, whatever is chosen by the time it is called. */
  editorOf(supplier: string): (edit: BriefEdit) => Promise<boolean> {
    const caseId = workspace.selected?.caseId;
    return async (edit) =>
      caseId !== undefined && workspace.act("brief.update", { caseId, supplier, ...edit });
  }
}

export const counterpart = new Counterpart();
