import type { ImportPreview, Place, Remark } from "#shared/import/preview.ts";
import type { ColumnPreview, SheetPreview } from "#shared/import/preview.ts";

/** The faults and open questions: all that stands in the way. */
export function blockers({ faults, questions }: ImportPreview): Remark[] {
  return [...faults, ...questions.filter(({ answer }) => answer === null)];
}

export function isFilled({ header, samples }: ColumnPreview): boolean {
  return header !== "" || samples.some(Boolean);
}

/** Of several tables on one sheet, the last that has the cell's column and starts at or above it. */
export function sheetAt(sheets: SheetPreview[], place: Place | null): SheetPreview | undefined {
  const row = Number(place?.cell?.replace(/\D/g, "") ?? 0);
  const same = sheets.filter(
    ({ place: { file, sheet } }) => file === place?.file && sheet === place.sheet,
  );
  const letter = place?.cell?.replace(/\d/g, "");
  const above = same.filter(({ top }) => (top[0]?.row ?? 0) <= row);
  const hasColumn = ({ columns }: SheetPreview): boolean =>
    columns.some((column) => column.letter === letter && isFilled(column));
  return above.findLast(hasColumn) ?? above.at(-1) ?? same[0];
}

export function blockersIn(preview: ImportPreview, sheet: SheetPreview): Remark[] {
  return blockers(preview).filter(({ place }) => sheetAt(preview.sheets, place) === sheet);
}
