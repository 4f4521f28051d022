import { listOf } from "../format.ts";
import { forRepeats, type Check, type Checking } from "./checking.ts";
import { circlesAmong, inCircles } from "./intermediates.ts";
import { suggester, type Mend } from "./problems.ts";

export const checkItems: Check = ({ names, sound, report }) => {
  const items = report("items");
  forRepeats(sound.items, ["ingredient"], (row, first) =>
    items.error(row, "ingredient", `Row ${first + 1} holds the same item.`),
  );
  const listed = new Set(sound.items.map(({ cells }) => cells.ingredient));
  const suggest = suggester(names.ingredient);
  for (const { cells, index } of sound.items) {
    const { ingredient, category } = cells;
    if (!names.ingredient.has(ingredient) && !names.product.has(ingredient))
      items.warn(
        index,
        "ingredient",
        `No offer or recipe names "${ingredient}".${suggest(ingredient)}`,
      );
    if (category !== undefined && (names.ingredient.has(category) || listed.has(category)))
      items.error(
        index,
        "category",
        `"${category}" is an ingredient. A category needs a name of its own.`,
      );
  }
};

/** The items that are marked as made, and have recipes. */
export function markedIn({ sound }: Checking): Set<string> {
  const marked = new Set(sound.items.flatMap(({ cells }) => (cells.made ? cells.ingredient : [])));
  const products = marked.size > 0 ? sound.recipes.map(({ cells }) => cells.product) : [];
  return new Set(products.filter((product) => marked.has(product)));
}

export const checkIntermediates: Check = (checking) => {
  const { names, sound, report } = checking;
  const marked = markedIn(checking);
  for (const { cells, index } of sound.items)
    if (cells.made && !marked.has(cells.ingredient))
      report("items").warn(
        index,
        "made",
        `"${cells.ingredient}" has no recipe, so it can only be bought.`,
      );
  for (const { cells, index } of sound.demand)
    if (marked.has(cells.product) && cells.plant === undefined && names.plant.size > 1)
      report("demand").error(
        index,
        "plant",
        `Is missing: ${cells.product} is an intermediate, so its demand names the plant.`,
      );

  const links = sound.recipes
    .filter(({ cells }) => cells.amount > 0 && names.ingredient.has(cells.product))
    .map(({ cells, index }) => ({ ...cells, index }));
  for (const circle of circlesAmong(marked, links)) {
    const steps = circle.map(({ product, ingredient }) => `${product} needs ${ingredient}`);
    const row = circle.reduce((last, { index }) => Math.max(last, index), 0);
    report("recipes").error(
      row,
      "ingredient",
      `These recipes go round in a circle: ${listOf(steps)}.`,
    );
  }
  const withRecipes = new Set(links.map(({ product }) => product));
  warnOfUnmarked(checking, withRecipes, inCircles(withRecipes, links));
};

/** An item whose Made is no, and not just empty, is bought on purpose. */
function warnOfUnmarked(checking: Checking, withRecipes: Set<string>, circling: Set<string>): void {
  const { sound, all, lengths, report } = checking;
  const items = new Map(all.items.map((row) => [row.cells.ingredient, row]));
  const pending = new Set(
    [...withRecipes].filter((name) => items.get(name)?.cells.made === undefined),
  );
  for (const table of ["recipes", "offers"] as const)
    for (const { cells, index } of pending.size > 0 ? sound[table] : []) {
      const { ingredient } = cells;
      if (!pending.delete(ingredient)) continue;
      // A product that is packed from the goods of the same name is no intermediate.
      if ("product" in cells && cells.product === ingredient) continue;
      const row = items.get(ingredient);
      const mend: Mend = {
        label: `Let plants make or buy ${ingredient}`,
        rows: {
          table: "items",
          start: row?.index ?? lengths.items ?? all.items.length,
          remove: row ? 1 : 0,
          insert: [{ ...row?.cells, ingredient, made: true }],
        },
      };
      const effect = table === "recipes" ? "it is only bought" : "this offer is never used";
      const message = `"${ingredient}" has a recipe, but is not marked as made, so ${effect}.`;
      const canMend = !circling.has(ingredient) && row?.sound !== false;
      report(table).warn(index, "ingredient", message, canMend ? mend : undefined);
    }
}
