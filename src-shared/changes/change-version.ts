import { isRecord } from "../case/check-cells.ts";
import { OPTION_COLUMNS, TABLES } from "../case/tables.ts";
import { ADDED_MEASURES } from "../terms/rules.ts";
import type { Change } from "./change.ts";

const COLUMNS = [...Object.values(TABLES).flatMap(({ columns }) => columns), ...OPTION_COLUMNS];
const FIRST_KEYS = new Set(COLUMNS.flatMap(({ key, added }) => (added ? [] : key)));
const ADDED_KEYS = new Set([
  "fromPeriod",
  ...COLUMNS.flatMap(({ key }) => (FIRST_KEYS.has(key) ? [] : key)),
]);

function holdsAdded(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(holdsAdded);
  if (!isRecord(value)) return false;
  return (
    ADDED_MEASURES.some((measure) => measure === value.measure) ||
    Object.entries(value).some(([key, field]) => ADDED_KEYS.has(key) || holdsAdded(field))
  );
}

/** Whether a change brings in a term that the first release did not have. */
export function usesAddedTerm(change: Change): boolean {
  return change.kind === "setStock" || holdsAdded(change);
}
