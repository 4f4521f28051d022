import type { FileContent } from "#shared/api/api.ts";
import type { Brief } from "#shared/brief/brief.ts";
import { checkCase, checkDraft } from "#shared/case/check-case.ts";
import { isBlank, isRecord, quoted } from "#shared/case/check-cells.ts";
import { didYouMean, isError, type Problem } from "#shared/case/problems.ts";
import { readPurchases } from "#shared/case/purchases-today.ts";
import { TABLE_NAMES } from "#shared/case/tables.ts";
import { completed, type Case, type DraftCase } from "#shared/case/types.ts";
import { versionNeeded } from "#shared/case/version.ts";
import type { Change } from "#shared/changes/change.ts";
import { usesAddedTerm } from "#shared/changes/change-version.ts";
import { readChanges } from "#shared/changes/read-changes.ts";
import { OWN_EXTENSION, type PurchaseRow } from "#shared/import/preview.ts";
import type { Kept } from "#shared/kept/kept.ts";
import { draftCase } from "./draft-schema.ts";
import { readBriefs } from "./file-briefs.ts";
import { readKept } from "./file-kept.ts";
import { fileNameFor } from "./file-name.ts";
import { readJsonFile } from "./json-file.ts";

/** How many levels of variants a case may have. */
export const DEEPEST_VARIANT = 100;
const VARIANT_FIELDS = ["name", "notes", "changes", "variants"];

export interface FileVariant {
  name: string;
  notes: string;
  changes: Change[];
  variants: FileVariant[];
}

/** What a case file holds besides the case. */
export interface Preparation {
  notes: string;
  variants: FileVariant[];
  /** Their picks are variants' numbers. */
  briefs?: Brief[];
  purchasesToday?: PurchaseRow[];
  kept?: Kept;
}

export interface CaseFile extends Preparation {
  /** `null` when any problem is an error. */
  case: Case | null;
  /** The case, or else the unfinished case of a file that was saved as a draft. */
  draft: DraftCase | null;
  problems: Problem[];
}

/** Finds every problem at once. A variant that names something missing is kept, to be flagged. */
export function readCaseFile(file: FileContent): CaseFile {
  const nothing = { case: null, draft: null, notes: "", variants: [] };
  const { value, problems: syntax } = readJsonFile(file);
  if (syntax.length > 0) return { ...nothing, problems: syntax };
  if (!isRecord(value)) return { ...nothing, problems: checkCase(value).problems };

  const { draft: isDraft, notes: givenNotes, variants: givenVariants, $schema, ...rest } = value;
  const { briefs: givenBriefs, purchasesToday: givenToday, ...others } = rest;
  const own: Problem[] = [];
  const { kept, rest: content } = readKept(others, own);
  const notes = readText(givenNotes, "notes", own);
  const variants = readVariants(givenVariants, [], own);
  const briefs = readBriefs(givenBriefs, own);
  const purchasesToday = readPurchases(givenToday, own);
  const whole = purchasesToday?.length ? { ...content, purchasesToday } : content;
  const checked = checkCase(whole);
  const problems = [...checked.problems, ...own];
  if (own.some(isError)) return { ...nothing, problems };
  const draft = checked.case ?? (isDraft === true && draftCase.safeParse(whole).data);
  return draft
    ? { case: checked.case, draft, notes, variants, briefs, purchasesToday, kept, problems }
    : { ...nothing, problems };
}

function fault(place: string, message: string): Problem {
  return { severity: "error", column: place, message };
}

function readText(value: unknown, place: string, problems: Problem[]): string {
  if (typeof value === "string") return value;
  if (!isBlank(value)) problems.push(fault(place, `${quoted(value)} is not text.`));
  return "";
}

function readVariants(input: unknown, path: number[], problems: Problem[]): FileVariant[] {
  const list = input ?? [];
  const place = path.length > 0 ? `variant ${path.join(".")}, variants` : "variants";
  if (!Array.isArray(list)) problems.push(fault(place, "Must be a list."));
  else if (list.length > 0 && path.length === DEEPEST_VARIANT)
    problems.push(fault(place, `Variants go at most ${DEEPEST_VARIANT} levels deep.`));
  else return list.flatMap((item, index) => readVariant(item, [...path, index + 1], problems));
  return [];
}

function readVariant(input: unknown, path: number[], problems: Problem[]): FileVariant[] {
  const place = `variant ${path.join(".")}`;
  if (!isRecord(input)) {
    problems.push(fault(place, "A variant must be an object."));
    return [];
  }
  for (const key of Object.keys(input).filter((key) => !VARIANT_FIELDS.includes(key))) {
    const message = `There is no field ${quoted(key)}.${didYouMean(key, VARIANT_FIELDS)}`;
    problems.push(fault(place, message));
  }
  const name = readText(input.name, `${place}, name`, problems).trim();
  const notes = readText(input.notes, `${place}, notes`, problems);
  const { changes, faults } = readChanges(input.changes ?? []);
  for (const message of faults) problems.push(fault(place, message));
  const variants = readVariants(input.variants, path, problems);
  return [{ name: name || `Variant ${path.join(".")}`, notes, changes, variants }];
}

function isOfVersion2({ changes, variants }: FileVariant): boolean {
  return changes.some(usesAddedTerm) || variants.some(isOfVersion2);
}

/** One row a line, so that the file reads as tables. A case with errors is marked as a draft. */
export function writeCaseFile(data: DraftCase, preparation?: Preparation): FileContent {
  const { name, currency, unit, options } = data;
  const purchasesToday = preparation?.purchasesToday ?? data.purchasesToday ?? [];
  const tables = { ...completed(data), purchasesToday };
  const version = preparation?.variants.some(isOfVersion2) ? 2 : versionNeeded(tables);
  const notes = preparation?.notes || undefined;
  const draft = checkDraft(data).case ? undefined : true;
  const parts = Object.entries({ version, draft, name, currency, unit, notes, options })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  for (const table of [...TABLE_NAMES, "purchasesToday" as const]) {
    const rows = tables[table].map((row) => JSON.stringify(row));
    if (rows.length > 0) parts.push(`"${table}": [\n    ${rows.join(",\n    ")}\n  ]`);
  }
  if (preparation?.variants.length) {
    const variants = JSON.stringify(preparation.variants, null, 2);
    parts.push(`"variants": ${variants.replaceAll("\n", "\n  ")}`);
  }
  if (preparation?.briefs?.length) {
    const briefs = preparation.briefs.map((brief) => JSON.stringify(brief));
    parts.push(`"briefs": [\n    ${briefs.join(",\n    ")}\n  ]`);
  }
  for (const [kind, value] of Object.entries(preparation?.kept ?? {}))
    parts.push(`"${kind}": ${JSON.stringify(value, null, 2).replaceAll("\n", "\n  ")}`);
  const text = `{\n  ${parts.join(",\n  ")}\n}\n`;
  return { name: fileNameFor(name, OWN_EXTENSION), bytes: new TextEncoder().encode(text) };
}
