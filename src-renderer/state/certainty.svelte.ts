import type { RangePair } from "#shared/certainty/near-ties.ts";
import { analysis } from "./analysis.ts";
import { answer } from "./answer.svelte.ts";
import { measure } from "./measure.svelte.ts";
import { outlook } from "./outlook.svelte.ts";

/** How far the selected scenario's plan can be trusted. It is worked out after the plan is shown. */
class Certainty {
  /** The answer for which the user has asked for ranges, though no end of them can be proved. */
  #insistedOn = $state<string>();
  readonly #isWanted = $derived(
    answer.result?.status === "optimal" || this.#insistedOn === answer.solved?.key,
  );

  readonly cliffs = analysis("certainty.cliffs", () => ({}));
  readonly after = analysis("certainty.ranges", () =>
    this.#isWanted ? { side: "after" as const, almost: outlook.almost } : null,
  );
  readonly before = analysis("certainty.ranges", () =>
    this.#isWanted && measure.comparison && !measure.outdated
      ? { side: "before" as const, from: measure.from, almost: outlook.almost }
      : null,
  );

  readonly ranges = $derived.by((): RangePair | null => {
    const [before, after] = [this.before.value, this.after.value];
    return before && after ? { before, after } : null;
  });
  /** Whether ranges wait for `insist`, because the plan itself is not proved best. */
  readonly isWithheld = $derived(!this.#isWanted);
  readonly failure = $derived(this.after.failure ?? this.before.failure);

  insist(): void {
    this.#insistedOn = answer.solved?.key;
  }

  /** Call it in each screen that shows any of this. */
  follow(): void {
    measure.follow();
    for (const query of [this.cliffs, this.after, this.before]) query.follow();
  }
}

export const certainty = new Certainty();
