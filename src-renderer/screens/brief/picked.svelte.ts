import { untrack } from "svelte";
import type { Answer, Reply } from "#shared/api/api.ts";
import type { Role } from "#shared/brief/brief.ts";
import { giveaways, type AskedTerms } from "#shared/brief/giveaways.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import { changesOf, lineage } from "#shared/workspace.ts";
import { answer } from "#renderer/state/answer.svelte.ts";
import { ask } from "#renderer/state/ask.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { host } from "#renderer/transport.ts";
import { counterpart } from "#renderer/state/counterpart.svelte.ts";

/** The variant picked for one role in the open brief, and its plan. Make it in a component. */
export class Picked {
  readonly role: Role;
  #reply = $state.raw<{ key: string; reply: Reply<Answer> } | null>(null);
  #lane = "";

  readonly id = $derived.by(() => counterpart.brief.picks[this.role]);
  readonly variant = $derived(scenario.summary?.variants.find(({ id }) => id === this.id));
  // Every action returns new objects. Passing through text keeps the rest from being redone.
  readonly #changesText = $derived(
    this.variant && JSON.stringify(changesOf(scenario.summary?.variants ?? [], this.variant.id)),
  );
  readonly #changes = $derived(
    this.#changesText ? (JSON.parse(this.#changesText) as Change[]) : null,
  );
  readonly #applied = $derived(
    scenario.baseline && this.#changes && applyChanges(scenario.baseline, this.#changes),
  );

  readonly terms = $derived.by((): AskedTerms | null => {
    const [now, asked, changes] = [scenario.baseline, this.#applied?.case, this.#changes];
    return now && asked && changes ? { supplier: counterpart.name, now, asked, changes } : null;
  });
  readonly giveaways = $derived(this.terms ? giveaways(this.terms) : []);

  readonly #key = $derived(
    this.terms && !answer.outdated && !answer.solving
      ? [scenario.key, this.id, this.#changesText].join()
      : null,
  );
  readonly #current = $derived(this.#reply?.key === this.#key ? this.#reply.reply : null);
  readonly #result = $derived(this.#current?.ok ? this.#current.value.variant : null);
  readonly solving = $derived(this.terms !== null && !this.#current);
  readonly plan = $derived(this.#result && hasPlan(this.#result) ? this.#result : null);
  /** Against the selected scenario. */
  readonly saving = $derived.by(() => {
    const { result } = answer;
    if (!this.#current?.ok || !this.plan || !result || !hasPlan(result)) return null;
    return scenario.variant ? savingBetween(result, this.plan) : this.#current.value.saving;
  });
  /** Whether it is the selected scenario with more changes, so that its figures are due to those alone. */
  readonly buildsOnSelected = $derived(
    !scenario.variant ||
      lineage(scenario.summary?.variants ?? [], this.variant?.parentId ?? null).includes(
        scenario.variant,
      ),
  );

  /** Why a pick has no figures. */
  readonly fault = $derived.by(() => {
    if (this.id === undefined) return null;
    if (!this.variant) return "Its variant was deleted. Pick another, or undo.";
    const [fault] = this.#applied?.faults ?? [];
    if (fault) return `A change no longer applies. ${fault.message}`;
    if (this.#current?.ok === false) return this.#current.failure.message;
    return this.#result && !this.plan ? `It has no plan. ${this.#result.reasons[0] ?? ""}` : null;
  });

  constructor(role: Role) {
    this.role = role;
    $effect(() => {
      const key = this.#key;
      if (key === null) return;
      const lane = (this.#lane = crypto.randomUUID());
      untrack(() => void this.#solve(key, lane));
      return () => {
        this.#lane = "";
        void ask("lane.cancel", { lane });
      };
    });
  }

  /** Stops the search and keeps the best plan so far. */
  goodEnough(): void {
    if (this.#lane) void ask("lane.finish", { lane: this.#lane });
  }

  async #solve(key: string, lane: string): Promise<void> {
    if (!scenario.summary || !this.id) return;
    const reply = await host.call("solve.answer", {
      caseId: scenario.summary.id,
      variantId: this.id,
      lane,
    });
    if (lane === this.#lane) this.#reply = { key, reply };
  }
}
