import { isBlank, isRecord } from "./check-cells.ts";
import type { Problem } from "./problems.ts";
import { TABLE_NAMES, TABLES } from "./tables.ts";

/** The columns that mean nothing without a table, which a version 1 file may have had as remarks. */
const NEEDS = { period: "periods", currency: "currencies" } as const;

/**
 * A version 1 file that solved with the first release still does. This takes out, with a warning,
 * what that release ignored and this one would refuse.
 */
export function sparedAsFirstVersion(
  input: Record<string, unknown>,
  problems: Problem[],
): Record<string, unknown> {
  const spared = { ...input };
  for (const table of TABLE_NAMES.filter((name) => TABLES[name].added)) {
    const rows = input[table] ?? [];
    if (Array.isArray(rows) && rows.every(isRecord)) continue;
    problems.push({
      severity: "warning",
      column: table,
      message: "Is no list of rows, and is ignored.",
    });
    spared[table] = undefined;
  }
  for (const [column, needed] of Object.entries(NEEDS)) {
    if (Array.isArray(spared[needed]) && spared[needed].length > 0) continue;
    for (const table of TABLE_NAMES) {
      const rows: unknown = spared[table];
      if (!Array.isArray(rows) || !TABLES[table].columns.some(({ key }) => key === column))
        continue;
      const hasIt = (row: unknown): row is Record<string, unknown> =>
        isRecord(row) && !isBlank(row[column]);
      if (!rows.some(hasIt)) continue;
      spared[table] = rows.map((row) => (hasIt(row) ? { ...row, [column]: undefined } : row));
      const row = rows.findIndex((each) => hasIt(each) && each[column] !== input[column]);
      const message = `Is ignored, because the case has no table of ${needed}.`;
      if (row >= 0)
        problems.push({ severity: "warning", table, row, column, message, ignored: true });
    }
  }
  return spared;
}
