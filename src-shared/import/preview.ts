import type { PurchaseRow } from "../case/types.ts";
import type { DraftRow, TableName } from "../case/types.ts";
import type { Meaning, SheetKind } from "./meanings.ts";

export const IMPORT_EXTENSIONS = ["xlsx", "xlsm", "xlsb", "xls", "ods", "csv", "tsv", "txt"];

/**
 * Into a case, `replace` swaps each imported table whole, and `merge` only what has the same key.
 * As a variant, `replace` also withdraws the offers that a quoting supplier no longer lists.
 */
export type ImportMode = "replace" | "merge";

export type ImportTarget =
  | { kind: "new" }
  | { kind: "case"; caseId: string; mode: ImportMode }
  | { kind: "variant"; caseId: string; parentId: string | null; mode: ImportMode }
  /** "What we buy today": the rows come back in the preview, and nothing is committed. */
  | { kind: "purchases"; caseId: string };

export interface SheetCorrection {
  table?: SheetKind;
  /** Counted from 1, as a spreadsheet does. 0 says that there is no header. */
  headerRow?: number;
  /** By the column's letter. */
  columns?: Record<string, Meaning>;
}

/** All that the user has said so far: corrections by sheet id, answers by question id. */
export interface ImportChoices {
  sheets: Record<string, SheetCorrection>;
  answers: Record<string, string>;
}

export interface Place {
  file: string;
  /** Absent for a text file. */
  sheet?: string;
  /** Such as "C7". */
  cell?: string;
}

export interface Remark {
  /** `null` for what concerns the import as a whole. */
  place: Place | null;
  message: string;
}

/** With `answer: null` it blocks the import. With `assumed` it is an assumption, open to correction. */
export interface Question extends Remark {
  id: string;
  /** A `number` is above 0, and is sent as `String(number)`. */
  input: "choice" | "text" | "number";
  /** The choices, or suggestions for a text or number. */
  options: { value: string; label: string }[];
  answer: string | null;
  assumed: boolean;
}

/** One thing that a buyer would look at before trusting the import. */
export interface OutcomeCheck extends Remark {
  /** It may well be right, so it stops nothing. */
  isOdd: boolean;
}

export interface ColumnPreview {
  letter: string;
  header: string;
  meaning: Meaning;
  /** The first cells under the header, as written. */
  samples: string[];
  holdsFigures: boolean;
}

export type Layout = "list" | "matrix" | "pairs";

export interface SheetPreview {
  id: string;
  /** A sheet that holds several tables has one preview for each. */
  place: Place;
  /** `null` until the user says what it is. */
  table: SheetKind | null;
  layout: Layout;
  headerRow: number;
  /** Whether the corrections made to an earlier file with these headers were applied. */
  remembered: boolean;
  columns: ColumnPreview[];
  /** The first rows as written, from which to pick another header row. */
  top: { row: number; cells: string[] }[];
  /** What it gives, with the first rows of each. A price list with tiers gives two tables. */
  gives: { table: TableName | "purchases"; count: number; sample: DraftRow[] }[];
  /** The first of `leftOutCount`. */
  leftOut: { row: number; text: string; reason: string }[];
  leftOutCount: number;
}

export interface TableEffect {
  table: TableName;
  added: number;
  changed: number;
  removed: number;
  unchanged: number;
}

/** One thing that a quote changes, in words. */
export interface Difference {
  supplier: string;
  /** Such as "Resin A at North: price". */
  what: string;
  /** `null` where there was none, or is none. */
  before: string | null;
  after: string | null;
}

export type { PurchaseRow };

export interface ImportPreview {
  importId: string;
  /** No fault, no open question, and something to import. */
  ready: boolean;
  /** A name for the new case or variant. */
  name: string;
  currency: string;
  unit: string;
  sheets: SheetPreview[];
  questions: Question[];
  /** The first of `faultCount`. Any fault blocks the import. */
  faults: Remark[];
  faultCount: number;
  /** Errors of the resulting case, such as a table still missing. It can be imported, not solved. */
  unfinished: Remark[];
  notes: Remark[];
  checks: OutcomeCheck[];
  /** For a new or an existing case. */
  effects: TableEffect[];
  /** How many lines of "What we buy today" a case gets. */
  purchaseCount: number;
  /** For a variant: the first of `differenceCount`. */
  differences: Difference[];
  differenceCount: number;
  /** For the target `purchases`, with names spelled as the case spells them. */
  purchases: PurchaseRow[];
}

export interface ImportProgress {
  /** Such as "Reading Prices.xlsx". */
  step: string;
  /** From 0 to 1. */
  done: number;
}

export function describePlace({ file, sheet, cell }: Place): string {
  return [file, sheet && `sheet "${sheet}"`, cell && `cell ${cell}`].filter(Boolean).join(", ");
}

export function describeRemark({ place, message }: Remark): string {
  return place ? `${describePlace(place)}: ${message}` : message;
}

/** The desktop hands files with our own extension to the app. They hold the same JSON. */
export const OWN_EXTENSION = "counteroffer";
export const CASE_EXTENSIONS = [OWN_EXTENSION, "json"];

/** Any other file is read as a spreadsheet. */
export function isCaseFile({ name }: { name: string }): boolean {
  return CASE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
}
