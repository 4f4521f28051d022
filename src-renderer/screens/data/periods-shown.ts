import { namesIn } from "#shared/case/names.ts";
import type { DraftCase, TableName } from "#shared/case/types.ts";
import { preferences } from "#renderer/state/preferences.svelte.ts";
import { FIGURE_ACROSS } from "./grid/periods-across.ts";

export function canShowAcross(table: TableName, { periods }: DraftCase): boolean {
  return table in FIGURE_ACROSS && periods.length > 0;
}

export function showAcross(table: TableName, across: boolean): void {
  preferences.set(`across.${table}`, String(across));
}

/** The periods that a table shows as columns, if it does. A forecast does so until told otherwise. */
export function periodsAcross(table: TableName, draft: DraftCase): string[] | undefined {
  const wanted = preferences.get(`across.${table}`) ?? String(table === "demand");
  return canShowAcross(table, draft) && wanted === "true"
    ? [...namesIn({ periods: draft.periods }).period]
    : undefined;
}
