import type { DecimalMark } from "#shared/import/number.ts";
import type { Place } from "#shared/import/preview.ts";
import { readRangeText } from "#shared/import/range.ts";
import type { Findings } from "../findings.ts";
import type { Understood } from "../recognise/understand.ts";
import { NAME_WORDS } from "../words/column-words.ts";

/** The decimal marks that a sheet's own numbers prove. */
function marksProved({ columns, meanings, body }: Understood): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const { index, holds, concept } of columns) {
    const isName = (meanings[index] ?? "") in NAME_WORDS;
    if (
      holds === "text" ||
      isName ||
      (meanings[index] === "ignore" && (!concept || concept === "comment" || concept in NAME_WORDS))
    )
      continue;
    for (const { cells } of body) {
      const cell = cells[index];
      if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
      const range = readRangeText(cell, ".");
      if ("fault" in range) continue;
      for (const bound of [range.low, range.high]) if (bound?.mark) marks.add(bound.mark);
    }
  }
  return marks;
}

/**
 * Settles, when it is first needed, whether "1,200" in a sheet is 1200 or 1.2. `unlikely` is a mark
 * that would make a tier's bound a fraction, which the other cells alone do not justify.
 */
export function decimalMarkFor(
  sheet: Understood,
  findings: Findings,
): (
  place: Place,
  doubt: string,
  unlikely?: string,
  isWholeMoney?: boolean,
) => DecimalMark | undefined {
  const id = `decimal:${sheet.id}` as const;
  let proof: DecimalMark[] | undefined;
  return (place, doubt, unlikely, isWholeMoney) => {
    const [proved, other] = (proof ??= [...marksProved(sheet)]);
    const isOdd = unlikely !== undefined && unlikely === proved && sheet.grid.separator !== ",";
    if (proved && !other && !isOdd && findings.given(id) === undefined) return proved;
    // No tier starts at a tenth of a penny.
    if (unlikely && isWholeMoney && !proved && findings.given(id) === undefined)
      return unlikely === "," ? "." : ",";
    const answer = findings.ask({
      id,
      place,
      message: `${doubt} Which is the decimal mark here?`,
      options: [
        ["point", "A point: 1,200.50"],
        ["comma", "A comma: 1.200,50"],
      ],
      assume: !other && sheet.grid.separator === "," ? "point" : undefined,
    });
    return answer === null ? undefined : answer === "point" ? "." : ",";
  };
}
