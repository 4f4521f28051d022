import type { FileContent } from "#shared/api/api.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "#shared/api/wire.ts";
import type { Findings } from "../findings.ts";
import { FileFault, type Allowance, type Grid } from "./grid.ts";
import { readText } from "./read-text.ts";
import { isWorkbook, readWorkbook } from "./read-workbook.ts";

/** A file's sheets. Its contents say what it is, whatever its name ends in. */
export function readGrids(
  { name: file, bytes }: FileContent,
  allowance: Allowance,
  findings: Findings,
): Grid[] {
  try {
    if (bytes.length > MAX_FILE_BYTES) throw new FileFault(TOO_LARGE);
    if (isWorkbook(bytes)) return readWorkbook(file, bytes, allowance);
    if (/\.(xlsx|xlsm|xlsb|ods|pdf|docx?)$/i.test(file))
      throw new FileFault("This is no workbook, or it is damaged.");
    const { grid, guessed } = readText(file, bytes, allowance);
    if (grid.rows.length === 0) throw new FileFault("The file is empty.");
    if (guessed)
      findings.note({ file }, `Is not Unicode, and was read as ${guessed}. Check accented names.`);
    return [grid];
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    findings.fault({ file }, error.message);
    return [];
  }
}
