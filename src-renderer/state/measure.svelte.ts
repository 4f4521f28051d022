import type { Answer } from "#shared/api/api.ts";
import type { Case } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { isWorldAlone } from "#shared/comparison/answer-sentence.ts";
import { comparisonOf } from "#shared/comparison/measured.ts";
import { host } from "../transport.ts";
import { answer } from "./answer.svelte.ts";
import { Query } from "./query/query.svelte.ts";
import { scenario } from "./scenario.svelte.ts";

export type Origin = "baseline" | "parent";

/** An answer whose `baseline` is what it is measured from, and the changes since that. */
export interface MeasuredAnswer extends Answer {
  from: Origin;
  variantId: string | null;
  changes: Change[];
  terms: Case;
}

/** What the selected variant is measured from: the baseline, or at the user's wish its parent. */
class Measure {
  wanted = $state<Origin>("baseline");
  /** `undefined` where the parent is the baseline. */
  readonly parent = $derived(
    scenario.summary?.variants.find(({ id }) => id === scenario.variant?.parentId),
  );
  readonly from: Origin = $derived(this.parent ? this.wanted : "baseline");

  readonly #fromParent = new Query<MeasuredAnswer>(() => {
    const { solved, outdated, solving } = answer;
    if (this.from !== "parent" || !solved || outdated || solving) return null;
    const asked = { ...solved.scenario, from: this.from };
    const known = { ...asked, changes: solved.changes.slice(scenario.inherited) };
    return {
      key: JSON.stringify([solved.key, solved.variant?.cost, solved.variant?.status]),
      async call({ lane }) {
        const reply = await host.call("certainty.measure", { ...asked, lane });
        const terms = solved.cases.variant;
        return reply.ok ? { ok: true, value: { ...reply.value, ...known, terms } } : reply;
      },
    };
  });

  /** Until the parent's answer is there, this is the last one, or else the baseline's. */
  readonly shown = $derived.by((): MeasuredAnswer | null => {
    const [{ solved }, { latest }] = [answer, this.#fromParent];
    if (!solved) return null;
    const { variantId } = solved.scenario;
    if (this.from === "parent" && latest?.variantId === variantId) return latest;
    return { ...solved, from: "baseline", variantId, terms: solved.cases.variant };
  });
  readonly outdated = $derived(
    answer.outdated || (this.from === "parent" && this.#fromParent.isStale),
  );
  readonly comparison = $derived(
    this.shown ? comparisonOf(this.shown, this.shown.changes) : undefined,
  );
  /** What `shown` is measured from, as it stands in a sentence. */
  readonly origin = $derived(
    this.shown?.from === "parent" && this.parent ? `“${this.parent.name}”` : "the baseline",
  );

  /** The plan that `comparison` starts from, likewise. */
  readonly before = $derived(
    this.shown?.world && !isWorldAlone(this.shown.changes)
      ? `${this.origin} in this world, with no deal`
      : this.origin,
  );

  /** The same, as a column's heading. */
  readonly column = $derived.by(() => {
    if (this.before !== this.origin) return "No deal";
    return this.shown?.from === "parent" ? "Parent" : "Baseline";
  });

  /** Call it in each screen that shows a measure. */
  follow(): void {
    this.#fromParent.follow();
  }
}

export const measure = new Measure();
