import { TABLE_NAMES, TABLES } from "./tables.ts";
import { DEFAULT_PLANT, type DraftCase, type DraftRow } from "./types.ts";
import type { NameKind, TableName } from "./types.ts";

export type CaseNames = Record<NameKind, Set<string>>;

/** The names that exist in a case, in order of first appearance. */
export function namesIn(tables: Record<TableName, DraftRow[]>): CaseNames {
  const collect = (key: NameKind, ...sources: DraftRow[][]): Set<string> => {
    const names = new Set<string>();
    for (const rows of sources)
      for (const row of rows) if (row[key] !== undefined) names.add(String(row[key]));
    return names;
  };
  const plant = collect("plant", tables.demand, tables.plants);
  return {
    plant: plant.size > 0 ? plant : new Set([DEFAULT_PLANT]),
    product: collect("product", tables.demand, tables.recipes),
    recipe: collect("recipe", tables.recipes),
    ingredient: collect("ingredient", tables.offers, tables.recipes),
    supplier: collect("supplier", tables.offers),
  };
}

export function unknownNameMessage(kind: NameKind, name: string): string {
  return `There is no ${kind} "${name}" in the case.`;
}

export interface Rename {
  kind: NameKind;
  from: string;
  to: string;
}

/** A product with no recipe is the ingredient of the same name, so the two are renamed together. */
export function kindsRenamed(draft: DraftCase, { kind, from }: Rename): NameKind[] {
  const isProduct = (row: DraftRow): boolean => row.product === from;
  const boughtAsItIs = draft.demand.some(isProduct) && !draft.recipes.some(isProduct);
  return boughtAsItIs && (kind === "product" || kind === "ingredient")
    ? ["product", "ingredient"]
    : [kind];
}

export function renameInCase(draft: DraftCase, rename: Rename): DraftCase {
  const kinds = kindsRenamed(draft, rename);
  const renamed = { ...draft };
  for (const table of TABLE_NAMES)
    for (const { key, names } of TABLES[table].columns)
      if (names && kinds.includes(names))
        renamed[table] = renamed[table].map((row) =>
          row[key] === rename.from ? { ...row, [key]: rename.to } : row,
        );
  const isImplicitPlant =
    rename.kind === "plant" &&
    rename.from === DEFAULT_PLANT &&
    namesIn(renamed).plant.has(rename.from);
  return isImplicitPlant ? { ...renamed, plants: [{ plant: rename.to }] } : renamed;
}
