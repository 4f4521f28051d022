import { z } from "zod";
import { preferences } from "#renderer/state/preferences.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";

export const MOST_VARIANTS = 6;
export const BASELINE = "baseline";
export const TODAY = "today";

/** What is left out is kept, not what is shown, so that a new variant appears while there is room. */
const stored = z.object({
  hidden: z.array(z.string()),
  reference: z.string(),
  /** Whether the user asked for today's purchases, which are no column at first where they have prices. */
  wantsToday: z.boolean().optional(),
});
type Stored = z.output<typeof stored>;

function read(text = ""): Stored {
  try {
    return stored.parse(JSON.parse(text));
  } catch {
    return { hidden: [], reference: BASELINE };
  }
}

/** The columns and the reference that the user chose for the selected case. */
class Choice {
  readonly #key = $derived(`compare:${scenario.summary?.id}`);
  readonly #stored = $derived(read(preferences.get(this.#key)));

  /** The open variant is always among them. */
  readonly variants = $derived.by(() => {
    const [all, open] = [scenario.summary?.variants ?? [], scenario.variant?.id];
    const others = all
      .filter(({ id }) => id !== open && !this.#stored.hidden.includes(id))
      .slice(0, MOST_VARIANTS - (open ? 1 : 0));
    return all.filter((variant) => variant.id === open || others.includes(variant));
  });
  /** Today's purchases name no period, so a case with periods cannot price them. */
  readonly hasPeriods = $derived(Boolean(scenario.draft?.periods.length));
  readonly withToday = $derived.by(() => {
    const { hidden, wantsToday } = this.#stored;
    if (!workspace.stored?.hasToday || this.hasPeriods || hidden.includes(TODAY)) return false;
    return wantsToday || !scenario.draft?.purchasesToday?.some(({ price }) => price !== undefined);
  });
  readonly ids = $derived([
    ...this.variants.map(({ id }) => id),
    ...(this.withToday ? [TODAY] : []),
  ]);
  readonly reference = $derived(this.ids.find((id) => id === this.#stored.reference) ?? BASELINE);

  /** The baseline is always shown. */
  show(ids: string[]): void {
    const all = [...(scenario.summary?.variants.map(({ id }) => id) ?? []), TODAY];
    this.#save({ hidden: all.filter((id) => !ids.includes(id)), wantsToday: ids.includes(TODAY) });
  }

  measureFrom(reference: string): void {
    this.#save({ reference });
  }

  #save(part: Partial<Stored>): void {
    preferences.set(this.#key, JSON.stringify({ ...this.#stored, ...part }));
  }
}

export const choice = new Choice();
