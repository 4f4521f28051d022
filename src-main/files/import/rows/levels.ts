import { cellPlace, textOf, type GridRow } from "../grids/grid.ts";
import { figureIn } from "../layout/columns.ts";
import { nameKey } from "../recognise/names.ts";
import type { Understood } from "../recognise/understand.ts";
import type { Session } from "./reading.ts";
import type { Slot } from "./slot.ts";

/** What each row of an indented bill of materials goes into. */
export interface Levels {
  /** A row with no parent goes into the product that the sheet is about. */
  parents: Map<GridRow, string>;
  /** The rows that are no line of a recipe, with the reason. */
  skipped: Map<GridRow, string>;
  /** Whether the top rows name the products themselves. */
  isRooted: boolean;
}

/** Depths are written "2", "..2", or as the outline "1.3". */
function depthsOf(texts: string[]): number[] {
  const isOutline = texts.some((text) => /^\d+\.\d*[1-9]/.test(text));
  return texts.map((text) =>
    isOutline && !/^0$/.test(text)
      ? text.split(".").filter(Boolean).length
      : Number(/\d+/.exec(text)?.[0] ?? 0),
  );
}

export function levelsOf(
  { id, grid, body }: Understood,
  slot: Slot,
  { known, findings }: Session,
): Levels | undefined {
  const { level, ingredient, product, amount } = slot.columns;
  if (!level || !ingredient || !amount) return undefined;
  const rows = body.filter(({ cells }) => cells[ingredient.index] !== undefined);
  const nameIn = ({ cells }: GridRow, { index } = ingredient): string => textOf(cells[index]);
  const parts = new Set(rows.map((row) => nameKey(nameIn(row))));
  const depths = depthsOf(rows.map((row) => nameIn(row, level)));
  // Where the product's column already names each parent, the levels add nothing.
  if (
    product &&
    rows.some(
      (row) => nameIn(row, product) !== nameIn(row) && parts.has(nameKey(nameIn(row, product))),
    ) &&
    !depths.includes(0)
  )
    return undefined;
  const top = depths.reduce((least, depth) => Math.min(least, depth), Infinity);
  const isRooted = rows.every(
    (row, at) =>
      depths[at] !== top ||
      ((depths[at + 1] ?? top) > top &&
        (top === 0 ||
          row.cells[amount.index] === undefined ||
          known.count("product", [nameIn(row)], id) > 0)),
  );
  const levels: Levels = { parents: new Map(), skipped: new Map(), isRooted };
  const path: { name: string; depth: number; isRepeat: boolean }[] = [];
  const seen = new Set<string>();
  rows.forEach((row, at) => {
    const [name, depth] = [nameIn(row), depths[at] ?? top];
    while ((path.at(-1)?.depth ?? -1) >= depth) path.pop();
    const parent = path.at(-1);
    if (parent?.isRepeat) levels.skipped.set(row, `The parts of ${parent.name} are listed above.`);
    else if (parent) levels.parents.set(row, parent.name);
    else if (isRooted) {
      levels.skipped.set(row, "It names the product.");
      const size = figureIn(row.cells[amount.index], grid) ?? 1;
      if (size !== 1 && size !== 0)
        findings.ask({
          id: `parts:${id}:root`,
          place: cellPlace(grid, row.number, amount.index),
          message: `${name} itself has the quantity ${size}. Give the amounts for one of it, or confirm:`,
          options: [["unit", "The amounts are for one unit"]],
        });
    }
    const hasParts = (depths[at + 1] ?? top) > depth;
    path.push({ name, depth, isRepeat: parent?.isRepeat === true || seen.has(nameKey(name)) });
    if (hasParts) seen.add(nameKey(name));
  });
  return levels;
}
