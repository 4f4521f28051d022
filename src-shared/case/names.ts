import { kindsIn, TABLE_NAMES, TABLES, type Column } from "./tables.ts";
import { completed, DEFAULT_PLANT, type DraftCase, type DraftRow } from "./types.ts";
import type { NameKind, TableName } from "./types.ts";

export type CaseNames = Record<NameKind, Set<string>>;

/** The names that exist in a case, in order of first appearance. */
export function namesIn(tables: Partial<Record<TableName, DraftRow[]>>): CaseNames {
  const collect = (key: NameKind, ...sources: (DraftRow[] | undefined)[]): Set<string> => {
    const names = new Set<string>();
    for (const rows of sources)
      for (const row of rows ?? []) if (row[key] !== undefined) names.add(String(row[key]));
    return names;
  };
  const plant = collect("plant", tables.demand, tables.plants);
  const ingredient = collect("ingredient", tables.offers, tables.recipes);
  // An intermediate that is only demanded, and that nobody offers, is an ingredient all the same.
  const marked = tables.items?.filter(({ made }) => made === true) ?? [];
  const made = marked.length > 0 ? collect("product", tables.recipes) : new Set();
  for (const name of collect("ingredient", marked)) if (made.has(name)) ingredient.add(name);
  return {
    plant: plant.size > 0 ? plant : new Set([DEFAULT_PLANT]),
    product: collect("product", tables.demand, tables.recipes),
    recipe: collect("recipe", tables.recipes),
    ingredient,
    supplier: collect("supplier", tables.offers),
    category: collect("category", tables.items),
    group: collect("group", tables.suppliers),
    period: collect("period", tables.periods),
    currency: collect("currency", tables.currencies),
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

/**
 * A product with no recipe is the ingredient of the same name, and so is an intermediate, so the
 * two are renamed together.
 */
export function kindsRenamed(draft: DraftCase, { kind, from }: Rename): NameKind[] {
  if (kind !== "product" && kind !== "ingredient") return [kind];
  const isProduct = (row: DraftRow): boolean => row.product === from;
  const isBoth = draft.recipes.some(isProduct)
    ? completed(draft).items.some((row) => row.ingredient === from && row.made === true)
    : draft.demand.some(isProduct);
  return isBoth ? ["product", "ingredient"] : [kind];
}

export function renameInCase(draft: DraftCase, rename: Rename): DraftCase {
  const kinds = kindsRenamed(draft, rename);
  const renamed = { ...completed(draft) };
  const holdsIt = (column: Column): boolean => kindsIn(column).some((it) => kinds.includes(it));
  for (const table of TABLE_NAMES)
    for (const { key } of TABLES[table].columns.filter(holdsIt))
      renamed[table] = renamed[table].map((row) =>
        row[key] === rename.from ? { ...row, [key]: rename.to } : row,
      );
  const isImplicitPlant =
    rename.kind === "plant" &&
    rename.from === DEFAULT_PLANT &&
    namesIn(renamed).plant.has(rename.from);
  return isImplicitPlant ? { ...renamed, plants: [{ plant: rename.to }] } : renamed;
}
