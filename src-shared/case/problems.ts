import { distance } from "fastest-levenshtein";
import type { DraftRow, TableName } from "./types.ts";

/** One edit that puts a problem right: a splice of the rows as they were checked. */
export interface Mend {
  label: string;
  rows: { table: TableName; start: number; remove: number; insert: DraftRow[] };
}

export interface Problem {
  /** An error stops the case from being solved; a warning does not. */
  severity: "error" | "warning";
  table?: TableName;
  /** Counted from 0. People are shown it counted from 1. */
  row?: number;
  column?: string;
  message: string;
  mend?: Mend;
  /** The column is one of the table's, and its cells were left out all the same. */
  ignored?: true;
}

export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

export function describeProblem({ table, row, column, message }: Problem): string {
  const place = [table, row === undefined ? "" : `row ${row + 1}`, column].filter(Boolean);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}

/** Collects the problems of one table. */
export interface Reporter {
  error(row: number, column: string | undefined, message: string): void;
  warn(row: number, column: string | undefined, message: string, mend?: Mend): void;
}

export function reporterFor(table: TableName, problems: Problem[]): Reporter {
  return {
    error: (row, column, message) =>
      void problems.push({ severity: "error", table, row, column, message }),
    warn: (row, column, message, mend) =>
      void problems.push({
        severity: "warning",
        table,
        row,
        column,
        message,
        ...(mend && { mend }),
      }),
  };
}

const LONGEST_COMPARED = 200;

/** The known name that `name` is most likely a misspelling of. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.round(wanted.length / 3))) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** ` Did you mean "X"?`, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const guess = closestName(name, known);
  return guess === undefined ? "" : ` Did you mean "${guess}"?`;
}

const MOST_SUGGESTIONS = 100;

/** `didYouMean` for one pass over a table: it gives up before a flood makes it quadratic. */
export function suggester(known: Iterable<string>): (name: string) => string {
  const made = new Map<string, string>();
  return (name) => {
    if (!made.has(name) && made.size < MOST_SUGGESTIONS) made.set(name, didYouMean(name, known));
    return made.get(name) ?? "";
  };
}
