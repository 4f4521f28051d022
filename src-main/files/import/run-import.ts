import type { FileContent } from "#shared/api/api.ts";
import { completed, emptyCase, type Case, type DraftCase } from "#shared/case/types.ts";
import { versionNeeded } from "#shared/case/version.ts";
import type { Change } from "#shared/changes/change.ts";
import { distinct, groupBy } from "#shared/collections.ts";
import { listOf } from "#shared/format.ts";
import { SHEET_KINDS } from "#shared/import/meanings.ts";
import type {
  ImportChoices,
  ImportPreview,
  ImportProgress,
  ImportTarget,
  SheetCorrection,
} from "#shared/import/preview.ts";
import { Findings } from "./findings.ts";
import { Allowance } from "./grids/grid.ts";
import { readGrids } from "./grids/read-grids.ts";
import { blocksOf } from "./layout/blocks.ts";
import { effectsOf, mergeInto, type Reach } from "./outcome/merge.ts";
import {
  checkedPurchases,
  checkedQuote,
  checkOutcome,
  withoutOrphanBreaks,
} from "./outcome/outcome.ts";
import { goesByPeriod } from "./outcome/periods.ts";
import { review } from "./outcome/review.ts";
import { settle } from "./outcome/settle.ts";
import { previewOf } from "./outcome/sheet-preview.ts";
import { fileStem } from "./recognise/labels.ts";
import { learnedFrom } from "./recognise/lessons.ts";
import { Spellings } from "./recognise/names.ts";
import { understandAll } from "./recognise/understand.ts";
import { Conversions, MIXED_UNITS } from "./rows/conversions.ts";
import { ownUnitsIn } from "./rows/own-units.ts";
import { readSettings, type Settings } from "./rows/read-settings.ts";
import { readSheet } from "./rows/read-sheet.ts";
import type { Entry, Reading, Session } from "./rows/reading.ts";
import { tableFor } from "./rows/table-for.ts";

const MOST_DIFFERENCES = 1000;
/** While any other question is open, rows are missing or in the wrong unit, and a review would mislead. */
const ROWS_READ_MEANWHILE =
  /^(?:unused|match|zero|expired|charge|demand|basis|first-tier|word:kind)\b/;

export interface ImportRequest {
  files: FileContent[];
  target: ImportTarget;
  /** The case that the target names. For a variant it is its parent's, and sound. */
  base: DraftCase | null;
  choices: ImportChoices;
  /** Earlier corrections, by the signature of the headers that they were made to. */
  memory: Record<string, SheetCorrection>;
  /** Somebody is there to answer, so every doubt is a question. A script gets warnings for the lesser ones. */
  isAttended?: boolean;
  /** As 2027-01-31, for prices that expire. */
  today?: string;
}

export interface Imported {
  preview: Omit<ImportPreview, "importId">;
  /** The whole case after the import, when that is ready and its target is a case. */
  draft: DraftCase | null;
  changes: Change[];
  /** What to add to the memory on commit. */
  learned: Record<string, SheetCorrection>;
}

type Report = (progress: ImportProgress) => void;

function understandFiles(
  { files, target, base, choices, memory }: ImportRequest,
  findings: Findings,
  report: Report,
): ReturnType<typeof understandAll> {
  const corrections = new Map(Object.entries(choices.sheets));
  const allowance = new Allowance();
  const blocks = files.flatMap((file, position) => {
    report({ step: `Opening ${file.name}`, done: (0.5 * position) / files.length });
    return readGrids(file, allowance, findings).flatMap((grid, sheet) =>
      blocksOf(grid, `${position + 1}.${sheet + 1}`, corrections, memory),
    );
  });
  for (const { id } of blocks) {
    const table = SHEET_KINDS.find((kind) => kind === findings.given(`table:${id}`));
    if (table) corrections.set(id, { table, ...corrections.get(id) });
  }
  return understandAll(blocks, {
    base,
    corrections,
    memory: new Map(Object.entries(memory)),
    forPurchases: target.kind === "purchases",
  });
}

function nameFor({ files, target }: ImportRequest, entries: Entry[]): string {
  const suppliers = distinct(entries.map(({ cells }) => cells.supplier as string | undefined));
  if (target.kind === "variant" && suppliers.length > 0)
    return `New quote from ${listOf(suppliers, 3)}`;
  return (files.length === 1 && fileStem(files[0]?.name ?? "").trim()) || "Imported case";
}

function reachOf(target: ImportTarget): Reach {
  if (!("mode" in target)) return "table";
  return target.mode === "merge" ? "key" : target.kind === "variant" ? "supplier" : "table";
}

/** Reads the files and works out what importing them would do. It changes nothing. */
export function runImport(request: ImportRequest, report: Report = () => {}): Imported {
  const { target } = request;
  const findings = new Findings(request.choices.answers, request.isAttended);
  const { sheets, known } = understandFiles(request, findings, report);
  const readings = sheets.map((sheet): Reading => ({
    sheet,
    layout: "list",
    leftOut: [],
    leftOutCount: 0,
  }));
  const base = completed(request.base ?? emptyCase(""));
  const conversions = new Conversions(findings, base.currency, base.unit);
  const settings: Settings = {};
  for (const reading of readings)
    if (reading.sheet.table === "settings")
      Object.assign(settings, readSettings(reading, findings, conversions.noted));
  for (const kind of ["currency", "unit"] as const)
    if (!conversions[kind]) conversions[kind] = settings[kind] ?? "";
  for (const { currency, rate } of base.currencies)
    conversions.rates.set(String(currency), Number(rate));
  if (!base.unit || base.unit === MIXED_UNITS) conversions.ownUnits = ownUnitsIn(sheets);
  const isCase = target.kind === "new" || target.kind === "case";
  const session: Session = {
    findings,
    conversions,
    known,
    sheets,
    spellings: new Spellings(request.base),
    stated: settings,
    isByPeriod: goesByPeriod(sheets, base, isCase, findings),
    today: request.today ?? new Date().toJSON().slice(0, 10),
    checks: [],
  };

  // Exchange rates go first, and then demand, so that its unit and its spellings are the case's.
  const order = ({ sheet: { table } }: Reading): number =>
    table === "currencies" ? -1 : SHEET_KINDS.indexOf(table ?? "ignore");
  const read = readings
    .toSorted((a, b) => order(a) - order(b))
    .flatMap((reading, position) => {
      const { file, sheet = file } = reading.sheet.grid.place;
      report({ step: `Reading ${sheet}`, done: 0.5 + (0.4 * position) / readings.length });
      const table = tableFor(reading.sheet, target, findings);
      return table ? readSheet(reading, table, session) : [];
    });
  report({ step: "Checking", done: 0.9 });
  const entries = settle(read, base, target.kind === "variant", session);
  if (entries.length === 0 && !findings.isBlocked && Object.keys(settings).length === 0)
    for (const { name } of request.files)
      findings.fault({ file: name }, "No table with rows was found.");

  const { currency } = conversions;
  const unit = conversions.hasMixedUnits ? MIXED_UNITS : conversions.unit;
  const name = (target.kind === "new" && settings.name) || nameFor(request, entries);
  const { name: _name, currency: _currency, unit: _unit, ...options } = settings;
  let draft: DraftCase = {
    ...mergeInto(base, entries, reachOf(target)),
    name: base.name || name,
    currency,
    unit,
    options: { ...base.options, ...options },
  };
  if (target.kind === "variant")
    draft = { ...withoutOrphanBreaks(draft, base), options: base.options };
  // Rows that could not be read would show as errors of other rows.
  const isChecked = target.kind !== "purchases" && !findings.isBlocked;
  const checked = isChecked
    ? checkOutcome(draft, entries, findings)
    : { draft, case: null, unfinished: [] };
  draft = { ...checked.draft, version: versionNeeded(checked.draft) };
  if (target.kind === "variant")
    for (const { place, message } of checked.unfinished.splice(0)) findings.fault(place, message);
  const quote =
    target.kind === "variant" && checked.case
      ? checkedQuote(base as Case, checked.case, findings)
      : { changes: [], differences: [] };
  const purchases = checkedPurchases(draft, entries, !isCase, findings);
  const ready = !findings.isBlocked && (target.kind !== "variant" || quote.changes.length > 0);
  const bySheet = groupBy(entries, ({ reading }) => reading);
  const { questions, faults, faultCount, notes } = findings;
  const isComparable = questions.every(
    ({ id, answer }) => answer !== null || ROWS_READ_MEANWHILE.test(id),
  );
  const isReviewed = target.kind !== "purchases" && faultCount === 0 && isComparable;
  return {
    preview: {
      ...{ ready, name, currency, unit, questions, faults, faultCount, notes },
      purchases: isCase ? [] : purchases,
      purchaseCount: purchases.length,
      checks: isReviewed ? [...review(draft, entries), ...session.checks] : [],
      sheets: readings.map((reading) => previewOf(reading, bySheet.get(reading) ?? [])),
      unfinished: checked.unfinished,
      effects: isCase ? effectsOf(base, draft) : [],
      differences: quote.differences.slice(0, MOST_DIFFERENCES),
      differenceCount: quote.differences.length,
    },
    draft: ready && isCase ? draft : null,
    changes: quote.changes,
    learned: learnedFrom(sheets, request.choices, request.memory),
  };
}
