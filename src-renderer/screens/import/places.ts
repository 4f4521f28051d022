import type { ImportPreview, Place, Remark } from "../../../src-shared/import/preview.ts";
import type { SheetPreview } from "../../../src-shared/import/preview.ts";

/** The faults and open questions: all that stands in the way. */
export function blockers({ faults, questions }: ImportPreview): Remark[] {
  return [...faults, ...questions.filter(({ answer }) => answer === null)];
}

/** Of several tables on one sheet, the last that starts at or above the cell. */
export function sheetAt(sheets: SheetPreview[], place: Place | null): SheetPreview | undefined {
  const row = Number(place?.cell?.replace(/\D/g, "") ?? 0);
  const same = sheets.filter(
    ({ place: { file, sheet } }) => file === place?.file && sheet === place.sheet,
  );
  return same.findLast(({ top }) => (top[0]?.row ?? 0) <= row) ?? same[0];
}

export function blockersIn(preview: ImportPreview, sheet: SheetPreview): Remark[] {
  return blockers(preview).filter(({ place }) => sheetAt(preview.sheets, place) === sheet);
}
