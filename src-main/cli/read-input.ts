import { readFileSync, statSync } from "node:fs";
import type { FileContent } from "../../src-shared/api/api.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "../../src-shared/api/wire.ts";
import { describeProblem, isError } from "../../src-shared/case/problems.ts";
import type { Case } from "../../src-shared/case/types.ts";
import { applyChanges } from "../../src-shared/changes/apply-changes.ts";
import type { Change } from "../../src-shared/changes/change.ts";
import { readChanges } from "../../src-shared/changes/read-changes.ts";
import { readCaseFile } from "../files/case-file.ts";
import { readJsonFile } from "../files/json-file.ts";
import { BadInput } from "./bad-input.ts";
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

export async function readCase(paths: string[]): Promise<Case> {
  const [path = "", ...more] = paths;
  if (more.length > 0) throw new BadInput(["A case is one JSON file."]);
  const { case: data, problems } = readCaseFile(readFile(path));
  const lines = (errors: boolean): string[] =>
    problems
      .filter((each) => isError(each) === errors)
      .map((each) => `${path}: ${describeProblem(each)}`);
  if (!data) throw new BadInput(lines(true));
  const warnings = lines(false);
  for (const warning of warnings.slice(0, MOST_WARNINGS_SHOWN)) printMessage(`Warning: ${warning}`);
  if (warnings.length > MOST_WARNINGS_SHOWN)
    printMessage(`…and ${warnings.length - MOST_WARNINGS_SHOWN} more warnings.`);
  return data;
}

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
  return { variant: applied.case, changes };
}
