import { ALL_NAME_KINDS, kindsIn, TABLE_NAMES, TABLES, type Column } from "./tables.ts";
import { completed, DEFAULT_PLANT, type DraftCase, type DraftRow } from "./types.ts";
import type { NameKind, TableName } from "./types.ts";

export type CaseNames = Record<NameKind, Set<string>>;

/** A name exists by standing in one of these tables. Anywhere else it refers to one that does. */
const DEFINED_IN: Record<NameKind, TableName[]> = {
  plant: ["demand", "plants"],
  product: ["demand", "recipes"],
  recipe: ["recipes"],
  ingredient: ["offers", "recipes"],
  supplier: ["offers"],
  category: ["items"],
  group: ["suppliers"],
  period: ["periods"],
  currency: ["currencies"],
};

export function defines(table: TableName, kind: NameKind): boolean {
  return DEFINED_IN[kind].includes(table);
}

/** The names that exist in a case, in order of first appearance. */
export function namesIn(tables: Partial<Record<TableName, DraftRow[]>>): CaseNames {
  const names = {} as CaseNames;
  for (const kind of ALL_NAME_KINDS) {
    const found = (names[kind] = new Set());
    for (const table of DEFINED_IN[kind])
      for (const row of tables[table] ?? [])
        if (row[kind] !== undefined) found.add(String(row[kind]));
  }
  if (names.plant.size === 0) names.plant.add(DEFAULT_PLANT);
  // An intermediate that is only demanded, and that nobody offers, is an ingredient all the same.
  for (const { ingredient, made } of tables.items ?? [])
    if (made === true && names.product.has(String(ingredient)))
      names.ingredient.add(String(ingredient));
  return names;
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
