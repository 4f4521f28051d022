import type { MenuItem } from "../components/menu.ts";

/** While Compare shows columns, how to export them: the header's menu then offers that. */
export const shownComparison = $state<{ item: Pick<MenuItem, "disabled" | "run"> | null }>({
  item: null,
});
