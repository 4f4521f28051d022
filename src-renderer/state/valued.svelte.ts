import type { Answer } from "#shared/api/api.ts";
import { giveaways, type AskedTerms } from "#shared/brief/giveaways.ts";
import { applyChanges, type Applied } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { groupBy } from "#shared/collections.ts";
import type { OfferValue } from "#shared/negotiation/rounds.ts";
import { salesIn } from "#shared/negotiation/sales.ts";
import { hasPlan } from "#shared/result.ts";
import { answer, type Start } from "./answer.svelte.ts";
import { RunList } from "./query/run-list.svelte.ts";
import { Run } from "./query/run.svelte.ts";
import { host } from "#renderer/transport.ts";

/** Terms towards one supplier, solved against the baseline. */
export class Valued extends Run<Answer> {
  readonly changes: Change[];
  /** `null` where a change no longer applies. */
  readonly terms: AskedTerms | null;
  readonly #applied: Applied;

  readonly #result = $derived(this.value?.variant);
  readonly solving = $derived(this.state === "working" || this.state === "idle");
  readonly plan = $derived(this.#result && hasPlan(this.#result) ? this.#result : null);
  readonly figures = $derived.by((): OfferValue | undefined => {
    const [{ terms, plan }, saving] = [this, this.value?.saving];
    if (!terms || !plan || !saving) return undefined;
    return { saving, ...salesIn(terms.now, plan, terms.supplier) };
  });
  readonly giveaways = $derived.by(() =>
    this.terms ? giveaways(this.terms, answer.start?.plan) : [],
  );

  /** Why there are no figures. */
  readonly fault = $derived.by(() => {
    const [fault] = this.#applied.faults;
    if (fault) return `A change no longer applies. ${fault.message}`;
    if (this.failure) return this.failure.message;
    return this.#result && !this.plan ? `It has no plan. ${this.#result.reasons[0] ?? ""}` : null;
  });

  constructor(key: string, { scenario, data }: Start, supplier: string, changes: Change[]) {
    super({ key, call: (call) => host.call("negotiate.value", { ...scenario, changes, ...call }) });
    this.changes = changes;
    this.#applied = applyChanges(data, changes);
    const asked = this.#applied.case;
    this.terms = asked && { supplier, now: data, asked, changes };
  }
}

/** Keeps a list of terms solved. Make it in a component. */
export class Valuations {
  readonly #supplier: () => string;
  readonly #runs: RunList<Valued>;

  constructor(supplier: () => string, wanted: () => (Change[] | undefined)[]) {
    this.#supplier = supplier;
    this.#runs = new RunList(() => {
      const { start } = answer;
      if (!start) return [];
      const lists = wanted().filter((changes) => changes !== undefined);
      const byKey = groupBy(lists, (changes) => this.#keyOf(changes));
      return [...byKey].map(([key, [changes = []]]) => ({
        key,
        make: () => new Valued(key, start, supplier(), $state.snapshot(changes)),
      }));
    });
  }

  of(changes: Change[] | undefined): Valued | undefined {
    const key = changes && this.#keyOf(changes);
    return this.#runs.all.find((run) => run.key === key);
  }

  #keyOf(changes: Change[]): string {
    return JSON.stringify([answer.start?.key, this.#supplier(), changes]);
  }
}
