import { renameInBriefs } from "#shared/brief/brief.ts";
import { checkCells } from "#shared/case/check-cells.ts";
import { kindsRenamed, namesIn, renameInCase } from "#shared/case/names.ts";
import { unknownNameMessage, type CaseNames, type Rename } from "#shared/case/names.ts";
import { didYouMean, type Problem } from "#shared/case/problems.ts";
import { TABLES } from "#shared/case/tables.ts";
import { EACH, type DraftCase } from "#shared/case/types.ts";
import { renameIn, renameInChanges } from "#shared/changes/change-names.ts";
import { renameInPurchases } from "#shared/comparison/today.ts";
import type { Variant } from "#shared/workspace.ts";
import type { Action } from "../store/action.ts";
import type { Store } from "../store/store.ts";
import { Refusal } from "./failure.ts";
import { openCase } from "./lookup.ts";

/**
 * Renames in every table and change. Two names that both exist are never merged, but a name that is
 * only referred to, such as a misspelt one, may become one that exists.
 */
export function renameEntity(store: Store, action: Action, caseId: string, rename: Rename): void {
  const { kind, from, to } = rename;
  const record = openCase(store, caseId);
  const draft = store.cases.draft(record);
  if (from === to) return;
  checkName(to);
  const variants = store.variants.of(caseId);
  const names = namesWithNewcomers(draft, variants);
  for (const each of kindsRenamed(draft, rename))
    if (names[each].has(from) && names[each].has(to))
      throw new Refusal("invalid", `Another ${each} is already called "${to}".`);

  if (from !== EACH) {
    action.replaceData(caseId, draft, renameInCase(draft, rename));
    const today = store.cases.purchasesToday(caseId);
    action.setPurchasesToday(caseId, renameInPurchases(draft, today, rename));
    for (const { id, changes } of variants)
      action.updateVariant(id, { changes: renameInChanges(draft, changes, rename) });
    action.updateCase(caseId, { kept: renameIn(draft, record.kept, rename) });
    if (kind === "supplier")
      action.updateCase(caseId, { briefs: renameInBriefs(record.briefs, from, to) });
  }
  if (action.undoEdits.length === 0)
    throw new Refusal("missing", unknownNameMessage(kind, from) + didYouMean(from, names[kind]));
}

/** Every kind of name follows the same rules as a plant's. */
function checkName(name: string): void {
  const problems: Problem[] = [];
  checkCells(TABLES.plants, [{ plant: name }], problems);
  if (problems[0]) throw new Refusal("invalid", problems[0].message);
}

/** A variant can bring in a supplier or an ingredient that the case does not have. */
function namesWithNewcomers(draft: DraftCase, variants: Variant[]): CaseNames {
  const offers = variants
    .flatMap((variant) => variant.changes)
    .flatMap((change) =>
      change.kind === "setOffers"
        ? change.offers.map(({ ingredient }) => ({ supplier: change.supplier, ingredient }))
        : [],
    );
  return namesIn({ ...draft, offers: [...draft.offers, ...offers] });
}
