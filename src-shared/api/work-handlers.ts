import type { BriefEdit } from "../brief/brief.ts";
import type { Rename } from "../case/names.ts";
import type { CaseOptions, DraftRow, TableName } from "../case/types.ts";
import type { Change } from "../changes/change.ts";
import type { PurchaseRow } from "../import/preview.ts";
import type { Kept } from "../kept/kept.ts";
import type { OfferValue } from "../negotiation/rounds.ts";
import type { Estimate } from "../result.ts";
import type { StoredCase, Workspace } from "../workspace.ts";
import type { BackupList } from "./backups.ts";
import type { Nothing, Acted, FileContent } from "./messages.ts";

export type ExampleName = "coatings" | "tender" | "seasonal";

/** As `Array.splice`. A list of them applies in order. */
export interface RowSplice {
  table: TableName;
  start: number;
  remove: number;
  insert: DraftRow[];
}

export interface DeletedCase {
  id: string;
  name: string;
  /** An ISO 8601 time. */
  deletedAt: string;
}

/** The handlers that read and change what is stored. One action is one call, one transaction and one undo step. */
export interface WorkHandlers {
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

  /** Stores "What we buy today" with the case, in place of any before. An empty list removes it. */
  "today.set"(request: { caseId: string; purchases: PurchaseRow[] }): Acted;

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
}
