import type { Case } from "../case/types.ts";
import type { ResultColumn } from "../export/table.ts";

type NameOf<Row> = (row: Row) => string | undefined;

/** A buyer with no recipes buys items. */
export function itemLabel(data: Case): string {
  return data.recipes.length > 0 ? "Ingredient" : "Item";
}

/** No column where nothing has such a label. */
function labelColumn<Row>(
  heading: string,
  labels: [name: string, label: string | undefined][],
  nameOf: NameOf<Row>,
): ResultColumn<Row>[] {
  const byName = new Map<string | undefined, string | undefined>(labels);
  const isUsed = labels.some(([, label]) => label);
  return isUsed ? [[heading, "text", (row) => byName.get(nameOf(row))]] : [];
}

/** An item's description and category, to stand after its name. */
export function itemColumns<Row>({ items = [] }: Case, nameOf: NameOf<Row>): ResultColumn<Row>[] {
  const column = (heading: string, key: "description" | "category"): ResultColumn<Row>[] =>
    labelColumn(
      heading,
      items.map((item) => [item.ingredient, item[key]]),
      nameOf,
    );
  return [...column("Description", "description"), ...column("Category", "category")];
}

/** A supplier's group, to stand after its name. */
export function groupColumn<Row>({ suppliers }: Case, nameOf: NameOf<Row>): ResultColumn<Row>[] {
  return labelColumn(
    "Group",
    suppliers.map(({ supplier, group }) => [supplier, group]),
    nameOf,
  );
}

/** A side-by-side table with the case's own word for an item, and its labels after the names. */
export function withLabels<Row extends { names: string[] }>(
  data: Case,
  labels: string[],
  rows: Row[],
): { labels: string[]; rows: Row[] } {
  const columns = labels.flatMap((label, at): ResultColumn<Row>[] => {
    const nameOf = (row: Row): string | undefined => row.names[at];
    if (label === "Ingredient")
      return [[itemLabel(data), "text", nameOf], ...itemColumns(data, nameOf)];
    const hasGroup = label === "Supplier" && !labels.includes("Ingredient");
    return [[label, "text", nameOf], ...(hasGroup ? groupColumn(data, nameOf) : [])];
  });
  return {
    labels: columns.map(([label]) => label),
    rows: rows.map((row) => ({
      ...row,
      names: columns.map(([, , value]) => String(value(row) ?? "")),
    })),
  };
}
