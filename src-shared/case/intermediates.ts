import { groupBy } from "../collections.ts";
import type { RecipeRow } from "./types.ts";

type Link = Pick<RecipeRow, "product" | "ingredient">;

/**
 * Those of `items` that are on a circle of recipes, or between two. It peels off what uses none of
 * the rest, and then what none of the rest uses, so that a long chain needs no deep recursion.
 */
export function inCircles(items: ReadonlySet<string>, recipes: readonly Link[]): Set<string> {
  const left = new Set(items);
  for (const [from, to] of [
    ["product", "ingredient"],
    ["ingredient", "product"],
  ] as const) {
    const links = recipes.filter((row) => left.has(row.product) && left.has(row.ingredient));
    const arriving = groupBy(links, (link) => link[to]);
    const leaving = new Map(
      [...groupBy(links, (link) => link[from])].map(([item, own]) => [item, own.length]),
    );
    const ends = [...left].filter((item) => !leaving.has(item));
    for (const end of ends) {
      left.delete(end);
      for (const link of arriving.get(end) ?? []) {
        const count = (leaving.get(link[from]) ?? 0) - 1;
        leaving.set(link[from], count);
        if (count === 0) ends.push(link[from]);
      }
    }
  }
  return left;
}

/** One circle for each knot among `items`, as the recipe rows that form it. */
export function circlesAmong<Row extends Link>(
  items: ReadonlySet<string>,
  recipes: Row[],
): Row[][] {
  const knotted = inCircles(items, recipes);
  const onward = new Map(
    recipes.filter((row) => knotted.has(row.ingredient)).map((row) => [row.product, row]),
  );
  const seen = new Set<string>();
  return [...knotted].flatMap((start) => {
    const path: Row[] = [];
    let item = start;
    for (let row = onward.get(item); row && !seen.has(item); row = onward.get(item)) {
      seen.add(item);
      path.push(row);
      item = row.ingredient;
    }
    const first = path.findIndex((row) => row.product === item);
    return first < 0 ? [] : [path.slice(first)];
  });
}
