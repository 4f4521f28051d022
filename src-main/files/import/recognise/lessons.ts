import type { ImportChoices, SheetCorrection } from "#shared/import/preview.ts";
import { headerKey, ROWS_SEARCHED } from "../layout/header-row.ts";
import type { Understood } from "./understand.ts";

type Memory = Record<string, SheetCorrection>;
type Lesson = [string, SheetCorrection];

function ofColumns(
  { id, signature, table, remembered }: Understood,
  choices: ImportChoices,
  memory: Memory,
): Lesson[] {
  const given = choices.sheets[id];
  const isCorrected = given?.table ?? given?.columns ?? choices.answers[`table:${id}`];
  // That a sheet was not wanted once says nothing of the next.
  if (!signature || !table || table === "ignore" || !isCorrected) return [];
  const columns = { ...(remembered && memory[signature]?.columns), ...given?.columns };
  return [[signature, { table, columns }]];
}

/** A header is known again by its words, wherever it stands. An earlier choice is taken back. */
function ofHeader(
  { id, all, header }: Understood,
  choices: ImportChoices,
  memory: Memory,
): Lesson[] {
  if (choices.sheets[id]?.headerRow === undefined) return [];
  return all.slice(0, ROWS_SEARCHED).flatMap((row): Lesson[] => {
    const key = headerKey(row);
    if (row.number === header?.number) return [[key, { headerRow: row.number }]];
    return memory[key] ? [[key, {}]] : [];
  });
}

/** What the user's corrections teach about the next file like these. */
export function learnedFrom(sheets: Understood[], choices: ImportChoices, memory: Memory): Memory {
  return Object.fromEntries(
    sheets.flatMap((sheet) => [
      ...ofColumns(sheet, choices, memory),
      ...ofHeader(sheet, choices, memory),
    ]),
  );
}
