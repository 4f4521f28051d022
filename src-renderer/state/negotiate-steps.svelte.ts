import { navigation } from "./navigation.svelte.ts";
import { preferences } from "./preferences.svelte.ts";

export const STEP_LABELS = {
  room: "Proposals",
  prices: "Target prices",
  rounds: "Rounds",
  brief: "Brief",
};
export type Step = keyof typeof STEP_LABELS;
export const STEPS = Object.keys(STEP_LABELS) as Step[];

class Steps {
  readonly current = $derived(preferences.oneOf("negotiateStep", STEPS, "room"));

  open(step: Step): void {
    preferences.set("negotiateStep", step);
    navigation.open("brief");
  }
}

export const steps = new Steps();
