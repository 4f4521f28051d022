import { SvelteSet } from "svelte/reactivity";
import { keyOf } from "#shared/collections.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";

const keys = new SvelteSet<string>();

/** What the user has asked to see in the open case, though it holds nothing yet. */
export const added = {
  /** Without a column, the table itself. The case's options are the table "options". */
  has: (table: string, column?: string): boolean =>
    keys.has(keyOf(workspace.stored?.id, table, column)),
  add: (table: string, column?: string): void =>
    void keys.add(keyOf(workspace.stored?.id, table, column)),
};
