import { fractionFault, LARGEST_NUMBER, LONGEST_NAME } from "../columns/cell.ts";
import { closestName, didYouMean, reporterFor, type Problem } from "./problems.ts";
import type { Column, Table } from "./tables.ts";
import { EACH, type Cell, type DraftRow } from "./types.ts";

export { fractionFault, LARGEST_NUMBER, LONGEST_NAME };

type Reading = { value: Cell } | { fault: string };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === "string" && !value.trim());
}

export function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "A list" : "This";
  const text = String(value);
  const short = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return typeof value === "string" ? `"${short}"` : short;
}

function readName(value: unknown, allowsEach: boolean): Reading {
  if (typeof value !== "string" && typeof value !== "number")
    return { fault: `${quoted(value)} is not a name.` };
  const name = String(value).trim();
  if (name.length > LONGEST_NAME)
    return { fault: `A name has at most ${LONGEST_NAME} characters.` };
  if (/[^\P{Cc}\t\r\n]/u.test(name)) return { fault: "The name holds a control character." };
  if (name === EACH && !allowsEach) return { fault: "* (each one) can only be used in a rule." };
  return { value: name };
}

export function readNumber(value: unknown): { value: number } | { fault: string } {
  if (typeof value !== "number" || !Number.isFinite(value))
    return { fault: `${quoted(value)} is not a number.` };
  if (value < 0) return { fault: `${value} is negative.` };
  if (value > LARGEST_NUMBER) return { fault: `${value} is too large: the limit is 1e15.` };
  return { value };
}

export function readCell(value: unknown, column: Column, table?: Table): Reading {
  switch (column.type) {
    case "name":
      return readName(value, table?.name === "rules" || !column.names);
    case "number":
      return column.positive && value === 0 ? { fault: "Must be above 0." } : readNumber(value);
    case "rate":
      if (typeof value !== "number" || !Number.isFinite(value)) return readNumber(value);
      if (value >= 1 || (column.signed && value <= -1))
        return { fault: fractionFault(value, "rate") };
      return column.signed ? { value } : readNumber(value);
    case "flag":
      return typeof value === "boolean"
        ? { value }
        : { fault: `${quoted(value)} is neither true nor false.` };
    case "choice": {
      const choices = column.choices ?? [];
      if (typeof value === "string" && choices.includes(value)) return { value };
      const guess = typeof value === "string" ? didYouMean(value, choices) : "";
      return { fault: `${quoted(value)} is not one of: ${choices.join(", ")}.${guess}` };
    }
  }
}

export interface CheckedRow<Row = DraftRow> {
  /** The cells that could be read. */
  cells: Row;
  /** Its place in the table as given. */
  index: number;
  sound: boolean;
}

/**
 * Holds each cell against its column. Rows with nothing in them are passed over. In a version 1
 * file, a near miss of a column that the first release did not have is only a warning.
 */
export function checkCells(
  table: Table,
  rows: unknown[],
  problems: Problem[],
  version = 2,
): CheckedRow[] {
  const report = reporterFor(table.name, problems);
  const keys = table.columns.map((column) => column.key);
  const strictKeys = table.columns.flatMap(({ key, added }) => (added && version < 2 ? [] : key));
  const seenKeys = new Set(keys);
  const checked: CheckedRow[] = [];
  rows.forEach((row, index) => {
    if (!isRecord(row)) return report.error(index, undefined, "A row must be an object.");
    if (Object.values(row).every(isBlank)) return;
    const cells: DraftRow = {};
    let sound = true;
    for (const column of table.columns) {
      const value = row[column.key];
      if (isBlank(value) && !column.required) continue;
      const reading = isBlank(value) ? { fault: "Is missing." } : readCell(value, column, table);
      if ("value" in reading) cells[column.key] = reading.value;
      else {
        report.error(index, column.key, reading.fault);
        sound = false;
      }
    }
    for (const key in row) {
      if (seenKeys.has(key)) continue;
      seenKeys.add(key);
      // A near miss is a typo, and ignoring it would change the answer.
      const guess = closestName(key, strictKeys);
      if (guess) report.error(index, key, `There is no such column. Did you mean "${guess}"?`);
      else
        report.warn(
          index,
          key,
          `There is no such column, so it is ignored.${didYouMean(key, keys)}`,
        );
    }
    checked.push({ cells, index, sound });
  });
  return checked;
}
