import type { RuleCost } from "#shared/api/api.ts";
import { ask } from "#renderer/state/ask.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";

const lane = "ruleCosts";

/** What each rule costs. It takes a solve a rule, so it is worked out only on request. */
class RuleCosts {
  /** `costs` is absent while they are being worked out. */
  #asked = $state.raw<{ key: string; costs?: RuleCost[] } | null>(null);
  readonly #current = $derived(this.#asked?.key === scenario.key ? this.#asked : null);

  readonly costs = $derived(this.#current?.costs);
  readonly working = $derived(this.#current !== null && !this.costs);

  async request(): Promise<void> {
    if (!workspace.selected) return;
    const asked = (this.#asked = { key: scenario.key });
    const costs = await ask("solve.ruleCosts", { ...workspace.selected, lane });
    if (this.#asked === asked) this.#asked = costs ? { ...asked, costs } : null;
  }

  cancel(): void {
    if (this.#asked && !this.#asked.costs) void ask("lane.cancel", { lane });
  }
}

export const ruleCosts = new RuleCosts();
