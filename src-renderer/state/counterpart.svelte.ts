import { briefFor, type BriefEdit } from "#shared/brief/brief.ts";
import { answer } from "./answer.svelte.ts";
import { supplierWithMostToGain } from "./most-to-gain.ts";
import { preferences } from "./preferences.svelte.ts";
import { scenario } from "./scenario.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

/** The supplier that What if, Leverage and Brief are about. */
class Counterpart {
  /** What the user last chose by hand, and in which variant. */
  chosen = $state.raw<{ supplier: string; variantId?: string } | null>(null);

  readonly all = $derived(answer.result?.suppliers.map(({ supplier }) => supplier) ?? []);
  readonly last = $derived(preferences.get("counterpart"));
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
    preferences.set("counterpart", supplier);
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
