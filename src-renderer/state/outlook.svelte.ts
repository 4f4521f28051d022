import { usualAlmost } from "#shared/certainty/near-ties.ts";
import type { Outlook } from "#shared/certainty/outlook.ts";
import { answer } from "./answer.svelte.ts";
import { scenario } from "./scenario.svelte.ts";
import { workspace } from "./workspace.svelte.ts";

/** What the buyer has said about how far to trust the selected case. */
class OutlookState {
  // Every action returns new objects. Passing through text keeps the rest from being redone.
  readonly #text = $derived(JSON.stringify(scenario.summary?.kept?.outlook ?? {}));
  readonly said = $derived(JSON.parse(this.#text) as Outlook);

  /** In money: plans that cost no more than this above the best are as good as it. */
  readonly almost = $derived(
    this.said.almost ??
      usualAlmost(answer.inCase?.baseline.cost ?? answer.inCase?.variant?.cost ?? 0),
  );

  /** Stores some of it with the case, as one undo step called `label`. */
  keep(label: string, edit: (said: Outlook) => Outlook): Promise<boolean> {
    return workspace.actOnLatest(() => {
      const caseId = scenario.summary?.id;
      const kept = { outlook: { ...this.said, ...edit(this.said) } };
      return caseId ? { method: "case.keep", request: { caseId, label, kept } } : null;
    });
  }
}

export const outlook = new OutlookState();
