import { isTender } from "#shared/comparison/tender-variants.ts";
import { navigation } from "./navigation.svelte.ts";
import { preferences } from "./preferences.svelte.ts";
import { scenario } from "./scenario.svelte.ts";

export const STEP_LABELS = {
  room: "Proposals",
  prices: "Target prices",
  rounds: "Rounds",
  brief: "Brief",
};
export type Step = keyof typeof STEP_LABELS;
export const STEPS = Object.keys(STEP_LABELS) as Step[];

class Steps {
  /** In a tender with no rebates, the talk is of prices. */
  readonly #first: Step = $derived.by(() => {
    const data = scenario.baseline;
    return data && isTender(data) && data.discounts.length + data.deals.length === 0
      ? "prices"
      : "room";
  });
  readonly current = $derived(preferences.oneOf("negotiateStep", STEPS, this.#first));

  open(step: Step): void {
    preferences.set("negotiateStep", step);
    navigation.open("brief");
  }
}

export const steps = new Steps();
