import type { Case } from "../case/types.ts";
import type { ResultColumn } from "../export/table.ts";

type Labelled = Case & {
  items?: { ingredient: string; category?: string; description?: string }[];
  suppliers: { group?: string }[];
};

/** A buyer with no recipes buys items. */
export function itemLabel(data: Case): string {
  return data.recipes.length > 0 ? "Ingredient" : "Item";
}

/** No column where nothing has such a label. */
function labelColumn<Row>(
  heading: string,
  labels: [name: string, label: string | undefined][],
  nameOf: (row: Row) => string | undefined,
): ResultColumn<Row>[] {
  const byName = new Map<string | undefined, string | undefined>(labels);
  const isUsed = labels.some(([, label]) => label);
  return isUsed ? [[heading, "text", (row) => byName.get(nameOf(row))]] : [];
}

/** An item's description and category, to stand after its name. */
export function itemColumns<Row>(
  { items = [] }: Labelled,
  nameOf: (row: Row) => string | undefined,
): ResultColumn<Row>[] {
  return [
    ...labelColumn(
      "Description",
      items.map((item) => [item.ingredient, item.description]),
      nameOf,
    ),
    ...labelColumn(
      "Category",
      items.map((item) => [item.ingredient, item.category]),
      nameOf,
    ),
  ];
}

/** A supplier's group, to stand after its name. */
export function groupColumn<Row>(
  data: Labelled,
  nameOf: (row: Row) => string | undefined,
): ResultColumn<Row>[] {
  return labelColumn(
    "Group",
    data.suppliers.map((row) => [row.supplier, (row as { group?: string }).group]),
    nameOf,
  );
}
