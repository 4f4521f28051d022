import { quoted } from "#shared/case/check-cells.ts";
import { closestName } from "#shared/case/problems.ts";
import { groupBy, required } from "#shared/collections.ts";
import type { Findings } from "../findings.ts";
import { placeOf, type Entry } from "../rows/reading.ts";
import { wordsOf } from "../words/patterns.ts";

const MOST_ASKED = 100;
const MOST_COMPARED = 2_000_000;

/** Without punctuation, accents, leading zeros or the order of its words. */
function looseKey(name: string): string[] {
  const words = wordsOf(name.replace(/(\d)(\p{L})/gu, "$1 $2"))
    .replace(/\b0+(?=\d)/g, "")
    .split(" ");
  const isOrdered = words.filter((word) => /\d/.test(word)).length > 1;
  return [words.join(isOrdered ? " " : ""), ...(isOrdered ? [] : [words.toSorted().join(" ")])];
}

/** Resin A is not Resin B, and PK-1 is not PK-2: figures and short words must be the same. */
function codesIn(name: string): string {
  return wordsOf(name)
    .split(" ")
    .filter((word) => word.length < 4 || /\d/.test(word))
    .join(" ");
}

/** Asks about each bid that is for no item, but for nearly one. `needed` is what the demand calls for. */
export function settleNearNames(entries: Entry[], needed: Set<string>, findings: Findings): void {
  if (needed.size === 0) return;
  const strays = groupBy(
    entries.filter(
      ({ table, cells, reading }) =>
        table === "offers" && !needed.has(String(cells.ingredient)) && !reading.sheet.grid.literal,
    ),
    ({ cells }) => String(cells.ingredient),
  );
  if (strays.size === 0) return;
  const byKey = new Map(
    [...needed].flatMap((name) => looseKey(name).map((key) => [key, name] as const)),
  );
  const byCodes = groupBy(strays.size * needed.size > MOST_COMPARED ? [] : needed, codesIn);
  const renames = new Map<unknown, string>();
  let offers: Map<unknown, Entry[]> | undefined;
  let asked = 0;
  for (const [name, [first]] of strays) {
    const match =
      looseKey(name)
        .map((key) => byKey.get(key))
        .find(Boolean) ?? closestName(name, byCodes.get(codesIn(name)) ?? []);
    if (!match || !first) continue;
    offers ??= groupBy(
      entries.filter(({ table }) => table === "offers"),
      ({ cells }) => cells.ingredient,
    );
    // A supplier that lists both means two things.
    if (offers.get(match)?.some(({ cells }) => cells.supplier === first.cells.supplier)) continue;
    if (asked++ >= MOST_ASKED) break;
    const answer = findings.ask({
      id: `match:${name}`,
      place: placeOf(first, "ingredient"),
      message: `${first.cells.supplier} bids for ${quoted(name)}, which is not needed, but ${quoted(match)} is. Are they one item?`,
      options: [
        ["same", "Yes, the same item"],
        ["apart", "No, another item"],
      ],
      unattended: "apart",
    });
    if (answer === "same") renames.set(name, match);
  }
  for (const { cells } of renames.size > 0 ? entries : [])
    for (const key of ["ingredient", "counts", "paysOn"])
      if (renames.has(cells[key])) cells[key] = required(renames.get(cells[key]));
}
