import { filledIn, rowText } from "../grids/grid.ts";
import type { Block } from "../layout/block.ts";
import { isOnlyMarks, marksIn, type Marks } from "../words/text-marks.ts";

const ROWS_READ = 6;
const FROM_FIRST_MARK = /(?:\b(?:in|en|per|currency|unit)\b|[(€£$]|\b(?:EUR|USD|GBP|CHF)\b).*/i;
const ABOUT_FIGURES =
  /^\W*(?:note: )?(?:alle? )?(?:prices|figures|amounts|quantities|preise|prix) (?:are |quoted |shown )*(?:in |en |(?=per ))(.+?)(?:[,.;(](?!\d)|$)/i;

/** The sentences below the last row of figures. */
export function footnotesOf({ body }: Block): string[] {
  const last = body.slice(-ROWS_READ);
  return last.slice(last.findLastIndex((row) => filledIn(row).length > 1) + 1).map(rowText);
}

/** What holds for the whole sheet: by its titles and footnotes, and the unit else by the settings. */
export function sheetMarks(sheet: Block, stated: { unit?: string }): Marks {
  const titles = sheet.titles
    .slice(-ROWS_READ)
    .flatMap((row) => FROM_FIRST_MARK.exec(rowText(row))?.[0] ?? []);
  const footnotes = footnotesOf(sheet).flatMap((note) => ABOUT_FIGURES.exec(note)?.[1] ?? []);
  const marks = marksIn([...titles, ...footnotes.filter(isOnlyMarks)].join(" "));
  return { ...marks, unit: marks.unit ?? stated.unit };
}
