import { checkCells, isBlank, isRecord, quoted, readNumber } from "./check-cells.ts";
import type { CheckedRow } from "./check-cells.ts";
import { checkRows, type CheckedTables } from "./check-rows.ts";
import { namesIn } from "./names.ts";
import { closestName, didYouMean, isError, type Problem } from "./problems.ts";
import { TABLE_NAMES, TABLES } from "./tables.ts";
import { emptyCase, type Case, type CaseHeader, type DraftCase, type TableName } from "./types.ts";

export interface CheckedCase {
  /** `null` when any problem is an error. */
  case: Case | null;
  problems: Problem[];
}

/** A case file also carries its variants and notes, which are read elsewhere. */
const KNOWN_KEYS = [...Object.keys(emptyCase("")), "$schema", "variants", "notes"];

/** Finds every fault at once. A sound case comes back with its blanks and empty rows removed. */
export function checkCase(input: unknown): CheckedCase {
  const problems: Problem[] = [];
  if (!isRecord(input)) {
    problems.push({ severity: "error", message: "A case must be an object that holds tables." });
    return { case: null, problems };
  }
  const draft: DraftCase = { ...emptyCase(""), ...readHeader(input, problems) };
  const checked = {} as Record<TableName, CheckedRow[]>;
  for (const table of TABLE_NAMES) {
    const rows = input[table] ?? [];
    checked[table] = Array.isArray(rows) ? checkCells(TABLES[table], rows, problems) : [];
    draft[table] = checked[table].map((row) => row.cells);
    if (!Array.isArray(rows))
      problems.push({ severity: "error", table, message: "Must be a list of rows." });
    else if (draft[table].length === 0 && (table === "demand" || table === "offers"))
      problems.push({ severity: "error", table, message: "Needs at least one row." });
  }
  checkRows(checked as CheckedTables, namesIn(draft), problems);
  const order = (problem: Problem): number =>
    problem.table ? TABLE_NAMES.indexOf(problem.table) : -1;
  problems.sort((a, b) => order(a) - order(b) || (a.row ?? -1) - (b.row ?? -1));
  return { case: problems.some(isError) ? null : (draft as Case), problems };
}

function readHeader(input: Record<string, unknown>, problems: Problem[]): CaseHeader {
  const error = (column: string, message: string): void =>
    void problems.push({ severity: "error", column, message });
  const text = (key: string, fallback: string): string => {
    const value = input[key];
    if (typeof value === "string") return value.trim() || fallback;
    if (!isBlank(value)) error(key, `${quoted(value)} is not text.`);
    return fallback;
  };
  for (const key of Object.keys(input).filter((key) => !KNOWN_KEYS.includes(key))) {
    const guess = closestName(key, KNOWN_KEYS);
    if (guess) error(key, `A case has no such part. Did you mean "${guess}"?`);
    else problems.push({ severity: "warning", column: key, message: "Is unknown, and ignored." });
  }
  if (!isBlank(input.version) && input.version !== 1)
    error("version", `This Counteroffer reads version 1, not ${quoted(input.version)}.`);

  const options = { overbuy: false, surplusCost: 0 };
  const given = input.options ?? {};
  if (!isRecord(given)) error("options", "Must be an object.");
  else
    for (const [key, value] of Object.entries(given)) {
      if (isBlank(value)) continue;
      if (key === "overbuy") {
        if (typeof value === "boolean") options.overbuy = value;
        else error("options.overbuy", `${quoted(value)} is neither true nor false.`);
      } else if (key === "surplusCost") {
        const reading = readNumber(value);
        if ("value" in reading) options.surplusCost = reading.value;
        else error("options.surplusCost", reading.fault);
      } else
        error(`options.${key}`, `There is no such option.${didYouMean(key, Object.keys(options))}`);
    }
  return {
    version: 1,
    name: text("name", "Untitled case"),
    currency: text("currency", ""),
    unit: text("unit", ""),
    options,
  };
}
