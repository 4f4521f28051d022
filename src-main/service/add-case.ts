import { readFileSync } from "node:fs";
import type { ExampleName, FileContent } from "#shared/api/api.ts";
import { quoted } from "#shared/case/check-cells.ts";
import { describeProblem, isError, type Problem } from "#shared/case/problems.ts";
import { TABLES } from "#shared/case/tables.ts";
import type { Case, DraftCase } from "#shared/case/types.ts";
import type { Change } from "#shared/changes/change.ts";
import { groupBy } from "#shared/collections.ts";
import type { Variant } from "#shared/workspace.ts";
import { readCaseFile, type FileVariant, type Preparation } from "../files/case-file.ts";
import { briefsById, briefsByNumber } from "../files/file-briefs.ts";
import type { Action } from "../store/action.ts";
import type { CaseRecord } from "../store/cases.ts";
import { packagePath } from "../store/package-root.ts";
import type { Store } from "../store/store.ts";
import { Refusal } from "./failure.ts";
import { freeName } from "./lookup.ts";
import { pinMatches } from "./pin-matches.ts";

export interface WholeCase extends Preparation {
  draft: DraftCase;
  /** The checked draft, by which matches are pinned. */
  case: Case | null;
}

/** `ignored` names the parts and columns of the file that a case has no place for. */
export function readWholeCase(file: FileContent): WholeCase & { ignored: string[] } {
  const { draft, problems, ...rest } = readCaseFile(file);
  if (draft) return { draft, ...rest, ignored: problems.flatMap(ignoredPart) };
  const details = problems.filter(isError).map(describeProblem);
  throw new Refusal("invalid", `${file.name} cannot be opened.`, details);
}

function ignoredPart({ severity, table, column, ignored }: Problem): string[] {
  if (severity === "error" || column === undefined) return [];
  if (!table) return [quoted(column)];
  const isKnown = TABLES[table].columns.some(({ key }) => key === column);
  return isKnown && !ignored ? [] : [`${quoted(column)} in ${table}`];
}

export function readExample(example: ExampleName): WholeCase {
  const name = `${example}.json`;
  return readWholeCase({ name, bytes: readFileSync(packagePath("examples", name)) });
}

function variantTree(variants: Variant[]): FileVariant[] {
  const children = groupBy(variants, (variant) => variant.parentId);
  const under = (parentId: string | null): FileVariant[] =>
    (children.get(parentId) ?? []).map(({ id, name, notes, changes }) => {
      return { name, notes, changes, variants: under(id) };
    });
  return under(null);
}

/** A stored case's notes, variants and briefs, as a file holds them. */
export function preparationOf(store: Store, { id, notes, briefs, kept }: CaseRecord): Preparation {
  const variants = store.variants.of(id);
  return {
    notes,
    variants: variantTree(variants),
    briefs: briefsByNumber(briefs, variants),
    purchasesToday: store.cases.purchasesToday(id),
    kept,
  };
}

/** Adds a case with its variants, under a name that no other open case has. */
export function addWholeCase(store: Store, action: Action, whole: WholeCase): string {
  const name = freeName(whole.draft.name, store.cases.list("open"));
  const caseId = action.addCase({ ...whole.draft, name }, whole.notes);
  action.setPurchasesToday(caseId, whole.purchasesToday ?? whole.draft.purchasesToday ?? []);
  const add = (variants: FileVariant[], parentId: string | null, inherited: Change[]): void => {
    for (const variant of variants) {
      const changes = pinMatches(() => whole.case, inherited, variant.changes);
      const id = action.addVariant(caseId, { ...variant, parentId, changes });
      add(variant.variants, id, [...inherited, ...changes]);
    }
  };
  add(whole.variants, null, []);
  action.updateCase(caseId, { kept: whole.kept });
  action.updateCase(caseId, { briefs: briefsById(whole.briefs ?? [], store.variants.of(caseId)) });
  return caseId;
}
