import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { FileContent } from "#shared/api/api.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "#shared/api/wire.ts";
import { checkDraft } from "#shared/case/check-case.ts";
import { withMends } from "#shared/case/mends.ts";
import { namesIn } from "#shared/case/names.ts";
import { describeProblem, isError } from "#shared/case/problems.ts";
import type { Case } from "#shared/case/types.ts";
import { applyChanges } from "#shared/changes/apply-changes.ts";
import type { Change } from "#shared/changes/change.ts";
import { readChanges } from "#shared/changes/read-changes.ts";
import { IMPORT_EXTENSIONS, isCaseFile } from "#shared/import/preview.ts";
import { readCaseFile } from "../files/case-file.ts";
import { readJsonFile } from "../files/json-file.ts";
import { pinMatches } from "../service/pin-matches.ts";
import { BadInput } from "./bad-input.ts";
import type { ImportFlags } from "./case-flags.ts";
import { printMessage } from "./terminal.ts";

const MOST_WARNINGS_SHOWN = 10;
const READ_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EACCES: "You may not read this file.",
  EISDIR: "This is a folder, not a file.",
};

export function readFile(path: string): FileContent {
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new BadInput([`${path}: ${READ_FAULTS[code] ?? message}`]);
  }
  throw new BadInput([`${path}: ${TOO_LARGE}`]);
}

/** The spreadsheets in a folder, or else the path itself. */
function filesAt(path: string): string[] {
  let names: string[];
  try {
    names = readdirSync(path).sort();
  } catch {
    return [path];
  }
  // Office and the system keep files of their own beside the user's.
  const own = names.filter((name) => !/^(\.|~\$)/.test(name));
  const isSheet = (name: string): boolean =>
    IMPORT_EXTENSIONS.includes(extname(name).slice(1).toLowerCase());
  if (!own.some(isSheet))
    throw new BadInput([`${path}: This folder holds no workbook or CSV file.`]);
  for (const name of own.filter((each) => !isSheet(each)))
    printMessage(`Note: ${join(path, name)} is no spreadsheet, and was not read.`);
  return own.filter(isSheet).map((name) => join(path, name));
}

function isJson({ name, bytes }: FileContent): boolean {
  const extension = extname(name).slice(1).toLowerCase();
  if (IMPORT_EXTENSIONS.includes(extension)) return false;
  return isCaseFile({ name }) || bytes.subarray(0, 16).includes("{".charCodeAt(0));
}

/** One JSON file, or any number of spreadsheets and folders of them. */
export async function readCase(paths: string[], flags: ImportFlags = {}): Promise<Case> {
  const files = paths.flatMap(filesAt).map(readFile);
  const json = files.find(isJson);
  if (json && files.length > 1)
    throw new BadInput([`${json.name}: A JSON file is a whole case, and is read alone.`]);
  if (json) return withIntermediates(readJsonCase(json), flags);
  const { readSpreadsheets } = await import("./read-spreadsheets.ts");
  return withIntermediates(readSpreadsheets(files, flags), flags);
}

function printWarnings(warnings: string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS_SHOWN)) printMessage(`Warning: ${warning}`);
  if (warnings.length > MOST_WARNINGS_SHOWN)
    printMessage(`…and ${warnings.length - MOST_WARNINGS_SHOWN} more warnings.`);
}

/** Marks the ingredients that have recipes, or warns of them, however many other warnings there are. */
function withIntermediates(data: Case, { markMade }: ImportFlags): Case {
  const goods = namesIn(data).ingredient;
  if (!data.recipes.some(({ product }) => goods.has(product))) return data;
  const unmarked = checkDraft(data).problems.filter(({ mend }) => mend);
  if (!markMade) {
    const advice = "Add --mark-made to let plants make it or buy it.";
    printWarnings(unmarked.map((problem) => `${describeProblem(problem)} ${advice}`));
    return data;
  }
  const { case: mended, problems } = checkDraft(withMends(data, unmarked));
  if (!mended) throw new BadInput(problems.filter(isError).map(describeProblem));
  return mended;
}

function readJsonCase(file: FileContent): Case {
  const { name: path } = file;
  const { case: data, problems } = readCaseFile(file);
  const lines = (errors: boolean): string[] =>
    problems
      .filter((each) => isError(each) === errors && !each.mend)
      .map((each) => `${path}: ${describeProblem(each)}`);
  if (!data) throw new BadInput(lines(true));
  printWarnings(lines(false));
  return data;
}

/** A match with the most generous supplier comes back with the name that it picked. */
export function readVariant(base: Case, path: string): { variant: Case; changes: Change[] } {
  const refuse = (faults: string[]): BadInput =>
    new BadInput(faults.map((fault) => `${path}: ${fault}`));
  const { value, problems } = readJsonFile(readFile(path));
  if (problems.length > 0) throw refuse(problems.map(describeProblem));
  const { changes, faults } = readChanges(value);
  if (faults.length > 0) throw refuse(faults);
  const applied = applyChanges(base, changes);
  if (!applied.case)
    throw refuse(applied.faults.map(({ index, message }) => `change ${index + 1}: ${message}`));
  return { variant: applied.case, changes: pinMatches(() => base, [], changes) };
}
