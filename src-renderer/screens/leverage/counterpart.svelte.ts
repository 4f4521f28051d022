import { briefFor, type BriefEdit } from "../../../src-shared/brief/brief.ts";
import { answer } from "../../state/answer.svelte.ts";
import { preferences } from "../../state/preferences.svelte.ts";
import { scenario } from "../../state/scenario.svelte.ts";
import { workspace } from "../../state/workspace.svelte.ts";

/** The supplier that Leverage and Brief are about: the one last chosen, or else the largest. */
class Counterpart {
  readonly #businesses = $derived(answer.result?.suppliers ?? []);
  readonly all = $derived(this.#businesses.map(({ supplier }) => supplier));
  readonly #largest = $derived(this.#businesses.toSorted((a, b) => b.volume - a.volume)[0]);
  readonly name = $derived(
    preferences.oneOf("counterpart", this.all, this.#largest?.supplier ?? ""),
  );
  readonly brief = $derived(briefFor(scenario.summary?.briefs ?? [], this.name));

  choose(supplier: string): void {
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
