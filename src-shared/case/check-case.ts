import { MOST_PERIODS } from "../terms/periods.ts";
import { checkCells, isBlank, isRecord, quoted, readCell } from "./check-cells.ts";
import type { CheckedRow } from "./check-cells.ts";
import { tooManyPeriods } from "./check-periods.ts";
import { checkRows } from "./check-rows.ts";
import type { CheckedTables } from "./checking.ts";
import { sparedAsFirstVersion } from "./first-version.ts";
import { namesIn } from "./names.ts";
import { closestName, didYouMean, isError, reporterFor, type Problem } from "./problems.ts";
import { readPurchases } from "./purchases-today.ts";
import { OPTION_COLUMNS, TABLE_NAMES, TABLES } from "./tables.ts";
import { emptyCase, type Case, type CaseHeader, type DraftCase, type TableName } from "./types.ts";
import type { CaseOptions, DraftRow } from "./types.ts";
import { versionNeeded } from "./version.ts";

export interface CheckedCase {
  /** `null` when any problem is an error. */
  case: Case | null;
  problems: Problem[];
}

/** A case file also carries its variants and notes, which are read elsewhere. */
const KNOWN_KEYS = [
  ...Object.keys(emptyCase("")),
  "$schema",
  "variants",
  "notes",
  "purchasesToday",
];

const ADDED_KEYS: string[] = [
  "purchasesToday",
  ...TABLE_NAMES.filter((table) => TABLES[table].added),
];

/** Finds every fault at once. A sound case comes back with its blanks and empty rows removed. */
export function checkCase(given: unknown): CheckedCase {
  const problems: Problem[] = [];
  if (!isRecord(given)) {
    problems.push({ severity: "error", message: "A case must be an object that holds tables." });
    return { case: null, problems };
  }
  const version = given.version === 2 ? 2 : 1;
  const input = version === 1 ? sparedAsFirstVersion(given, problems) : given;
  const draft: DraftCase = { ...emptyCase(""), ...readHeader(input, version, problems) };
  const all = {} as Record<TableName, CheckedRow[]>;
  const lengths = {} as Record<TableName, number>;
  for (const table of TABLE_NAMES) {
    const rows = input[table] ?? [];
    all[table] = Array.isArray(rows) ? checkCells(TABLES[table], rows, problems, version) : [];
    lengths[table] = Array.isArray(rows) ? rows.length : 0;
    draft[table] = all[table].map((row) => row.cells);
    if (!Array.isArray(rows))
      problems.push({ severity: "error", table, message: "Must be a list of rows." });
    else if (draft[table].length === 0 && (table === "demand" || table === "offers"))
      problems.push({ severity: "error", table, message: "Needs at least one row." });
  }
  const purchasesToday = readPurchases(input.purchasesToday, problems);
  if (purchasesToday?.length) draft.purchasesToday = purchasesToday;
  draft.version = versionNeeded(draft);

  const beyond = all.periods[MOST_PERIODS];
  if (beyond)
    reporterFor("periods", problems).error(
      beyond.index,
      "period",
      tooManyPeriods(all.periods.length),
    );
  else checkRows(all as CheckedTables, namesIn(draft), problems, { header: draft, lengths });
  const order = (problem: Problem): number =>
    problem.table ? TABLE_NAMES.indexOf(problem.table) : -1;
  problems.sort((a, b) => order(a) - order(b) || (a.row ?? -1) - (b.row ?? -1));
  return { case: problems.some(isError) ? null : (draft as Case), problems };
}

/** For a case that is edited in the app, which is spared nothing that a version 1 file is. */
export function checkDraft(draft: DraftCase): CheckedCase {
  return checkCase({ ...draft, version: 2 });
}

function readHeader(
  input: Record<string, unknown>,
  version: number,
  problems: Problem[],
): CaseHeader {
  const error = (column: string, message: string): void =>
    void problems.push({ severity: "error", column, message });
  const text = (key: string, fallback: string): string => {
    const value = input[key];
    if (typeof value === "string") return value.trim() || fallback;
    if (!isBlank(value)) error(key, `${quoted(value)} is not text.`);
    return fallback;
  };
  for (const key of Object.keys(input).filter((key) => !KNOWN_KEYS.includes(key))) {
    const guess = closestName(
      key,
      KNOWN_KEYS.filter((known) => version > 1 || !ADDED_KEYS.includes(known)),
    );
    const message = `Is unknown, and ignored.${didYouMean(key, KNOWN_KEYS)}`;
    if (guess) error(key, `A case has no such part. Did you mean "${guess}"?`);
    else problems.push({ severity: "warning", column: key, message });
  }
  if (!isBlank(input.version) && input.version !== 1 && input.version !== 2)
    error("version", `This Counteroffer reads versions 1 and 2, not ${quoted(input.version)}.`);

  const options: DraftRow = { ...emptyCase("").options };
  const given = input.options ?? {};
  if (!isRecord(given)) error("options", "Must be an object.");
  else
    for (const [key, value] of Object.entries(given)) {
      if (isBlank(value)) continue;
      const column = OPTION_COLUMNS.find((option) => option.key === key);
      const keys = OPTION_COLUMNS.map((option) => option.key);
      const reading = column
        ? readCell(value, column)
        : { fault: `There is no such option.${didYouMean(key, keys)}` };
      if ("value" in reading) options[key] = reading.value;
      else error(`options.${key}`, reading.fault);
    }
  return {
    version: 1,
    name: text("name", "Untitled case"),
    currency: text("currency", ""),
    unit: text("unit", ""),
    options: options as CaseOptions,
  };
}
