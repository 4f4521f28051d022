import type { Change } from "#shared/changes/change.ts";
import { measure } from "#renderer/state/measure.svelte.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { openVariant } from "../leverage/open-variant.ts";

export const PANELS = [
  { value: "ties", label: "Near-ties" },
  { value: "upheaval", label: "Upheaval" },
  { value: "thresholds", label: "Thresholds" },
  { value: "forecast", label: "Forecast" },
  { value: "stress", label: "Stress test" },
] as const;
export type Panel = (typeof PANELS)[number]["value"];

/** The dialog with the detail behind the line of caution. */
class Trust {
  panel = $state<Panel | null>(null);

  open(panel: Panel): void {
    this.panel = panel;
  }

  close(): void {
    this.panel = null;
  }

  /** Measured from its parent, the new variant's headline is what the margin costs. */
  planWithMargin(tierMargin: number): Promise<void> {
    measure.wanted = "parent";
    const name = tierMargin > 0 ? `${scenario.format.percent(tierMargin)} margin` : "No margin";
    return this.keep({ kind: "setOptions", tierMargin }, `${name} on tiers`);
  }

  keep(change: Change, name: string): Promise<void> {
    this.close();
    return openVariant([change], name);
  }
}

export const trust = new Trust();
