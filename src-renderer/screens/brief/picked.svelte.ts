import type { Answer } from "#shared/api/api.ts";
import type { Role } from "#shared/brief/brief.ts";
import { giveaways, type AskedTerms } from "#shared/brief/giveaways.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { hasPlan, savingBetween } from "#shared/result.ts";
import { changesOf, lineage } from "#shared/workspace.ts";
import { answer } from "#renderer/state/answer.svelte.ts";
import { Query } from "#renderer/state/query/query.svelte.ts";
import type { Work } from "#renderer/state/query/run.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { host } from "#renderer/transport.ts";
import { counterpart } from "#renderer/state/counterpart.svelte.ts";

/** The variant picked for one role in the open brief, and its plan. Make it in a component. */
export class Picked {
  readonly role: Role;
  readonly #query = new Query(() => this.#question());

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

  readonly #result = $derived(this.#query.value?.variant);
  readonly solving = $derived(this.terms !== null && this.#query.state === "working");
  readonly plan = $derived(this.#result && hasPlan(this.#result) ? this.#result : null);
  /** Against the selected scenario. */
  readonly saving = $derived.by(() => {
    const { result } = answer;
    if (!this.#query.value || !this.plan || !result || !hasPlan(result)) return null;
    return scenario.variant ? savingBetween(result, this.plan) : this.#query.value.saving;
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
    if (this.#query.failure) return this.#query.failure.message;
    return this.#result && !this.plan ? `It has no plan. ${this.#result.reasons[0] ?? ""}` : null;
  });

  constructor(role: Role) {
    this.role = role;
    this.#query.follow();
  }

  /** Stops the search and keeps the best plan so far. */
  goodEnough(): void {
    this.#query.finish();
  }

  #question(): Work<Answer> | null {
    const [caseId, variantId] = [scenario.summary?.id, this.id];
    if (!caseId || !variantId || !this.terms || answer.outdated || answer.solving) return null;
    return {
      key: [scenario.key, variantId, this.#changesText].join(),
      call: (call) => host.call("solve.answer", { caseId, variantId, ...call }),
    };
  }
}
