import type { MainNameKind } from "#shared/case/types.ts";
import type { SheetKind } from "#shared/import/meanings.ts";
import { rowText } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { wordsOf } from "../words/patterns.ts";
import { FILE_FILLERS, SHEET_WORDS } from "../words/sheet-words.ts";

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

export function hintOf(block: Block): SheetKind | undefined {
  for (const words of labelsOf(block).map(wordsOf)) {
    const hint = SHEET_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
    if (hint) return hint;
  }
  return undefined;
}

/** "Alder" in "Alder price list 2027". */
export function nameIn(label: string, kind: MainNameKind): string {
  const isPlain = (word: string): boolean =>
    !word ||
    FILE_FILLERS.test(word.replace(/ \d+$/, "")) ||
    // "Mills" is part of a supplier's name.
    SHEET_WORDS.some(
      ([sheet, pattern]) => (sheet !== "plants" || kind === "plant") && pattern.test(word),
    );
  return label
    .split(/[\s_]+|(?<=\p{L})-(?=\p{Ll}|\d)/u)
    .filter((part) => !isPlain(wordsOf(part)))
    .join(" ");
}
