import type { BriefEdit } from "../brief/brief.ts";
import type { Rename } from "../case/names.ts";
import type { CaseOptions, DraftRow, TableName } from "../case/types.ts";
import type { Cliffs } from "../certainty/cliffs.ts";
import type { Doubts, World } from "../certainty/outlook.ts";
import type { Forecast, MoveCurve, Ranges, StressRow } from "../certainty/types.ts";
import type { WorldPart } from "../certainty/world.ts";
import type { Change } from "../changes/change.ts";
import type { Today } from "../comparison/today.ts";
import type { ImportChoices, ImportPreview } from "../import/preview.ts";
import type { ImportProgress, ImportTarget, PurchaseRow } from "../import/preview.ts";
import type { ExportTable } from "../export/table.ts";
import type { Units } from "../format.ts";
import type { Kept } from "../kept/kept.ts";
import type { LabProgress, LabReport, LabSettings, ModelFormat } from "../lab/types.ts";
import type { AnalysisProgress, Figure, LeverageTable, ResponseCurve } from "../leverage/types.ts";
import type { Settled } from "../leverage/types.ts";
import type { OfferValue } from "../negotiation/rounds.ts";
import type { EqualOffers, Package, Room, TargetPrices } from "../negotiation/types.ts";
import type { TierCourse } from "../periods/mid-year.ts";
import type { Estimate, Formulation, Result, SolveProgress } from "../result.ts";
import type { Scenario, StoredCase, Workspace } from "../workspace.ts";
import type { BackupList } from "./backups.ts";

export type Nothing = Record<string, never>;
export type ExampleName = "coatings" | "tender" | "seasonal";

/** What an action returns: the workspace after it, and what it made or touched, if anything. */
export interface Acted {
  workspace: Workspace;
  focus: Scenario | null;
}

/** As `Array.splice`. A list of them applies in order. */
export interface RowSplice {
  table: TableName;
  start: number;
  remove: number;
  insert: DraftRow[];
}

/** A file crosses the API by content, never by path. Each host has its own dialogs. */
export interface FileContent {
  name: string;
  bytes: Uint8Array;
}

/** Long work runs in a lane. A new call in a lane cancels the one before it. */
export interface InLane {
  lane: string;
}

type AboutSupplier = Scenario & InLane & { supplier: string; improve?: boolean };

export interface Answer {
  baseline: Result;
  /** `null` when the scenario is the baseline itself. */
  variant: Result | null;
  /** `null` without a variant, or where a side has no plan. */
  saving: Estimate | null;
  /** Where the variant changes the world. `saving` is then a mere difference in cost. */
  world?: WorldPart;
}

/** A scenario, and what it is measured from: by default the baseline. */
export interface Measured extends Scenario {
  from?: "baseline" | "parent";
}

export interface RuleCost {
  /** The position in the scenario's `rules`. */
  row: number;
  /** The saving if this rule alone were dropped; `null` where the solve found no plan in time. */
  saving: Estimate | null;
}

export interface DeletedCase {
  id: string;
  name: string;
  /** An ISO 8601 time. */
  deletedAt: string;
}

/** Every handler. One user action is one call, one transaction and one undo step. */
export interface Handlers {
  "workspace.get"(request: Nothing): Workspace;
  "history.undo"(request: Nothing): Acted;
  "history.redo"(request: Nothing): Acted;
  /** Where the user was, and other settings of the page. Not part of undo. */
  "preferences.get"(request: Nothing): Record<string, string>;
  "preferences.set"(request: { key: string; value: string }): null;

  "backup.list"(request: Nothing): BackupList;
  /** Replaces all that is stored. What it replaces is backed up first, as reason `restore`. */
  "backup.restore"(request: { backupId: string }): Acted;
  "backup.delete"(request: { backupId: string }): null;
  /** Goes on after damage without restoring a backup. */
  "backup.decline"(request: Nothing): null;

  "case.get"(request: { caseId: string }): StoredCase;
  "case.create"(request: { name: string }): Acted;
  "case.addExample"(request: { example: ExampleName }): Acted;
  "case.update"(request: {
    caseId: string;
    name?: string;
    notes?: string;
    currency?: string;
    unit?: string;
    options?: CaseOptions;
  }): Acted;
  /** Replaces the kinds that are given, and leaves the others. `label` names the undo step. */
  "case.keep"(request: { caseId: string; label: string; kept: Kept }): Acted;
  "case.duplicate"(request: { caseId: string }): Acted;
  "case.delete"(request: { caseId: string }): Acted;
  /** The latest first. A deleted case stays until it is erased. */
  "case.listDeleted"(request: Nothing): DeletedCase[];
  "case.restore"(request: { caseId: string }): Acted;
  /** Removes a deleted case for good. This alone cannot be undone. */
  "case.erase"(request: { caseId: string }): Acted;
  /** Refused as `stale` unless `revision` is the case's current one. */
  "case.editRows"(request: {
    caseId: string;
    revision: string;
    /** A fresh UUID for the revision that the edit makes, so that another can follow it unanswered. */
    nextRevision?: string;
    label: string;
    splices: RowSplice[];
  }): Acted;
  /** Renames a supplier, plant, product, recipe or ingredient in every table and change. */
  "case.renameEntity"(request: { caseId: string; rename: Rename }): Acted;
  /** Writes changes into the case's own tables, as a remedy on the baseline does. */
  "case.applyChanges"(request: { caseId: string; changes: Change[] }): Acted;
  /** A JSON case file, with its variants and notes if it has any, as a new case. */
  "case.open"(request: { file: FileContent }): Acted;
  "case.save"(request: { caseId: string }): FileContent;

  /** Reads spreadsheets and changes nothing. Pasted text is sent as a file of any name. */
  "import.start"(request: InLane & { files: FileContent[]; target: ImportTarget }): ImportPreview;
  /** Reads the same files anew. `choices` holds all that the user has said, not just the latest. */
  "import.revise"(
    request: InLane & { importId: string; target: ImportTarget; choices: ImportChoices },
  ): ImportPreview;
  /**
   * Carries out the latest preview, if it is ready, and remembers its corrections. Refused as
   * `stale` if the case has changed since. `name` is that of the new case or variant.
   */
  "import.commit"(request: { importId: string; name?: string }): Acted;
  /** Lets go of the files. */
  "import.discard"(request: { importId: string }): null;

  /** Each export is a workbook. For a CSV file, the page calls `writeCsv` itself. */
  "export.template"(request: Nothing): FileContent;
  /** The tables of a case, faults and all, or of a variant with its changes applied. */
  "export.case"(request: Scenario): FileContent;
  /** Solves what has no stored result, as `solve.answer` does. `locale` is for figures in sentences. */
  "export.plan"(request: Scenario & InLane & { locale?: string }): FileContent;
  /**
   * One column an id, with `null` for the baseline. `reference` is a position among them.
   * `withToday` adds today's purchases as a last column, which may be the reference too.
   */
  "export.comparison"(
    request: InLane & {
      caseId: string;
      variantIds: (string | null)[];
      withToday?: boolean;
      reference: number;
      locale?: string;
    },
  ): FileContent;
  "export.table"(request: { title: string; units: Units; table: ExportTable }): FileContent;

  /** Stores "What we buy today" with the case, in place of any before. An empty list removes it. */
  "today.set"(request: { caseId: string; purchases: PurchaseRow[] }): Acted;
  /** Those purchases on the baseline's terms; `null` where the case has none. */
  "today.price"(request: InLane & { caseId: string; locale?: string }): Today | null;

  "variant.create"(request: {
    caseId: string;
    parentId: string | null;
    name: string;
    changes: Change[];
  }): Acted;
  /** Several variants of the baseline, as one undo step. */
  "variant.createAll"(request: {
    caseId: string;
    variants: { name: string; changes: Change[] }[];
  }): Acted;
  "variant.update"(request: {
    variantId: string;
    name?: string;
    notes?: string;
    changes?: Change[];
  }): Acted;
  "variant.duplicate"(request: { variantId: string }): Acted;
  /** Deletes its own variants too. */
  "variant.delete"(request: { variantId: string }): Acted;

  "brief.update"(request: { caseId: string; supplier: string } & BriefEdit): Acted;

  /**
   * Solves a scenario as it is stored, and the baseline that it is compared with. A result kept by
   * `lane.finish` comes back as it is, unproved, unless `improve` asks to search on from it.
   */
  "solve.answer"(request: Scenario & InLane & { improve?: boolean }): Answer;
  "solve.ruleCosts"(request: Scenario & InLane): RuleCost[];
  /**
   * One row a supplier, measured from the scenario's plan; refused as `invalid` if it has none.
   * `leverageTable` events bring the table as it fills. Its solves are stored, and yield to others.
   * `improve` searches on from those that were not proved. `first` is worked out before the other suppliers.
   */
  "leverage.table"(
    request: Scenario & InLane & { improve?: boolean; first?: string },
  ): LeverageTable;
  /**
   * One supplier's response to extra discount, from 0 to `upTo` (by default 0.15). It is never
   * `pending`. `responseCurve` events bring the curve so far. Read it with `leverage/curve.ts`.
   */
  "leverage.response"(
    request: Scenario & InLane & { supplier: string; upTo?: number; improve?: boolean },
  ): Figure<ResponseCurve>;
  /**
   * Which tiers are on course, at risk or out of reach after the periods that are over, and what
   * saving each would take. `tierCourses` events bring the list as it fills.
   */
  "midYear.tiers"(request: Scenario & InLane & { improve?: boolean }): TierCourse[];
  /** As `solve.answer`, but the answer's `baseline` is whatever the scenario is measured from. */
  "certainty.measure"(request: Measured & InLane): Answer;
  /**
   * Each share's range among the plans that cost at most `almost`, in money, more than the best.
   * The side `before` is what the scenario's saving is measured from, in the scenario's own world.
   */
  "certainty.ranges"(
    request: Measured & InLane & { side: "before" | "after"; almost: number },
  ): Ranges;
  /** The saving against the business moved: from the side `before`, or from today's purchases. */
  "certainty.upheaval"(request: Measured & InLane & { fromToday?: boolean }): MoveCurve;
  /** What a small fall in demand would lose in discounts; `null` for nothing. */
  "certainty.cliffs"(request: Scenario & InLane): Cliffs | null;
  /** The plan, and those with other margins on tiers, each held through the same seeded draws. */
  "certainty.forecast"(request: Scenario & InLane & { doubts: Doubts }): Forecast;
  /** The plan in each world, held and re-planned, beside the side `before` where there is a deal. */
  "certainty.stress"(request: Measured & InLane & { worlds: World[] }): StressRow[];
  /** The room for a deal at this margin, with proposals that give the buyer `split` of the gain. */
  "negotiate.room"(request: AboutSupplier & { margin: number; split?: number }): Settled<Room>;
  /** Other packages that save as much as these changes do, and what each lever is worth. */
  "negotiate.equalOffers"(request: AboutSupplier & { changes: Change[] }): Settled<EqualOffers>;
  /** Terms on top of their offer that save this much against no deal. */
  "negotiate.reply"(
    request: AboutSupplier & { theirs: Change[]; saving: number; margin?: number },
  ): Settled<Package>;
  /** `targetPrices` events bring the list as it fills. */
  "negotiate.targetPrices"(request: AboutSupplier): Settled<TargetPrices>;
  /** As `solve.answer`, for changes to the scenario that are no stored variant. */
  "negotiate.value"(request: Scenario & InLane & { changes: Change[]; improve?: boolean }): Answer;
  /**
   * Writes an offer into the baseline, and closes its supplier's open rounds. `round` is a position
   * in `kept.rounds`, and `values` has what each of those was worth. Refused as `stale` unless
   * `revision` is the case's current one.
   */
  "rounds.agree"(request: {
    caseId: string;
    revision: string;
    round: number;
    values: (OfferValue | null)[];
    target?: Estimate;
    /** What is left of the supplier's margin on the new terms. */
    margin?: number;
  }): Acted;
  /** Solves afresh and stores nothing. `labReport` events bring the report as it fills. */
  "lab.run"(request: Scenario & InLane & LabSettings): LabReport;
  /** Refused as `invalid` if the model cannot state the scenario. */
  "lab.export"(request: Scenario & { model: Formulation; format: ModelFormat }): FileContent;
  /** "Good enough": the lane's call returns now, with the best plans so far. */
  "lane.finish"(request: InLane): null;
  /** The lane's call fails as `cancelled`. */
  "lane.cancel"(request: InLane): null;
}

export type Method = keyof Handlers;
export type RequestOf<M extends Method> = Parameters<Handlers[M]>[0];
export type ResponseOf<M extends Method> = ReturnType<Handlers[M]>;

export interface Failure {
  code: "invalid" | "missing" | "stale" | "cancelled" | "storage" | "solver" | "internal";
  message: string;
  /** One line a fault, each with its place. */
  details: string[];
}

/** Failures are plain data, because an error loses its fields on the way to the page. */
export type Reply<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export type MenuCommand =
  "undo" | "redo" | "newCase" | "open" | "import" | "save" | "newVariant" | "lab" | `tab:${string}`;

export type AppEvent =
  | { type: "progress"; lane: string; side: "baseline" | "variant"; progress: SolveProgress }
  /** Each replaces the one before. The first has every row, with its solved figures `pending`. */
  | { type: "leverageTable"; lane: string; table: LeverageTable; progress: AnalysisProgress }
  | { type: "responseCurve"; lane: string; curve: ResponseCurve; progress: AnalysisProgress }
  | { type: "targetPrices"; lane: string; list: TargetPrices; progress: AnalysisProgress }
  | { type: "tierCourses"; lane: string; tiers: TierCourse[] }
  | { type: "labReport"; lane: string; report: LabReport; progress: LabProgress }
  | { type: "importProgress"; lane: string; progress: ImportProgress }
  /** Something outside this page changed the workspace, such as a file opened from the desktop. */
  | { type: "workspace"; acted: Acted }
  /** Handed over by the desktop, for the page to import. */
  | { type: "spreadsheets"; files: FileContent[] }
  | { type: "menu"; command: MenuCommand }
  /** The database was found damaged and set aside. `backup.list` says more. */
  | { type: "damage" }
  /** Something went wrong or was left out. The page shows it until it is dismissed. */
  | { type: "notice"; message: string };

export interface Api {
  call<M extends Method>(method: M, request: RequestOf<M>): Promise<Reply<ResponseOf<M>>>;
  /** Returns a function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}

/** What the page needs of its host, be that the Electron window or a browser tab. */
export interface Host extends Api {
  kind: "electron" | "browser";
  /** Extensions have no dot. Empty when the user cancels. */
  pickFiles(options: { extensions: string[]; multiple: boolean }): Promise<FileContent[]>;
  /** `false` when the user cancels. */
  saveFile(file: FileContent): Promise<boolean>;
  /**
   * Saves the page, as its print styles lay it out, under a suggested name without an extension.
   * `false` when the user cancels; a browser's print dialog does not tell, and gives `true`.
   */
  savePdf(name: string): Promise<boolean>;
}
