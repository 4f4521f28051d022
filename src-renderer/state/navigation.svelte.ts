import { TABLE_NAMES } from "#shared/case/tables.ts";
import type { TableName } from "#shared/case/types.ts";
import { preferences } from "./preferences.svelte.ts";

export const TAB_IDS = ["data", "plan", "what-if", "compare", "leverage", "brief"] as const;
export type TabId = (typeof TAB_IDS)[number];
export type DataSection = TableName | "settings";

class Navigation {
  readonly tab = $derived(preferences.oneOf("tab", TAB_IDS, "plan"));
  readonly dataSection = $derived(
    preferences.oneOf<DataSection>("dataSection", [...TABLE_NAMES, "settings"], "demand"),
  );
  /** A page that can be printed names the window, because a PDF takes its title from there. */
  documentTitle = $state<string | null>(null);

  open(tab: TabId): void {
    preferences.set("tab", tab);
  }

  openData(section: DataSection): void {
    preferences.set("dataSection", section);
    this.open("data");
  }
}

export const navigation = new Navigation();
