import { rowText } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";

export function fileStem(file: string): string {
  return file.replace(/^.*[\\/]/, "").replace(/\.\w{2,4}$/, "");
}

/** What the sheet is called, the nearest label first. */
export function labelsOf({ id, grid: { place }, titles }: Block): string[] {
  const above = titles.slice(-6).map(rowText);
  const own = place.sheet ?? fileStem(place.file);
  const isLower = id.split(".").length > 2;
  return isLower ? [...above.toReversed(), own] : [own, ...above];
}
