import { groupBy, keyOf, sum, tidy } from "../collections.ts";
import { forRepeats, type Check } from "./checking.ts";
import { suggester } from "./problems.ts";

export const checkDemandAndRecipes: Check = ({ all, sound, report }) => {
  const [demand, recipes] = [report("demand"), report("recipes")];
  const addedUp = (first: number): string => `Repeats row ${first + 1}: the two are added up.`;
  forRepeats(sound.demand, ["plant", "product", "period"], (row, first) =>
    demand.warn(row, "product", addedUp(first)),
  );
  forRepeats(sound.recipes, ["product", "recipe", "ingredient"], (row, first) =>
    recipes.warn(row, "ingredient", addedUp(first)),
  );

  const offered = new Set(all.offers.flatMap(({ cells }) => cells.ingredient ?? []));
  const made = new Set(sound.recipes.map(({ cells }) => cells.product));
  const otherwiseHad = new Set([
    ...sound.items.flatMap(({ cells }) =>
      cells.made && made.has(cells.ingredient) ? cells.ingredient : [],
    ),
    ...sound.stock.flatMap(({ cells }) => (cells.opening ? (cells.ingredient ?? []) : [])),
  ]);
  const suggestIngredient = suggester(offered);
  const suggestProduct = suggester([...made, ...offered]);
  for (const { cells, index } of sound.demand)
    if (!made.has(cells.product) && !offered.has(cells.product)) {
      const message = `"${cells.product}" has no recipe, and nobody offers it.`;
      demand.warn(index, "product", message + suggestProduct(cells.product));
    }
  for (const { cells, index } of sound.recipes)
    if (cells.amount > 0 && !offered.has(cells.ingredient) && !otherwiseHad.has(cells.ingredient)) {
      const message = `Nobody offers "${cells.ingredient}", so this recipe cannot be used.`;
      recipes.warn(index, "ingredient", message + suggestIngredient(cells.ingredient));
    }
  const byRecipe = groupBy(sound.recipes, ({ cells }) => keyOf(cells.product, cells.recipe));
  for (const parts of byRecipe.values()) {
    const total = tidy(sum(parts, ({ cells }) => cells.amount));
    if (parts[0] && Math.abs(total - 1) > 0.005)
      recipes.warn(parts[0].index, "amount", `This recipe's amounts add up to ${total}, not 1.`);
  }
};

function folded(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** An offer of "resin" where "Resin" is needed would be left out of every plan in silence. */
export const checkOfferedNames: Check = ({ sound, report }) => {
  const needed = new Set([
    ...sound.recipes.map(({ cells }) => cells.ingredient),
    ...sound.demand.map(({ cells }) => cells.product),
  ]);
  const unneeded = sound.offers.filter(({ cells }) => !needed.has(cells.ingredient));
  if (unneeded.length === 0) return;
  const spellings = new Map([...needed].map((name) => [folded(name), name]));
  for (const { cells, index } of unneeded) {
    const meant = spellings.get(folded(cells.ingredient));
    if (meant === undefined) continue;
    const message = `Nothing needs "${cells.ingredient}", so this offer is never used. Did you mean "${meant}"?`;
    report("offers").warn(index, "ingredient", message);
  }
};
